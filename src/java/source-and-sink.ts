// What the reader and the writer offer to the code that handles one kind of thing in a stream.

import type { Box } from './boxes'
import type { ByteStack } from './byte-stack'
import type { JavaClass } from './classes'
import type { Guesses } from './guesses'
import type { Handles } from './handles'
import type { Input } from './input'
import type { Note } from './instances'
import type { Declared } from './class-layout'
import type { Output } from './output'
import type { Path } from './path'

export interface Source {
  readonly input: Input
  readonly path: Path
  readonly handles: Handles
  readonly guesses: Guesses
  /** The code of the box, or of the lack of one, that the last value came in. */
  readonly code: number
  /** Such codes for the elements of all collections that are being read, the innermost last. */
  readonly codes: ByteStack
  /** How many more elements the stream's `nCopies` lists may have. */
  copiesLeft: number
  value(): unknown
  /** Reads a class description, or a reference to one. */
  type(): JavaClass
  /** Gives an object its handle. That comes before its parts are read, since they may refer to it. */
  begin<T>(object: T): T
  /** Accounts for about that many bytes of memory that no bytes of the stream stand for. */
  spend(weight: number, what: string): void
}

export interface Sink {
  readonly output: Output
  readonly path: Path
  /** The box that the option `numbers` names. */
  readonly numbers: Box | undefined
  refuse(problem: string): never
  /** Without a box, a primitive gets the usual one for its value. */
  value(value: unknown, box?: Box): void
  /** Writes a value that must fit the type of its field or array. */
  declaredValue(value: unknown, declared: Declared, box?: Box, note?: Note): void
  /** Writes a string in full, even if an equal one has been written. */
  unsharedString(text: string): void
  /** Starts an object or an array, and returns its handle. */
  begin(tag: number, type: JavaClass): number
}

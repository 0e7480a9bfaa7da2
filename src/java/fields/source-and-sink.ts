// What the reader and the writer offer to the code that handles one kind of thing in a stream.

import type { Input } from '../bytes/input'
import type { Output } from '../bytes/output'
import type { Path } from '../bytes/path'
import type { Declared } from '../classes/class-layout'
import type { JavaClass } from '../classes/java-class'
import type { Box } from '../classes/primitives'
import type { Sharing } from '../classes/sharing'
import type { Instance, Note } from '../objects/instances'
import type { Guesses } from './guesses'

/** The handles of objects whose values are not known when they begin. */
export interface Reservations {
  /** A handle that nothing may refer to until it is `set`. */
  reserve(): number
  set(handle: number, value: unknown): void
}

export interface Source {
  readonly input: Input
  readonly path: Path
  readonly handles: Reservations
  readonly guesses: Guesses
  /** The code of the box, or of the lack of one, that the last value came in. */
  readonly code: number
  /** How many more elements the stream's `nCopies` lists may have. */
  copiesLeft: number
  value(): unknown
  /** Tells the place that the last value, which is a string, stood in. */
  placeString(place: Sharing): void
  /** Gives a function that undoes all reading from now on. */
  checkpoint(): () => void
  /** Reads a class description, or a reference to one. */
  type(): JavaClass
  /** Gives an object its handle. That comes before its parts are read, since they may refer to it. */
  begin<T extends object>(object: T): T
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
  /** Refuses a value that is written as that class, unless it fits the type. */
  checkType(value: unknown, type: JavaClass, declared: Declared, note?: Note): void
  /** Writes a string in full, and never refers to it. */
  unsharedString(text: string): void
  /** A short text that is the same for enum constants or values that are equal. Other objects have none. */
  equalityOf(object: Instance): string | undefined
  /** Starts an object or an array, and returns its handle. */
  begin(tag: number, type: JavaClass): number
}

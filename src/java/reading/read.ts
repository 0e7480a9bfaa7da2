import { describe, SerializationError, wrongType } from '../../errors'
import { shortened } from '../bytes/path'
import { MAGIC, startsBlock } from '../bytes/protocol'
import type { Extra } from '../classes/java-class'
import { isList, type ReadList, typedArrayName } from '../core'
import { Guesses } from '../fields/guesses'
import { readExtra } from '../fields/read-fields'
import { toContents } from '../objects/contents'
import { JavaObject } from '../objects/java-object'
import { encodingHint } from './encodings'
import { Reader } from './reader'

/** New guesses end after this many, or once they have read the stream this many times over. */
const MAX_ATTEMPTS = 200
const MAX_PASSES = 3
/** A short stream may be read more often, up to this many bytes in all. */
const FREE_BYTES = 2 ** 20

function checkBytes(bytes: unknown): void {
  if (typedArrayName(bytes) === 'Uint8Array') return
  const error = wrongType('a Uint8Array', bytes)
  throw typeof bytes === 'string' ? new TypeError(error.message + encodingHint(bytes)) : error
}

function readStream<T>(bytes: Uint8Array, root: string, read: (reader: Reader) => T): T {
  checkBytes(bytes)
  const guesses = new Guesses()
  let bytesLeft = FREE_BYTES + MAX_PASSES * bytes.length
  let furthest: { at: number; error: unknown } | undefined
  for (let attempt = 1; ; attempt++) {
    const reader = new Reader(bytes, root, guesses)
    const { input } = reader
    try {
      if (input.int() >>> 0 !== MAGIC)
        input.refuse(`not a Java serialization stream${encodingHint(bytes)}`)
      const result = read(reader)
      reader.finish()
      return result
    } catch (error) {
      if (!(error instanceof SerializationError)) throw error
      // The guesses that got furthest are the likeliest, so their error is the true one.
      if (furthest === undefined || input.at > furthest.at) furthest = { at: input.at, error }
      bytesLeft -= input.at
      if (attempt === MAX_ATTEMPTS || bytesLeft < 0 || !guesses.revise()) throw furthest.error
    }
  }
}

const USE_OTHER = 'readObjects reads all that a stream holds'

function readOneList(reader: Reader): unknown {
  const { input } = reader
  const refuse = (found: string): never =>
    input.refuse(`expected a list, found ${found}; ${USE_OTHER}`)
  if (!reader.hasMore()) refuse('nothing')
  if (startsBlock(input.peek())) refuse('primitive data')
  const value = reader.value()
  if (!isList(value)) refuse(shortened(JavaObject.classOf(value) ?? describe(value)))
  if (reader.hasMore()) input.refuse(`${input.remaining} trailing bytes; ${USE_OTHER}`)
  return value
}

function readAll(reader: Reader): unknown[] {
  const extras: Extra[] = []
  while (reader.hasMore()) {
    reader.path.moveTo('index', extras.length)
    readExtra(reader, extras)
  }
  reader.path.moveTo(undefined)
  return toContents(extras)
}

/**
 * The list in a stream from Java's `ObjectOutputStream`. A `LinkedList`, `ArrayDeque`, `Vector`,
 * `Stack` or `CopyOnWriteArrayList` keeps its class, and the JDK's other lists become `ArrayList`s.
 * No code is run and no class is loaded.
 * @throws SerializationError for anything but one whole list.
 */
export function readObject<T = unknown>(bytes: Uint8Array): ReadList<T> {
  return readStream(bytes, 'list', readOneList) as ReadList<T>
}

/**
 * All that a stream from Java's `ObjectOutputStream` holds. Primitive data between objects, such as
 * that of `writeInt`, is a `Uint8Array`.
 * @throws SerializationError for a stream that is damaged or cannot be converted.
 */
export function readObjects(bytes: Uint8Array): unknown[] {
  return readStream(bytes, 'objects', readAll)
}

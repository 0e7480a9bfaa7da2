import { describe, wrongType } from '../../errors'
import { MAGIC, startsBlock } from '../bytes/protocol'
import { publicName } from '../classes/java-class'
import { isList, type ReadList, typedArrayName } from '../core'
import { Guesses } from '../fields/guesses'
import { readExtra } from '../fields/read-fields'
import { toContents } from '../objects/contents'
import type { Extra } from '../objects/instances'
import { JavaObject } from '../objects/java-object'
import { encodingHint } from './encodings'
import { Reader } from './reader'

function checkBytes(bytes: unknown): void {
  if (typedArrayName(bytes) === 'Uint8Array') return
  const error = wrongType('a Uint8Array', bytes)
  throw typeof bytes === 'string' ? new TypeError(error.message + encodingHint(bytes)) : error
}

function readStream<T extends object>(
  bytes: Uint8Array,
  root: string,
  read: (reader: Reader) => T,
): T {
  checkBytes(bytes)
  const guesses = new Guesses(bytes.length)
  for (;;) {
    const reader = new Reader(bytes, root, guesses)
    const { input } = reader
    try {
      if (input.int() >>> 0 !== MAGIC)
        input.refuse(`not a Java serialization stream${encodingHint(bytes)}`)
      return reader.finish(read(reader))
    } catch (error) {
      guesses.revise(error, input.at)
    }
  }
}

const USE_OTHER = 'readObjects reads all that a stream holds'

function readOneList(reader: Reader): object {
  const { input } = reader
  const refuse = (found: string): never =>
    input.refuse(`expected a list, found ${found}; ${USE_OTHER}`)
  if (!reader.hasMore()) refuse('nothing')
  if (startsBlock(input.peek())) refuse('primitive data')
  const value = reader.value()
  if (!isList(value)) refuse(publicName(JavaObject.classOf(value) ?? describe(value)))
  if (reader.hasMore()) input.refuse(`${input.remaining} trailing bytes; ${USE_OTHER}`)
  return value as object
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

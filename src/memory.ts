// The two kinds of array that elements live in, and allocation that fails with an error instead
// of killing the process.

import { OutOfMemoryError } from './errors'

/** What the ten typed arrays have in common. */
export interface Block<T> {
  [index: number]: T
  readonly length: number
  readonly buffer: ArrayBufferLike
  readonly byteOffset: number
  copyWithin(target: number, from: number, to: number): unknown
  fill(value: T, from?: number, to?: number): unknown
  indexOf(value: T, from?: number): number
  lastIndexOf(value: T, from?: number): number
  reverse(): this
  set(values: ArrayLike<T>, at?: number): void
  sort(): unknown
  subarray(from: number, to: number): Block<T>
}

export interface BlockConstructor<T> {
  new (length: number): Block<T>
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Block<T>
  readonly BYTES_PER_ELEMENT: number
  readonly name: string
}

export type Values<T> = T[] | Block<T>

/** V8 aborts the process when an array's storage would pass 2²⁷ slots. */
export const MAX_REFERENCES = 100_000_000
/** The limit in builds of V8 that stop at 2²⁶: many of those with 32-bit or compressed pointers. */
const MAX_COMPRESSED = 67_000_000
/** Past this length, `new Array(n)` and assigning to `length` turn an array into a hash table. */
export const MAX_RESIZABLE = 2 ** 25
/** More than the spare slots that growth leaves, and less than the 1,024 that a store may skip. */
const GROWTH_MARGIN = 64

/** Up to this many elements, a loop beats making a subarray to copy from. */
export const LOOP_COPY_UP_TO = 48
/** Work on a typed list puts no more than this many of its elements on the engine's heap. */
export const BOX_UP_TO = 1 << 15

export function allocationFailed(what: string, cause?: unknown): OutOfMemoryError {
  return new OutOfMemoryError(`Could not allocate ${what}`, { cause })
}

export function allocate<A>(Type: new (length: number) => A, length: number): A {
  try {
    return new Type(length)
  } catch (cause) {
    throw allocationFailed(`${Type.name}(${length})`, cause)
  }
}

/**
 * A flat array of any length, stored as `sample` requires. `concat`, `slice` and the like make one
 * only on fast paths that any library can switch off for the whole process, and otherwise build a
 * hash table that V8 aborts on. Growth has no such switch: a store just past the capacity makes
 * room for 1.5 times its index, plus 17.
 */
function flatArray(length: number, sample: unknown, filler: unknown): unknown[] {
  if (length <= MAX_RESIZABLE) {
    // A literal would learn its representation from earlier calls.
    const seed = Array.of(sample)
    seed.length = length
    // Growth turns an array that is nearly all holes into a hash table.
    return seed.fill(filler, 0, length >> 1)
  }
  const index = Math.floor(length / 1.5)
  const array = flatArray(index - GROWTH_MARGIN, sample, filler)
  // Past the engine's limit this throws, where an assignment in optimised code would abort.
  Reflect.set(array, index, filler)
  Reflect.set(array, length - 1, filler)
  return array
}

let engineLimit: number | undefined

/** No host tells how long its arrays may be, so this tries one, of the kind that runs out first. */
function findEngineLimit(): number {
  try {
    flatArray(2 ** 26, 0.5, 0)
    return MAX_REFERENCES
  } catch {
    return MAX_COMPRESSED
  }
}

/** `length`, or the length of the longest engine array if that is less. */
export function clampReferences(length: number): number {
  return length <= MAX_COMPRESSED ? length : Math.min(length, (engineLimit ??= findEngineLimit()))
}

export function checkReferences(length: number): void {
  // Whatever the engine, there is no need to try it for a length past the highest limit.
  const limit = length > MAX_REFERENCES ? MAX_REFERENCES : clampReferences(length)
  if (length > limit) {
    throw new OutOfMemoryError(
      `An engine array holds at most ${engineLimit ?? limit} elements here, not ${length}; ` +
        'only typed lists and an ArrayList of numbers go further',
    )
  }
}

/** `length` slots for references: the elements of `array` from `from` on, then `undefined`. */
export function padded<T>(array: readonly T[], length: number, from = 0): T[] {
  checkReferences(length)
  // `null`, because V8 can keep `undefined` in an array of doubles.
  const copy = flatArray(length, null, undefined) as T[]
  const count = Math.min(length, array.length - from)
  for (let i = 0; i < count; i++) copy[i] = array[from + i]
  return copy
}

/** An array that keeps numbers unboxed. Write every slot: a long one starts with zeros in some. */
export function allocateArray<T>(length: number): T[] {
  if (length <= MAX_RESIZABLE) return new Array<T>(length)
  checkReferences(length)
  return flatArray(length, 0, 0) as T[]
}

/** `array.slice(from, to)`, for a range within the array. */
export function sliceArray<T>(array: readonly T[], from: number, to: number): T[] {
  return to - from <= MAX_RESIZABLE ? array.slice(from, to) : padded(array, to - from, from)
}

/** `subarray` is slow on a small block: it first moves the block off the engine's heap. */
export function part<T>(block: Block<T>, from: number, to: number): Block<T> {
  return to - from === block.length ? block : block.subarray(from, to)
}

/** Whether other threads may have the buffer, whichever realm it comes from. */
export function isShared(buffer: ArrayBufferLike): boolean {
  return Object.prototype.toString.call(buffer) !== '[object ArrayBuffer]'
}

const readTag = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
)!.get!

/** `'Int8Array'` and so on for a typed array of any realm or subclass, else `undefined`. */
export function typedArrayName(value: unknown): string | undefined {
  return readTag.call(value)
}

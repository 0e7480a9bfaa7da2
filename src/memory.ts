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
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Block<T>
  readonly BYTES_PER_ELEMENT: number
  readonly name: string
}

export type Values<T> = T[] | Block<T>

/** V8 aborts the process when an array's storage would pass 2²⁷ slots. */
export const MAX_REFERENCES = 100_000_000
/** Past this length, `new Array(n)` and assigning to `length` turn an array into a hash table. */
export const MAX_RESIZABLE = 2 ** 25

/** Up to this many elements, a loop beats making a subarray to copy from. */
export const LOOP_COPY_UP_TO = 64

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

export function checkReferences(length: number): void {
  if (length > MAX_REFERENCES) {
    throw new OutOfMemoryError(
      `An engine array holds at most ${MAX_REFERENCES} elements here, not ${length}; ` +
        'only typed lists and an ArrayList of numbers go further',
    )
  }
}

/** `array` followed by holes. `concat` alone makes a flat array of any length. */
export function padded<T>(array: T[], length: number): T[] {
  checkReferences(length)
  const holes: T[][] = []
  for (let missing = length - array.length; missing > 0; missing -= MAX_RESIZABLE) {
    holes.push(new Array<T>(Math.min(missing, MAX_RESIZABLE)))
  }
  return array.concat(...holes)
}

export function allocateArray<T>(length: number): T[] {
  return length <= MAX_RESIZABLE ? new Array<T>(length) : padded<T>([], length)
}

/** `subarray` is slow on a small block: it first moves the block off the engine's heap. */
export function part<T>(block: Block<T>, from: number, to: number): Block<T> {
  return to - from === block.length ? block : block.subarray(from, to)
}

const readTag = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
)!.get!

/** `'Int8Array'` and so on for a typed array of any realm or subclass, else `undefined`. */
export function typedArrayName(value: unknown): string | undefined {
  return readTag.call(value)
}

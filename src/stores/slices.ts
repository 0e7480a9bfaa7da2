// Slices of elements, copying them into engine arrays, and telling when numbers are better kept out
// of one.

import { type Block, MAX_RESIZABLE, padded, sliceArray } from '../memory'
import type { ElementType } from './element-type'

/** The values `data[from..to]`, on loan: the reader neither changes them nor keeps them. */
export interface Slice<T> {
  readonly data: ArrayLike<T>
  readonly from: number
  readonly to: number
  /** The type of `data`, if that is known to be a block. */
  readonly type: ElementType<T> | undefined
  /** `data` was made by this package, so reading it runs none of a caller's code. */
  readonly fromStore: boolean
}

export interface BlockSlice<T> extends Slice<T> {
  readonly data: Block<T>
  readonly type: ElementType<T>
}

export function sliceOf<T>(data: ArrayLike<T>, type?: ElementType<T>): Slice<T> {
  return { data, from: 0, to: data.length, type, fromStore: false }
}

/** All of an array from `referenceArray` or `copyReferences`. */
export function sliceOfCopy<T>(data: T[]): Slice<T> {
  return { data, from: 0, to: data.length, type: undefined, fromStore: true }
}

export function isUnboxed<T>(slice: Slice<T>): slice is BlockSlice<T> {
  return slice.type !== undefined
}

/** From this size on, an `ArrayList` of any numbers is worth a block. */
export const UNBOX_FROM = 1024
/**
 * An engine array boxes each number but a small integer, so those go into a block much sooner. The move
 * costs more than building a shorter list does.
 */
export const UNBOX_FRACTIONS_FROM = 24

/** Up to this many elements, a loop beats the calls to `slice` and `includes`. */
const SLICE_FROM = 64

export function isBoxed(value: unknown): boolean {
  return typeof value === 'number' && (value | 0) !== value
}

/** Whether `count` values that start with this one are likely to be worth a block. */
export function worthUnboxing(first: unknown, count: number): boolean {
  if (count < UNBOX_FRACTIONS_FROM) return false
  return count < UNBOX_FROM ? isBoxed(first) : typeof first === 'number'
}

/**
 * Makes an array take any value. Left to itself the engine would pick among three representations,
 * and every list's element access would have to test for them all.
 */
function generalize<T>(array: (T | undefined)[], first: T | undefined): T[] {
  if (array.length > 0) {
    // Not `undefined`, which V8 can keep in an array of doubles.
    array[0] = null as T
    array[0] = first
  }
  return array as T[]
}

/** Holes that take any value. */
export function referenceArray<T>(length: number): T[] {
  return length > MAX_RESIZABLE ? padded([], length) : generalize(new Array<T>(length), undefined)
}

function isPlainArray<T>(values: ArrayLike<T>): values is T[] {
  return Array.isArray(values) && values.constructor === Array
}

/** Writes the slice into an engine array that has room for it. */
export function writeReferences<T>(target: T[], start: number, { data, from, to }: Slice<T>): void {
  let i = +from
  let at = +start
  // Typed arrays are left to the last loop, so that this one stays fast. Before Node 22, V8 checks
  // both arrays again at every turn.
  if (Array.isArray(data)) {
    for (; i + 4 <= to; i += 4, at += 4) {
      target[at] = data[i]
      target[at + 1] = data[i + 1]
      target[at + 2] = data[i + 2]
      target[at + 3] = data[i + 3]
    }
    while (i < to) target[at++] = data[i++]
  }
  while (i < to) target[at++] = data[i++]
}

/** A caller's array by `slice`, if that is quicker than a loop and gives no holes. */
function sliced<T>({ data, from, to }: Slice<T>): T[] | undefined {
  // Unboxed doubles would take a call into the engine's runtime to box them.
  if (!isPlainArray(data) || isBoxed(data[from])) return undefined
  const copy = sliceArray(data, from, to)
  const first = copy[0]
  if (copy.includes(undefined as T)) return undefined
  // Having had a hole is part of an array's representation.
  delete copy[0]
  return generalize(copy, first)
}

/** A copy for a store to keep, or to work on. */
export function copyReferences<T>(slice: Slice<T>): T[] {
  const { data, from, to } = slice
  if (slice.fromStore && !isUnboxed(slice)) return sliceArray(data as T[], from, to)
  let copy = to - from < SLICE_FROM ? undefined : sliced(slice)
  if (copy === undefined) writeReferences((copy = referenceArray<T>(to - from)), 0, slice)
  return copy
}

/** A copy of a store's slice, for a caller to keep. */
export function toArray<T>(slice: Slice<T>): T[] {
  const { from, to } = slice
  return isUnboxed(slice)
    ? slice.type.toArray(slice.data, from, to)
    : sliceArray(slice.data as T[], from, to)
}

export function allNumbers(values: ArrayLike<unknown>, from: number, to: number): boolean {
  for (let i = from; i < to; i++) if (typeof values[i] !== 'number') return false
  return true
}

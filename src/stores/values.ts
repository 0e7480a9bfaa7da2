// Turning a caller's array into values that a store can take.

import { type Block, MAX_RESIZABLE, padded, typedArrayName, type Values } from '../memory'
import type { ElementType } from './element-type.per-class'
import { FLOAT64 } from './element-types'

/** From this size on, an `ArrayList` of numbers is worth a buffer. */
export const PACK_FROM = 1024

/**
 * Holes that take any value. Left to itself the engine would pick among three representations,
 * and every list's element access would have to test for them all.
 */
export function referenceArray<T>(length: number): T[] {
  if (length > MAX_RESIZABLE) return padded<T>([], length)
  const array = new Array<T | undefined>(length)
  if (length > 0) array[0] = undefined
  return array as T[]
}

export function copyReferences<T>(values: ArrayLike<T>, from: number, to: number): T[] {
  const copy = referenceArray<T>(to - from)
  for (let i = from; i < to; i++) copy[i - from] = values[i]
  return copy
}

export function allNumbers(values: ArrayLike<unknown>, from: number, to: number): boolean {
  for (let i = from; i < to; i++) if (typeof values[i] !== 'number') return false
  return true
}

function isBlockOf<T>(type: ElementType<T>, values: unknown): values is Block<T> {
  return typedArrayName(values) === type.Block.name
}

/** A new block of the values, or the index of the first one that `type` does not hold. */
export function convert<T>(type: ElementType<T>, values: ArrayLike<unknown>): Block<T> | number {
  return isBlockOf(type, values) ? type.copy(values, 0, values.length) : type.convert(values)
}

/** A checked copy for a store of `type`. With no type, many numbers come back as a `Float64Array`. */
export function copyValues<T>(type: ElementType<T> | undefined, values: ArrayLike<T>): Values<T> {
  if (type !== undefined) {
    const block = convert(type, values)
    if (typeof block === 'number') throw type.refusal(values[block])
    return block
  }
  if (values.length >= PACK_FROM && typeof values[0] === 'number') {
    const block = convert(FLOAT64, values)
    if (typeof block !== 'number') return block as Block<unknown> as Block<T>
  }
  return copyReferences(values, 0, values.length)
}

/** As `copyValues`, for values that are used at once: a block of the right type needs no copy. */
export function admit<T>(type: ElementType<T> | undefined, values: ArrayLike<T>): Values<T> {
  return isBlockOf(type ?? (FLOAT64 as ElementType<unknown> as ElementType<T>), values)
    ? values
    : copyValues(type, values)
}

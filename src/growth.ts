import { checkCount } from './checks'
import { OutOfMemoryError } from './errors'

/** The capacity that a list made without one takes with its first element. */
export const DEFAULT_CAPACITY = 10
/** Where 1.5× growth stops. A list passes it only when it must. */
export const MAX_ARRAY_SIZE = 2147483639
export const MAX_CAPACITY = 2147483647
/** The capacity of a list made without one, until it first grows. */
export const UNALLOCATED = -1

export function tooLarge(min: number): OutOfMemoryError {
  return new OutOfMemoryError(`A list holds at most ${MAX_CAPACITY} elements, not ${min}`)
}

/** `newCapacity` for trusted arguments. `crate/src/growth.rs` is its native twin. */
export function grownCapacity(old: number, min: number): number {
  if (min > MAX_CAPACITY) throw tooLarge(min)
  if (old === UNALLOCATED) return Math.max(min, DEFAULT_CAPACITY) | 0
  if (min > MAX_ARRAY_SIZE) return MAX_CAPACITY
  return Math.min(Math.max(old + Math.floor(old / 2), min), MAX_ARRAY_SIZE) | 0
}

/**
 * The growth rule: half as much again, or `min` if that is more, but no more than
 * `MAX_ARRAY_SIZE` unless `min` needs it.
 * @throws OutOfMemoryError if `min` is above 2147483647.
 */
export function newCapacity(old: number, min: number): number {
  checkCount(old, 'Capacity')
  checkCount(min, 'Capacity')
  return grownCapacity(old, min)
}

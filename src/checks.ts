// Argument checks.

import {
  ConcurrentModificationError,
  describe,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  wrongType,
} from './errors'

// The checks on single elements pick one of these two objects instead of branching to a `throw`. An
// inlined `throw` is a way out of the caller's loop, and V8 then hoists nothing from that loop.

class Passed {
  index(_index: unknown, _size: number): void {}
  element(_unchanged?: boolean): void {}
}

class Failed {
  index(index: unknown, size: number): never {
    throw new IndexOutOfBoundsError(`Index: ${describe(index)}, Size: ${size}`)
  }
  element(unchanged = true): never {
    if (!unchanged) refuseChange()
    throw new NoSuchElementError('There is no such element: the list is empty, or at its end')
  }
}

const PASSED = new Passed()
const FAILED = new Failed()

export function refuseChange(): never {
  throw new ConcurrentModificationError('The list was structurally changed while it was in use')
}

// V8's middle tier inlines only the smallest functions at any depth, so this check is four of them.
const isInt32 = (index: number): boolean => typeof index === 'number' && (index | 0) === index
const isIndex = (index: number, size: number): boolean =>
  isInt32(index) && index >= 0 && index < size
const outcomeOf = (index: number, size: number): Passed => (isIndex(index, size) ? PASSED : FAILED)

/** An element's index: `0 <= index < size`. */
export function checkIndex(index: number, size: number): void {
  outcomeOf(index, size).index(index, size)
}

/** A place between elements: `0 <= index <= size`. */
export function checkPosition(index: number, size: number): void {
  if (index !== size) checkIndex(index, size)
}

export function checkModCount(actual: number, expected: number): void {
  if (actual !== expected) refuseChange()
}

export function checkElement(exists: boolean): void {
  const outcome = exists ? PASSED : FAILED
  outcome.element()
}

/** `checkModCount` and then `checkElement`, for a step of a cursor. */
export function checkStep(unchanged: boolean, exists: boolean): void {
  const outcome = unchanged && exists ? PASSED : FAILED
  outcome.element(unchanged)
}

/** A position as `Array` takes it: from the end if negative, and not yet clamped. */
export function relative(position: number | undefined, size: number, omitted: number): number {
  if (position === undefined) return omitted
  const whole = typeof position === 'number' && Math.trunc(position) === position
  if (!whole) FAILED.index(position, size)
  return position < 0 ? position + size : position
}

/** A position as `Array.prototype.slice` takes it. */
export function clamped(position: number | undefined, size: number, omitted: number): number {
  return Math.min(Math.max(relative(position, size, omitted), 0), size) | 0
}

export function checkInteger(value: number, name: string): void {
  if (typeof value !== 'number') throw wrongType(`a number for ${name}`, value)
  if (!Number.isInteger(value)) throw new IllegalArgumentError(`Illegal ${name}: ${value}`)
}

export function checkCount(value: number, name: string): void {
  checkInteger(value, name)
  if (value < 0) throw new IllegalArgumentError(`Illegal ${name}: ${value}`)
}

export function checkFunction(value: unknown): void {
  if (typeof value !== 'function') throw wrongType('a function', value)
}

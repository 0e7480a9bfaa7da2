// Argument checks.

import {
  ConcurrentModificationError,
  describe,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  wrongType,
} from './errors'

// The checks that run in callers' loops pick one of these two objects instead of branching to a
// `throw`. An inlined `throw` is a way out of the loop, and V8 then hoists nothing from that loop.

class Passed {
  index(_index: unknown, _size: number): void {}
  modCount(): void {}
}

class Failed {
  index(index: unknown, size: number): never {
    throw new IndexOutOfBoundsError(`Index: ${describe(index)}, Size: ${size}`)
  }
  modCount(): never {
    throw new ConcurrentModificationError('The list was structurally changed while it was in use')
  }
}

const PASSED = new Passed()
const FAILED = new Failed()

/** An element's index: `0 <= index < size`. */
export function checkIndex(index: number, size: number): void {
  const inside = typeof index === 'number' && (index | 0) === index && index >= 0 && index < size
  const outcome = inside ? PASSED : FAILED
  outcome.index(index, size)
}

/** A place between elements: `0 <= index <= size`. */
export function checkPosition(index: number, size: number): void {
  if (index !== size) checkIndex(index, size)
}

export function checkModCount(actual: number, expected: number): void {
  const outcome = actual === expected ? PASSED : FAILED
  outcome.modCount()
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

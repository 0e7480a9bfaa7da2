// Argument checks.

import {
  ConcurrentModificationError,
  describe,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  wrongType,
} from './errors'

// A check that runs for each element asks one of these two objects whether all is well. V8 compiles
// that to a check of the object's shape, where a plain branch to a `throw` would be a way out of the
// caller's loop, from which it then hoists nothing. Such checks are also cut into functions of under 27
// bytecodes, which even its middle tier always inlines.
export const PASSED: { readonly ok: boolean } = Object.create({ ok: true })
export const FAILED: { readonly ok: boolean } = Object.create({ ok: false })

function passes(valid: boolean): boolean {
  return (valid ? PASSED : FAILED).ok
}

function isIndex(index: number, size: number): boolean {
  return typeof index === 'number' && index === index >>> 0 && index < size
}

function passesAsIndex(index: number, size: number): boolean {
  return (isIndex(index, size) ? PASSED : FAILED).ok
}

function refuseIndex(index: unknown, size: number): never {
  throw new IndexOutOfBoundsError(`Index: ${describe(index)}, Size: ${size}`)
}

export function refuseChange(): never {
  throw new ConcurrentModificationError('The list was structurally changed while it was in use')
}

export function refuseEdit(): never {
  throw new IllegalStateError('The cursor has no current element; call next() or previous()')
}

function refuseElement(): never {
  throw new NoSuchElementError('There is no such element: the list is empty, or at its end')
}

/** An element's index: `0 <= index < size`. */
export function checkIndex(index: number, size: number): void {
  if (!passesAsIndex(index, size)) refuseIndex(index, size)
}

/** A place between elements: `0 <= index <= size`. */
export function checkPosition(index: number, size: number): void {
  if (index !== size) checkIndex(index, size)
}

export function checkModCount(actual: number, expected: number): void {
  if (!passes(actual === expected)) refuseChange()
}

export function checkElement(exists: boolean): void {
  if (!passes(exists)) refuseElement()
}

/** A position as `Array` takes it: from the end if negative, and not yet clamped. */
export function relative(position: number | undefined, size: number, omitted: number): number {
  if (position === undefined) return omitted
  const whole = typeof position === 'number' && Math.trunc(position) === position
  if (!whole) refuseIndex(position, size)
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

/** For a test, a comparator or a key. A promise or a generator in place of its answer would always pass. */
export function checkAnswers(fn: unknown): void {
  checkFunction(fn)
  const tag = (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (tag !== undefined && /^(Async|(Async)?Generator)Function$/.test(tag))
    throw new TypeError(
      'Expected a function that answers at once, got an async or generator function',
    )
}

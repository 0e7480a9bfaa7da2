// Telling a key from a comparator, by what the function answers for a pair of elements.

import type { Store } from '../stores/store'
import type { Callback } from '../types'
import { isObject } from '../values/equality'
import { familyOf } from '../values/natural-order'

export type KeyOrComparator<T> = (a: T, b: any) => any
/** It is `undefined` while the elements tie, as they then do in either role. */
export type Role = 'key' | 'comparator' | undefined

/** What the function answers, or NaN if it throws. A comparator need not take an element against itself. */
function attempt<T>(fn: KeyOrComparator<T>, a: T, b: unknown): unknown {
  try {
    return fn(a, b)
  } catch {
    return NaN
  }
}

/** An object or a string as a sort would read it from a comparator, which is NaN if it has no sign. */
function coerced(answer: unknown): unknown {
  return isObject(answer) || typeof answer === 'string' ? attempt(Number, answer, 0) : answer
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(coerced(a), coerced(b))
}

/** Whether a comparator may answer this for a gap, an index, or the same element twice. */
function isSign(answer: unknown): boolean {
  return typeof answer === 'number'
    ? answer === Math.sign(answer) || answer !== answer
    : typeof answer === 'boolean' || answer === undefined
}

/** Whatever reads its second argument trips over one of these, or gives another answer. */
function passesOver<T>(fn: KeyOrComparator<T>, value: T): boolean {
  const own = attempt(fn, value, value)
  return [null, Symbol.iterator].every((other) => isSame(own, attempt(fn, value, other)))
}

/** A key ignores its second argument, and a comparator shows that it does not wherever two elements differ. */
export function roleOn<T>(fn: KeyOrComparator<T>, a: T, b: T): Role {
  const ofA = fn(a, b)
  if (ofA === ofA && Number.isNaN(coerced(ofA))) return 'key'
  const ofB = fn(b, a)
  if (!isSame(ofA, attempt(fn, a, a)) || !isSame(ofB, attempt(fn, b, b))) {
    // The answers of a key that reads the clock differ too, but it does not repeat them.
    const repeats = fn.length !== 1 || (isSame(ofA, fn(a, b)) && isSame(ofB, fn(b, a)))
    return repeats ? 'comparator' : 'key'
  }
  if (isSame(ofA, ofB)) return undefined
  // Between a gap and a value, a comparator may answer just as a key of two values does.
  const inDoubt = isSign(ofA) && isSign(ofB)
  return !inDoubt || (passesOver(fn, a) && passesOver(fn, b)) ? 'key' : 'comparator'
}

/** The role that the first pair to differ shows. It starts at the two ends, in case they are sorted. */
export function roleAmong<T>(store: Store<T>, fn: KeyOrComparator<T>): Role {
  const { size, modCount } = store
  const first = store.get(0)
  let role: Role
  for (let i = size - 1; i > 0 && role === undefined; i--) {
    role = roleOn(fn, store.get(i), first)
    store.checkUnchanged(modCount)
  }
  return role
}

/** The best guess while all the elements tie. */
export function seemsKey<T>(fn: KeyOrComparator<T>, value: T): boolean {
  return fn.length === 1 && passesOver(fn, value)
}

/** For elements that all tie: whether the function seems a key. If so, it throws unless that has an order. */
export function checkTiedKey<T>(store: Store<T>, fn: KeyOrComparator<T>): boolean {
  const { modCount } = store
  const first = store.get(0)
  const isKey = seemsKey(fn, first)
  if (isKey) familyOf(fn(first, first))
  store.checkUnchanged(modCount)
  return isKey
}

/** A function that has shown itself to be a key, as one that declares a single parameter. */
export function asKey<T>(fn: KeyOrComparator<T>): Callback<T, unknown> {
  return fn.length === 1 ? fn : (value) => fn(value, value)
}

/**
 * Gives a test of each element in turn, for a function that was passed as a key and so may use its index.
 * Among numbers such a key looks just like a comparator, and is taken at its word.
 */
function examiner<T>(fn: KeyOrComparator<T>): (value: T, index: number) => Role {
  let earlier: { value: T; index: number; own: unknown } | undefined
  return (value, index) => {
    if (typeof value === 'number') return 'key'
    const own = attempt(fn, value, value)
    if (own === 0 || own === 0n || own !== own) {
      // No element has the index -1, so a key that has one gap passes.
      const noKey = [index, -1].every((at) => Number.isNaN(attempt(fn, value, at)))
      if (noKey) return own === own ? 'comparator' : undefined
    }
    if (!isSign(own) || own !== own) return 'key'
    earlier ??= { value, index, own }
    const forth = Math.sign(Number(coerced(attempt(fn, earlier.value, value)) ?? 0))
    const back = Math.sign(Number(coerced(attempt(fn, value, earlier.value)) ?? 0))
    // A comparator that puts gaps at one end may not say that a gap ties with itself.
    if (own !== earlier.own) return forth * back < 0 && !(own && earlier.own) ? 'comparator' : 'key'
    if (Math.abs(forth - back) > 0) return 'comparator'
    // A key such as `scores[i]` ties every pair, and must not be examined to the end. It shows by making
    // something of an index, though a comparator of one string or of dates may do that too.
    if (value === earlier.value || (isObject(value) && !Number.isNaN(coerced(value))))
      return undefined
    const before = attempt(fn, earlier.value, earlier.index)
    return isSame(before, attempt(fn, earlier.value, index)) ? undefined : 'key'
  }
}

/**
 * A function that was passed as a key, which throws once it shows itself to be a comparator. That would
 * get an index in place of its second element, and silently give a wrong order.
 */
export function guardedKey<T>(fn: Callback<T, unknown>): Callback<T, unknown> {
  const { length } = fn
  if (length === 1) return fn
  let examine: ReturnType<typeof examiner<T>> | undefined = examiner(fn)
  function check(value: T, index: number): void {
    const role = examine!(value, index)
    if (role === 'comparator')
      throw new TypeError('Expected a key, got a comparator; as a sort key, write { compare: fn }')
    if (role === 'key') examine = undefined
  }
  return (value, index) => {
    if (examine && length > 1) check(value, index)
    const key = fn(value, index)
    // A wrapper hides its parameters, and gets more calls only if it answers as a comparator would.
    if (examine && length === 0) {
      if (isSign(key)) check(value, index)
      else examine = undefined
    }
    return key
  }
}

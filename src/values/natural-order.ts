import { describe } from '../errors'
import { isObject } from './equality'

interface Comparable {
  compareTo(other: unknown): number
}

type Compare = (a: any, b: any) => number

/** Values can be compared only within one family. That of a class with a static `compare` is that method. */
export type Family = 'numeric' | 'string' | 'boolean' | 'comparable' | 'date' | 'valued' | Compare

const MISSING_CURE = "use a sort key with { missing: 'first' } or { missing: 'last' }"
const ARRAY_CURE = 'give several keys, as in sortBy((r) => r.a, (r) => r.b)'
const COMPARATOR_CURE = 'use a comparator, which as a sort key is { compare }'

/** The time of a `Date` from any realm, else `undefined`. */
function timeOf(value: object): number | undefined {
  try {
    // Only what looks like a date is asked for its time, because the question is slow to fail.
    return 'getTime' in value ? Date.prototype.getTime.call(value) : undefined
  } catch {
    return undefined
  }
}

function isComparable(value: unknown): value is Comparable {
  return isObject(value) && typeof (value as Partial<Comparable>).compareTo === 'function'
}

/** A static `compare` comes before `valueOf`, which Temporal's classes have only to throw from. */
function familyOfObject(value: object): Family | undefined {
  if (isComparable(value)) return 'comparable'
  if (timeOf(value) !== undefined) return 'date'
  const compare = (value.constructor as { compare?: unknown } | undefined)?.compare
  if (typeof compare === 'function') return compare as Compare
  const type = typeof value.valueOf === 'function' && typeof value.valueOf()
  return type === 'number' || type === 'bigint' ? 'valued' : undefined
}

export function familyOf(value: unknown): Family {
  if (typeof value === 'number' || typeof value === 'bigint') return 'numeric'
  if (typeof value === 'string') return 'string'
  if (typeof value === 'boolean') return 'boolean'
  const family = isObject(value) && familyOfObject(value)
  if (family) return family
  const missing = value === null || value === undefined
  const cure = missing ? MISSING_CURE : Array.isArray(value) ? ARRAY_CURE : COMPARATOR_CURE
  throw new TypeError(`There is no natural order for ${describe(value)}; ${cure}`)
}

/** What gives the number or bigint under each value, for the families that order by one. */
export function numberReader(family: Family | undefined): ((value: any) => unknown) | undefined {
  if (family === 'valued') return (value) => value.valueOf()
  return family === 'date' ? timeOf : family === 'boolean' ? Number : undefined
}

/** The comparator of a family whose objects order themselves. */
export function ownComparator(family: Family): Compare | undefined {
  if (family === 'comparable') return (a, b) => a.compareTo(b)
  return typeof family === 'function' ? (a, b) => a.constructor.compare(a, b) : undefined
}

/** Whether a key is `null`, `undefined`, NaN, or an object that stands for NaN, as an invalid date does. */
export function isMissing(key: unknown): boolean {
  if (typeof key !== 'object' || key === null)
    return key === undefined || key === null || key !== key
  try {
    return Number.isNaN(timeOf(key) ?? numberReader(familyOfObject(key))?.(key))
  } catch {
    // A key that has a comparator needs no `valueOf` that works.
    return false
  }
}

/** The family of two values that can be compared. */
export function sharedFamily(a: unknown, b: unknown): Family {
  const family = familyOf(a)
  if (familyOf(b) === family) return family
  throw new TypeError(`Cannot order ${describe(b)} against ${describe(a)}; ${COMPARATOR_CURE}`)
}

/** For values that are neither less nor greater: NaN comes last, and -0 before 0. */
function breakTie(a: number | bigint, b: number | bigint): number {
  if (a !== a || b !== b) return Number(a !== a) - Number(b !== b)
  return Number(Object.is(b, -0)) - Number(Object.is(a, -0))
}

function compareOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1
  if (isComparable(a) && isComparable(b)) return a.compareTo(b)
  const family = sharedFamily(a, b)
  if (typeof family === 'function') return family.call(a!.constructor, a, b)
  const numberOf = numberReader(family)
  if (numberOf) return compareNaturally(numberOf(a), numberOf(b))
  return a! < b! ? -1 : a! > b! ? 1 : breakTie(a as number, b as number)
}

/** Natural order. Numbers come first, in a body small enough to inline. */
export function compareNaturally(a: unknown, b: unknown): number {
  if (typeof a !== 'number' || typeof b !== 'number') return compareOthers(a, b)
  return a < b ? -1 : a > b ? 1 : a === b && a !== 0 ? 0 : breakTie(a, b)
}

/** Whether `a` comes before `b` in natural order. Most pairs of numbers take one comparison. */
export function isBefore(a: unknown, b: unknown): boolean {
  return !(typeof a === 'number' && typeof b === 'number' && a > b) && compareNaturally(a, b) < 0
}

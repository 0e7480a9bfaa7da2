import { describe } from '../errors'
import { isObject } from './equality'
import type { Comparator } from './list'

interface Comparable {
  compareTo(other: unknown): number
}

/** Values can be compared only within one family. */
export type Family = 'numeric' | 'string' | 'boolean' | 'date' | 'comparable'

/** The time of a `Date` from any realm, else `undefined`. */
export function timeOf(value: unknown): number | undefined {
  try {
    return Date.prototype.getTime.call(value)
  } catch {
    return undefined
  }
}

export function familyOf(value: unknown): Family {
  if (typeof value === 'number' || typeof value === 'bigint') return 'numeric'
  if (typeof value === 'string') return 'string'
  if (typeof value === 'boolean') return 'boolean'
  if (isObject(value) && typeof (value as Partial<Comparable>).compareTo === 'function')
    return 'comparable'
  if (timeOf(value) !== undefined) return 'date'
  throw new TypeError(`There is no natural order for ${describe(value)}; pass a comparator`)
}

export function checkFamily(family: Family, member: unknown, value: unknown): void {
  if (familyOf(value) !== family) {
    throw new TypeError(
      `Cannot order ${describe(value)} against ${describe(member)}; pass a comparator`,
    )
  }
}

function compareNumeric(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1
  if (a > b) return 1
  if (a !== a || b !== b) return Number(a !== a) - Number(b !== b)
  return Number(Object.is(b, -0)) - Number(Object.is(a, -0))
}

export const COMPARATORS = {
  numeric: compareNumeric,
  string: (a: string, b: string) => (a < b ? -1 : a === b ? 0 : 1),
  boolean: (a: boolean, b: boolean) => Number(a) - Number(b),
  date: (a: Date, b: Date) => compareNumeric(timeOf(a)!, timeOf(b)!),
  comparable: (a: Comparable, b: Comparable) => a.compareTo(b),
} as Record<Family, Comparator<unknown>>

// What makes two elements equal, and the hash that agrees with it.

import { typedArrayName } from '../memory'
import { LargeMap } from './large-map'

export interface Equatable {
  equals(other: unknown): unknown
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function hasEquals(value: unknown): value is Equatable {
  return isObject(value) && typeof (value as Partial<Equatable>).equals === 'function'
}

export function hasHashCode(value: object): value is { hashCode(): number } {
  return typeof (value as { hashCode?: unknown }).hashCode === 'function'
}

/** The equality of `Array.prototype.includes`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b)
}

/**
 * Asks `sought`. Java's `equals` answers false for an object of another class, where those of
 * `Buffer`, `KeyObject` and `Temporal` throw.
 */
export function callEquals(sought: Equatable, element: Equatable): boolean {
  if (typedArrayName(sought) && !typedArrayName(element)) return false
  try {
    return Boolean(sought.equals(element))
  } catch (error) {
    const refused = (error as Error | undefined)?.name === 'TypeError'
    if (refused && sought.constructor !== element.constructor) return false
    throw error
  }
}

export function isEqual(sought: unknown, element: unknown): boolean {
  return hasEquals(sought) && hasEquals(element)
    ? callEquals(sought, element)
    : sameValueZero(sought, element)
}

const double = new DataView(new ArrayBuffer(8))
const identities = LargeMap.weak<object, number>()
let lastIdentity = 0

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0
  if (value !== value) return 0x7ff80000
  double.setFloat64(0, value)
  return double.getInt32(0) ^ double.getInt32(4)
}

function hashString(value: string): number {
  let hash = 0
  for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0
  return hash
}

function hashObject(value: object): number {
  if (hasHashCode(value)) return hashOf(value.hashCode())
  // Any two of these may be equal, so they must all hash alike.
  if (hasEquals(value)) return 1
  let identity = identities.get(value)
  if (identity === undefined)
    identities.add(value, (identity = Math.imul(++lastIdentity, 0x9e3779b1)))
  return identity
}

/** The `hashCode()` of the value's Java counterpart. */
export function hashOf(value: unknown): number {
  switch (typeof value) {
    case 'number':
      return hashNumber(value)
    case 'string':
      return hashString(value)
    case 'bigint':
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)))
    case 'boolean':
      return value ? 1231 : 1237
    case 'symbol':
      return hashString(value.toString())
    default:
      return isObject(value) ? hashObject(value) : 0
  }
}

/**
 * V8's maps hash a long string by its length alone, and a bigint by its low 64 bits, so many such
 * keys collide. This gives a real hash for those values, and `undefined` for all others.
 */
export function hashIfBulky(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length > 16383 ? hashString(value) : undefined
  const wide = typeof value === 'bigint' && BigInt.asIntN(65, value) !== value
  return wide ? hashString(value.toString(32)) : undefined
}

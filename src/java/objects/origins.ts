// What is remembered of a list, map, set, array or date that was read.
//
// It is in properties that are not enumerable, so that the value is deeply equal to one that
// JavaScript made. A WeakMap would slow to a crawl in a stream of millions.

import type { BoxSet } from '../boxes/box-sets'
import type { JavaClass } from '../classes/java-class'
import type { Instance } from './instances'

/** The elements of a list or array whose values do not tell their boxes, as they were read. */
export interface Mixture {
  readonly values: { at(index: number): unknown }
  readonly codes: Uint8Array
}

export class Origin {
  /** The fields of the JDK's class that holds the contents, or all those of a wrapper. */
  fields: Instance | undefined = undefined
  /** For a wrapper, the map or set that it was read as. */
  owner: object | undefined = undefined
  /** The data of its subclasses. */
  subclasses: Instance | undefined = undefined
  /** Primitive data that says nothing of the contents, such as a count of buckets. */
  header: readonly number[] | undefined = undefined
  /** The boxes of the keys of a map, or of the elements of a set. */
  keys: BoxSet = 0
  /** The boxes of the values of a map, or of the elements of an array. */
  values: BoxSet = 0
  /** By key, the codes of each entry's two boxes, if the two sets leave doubt. */
  entryCodes: Map<unknown, readonly [key: number, value: number]> | undefined = undefined
  /** A key was -0, which JavaScript turns into 0. */
  hasNegativeZero = false
  /** The comparator of a sorted map or set, and its keys as they were read. */
  order: { comparator: unknown; keys: readonly unknown[] } | undefined = undefined
  /** An array held objects that its type does not allow, so Java's reader must replace them. */
  isUnchecked = false

  constructor(readonly type: JavaClass) {}
}

const ORIGIN = Symbol('origin')
const MIXTURE = Symbol('mixture')
const PRIMITIVE_DATA = Symbol('primitive data')

interface Remembering {
  [ORIGIN]?: Origin
  [MIXTURE]?: Mixture
  [PRIMITIVE_DATA]?: true
}

// A proxy, such as Vue's, may wrap the value only if the property is configurable.
function remember<T extends object>(target: T, key: symbol, value: unknown): T {
  return Object.defineProperty(target, key, { value, configurable: true })
}

export const originOf = (value: object): Origin | undefined => (value as Remembering)[ORIGIN]
export const mixtureOf = (value: object): Mixture | undefined => (value as Remembering)[MIXTURE]

export function withOrigin<T extends object>(value: T, origin: Origin): T {
  return remember(value, ORIGIN, origin)
}

export function setMixture(value: object, mixture: Mixture | undefined): void {
  if (mixture) remember(value, MIXTURE, mixture)
}

/** Marks bytes that stood between objects, and so are no `byte[]`. */
export function markPrimitiveData(bytes: Uint8Array): void {
  if (!isPrimitiveData(bytes)) remember(bytes, PRIMITIVE_DATA, true)
}

export function isPrimitiveData(value: unknown): value is Uint8Array {
  return (value as Remembering | null | undefined)?.[PRIMITIVE_DATA] === true
}

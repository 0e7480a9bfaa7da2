// What is remembered of a list, map, set, array or date that was read.
//
// It is in properties that are not enumerable, so that the value is deeply equal to one that
// JavaScript made. A WeakMap would slow to a crawl in a stream of millions.

import { type BoxMemory, NO_BOXES } from '../boxes/box-memory'
import { listBoxesOf } from '../boxes/list-tag'
import type { JavaClass } from '../classes/java-class'
import { isList } from '../core'
import type { Extra, Instance } from './instances'

/** The comparator of a sorted map or set, and its keys as they were read. */
export interface KeyOrder {
  readonly comparator: unknown
  readonly keys: readonly unknown[]
  /** The time of each key that is a `Date`, which can change. */
  readonly times: readonly (number | undefined)[] | undefined
}

/** What a subclass of `ObjectOutputStream` added to the descriptions of one stream. */
export interface Annotations {
  readonly byClass: Map<JavaClass, readonly Extra[]>
  /** If every class had some, those of the first. A class that the stream lacked gets these. */
  usual: readonly Extra[] | undefined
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
  /** A list carries its own, so for a list these are the boxes of the field that it is written to. */
  boxes: BoxMemory = NO_BOXES
  /** A key was -0, which JavaScript turns into 0. */
  hasNegativeZero = false
  order: KeyOrder | undefined = undefined
  /** An array held objects that its type does not allow, so Java's reader must replace them. */
  hasStandIns = false

  constructor(readonly type: JavaClass) {}
}

/** Of the array that holds the values of a stream, or the extras of an object. */
export interface ContentsOrigin {
  readonly boxes: BoxMemory
  /** By index, the strings that may have been written as unshared. */
  readonly unshared: readonly unknown[]
}

const ORIGIN = Symbol('origin')
const CONTENTS = Symbol('contents')
const ANNOTATIONS = Symbol('annotations')
const UNSHARED = Symbol('unshared')
const PRIMITIVE_DATA = Symbol('primitive data')

interface Remembering {
  [ORIGIN]?: Origin
  [CONTENTS]?: ContentsOrigin
  [ANNOTATIONS]?: Annotations
  [UNSHARED]?: true
  [PRIMITIVE_DATA]?: true
}

// A proxy, such as Vue's, may wrap the value only if the property is configurable.
function remember<T extends object>(target: T, key: symbol, value: unknown): T {
  return Object.defineProperty(target, key, { value, configurable: true })
}

export const originOf = (value: object): Origin | undefined => (value as Remembering)[ORIGIN]
export const contentsOriginOf = (value: object): ContentsOrigin | undefined =>
  (value as Remembering)[CONTENTS]

/** The boxes that any value was read in, if it is a collection. */
export function boxesOf(value: object): BoxMemory {
  if (isList(value)) return listBoxesOf(value)
  return (originOf(value) ?? contentsOriginOf(value))?.boxes ?? NO_BOXES
}

export function withOrigin<T extends object>(value: T, origin: Origin): T {
  return remember(value, ORIGIN, origin)
}

export function withContentsOrigin(contents: unknown[], origin: ContentsOrigin): unknown[] {
  return remember(contents, CONTENTS, origin)
}

export const annotationsOf = (value: object): Annotations | undefined =>
  (value as Remembering)[ANNOTATIONS]

export function withAnnotations<T extends object>(value: T, annotations?: Annotations): T {
  return annotations ? remember(value, ANNOTATIONS, annotations) : value
}

/** Marks an enum's constant that a stream had in full twice, which only `writeUnshared` does. */
export function markUnshared(constant: Instance): void {
  remember(constant, UNSHARED, true)
}

export const isUnsharedConstant = (value: object): boolean => UNSHARED in value

/** Marks bytes that stood between objects, and so are no `byte[]`. */
export function markPrimitiveData(bytes: Uint8Array): void {
  if (!isPrimitiveData(bytes)) remember(bytes, PRIMITIVE_DATA, true)
}

export function isPrimitiveData(value: unknown): value is Uint8Array {
  return (value as Remembering | null | undefined)?.[PRIMITIVE_DATA] === true
}

/** The time of a date, be it beyond the range of a `Date`. An invalid one that was not read has none. */
export function millisOf(date: Date): bigint | undefined {
  const time = date.getTime()
  if (!Number.isNaN(time)) return BigInt(time)
  const halves = originOf(date)?.header
  return halves && (BigInt(halves[0]) << 32n) + BigInt(halves[1] >>> 0)
}

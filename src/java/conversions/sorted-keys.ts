// A JVM builds a sorted map or set from the order of the stream and does not sort it again, so keys
// that JavaScript has added or changed must be put in their places.

import { describe } from '../../errors'
import { shortened } from '../bytes/path'
import type { Box } from '../classes/primitives'
import { compareNaturally } from '../core'
import type { Sink } from '../fields/source-and-sink'
import { isDate, usualBoxOf } from '../objects/class-choice'
import { classNameOf, type Instance, shapeOf } from '../objects/instances'
import { type KeyOrder, millisOf, type Origin } from '../objects/origins'
import { valueClassOf } from '../objects/values/table'
import { compareParts } from '../objects/values/value-class'

type Compare = (a: unknown, b: unknown) => number

/** A key with the box that it will be written in. */
export interface BoxedKey {
  readonly key: unknown
  readonly keyBox: Box | undefined
}

function classOfKey({ key, keyBox }: BoxedKey): string | undefined {
  const box = keyBox ?? usualBoxOf(key)
  if (box) return box.type.name
  if (typeof key === 'string') return 'java.lang.String'
  if (shapeOf(key)) return classNameOf(key as Instance)
  return isDate(key) ? 'java.util.Date' : undefined
}

function naturalOrder(keys: readonly BoxedKey[]): Compare | undefined {
  const name = classOfKey(keys[0])
  if (name === undefined || keys.some((key) => classOfKey(key) !== name)) return undefined
  // A date with no time is refused when it is written.
  const millis = (key: unknown): unknown => millisOf(key as Date) ?? NaN
  if (isDate(keys[0].key)) return (a, b) => compareNaturally(millis(a), millis(b))
  if (!shapeOf(keys[0].key)) return compareNaturally
  const compare = valueClassOf(shapeOf(keys[0].key)!)?.compare as Compare | undefined
  const isWhole = compare && keys.every(({ key }) => shapeOf(key) && compare(key, key) === 0)
  return isWhole ? compare : undefined
}

/** Java changes the case of one character at a time, and never into several. */
function foldCase(letter: string): number {
  const upper = letter.toUpperCase()
  return (upper.length === letter.length ? upper : letter).toLowerCase().codePointAt(0)!
}

/** `CASE_INSENSITIVE_ORDER`, for the characters that a JDK splits a string into. */
function ignoringCase(split: (text: string) => string[]): Compare {
  const folded = new Map<unknown, number[]>()
  // The end of a string comes before any character.
  const fold = (text: unknown): number[] =>
    folded.get(text) ?? folded.set(text, [...split(text as string).map(foldCase), -1]).get(text)!
  return (a, b) => compareParts(fold(a), fold(b))
}

/** JDK 17 and later compare code points, and JDK 8 and 11 compare UTF-16 units. */
const byCodePoint = (): Compare => ignoringCase((text) => [...text])
const byCodeUnit = (): Compare => ignoringCase((text) => text.split(''))

const CASE_INSENSITIVE = 'java.lang.String$CaseInsensitiveComparator'

/** `undefined` for a comparator whose code only the JVM has. */
function orderOf(comparator: unknown, keys: readonly BoxedKey[]): Compare | undefined {
  const natural = naturalOrder(keys)
  if (comparator === null || natural === undefined) return natural
  switch (shapeOf(comparator)?.type.name) {
    case 'java.util.Comparators$NaturalOrderComparator':
      return natural
    case 'java.util.Collections$ReverseComparator':
      return (a, b) => natural(b, a)
    case CASE_INSENSITIVE:
      return typeof keys[0].key === 'string' ? byCodePoint() : undefined
    default:
      return undefined
  }
}

const timeOfKey = (key: unknown): number | undefined =>
  key instanceof Date ? key.getTime() : undefined

export function rememberOrder<T extends { keys(): Iterable<unknown> }>(
  keyed: T,
  origin: Origin,
  comparator: unknown,
): T {
  const keys = [...keyed.keys()]
  const times = keys.some((key) => key instanceof Date) ? keys.map(timeOfKey) : undefined
  origin.order = { comparator, keys, times }
  return keyed
}

/** Puts the entries in the order that they were read in. False if a key is new, or has changed. */
function restoreOrder(entries: BoxedKey[], { keys, times }: KeyOrder): boolean {
  const isAsRead = (key: unknown, at: number | undefined): boolean =>
    at !== undefined &&
    (key === keys[at] || Object.is(key, keys[at])) &&
    (!times || Object.is(timeOfKey(key), times[at]))
  if (entries.every(({ key }, at) => isAsRead(key, at))) return true
  const places = new Map(keys.map((key, at) => [key, at]))
  if (!entries.every(({ key }) => isAsRead(key, places.get(key)))) return false
  entries.sort((a, b) => places.get(a.key)! - places.get(b.key)!)
  return true
}

export function sortByKey(sink: Sink, entries: BoxedKey[], { type, order }: Origin): void {
  if (entries.length < 2 || restoreOrder(entries, order!)) return
  const { comparator } = order!
  const compare = orderOf(comparator, entries)
  const name = shortened(type.name)
  if (compare === undefined)
    sink.refuse(
      `a key of a ${name} was added or changed, and only Java knows how to order its keys`,
    )
  entries.sort((a, b) => compare(a.key, b.key))
  const firstOutOf = (by: Compare): number =>
    entries.findIndex(({ key }, at) => at > 0 && by(entries[at - 1].key, key) >= 0)
  if (firstOutOf(compare) >= 0) sink.refuse(`two keys are equal in the order of the ${name}`)
  const at = shapeOf(comparator)?.type.name === CASE_INSENSITIVE ? firstOutOf(byCodeUnit()) : -1
  if (at < 0) return
  const pair = `${describe(entries[at - 1].key)} and ${describe(entries[at].key)}`
  sink.refuse(
    `CASE_INSENSITIVE_ORDER orders ${pair} in one way before JDK 17, and in another since`,
  )
}

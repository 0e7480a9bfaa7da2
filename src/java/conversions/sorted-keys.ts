// A JVM builds a sorted map or set from the order of the stream and does not sort it again, so keys
// that JavaScript has added must be put in their places.

import { shortened } from '../bytes/path'
import type { Box } from '../classes/primitives'
import { compareNaturally } from '../core'
import type { Sink } from '../fields/source-and-sink'
import { isDate, usualBoxOf } from '../objects/class-choice'
import { type Instance, shapeOf } from '../objects/instances'
import type { Origin } from '../objects/origins'
import { classNameOf, textOf, VALUE_CLASSES } from '../objects/values/table'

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
  if (!shapeOf(keys[0].key)) return compareNaturally
  const hasText = keys.every(({ key }) => shapeOf(key) && textOf(key as Instance) !== undefined)
  return hasText ? (VALUE_CLASSES.get(name)?.compare as Compare | undefined) : undefined
}

/** Java changes the case of one character at a time, and never into several. */
function foldCase(text: unknown): string {
  const fold = (letter: string): string => {
    const upper = letter.toUpperCase()
    return [...(upper.length === letter.length ? upper : letter).toLowerCase()][0]
  }
  return Array.from(text as string, fold).join('')
}

/** `undefined` for a comparator whose code only the JVM has. */
function orderOf(comparator: unknown, keys: readonly BoxedKey[]): Compare | undefined {
  const natural = naturalOrder(keys)
  if (comparator === null || natural === undefined) return natural
  switch (shapeOf(comparator)?.type.name) {
    case 'java.util.Comparators$NaturalOrderComparator':
      return natural
    case 'java.util.Collections$ReverseComparator':
      return (a, b) => natural(b, a)
    case 'java.lang.String$CaseInsensitiveComparator':
      return typeof keys[0].key === 'string'
        ? (a, b) => natural(foldCase(a), foldCase(b))
        : undefined
    default:
      return undefined
  }
}

export function sortByKey(sink: Sink, entries: BoxedKey[], { type, order }: Origin): void {
  const { comparator, keys } = order!
  if (entries.length < 2 || entries.every(({ key }, at) => Object.is(key, keys[at]))) return
  const places = new Map(keys.map((key, at) => [key, at]))
  const compare: Compare | undefined = entries.every(({ key }) => places.has(key))
    ? (a, b) => places.get(a)! - places.get(b)!
    : orderOf(comparator, entries)
  const name = shortened(type.name)
  if (compare === undefined)
    sink.refuse(`a key was added to a ${name}, and only Java knows how to order its keys`)
  entries.sort((a, b) => compare(a.key, b.key))
  if (entries.some(({ key }, at) => at > 0 && compare(entries[at - 1].key, key) === 0))
    sink.refuse(`two keys are equal in the order of the ${name}`)
}

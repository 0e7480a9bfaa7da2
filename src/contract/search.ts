import { checkFunction } from '../checks'
import type { Block } from '../memory'
import type { ArrayStore } from '../stores/array-store'
import type { Range } from '../stores/range'
import { asRead, isWatched } from '../stores/store'
import type { Comparator } from '../types'
import { hasEquals, isEqual, isObject } from '../values/equality'
import { sharedFamily } from '../values/natural-order'
import { type Host, type Kind, readable } from './host'

function find<T>(range: Range<T>, value: T, from: number, to: number, last: boolean): number {
  const { step } = range
  const lowest = range.lowest(from, to)
  const at = range.store.find(value, lowest, lowest + to - from, last === step > 0)
  return at < 0 ? -1 : step > 0 ? at - lowest + from : to - 1 - (at - lowest)
}

function searchObject<T>(
  kind: Kind<T>,
  range: Range<T>,
  value: T,
  from: number,
  to: number,
  last: boolean,
): number {
  if (hasEquals(value)) {
    const matches = (element: T): boolean => isEqual(value, element)
    return kind.scan(range, matches, true, last ? to - 1 : from, last ? -1 : 1)
  }
  const at = find(range, value, from, to, last)
  const { store } = range
  return at < 0 && isWatched(store) ? find(range, asRead(store, value), from, to, last) : at
}

/** The index of the first or last equal element in `from..to`, which reaches the list's far end. */
export function search<T>(
  kind: Kind<T>,
  range: Range<T>,
  value: T,
  from: number,
  to: number,
  last: boolean,
): number {
  if (from >= to) return -1
  return isObject(value)
    ? searchObject(kind, range, value, from, to, last)
    : find(range, value, from, to, last)
}

/** What `binarySearch` looks for: the value as the list would hold it. */
export function sought<T>(range: Range<T>, value: T, compare?: Comparator<T> | null): T {
  const { type } = range.store.traits
  if (compare !== undefined && compare !== null) checkFunction(compare)
  else if (typeof value !== 'number') sharedFamily(type ? 0 : value, value)
  const rounds = type !== undefined && (type.float ? type.width === 4 : value === 0)
  return rounds && type.holds(value) ? type.round(value) : value
}

/** How many elements at the start of two ranges of one size are quickly seen to be the very same. */
function samePrefix<T>(range: Range<T>, other: Range<T>): number {
  const { length } = range
  const mine = range.store as ArrayStore<T>
  const { data: theirs, head, packing } = other.store as ArrayStore<T>
  const { data } = mine
  if (!data || !theirs || packing !== mine.packing || range.step + other.step < 2) return 0
  const from = mine.head + range.at(0)
  const theirFrom = head + other.at(0)
  if (packing) return packing.match(data as Block<T>, from, theirs as Block<T>, theirFrom, length)
  let i = 0
  // V8 compares in line only at a site that has seen one type, so objects get a site of their own.
  if (typeof data[from] === 'object' && typeof theirs[theirFrom] === 'object') {
    for (let at = from | 0, theirAt = theirFrom | 0; i < length; i++, at += 2, theirAt += 2) {
      if (data[at] !== theirs[theirAt]) break
      if (++i === length || data[at + 1] !== theirs[theirAt + 1]) break
    }
  } else while (i < length && data[from + i] === theirs[theirFrom + i]) i++
  return i
}

export function equals<T>(kind: Kind<T>, range: Range<T>, list: Host<T>): boolean {
  const other = list.$$range
  const { length } = range
  if (readable(other).length !== length) return false
  const from = !COMPACT && length > 0 ? samePrefix(range, other) : 0
  return from === length || kind.equals(range, other, list.$$kind.access, from)
}

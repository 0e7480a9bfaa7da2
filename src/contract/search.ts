// Looking for equal elements.

import { checkAnswers, checkModCount } from '../checks'
import type { Block } from '../memory'
import { asRead, isWatched, type Watched } from '../stores/reactivity'
import type { Slice } from '../stores/slices'
import type { Store } from '../stores/store'
import type { Comparator } from '../types'
import { hasEquals, isEqual, isObject } from '../values/equality'
import { sharedFamily } from '../values/natural-order'
import { collect, storeToRead } from './iterables'
import { passportOf } from './list-base'

/** Lists are compared in pieces that double from this size, because a piece may be a copy. */
const FIRST_PIECE = 1024

/** What a search needs of a store. A heap has it too. */
export interface Searchable<T> extends Pick<
  Store<T>,
  'size' | 'modCount' | 'type' | 'get' | 'find' | 'slice' | 'rootSlice' | 'checkUnchanged'
> {
  readonly root: Watched & { readonly modCount: number }
}

function searchObject<T>(
  store: Searchable<T>,
  value: T,
  from: number,
  to: number,
  last: boolean,
): number {
  const { root, modCount } = store
  if (!hasEquals(value)) {
    const at = store.find(value, from, to, last)
    return at < 0 && isWatched(root) ? store.find(asRead(root, value), from, to, last) : at
  }
  for (let n = 0; n < to - from; n++) {
    const at = last ? to - 1 - n : from + n
    const equal = isEqual(value, store.get(at))
    checkModCount(root.modCount, modCount)
    if (equal) return at
  }
  return -1
}

/** The index of the first or last equal element in `from..to`, or -1. */
export function search<T>(
  store: Searchable<T>,
  value: T,
  from: number,
  to: number,
  last: boolean,
): number {
  if (from >= to) return -1
  return isObject(value)
    ? searchObject(store, value, from, to, last)
    : store.find(value, from, to, last)
}

/** What a binary search looks for: the value as the list would hold it. */
export function asStored<T>(store: Store<T>, value: T): T {
  const { type } = store.traits
  const rounds = type !== undefined && (type.rounds || value === 0)
  return rounds && type.holds(value) ? type.round(value) : value
}

/** Throws if `binarySearch` has no order for the value, even though the list may be empty. */
export function checkSought<T>(store: Store<T>, value: T, compare?: Comparator<T> | null): void {
  if (compare !== undefined && compare !== null) checkAnswers(compare)
  else if (typeof value !== 'number') sharedFamily(store.traits.type ? 0 : value, value)
}

/** How many values at the start of two slices of one size are quickly seen to be the very same. */
function samePrefix<T>(mine: Slice<T>, theirs: Slice<T>): number {
  const { data, from, to, type } = mine
  const { data: other, from: start } = theirs
  if (type !== theirs.type) return 0
  if (type) return type.match(data as Block<T>, from, other as Block<T>, start, to - from)
  let i = from | 0
  let at = start | 0
  // V8 compares in line only at a site that has seen one type, so objects get a site of their own.
  if (typeof data[i] === 'object' && typeof other[at] === 'object') {
    for (; i + 1 < to; i += 2, at += 2)
      if (data[i] !== other[at] || data[i + 1] !== other[at + 1]) break
  }
  while (i < to && data[i] === other[at++]) i++
  return i - from
}

export function equals<T>(store: Store<T>, list: unknown): boolean {
  // A list from another copy of this package cannot be read in place.
  const other = storeToRead<T>(list) ?? (passportOf(list) && collect<T, T>(list as Iterable<T>))
  store.check()
  const { size } = store
  if (other?.size !== size) return false
  const modCounts = store.modCount + other.modCount
  for (let from = 0, to; from < size; from = to) {
    to = Math.min(2 * from + FIRST_PIECE, size)
    const mine = store.slice(from, to)
    const theirs = other.slice(from, to)
    for (let i = samePrefix(mine, theirs); i < to - from; i++) {
      const value = mine.data[mine.from + i]
      const otherValue = theirs.data[theirs.from + i]
      if (value === otherValue) continue
      const equal = isEqual(value, otherValue)
      checkModCount(store.modCount + other.modCount, modCounts)
      if (!equal) return false
    }
  }
  return true
}

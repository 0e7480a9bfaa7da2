// Sorting and otherwise reordering in place. Whatever runs the caller's code works on a copy, so an
// error leaves the list as it was.

import { checkAnswers, checkFunction } from '../checks'
import { IllegalArgumentError, wrongType } from '../errors'
import { allocate } from '../memory'
import { sortedByOwnOrder, sortedCopy } from '../order/by-comparator'
import { sortByValue } from '../order/by-value'
import { ASCENDING, type Key } from '../order/key-order'
import { copyDoubles } from '../order/numbers'
import { asKey, checkTiedKey, roleAmong } from '../order/roles'
import { BULK_FROM, type Column, commonFamily, stableOrder } from '../order/stable-order'
import { sortNearlySorted } from '../order/strings'
import type { ArrayStore } from '../stores/array-store'
import { gather } from '../stores/gather'
import { type BlockSlice, referenceArray, type Slice, sliceOf } from '../stores/slices'
import type { Store } from '../stores/store'
import type { Comparator, SortKey } from '../types'
import { compareNaturally, familyOf, ownComparator } from '../values/natural-order'
import { type ListBase, writable } from './list-base'
import { keysOf, readKeys } from './sort-keys'

/** Up to here, positions are kept in an engine array, which is quicker to make. */
const SHORT_ORDER = 256

function permute<T>(store: Store<T>, order: ArrayLike<number>): void {
  store.overwrite(0, gather(store.slice(0, store.size), sliceOf(order)))
}

export function shuffle<T>(store: Store<T>, random: () => number): void {
  checkFunction(random)
  const { size, modCount } = store
  const order =
    size > SHORT_ORDER ? allocate(Uint32Array, size) : referenceArray<number>(size).fill(0)
  for (let i = 1; i < size; i++) {
    const draw = random()
    if (typeof draw !== 'number') throw wrongType('a number from random()', draw)
    if (!(draw >= 0 && draw < 1))
      throw new IllegalArgumentError(`random() must give a number from 0 up to 1, not ${draw}`)
    const other = Math.floor(draw * (i + 1))
    order[i] = order[other]
    order[other] = i
  }
  store.checkUnchanged(modCount)
  permute(store, order)
}

function sortNaturally<T>(store: Store<T>): void {
  const { size, modCount, step } = store
  if (store.type !== undefined) {
    const lowest = store.rootIndex(step > 0 ? 0 : size - 1)
    return (store.root as ArrayStore<T>).sort(lowest, lowest + size, step < 0)
  }
  const keys = store.slice(0, size)
  if (size === 0) return
  const compare = ownComparator(familyOf(keys.data[keys.from]))
  if (compare) commonFamily(keys)
  store.checkUnchanged(modCount)
  if (!compare && size < BULK_FROM) return sortWith(store, compareNaturally)
  const numbers = copyDoubles(keys) as BlockSlice<any> | undefined
  numbers?.type.backend.sort(numbers.data, numbers.from, numbers.to)
  const sorted: Slice<any> | undefined = compare
    ? sortedByOwnOrder(keys, compare)
    : (numbers ?? sortNearlySorted(keys))
  store.checkUnchanged(modCount)
  if (sorted) return store.overwrite(0, sorted)
  const order = stableOrder([{ keys, order: ASCENDING }], size)
  store.checkUnchanged(modCount)
  permute(store, order)
}

function sortWith<T>(store: Store<T>, compare: Comparator<T>): void {
  const { size, modCount } = store
  if (size < 2) return
  const values = store.slice(0, size)
  let sorted = size < BULK_FROM ? undefined : sortByValue(values, compare)
  store.checkUnchanged(modCount)
  sorted ??= sortedCopy(values, compare)
  store.checkUnchanged(modCount)
  store.overwrite(0, sorted)
}

function sortByKeyOrComparator<T>(list: ListBase<T>, fn: Comparator<T>): void {
  const store = list.$$store
  const role = store.size < 2 || fn.length > 1 ? 'comparator' : roleAmong(store, fn)
  if (role === 'key') permute(store, orderBy(list, [{ select: asKey(fn), descending: false }]))
  else if (role === 'comparator' || !checkTiedKey(store, fn)) sortWith(store, fn)
}

export function sort<T>(list: ListBase<T>, fn?: Comparator<T> | null): void {
  const store = writable(list.$$store)
  if (fn === undefined || fn === null) sortNaturally(store)
  else {
    checkAnswers(fn)
    sortByKeyOrComparator(list, fn)
  }
  store.recordNoOp('sort')
}

export function asIndices(order: number[] | Uint32Array): Uint32Array<ArrayBuffer> {
  return Array.isArray(order) ? new Uint32Array(order) : (order as Uint32Array<ArrayBuffer>)
}

/** The positions in the order of the keys. */
export function orderBy<T>(list: ListBase<T>, keys: Key<T>[]): number[] | Uint32Array {
  const store = list.$$store
  const { size, modCount } = store
  // The slices are taken last, since a key's function may change how the elements are stored.
  const stores = keys.map(({ select }) => keysOf(list, select))
  const columns = keys.map((order, i): Column => ({ keys: stores[i].slice(0, size), order }))
  const order = stableOrder(columns, size)
  store.checkUnchanged(modCount)
  return order
}

export function sortBy<T>(list: ListBase<T>, keys: SortKey<T>[]): void {
  const store = writable(list.$$store)
  if (keys.length === 0) throw new TypeError('sortBy needs at least one key')
  permute(store, orderBy(list, readKeys(store, keys, false)))
  store.recordNoOp('sort')
}

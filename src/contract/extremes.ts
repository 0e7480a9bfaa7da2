// The least and the greatest elements.

import { checkAnswers, checkCount, checkElement } from '../checks'
import { Best, roomForBest, topOfUnboxed } from '../order/best'
import type { Key } from '../order/key-order'
import { asKey, checkTiedKey, roleAmong } from '../order/roles'
import { isUnboxed, type BlockSlice, sliceOf } from '../stores/slices'
import type { Store } from '../stores/store'
import type { Comparator, SortKey } from '../types'
import { precedence } from '../values/comparators'
import { compareNaturally, familyOf } from '../values/natural-order'
import { pick } from './derived'
import { assign, type ListBase, sibling } from './list-base'
import { readKey, readKeys } from './sort-keys'
import { asIndices, orderBy } from './sorting'

type GivenKeys<T> = (SortKey<T> | undefined)[]

/** How many elements to give, and the keys, which `greatest` turns round. */
function readRequest<T>(
  store: Store<T>,
  wanted: number,
  given: GivenKeys<T>,
  greatest: boolean,
): [number, Key<T>[]] {
  if (wanted !== Infinity) checkCount(wanted, 'Count')
  const keys = readKeys(
    store,
    given.filter((key) => key !== undefined),
    greatest,
  )
  return [Math.min(wanted, store.size), keys]
}

/** Whether the backend can rank the elements as they lie. */
function ranksUnboxed<T>(store: Store<T>, keys: Key<T>[]): boolean {
  return store.type !== undefined && keys.length === 1 && !keys[0].select && !keys[0].compare
}

/** The first `count` positions of a stable sort by the keys. */
function topOrder<T>(list: ListBase<T>, count: number, keys: Key<T>[]): number[] | Uint32Array {
  const store = list.$$store
  const { size, modCount } = store
  if (count === 0) return []
  const indices =
    ranksUnboxed(store, keys) && topOfUnboxed(store.slice(0, size) as BlockSlice<T>, keys[0], count)
  if (indices) return indices
  const room = roomForBest(count, size)
  // Sorting the candidates over and over would cost more than one sort of everything.
  if (4 * room > size) return orderBy(list, keys).slice(0, count)
  const best = new Best<T>(count, keys, room)
  list.$$forEach((value, i) => best.offer(value, i))
  const positions = best.finish()
  store.checkUnchanged(modCount)
  return positions
}

export function topIndices<T>(
  list: ListBase<T>,
  wanted: number,
  given: GivenKeys<T>,
  greatest: boolean,
): Uint32Array<ArrayBuffer> {
  return asIndices(topOrder(list, ...readRequest(list.$$store, wanted, given, greatest)))
}

export function top<T, L extends ListBase<T>>(
  list: L,
  wanted: number,
  given: GivenKeys<T>,
  greatest: boolean,
): L {
  const store = list.$$store
  const [count, keys] = readRequest(store, wanted, given, greatest)
  const [{ descending, missing }] = keys
  // Where NaN stands as in natural order, the elements can do without their positions.
  if (ranksUnboxed(store, keys) && (!missing || (missing === 'first') === descending)) {
    const { data, from, to, type } = store.rootSlice(0, store.size) as BlockSlice<T>
    const block = type.backend.top(data, from, to, descending, count)
    if (block) return assign(sibling(list), sliceOf(block, type))
  }
  return pick(list, topOrder(list, count, keys))
}

export function extremeBy<T>(list: ListBase<T>, given: SortKey<T>, greatest: boolean): T {
  const key = readKey(given, greatest)
  const { select, descending, compare, missing } = key
  checkElement(list.$$store.checkedSize() > 0)
  if (select === undefined || compare || missing)
    return list.$$store.get(topOrder(list, 1, [key])[0])
  return list.$$bestBy(select, descending)
}

function extremeWith<T>(list: ListBase<T>, fn: Comparator<T>, greatest: boolean): T {
  checkAnswers(fn)
  const store = list.$$store
  const role = roleAmong(store, fn)
  if (role === 'key') return list.$$bestBy(asKey(fn), greatest)
  if (role === undefined) {
    checkTiedKey(store, fn)
    return store.get(0)
  }
  const precedes = precedence(fn)
  let best: T
  list.$$forEach((value, i) => {
    if (i === 0 || (greatest ? precedes(best, value) : precedes(value, best))) best = value
  })
  return best!
}

export function extreme<T>(
  list: ListBase<T>,
  compare: Comparator<T> | null | undefined,
  greatest: boolean,
): T {
  const store = list.$$store
  const { size, modCount } = store
  checkElement(size > 0)
  if (compare !== undefined && compare !== null) return extremeWith(list, compare, greatest)
  const values = store.type ? store.rootSlice(0, size) : store.slice(0, size)
  const { data, from, to } = values
  if (isUnboxed(values)) return values.type.backend.extreme(values.data, from, to, greatest)
  let best = data[from]
  familyOf(best)
  for (let i = from + 1; i < to; i++) {
    const value = data[i]
    const order = greatest ? compareNaturally(best, value) : compareNaturally(value, best)
    // NaN is the greatest in natural order, and the least here as well.
    if (order < 0 ? best === best : value !== value) best = value
  }
  store.checkUnchanged(modCount)
  return best
}

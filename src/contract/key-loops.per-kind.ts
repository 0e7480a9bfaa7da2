// The loops behind members that take a key. V8 inlines a key only where it has seen no other, so each
// member that goes through the whole list gets a copy of its own.

import { checkModCount } from '../checks'
import { keyPrecedence } from '../order/key-order'
import type { Store } from '../stores/store'
import type { Callback, SortKey } from '../types'
import { familyOf, isBefore } from '../values/natural-order'
import type { Kind } from './kind'
import type { ListBase } from './list-base'
import { asStored } from './search'
import { readKeys } from './sort-keys'
import type { KeyWriter } from './sums'

export function keyWriter<T, S extends Store<T>>({ hintFor, read }: Kind<T, S>): KeyWriter<T> {
  return (list, key, from, to, sum) => {
    const store = list.$$store as S
    const hint = hintFor(list)
    const { data } = sum.piece
    for (let i = from | 0, at = sum.piece.from | 0; i < to; i++, at++) {
      const { modCount } = store
      const value = key(read(store, i, hint), i)
      checkModCount(store.modCount, modCount)
      if (typeof value === 'number') data[at] = value
      else sum.addBigInt(value)
    }
  }
}

/** Finds the first element whose key no other's comes before, or after if `greatest` is set. */
export function bestFinder<T, S extends Store<T>>(
  { hintFor, read }: Kind<T, S>,
  greatest: boolean,
): (list: ListBase<T>, key: Callback<T, unknown>) => T {
  return (list, key) => {
    const store = list.$$store as S
    const hint = hintFor(list)
    let best: T | undefined
    let bestKey: unknown
    // The best key again if it is a number, where it stays unboxed. Nothing compares with NaN.
    let cut = NaN
    for (let i = 0, { size } = store; i < size; i++) {
      const { modCount } = store
      const value = read(store, i, hint)
      const next = key(value, i)
      checkModCount(store.modCount, modCount)
      if (typeof next === 'number' && (greatest ? next < cut : next > cut)) continue
      if (i === 0) familyOf(next)
      if (i === 0 || (greatest ? isBefore(bestKey, next) : isBefore(next, bestKey))) {
        best = value
        bestKey = next
        cut = typeof next === 'number' ? next : NaN
      }
      checkModCount(store.modCount, modCount)
    }
    return best!
  }
}

/** Finds the first index whose key does not come before `sought`, or comes after it if `upper` is set. */
export function boundFinder<T, S extends Store<T>>({ hintFor, read }: Kind<T, S>) {
  return (
    list: ListBase<T>,
    sought: unknown,
    given: SortKey<T> | undefined,
    upper: boolean,
  ): number => {
    const store = list.$$store as S
    store.check()
    const key = given === undefined ? undefined : readKeys(store, [given], false)[0]
    const hint = hintFor(list)
    const select = key?.select
    const precedes = key && keyPrecedence(key)
    const value = select ? sought : asStored(store, sought as T)
    let low = 0
    for (let high = store.size; low < high;) {
      const { modCount } = store
      const middle = ((low + high) >>> 1) | 0
      const element = read(store, middle, hint)
      const next = select ? select(element, middle) : element
      const a = upper ? value : next
      const b = upper ? next : value
      if ((precedes ? precedes(a, b) : isBefore(a, b)) === upper) high = middle
      else low = (middle + 1) | 0
      checkModCount(store.modCount, modCount)
    }
    return low
  }
}

// Every loop over a range, written once and compiled for each kind of storage. A loop that runs the
// caller's code compares `modCount` before and after each call. Each is small enough for V8 to inline
// into the caller, callback and all, and the comparison then vanishes unless the callback writes.
//
// Before Node 22, V8 checks the store and its array again at every turn of a loop. So the
// loops that do nothing but call back take two elements a turn.

import { checkElement, checkIndex, checkModCount } from '../checks'
import type { Callback, Comparator } from '../types'
import { difference, sideOfTie } from '../values/comparators'
import { isEqual } from '../values/equality'
import { familyOf, isBefore } from '../values/natural-order'
import type { Access } from './access'
import type { ArrayStore } from './array-store'
import type { Range } from './range'
import type { Run } from './slots'
import type { Store } from './store'

export interface Loops<T> {
  forEach(range: Range<T>, fn: Callback<T, unknown>): void
  /**
   * Goes from index `from`, by 1 or -1, to the first element for which the truth of `test` is
   * `wanted`. Gives its index or -1; with `element`, itself or `undefined`.
   */
  scan(
    range: Range<T>,
    test: Callback<T, unknown>,
    wanted: boolean,
    from: number,
    by: number,
  ): number
  scan(
    range: Range<T>,
    test: Callback<T, unknown>,
    wanted: true,
    from: number,
    by: number,
    element: true,
  ): T | undefined
  reduce<U>(
    range: Range<T>,
    fn: (total: U, value: T, index: number) => U,
    total: U,
    from: number,
    by: number,
  ): U
  /** Counts the elements that pass, and gives them a mark of 1 and the others 0. */
  count(range: Range<T>, test: Callback<T, unknown>, marks?: Uint8Array): number
  /** The first element whose key no other's comes before, or after if `greatest` is set. */
  extreme(range: Range<T>, key: Callback<T, unknown>, greatest: boolean): T
  /** What `fn` gives for the first element, if there is one. */
  mapFirst<U>(range: Range<T>, fn: Callback<T, U>): U
  /** Fills the rest of `target`, which has been through `startWith`. */
  map<U>(range: Range<T>, fn: Callback<T, U>, target: ArrayStore<U>): void
  /** Appends to `target`, a store of this kind. */
  filter(range: Range<T>, test: Callback<T, unknown>, target: Store<T>): void
  /** Appends to `target`, a store of this kind. Each index is checked. */
  pick(range: Range<T>, indices: ArrayLike<number>, target: Store<T>): void
  /** Compares from index `from` on with a range of the same size, which `theirs` reads. */
  equals(range: Range<T>, other: Range<T>, theirs: Access<T>, from: number): boolean
  binarySearch(range: Range<T>, value: T, compare?: Comparator<T> | null): number
  replaceAll(range: Range<T>, fn: Callback<T, T>): void
  /** Overwrites the range with as many values, in the given order of their positions if any. */
  rewrite(range: Range<T>, values: Run<T>, order?: ArrayLike<number>): void
  fill(range: Range<T>, value: T, from: number, to: number): void
  reverse(range: Range<T>): void
}

export function loops<T>(access: Access<T>): Loops<T> {
  const { seek, advance, read, write, swap, appendUnboxed, appendReference } = access

  function append(target: Store<T>, value: T): void {
    if (!appendUnboxed(target, value) && !appendReference(target, value))
      target.insert(target.size, value)
  }

  return {
    forEach(range: Range<T>, fn: Callback<T, unknown>): void {
      const { store, length, step } = range
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        const { modCount } = store
        fn(read(store, at), i)
        checkModCount(store.modCount, modCount)
        at = advance(at, step)
        if (COMPACT) continue
        if (++i === length) break
        fn(read(store, at), i)
        checkModCount(store.modCount, modCount)
        at = advance(at, step)
      }
    },

    scan(
      range: Range<T>,
      test: Callback<T, unknown>,
      wanted: boolean,
      from: number,
      by: number,
      element?: true,
    ): T | number | undefined {
      const { store, length } = range
      const step = range.step * by
      const end = by > 0 ? length : -1
      for (let i = from | 0, at = seek(store, range.at(i)); i !== end;) {
        const { modCount } = store
        let value = read(store, at)
        let failed = !test(value, i)
        checkModCount(store.modCount, modCount)
        if (failed !== wanted) return element ? value : i
        i = (i + by) | 0
        at = advance(at, step)
        if (COMPACT) continue
        if (i === end) break
        value = read(store, at)
        failed = !test(value, i)
        checkModCount(store.modCount, modCount)
        if (failed !== wanted) return element ? value : i
        i = (i + by) | 0
        at = advance(at, step)
      }
      return element ? undefined : -1
    },

    reduce<U>(
      range: Range<T>,
      fn: (total: U, value: T, index: number) => U,
      total: U,
      from: number,
      by: number,
    ): U {
      const { store, length } = range
      const step = range.step * by
      const end = by > 0 ? length : -1
      for (let i = from | 0, at = seek(store, range.at(i)); i !== end;) {
        const { modCount } = store
        total = fn(total, read(store, at), i)
        checkModCount(store.modCount, modCount)
        i = (i + by) | 0
        at = advance(at, step)
        if (COMPACT) continue
        if (i === end) break
        total = fn(total, read(store, at), i)
        checkModCount(store.modCount, modCount)
        i = (i + by) | 0
        at = advance(at, step)
      }
      return total
    },

    count(range: Range<T>, test: Callback<T, unknown>, marks?: Uint8Array): number {
      const { store, length, step } = range
      let count = 0
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        const { modCount } = store
        const mark = +!!test(read(store, at), i)
        checkModCount(store.modCount, modCount)
        if (marks !== undefined) marks[i] = mark
        count += mark
        at = advance(at, step)
      }
      return count
    },

    extreme(range: Range<T>, key: Callback<T, unknown>, greatest: boolean): T {
      const { store, length, step } = range
      checkElement(length > 0)
      let best: T | undefined
      let bestKey: unknown
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        const { modCount } = store
        const value = read(store, at)
        const next = key(value, i)
        if (i === 0) familyOf(next)
        if (i === 0 || (greatest ? isBefore(bestKey, next) : isBefore(next, bestKey))) {
          best = value
          bestKey = next
        }
        checkModCount(store.modCount, modCount)
        at = advance(at, step)
      }
      return best!
    },

    mapFirst<U>(range: Range<T>, fn: Callback<T, U>): U | undefined {
      const { store } = range
      const { modCount } = store
      const result = range.length > 0 ? fn(read(store, seek(store, range.at(0))), 0) : undefined
      checkModCount(store.modCount, modCount)
      return result
    },

    map<U>(range: Range<T>, fn: Callback<T, U>, target: ArrayStore<U>): void {
      const { store, length, step } = range
      for (let i = 1, at = seek(store, range.at(1)); i < length; i++) {
        const { modCount } = store
        const result = fn(read(store, at), i)
        checkModCount(store.modCount, modCount)
        // A site for each kind of array.
        if (target.packing === undefined) target.data[i] = result
        else if (typeof result === 'number') target.data[(target.head + i) | 0] = result
        else target.set(i, result)
        at = advance(at, step)
      }
    },

    filter(range: Range<T>, test: Callback<T, unknown>, target: Store<T>): void {
      const { store, length, step } = range
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        const { modCount } = store
        const value = read(store, at)
        if (test(value, i)) append(target, value)
        checkModCount(store.modCount, modCount)
        at = advance(at, step)
      }
    },

    pick(range: Range<T>, indices: ArrayLike<number>, target: Store<T>): void {
      const { store, length } = range
      for (let i = 0; i < indices.length; i++) {
        const index = indices[i]
        checkIndex(index, length)
        const value = read(store, seek(store, range.at(index)))
        append(target, value)
      }
    },

    equals(range: Range<T>, other: Range<T>, theirs: Access<T>, from: number): boolean {
      const { store, length, step } = range
      const { store: otherStore, step: otherStep } = other
      let at = seek(store, range.at(from))
      let otherAt = theirs.seek(otherStore, other.at(from))
      for (let i = from; i < length; i++) {
        const value = read(store, at)
        const otherValue = theirs.read(otherStore, otherAt)
        if (value !== otherValue) {
          const modCounts = store.modCount + otherStore.modCount
          const equal = isEqual(value, otherValue)
          checkModCount(store.modCount + otherStore.modCount, modCounts)
          if (!equal) return false
        }
        at = advance(at, step)
        otherAt = theirs.advance(otherAt, otherStep)
      }
      return true
    },

    /** Probes the same elements as Java does, so it picks the same one among equals. */
    binarySearch(range: Range<T>, value: T, compare?: Comparator<T> | null): number {
      const { store } = range
      let low = 0
      let high = range.length - 1
      while (low <= high) {
        const { modCount } = store
        const middle = ((low + high) >>> 1) | 0
        const element = read(store, seek(store, range.at(middle)))
        const order = (compare ? compare(element, value) : difference(element, value)) as number
        checkModCount(store.modCount, modCount)
        if (order < 0) low = (middle + 1) | 0
        else if (order > 0) high = (middle - 1) | 0
        else {
          const side =
            order === 0 && (compare || value !== 0) ? 0 : sideOfTie(order, element, value, compare)
          checkModCount(store.modCount, modCount)
          if (side === 0) return middle
          if (side < 0) low = middle + 1
          else high = middle - 1
        }
      }
      return -low - 1
    },

    replaceAll(range: Range<T>, fn: Callback<T, T>): void {
      const { store, length, step } = range
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        const { modCount } = store
        const value = fn(read(store, at), i)
        checkModCount(store.modCount, modCount)
        write(store, at, value)
        at = advance(at, step)
      }
    },

    rewrite(range: Range<T>, { data, from }: Run<T>, order?: ArrayLike<number>): void {
      const { store, length, step } = range
      for (let i = 0, at = seek(store, range.at(0)); i < length; i++) {
        if (order === undefined) write(store, at, data[from + i])
        else write(store, at, data[from + order[i]])
        at = advance(at, step)
      }
    },

    fill(range: Range<T>, value: T, from: number, to: number): void {
      const { store, step } = range
      for (let i = from | 0, at = seek(store, range.at(i)); i < to; i++) {
        write(store, at, value)
        at = advance(at, step)
      }
    },

    reverse(range: Range<T>): void {
      const { store, length } = range
      const lowest = range.lowest(0, length)
      let front = seek(store, lowest)
      let back = seek(store, lowest + length - 1)
      for (let pairs = length >> 1; pairs > 0; pairs--) {
        swap(store, front, back)
        front = advance(front, 1)
        back = advance(back, -1)
      }
    },
  } as Loops<T>
}

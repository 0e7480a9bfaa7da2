// Reading an array list's elements one at a time, from one kind of array. Each function is small
// enough to inline, and `| 0` spares V8 an overflow check.

import { checkFunction, checkModCount } from '../checks'
import type { Callback } from '../contract/list'
import type { Values } from '../memory'
import type { ArrayStore } from '../stores/array-store'

export interface Reader<T> {
  load(store: ArrayStore<T>, index: number): T
  forEach(store: ArrayStore<T>, fn: Callback<T, unknown>): void
  next(this: Position<T>): IteratorResult<T, undefined>
}

/**
 * What is read: a typed list's block; an `ArrayList`'s engine array; or the block of an
 * `ArrayList`, which a `set` can replace although that is no structural change.
 */
export type Source = 'typed' | 'references' | 'numbers'

export interface Position<T> {
  store: ArrayStore<T>
  modCount: number
  /** Stays right while `modCount` does, except for `'numbers'`, which never reads it. */
  data: Values<T>
  /** `at` and `end` are slots of `data`; for `'numbers'`, indices of the list. */
  end: number
  /** One past `end` once the iterator has finished, which it then stays. */
  at: number
}

export function reader<T>(source: Source): Reader<T> {
  const references = source === 'references'
  const replaceable = source === 'numbers'

  function load(store: ArrayStore<T>, index: number): T {
    const value = store.data[(store.head + index) | 0]
    // A block gives `undefined` if it is detached, or if the sum has wrapped.
    return references || value !== undefined ? value : store.get(index)
  }

  function forEach(store: ArrayStore<T>, fn: Callback<T, unknown>): void {
    const { size, modCount } = store
    store.check()
    checkFunction(fn)
    for (let i = 0; i < size; i++) {
      fn(load(store, i), i)
      checkModCount(store.modCount, modCount)
    }
  }

  function next(this: Position<T>): IteratorResult<T, undefined> {
    const { store, modCount, data, end, at } = this
    // Compared first, so that the call is made only to throw. V8 then leaves it out of the loop.
    if (store.modCount !== modCount && at <= end) checkModCount(store.modCount, modCount)
    let value: T | undefined
    let done = true
    if (at >= end) this.at = (end + 1) | 0
    else {
      value = replaceable ? load(store, at) : data[at]
      if (!references && value === undefined) store.check()
      done = false
      this.at = (at + 1) | 0
    }
    // A single object literal, so that the optimiser can remove it.
    return { value, done } as IteratorResult<T, undefined>
  }

  return { load, forEach, next }
}

import { checkCount, checkFunction, checkInteger } from '../checks'
import { AbstractList } from '../contract/abstract-list'
import { checkIterable, collect, readAll } from '../contract/iterables'
import type { Callback } from '../contract/list'
import type { ArrayStore } from '../stores/array-store'
import { type RootStore, STORE } from '../stores/store'
import { copyValues } from '../stores/values'

/** Fills a new list's store. */
export function load<T>(store: RootStore<T>, values: Iterable<T>): void {
  store.reset(copyValues(store.type, readAll(values, store.type)))
}

/** Acts on an array list's constructor argument. */
export function initialize<T>(store: ArrayStore<T>, source: number | Iterable<T>): void {
  if (typeof source !== 'number') return load(store, source)
  checkCount(source, 'Capacity')
  store.setCapacity(source)
}

/** The static `from` of every list class. */
export function from<T, U, L extends RootList<U>>(
  Class: new () => L,
  values: Iterable<T>,
  map?: Callback<T, U>,
): L {
  checkIterable(values)
  if (map !== undefined) checkFunction(map)
  const list = new Class()
  const store = list[STORE]
  if (map === undefined) load(store, values as Iterable<unknown> as Iterable<U>)
  else store.reset(copyValues(store.type, collect(values, store.type, map)))
  return list
}

/** A list that is not a view. */
export abstract class RootList<T> extends AbstractList<T> {
  declare [STORE]: RootStore<T>

  /** A shallow copy of the same class, with capacity = size and a `modCount` of 0. */
  clone(): this {
    const store = this[STORE]
    store.check()
    const values = store.slice(0, store.size)
    const copy = new (this.constructor as new () => this)()
    copy[STORE].reset(values)
    return copy
  }
}

/** What `ArrayList` and the typed lists have beyond `List`. */
export abstract class AbstractArrayList<T> extends RootList<T> {
  declare [STORE]: ArrayStore<T>

  /** Java's number: how many elements fit before the list next grows. */
  get capacity(): number {
    return Math.max(this[STORE].capacity, 0)
  }

  /** Grows, if need be, so that `min` elements fit. */
  ensureCapacity(min: number): void {
    checkInteger(min, 'Capacity')
    this[STORE].check()
    this[STORE].ensureCapacity(min)
  }

  /** Shrinks the capacity to the size, and frees the rest. */
  trimToSize(): void {
    this[STORE].check()
    this[STORE].trimToSize()
  }
}

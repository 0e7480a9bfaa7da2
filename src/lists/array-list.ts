import { build, mapped } from '../contract/abstract-list'
import type { Callback } from '../contract/list'
import { ArrayStore } from '../stores/array-store'
import { FLOAT64 } from '../stores/element-types'
import { STORE } from '../stores/store'
import { AbstractArrayList, from, initialize } from './root-list'
import { installShortcuts } from './shortcuts.per-class'

/**
 * Java's `ArrayList`, for any values. While it is large and holds only numbers, it lives unboxed in
 * the Rust buffer.
 */
export class ArrayList<T> extends AbstractArrayList<T> {
  /** An empty list, one with an initial capacity, or one of the given elements. */
  constructor(source?: number | Iterable<T>) {
    super()
    const store = (this[STORE] = new ArrayStore<T>(undefined, this))
    if (source !== undefined) initialize(store, source)
  }

  static of<T>(...values: T[]): ArrayList<T> {
    return build<T, ArrayList<T>>(this, values)
  }

  static from<T>(values: Iterable<T>): ArrayList<T>
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>): ArrayList<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>): ArrayList<U> {
    return from<T, U, ArrayList<U>>(this, values, map)
  }
}

/** Narrows the type of `filter`, which keeps the class. */
export interface ArrayList<T> {
  filter<S extends T>(test: (value: T, index: number) => value is S): ArrayList<S>
  filter(test: Callback<T, unknown>): this
}

installShortcuts(ArrayList, false, FLOAT64.holds)
mapped.Class = ArrayList

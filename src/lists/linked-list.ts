import { build } from '../contract/abstract-list'
import type { Callback } from '../contract/list'
import { NodeStore } from '../stores/node-store'
import { STORE } from '../stores/store'
import { from, load, RootList } from './root-list'

/** Java's `LinkedList`: doubly linked nodes. `get` walks, but cursor edits are O(1). */
export class LinkedList<T> extends RootList<T> {
  constructor(values?: Iterable<T>) {
    super()
    this[STORE] = NodeStore.create<T>()
    if (values !== undefined) load(this[STORE], values)
  }

  static of<T>(...values: T[]): LinkedList<T> {
    return build<T, LinkedList<T>>(this, values)
  }

  static from<T>(values: Iterable<T>): LinkedList<T>
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>): LinkedList<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>): LinkedList<U> {
    return from<T, U, LinkedList<U>>(this, values, map)
  }

  /** The first element, or `undefined` if there is none. */
  peek(): T | undefined {
    return this.at(0)
  }

  /** Removes and returns the first element, or `undefined` if there is none. */
  poll(): T | undefined {
    return this.isEmpty() ? undefined : this.removeFirst()
  }

  /** Appends. */
  offer(value: T): true {
    return this.add(value)
  }

  /** Adds at the front, as in Java and unlike `Array`. */
  push(value: T): void {
    this.addFirst(value)
  }

  /** Removes from the front, as in Java. Throws `NoSuchElementError` if the list is empty. */
  pop(): T {
    return this.removeFirst()
  }
}

/** Narrows the type of `filter`, which keeps the class. */
export interface LinkedList<T> {
  filter<S extends T>(test: (value: T, index: number) => value is S): LinkedList<S>
  filter(test: Callback<T, unknown>): this
}

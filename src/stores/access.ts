import type { Store } from './store'

/**
 * Single elements of one kind of storage. A `Place` is where an element lies: an index, or a node.
 * It stays right until the next structural change. Each method is small enough to inline, and uses
 * no `this`. Each kind has a class of its own, so that V8 can inline two of them at one call.
 */
export interface Access<T, Place = unknown> {
  /** `index` may be one step outside the list. */
  seek(store: Store<T>, index: number): Place
  /** Tells the store of a place, so that an edit near it need not look for it. */
  resume(store: Store<T>, place: Place, index: number): void
  advance(place: Place, step: number): Place
  read(store: Store<T>, place: Place): T
  /** `seek`, for `reread`. In an array, it counts from the start of `data` and not from `head`. */
  seekSlot(store: Store<T>, index: number): Place
  /** `read`, quicker for a caller that took the store's `data` and `head` after its last structural change. */
  reread(store: Store<T>, slot: Place, data: unknown, head: number): T
  /** Checks the value. False if it took the slow way, on which the storage may have changed. */
  write(store: Store<T>, place: Place, value: T): boolean
  swap(store: Store<T>, first: Place, second: Place): void
  /** Follows `write` and `swap`. */
  wrote(store: Store<T>): void
  /**
   * Each appends to its own sort of storage. If both give false, the store's `insert` is needed. As
   * one method they would make a caller that meets two kinds box each double first.
   */
  appendUnboxed(store: Store<T>, value: T): boolean
  appendReference(store: Store<T>, value: T): boolean
  /** Removes the first or last element of a store that is not empty. */
  drop(store: Store<T>, first: boolean): void
}

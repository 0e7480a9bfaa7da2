import type { RootStore, Store } from '../stores/store'
import type { Iteration, ListCursor } from '../types'
import type { ListBase, NewArrayList } from './list-base'

/**
 * Unchecked access to single elements of one kind of storage. `read` is so small that even V8's middle
 * tier always inlines it. The `hint` is what a caller takes from its list first: `$$unboxed` of an
 * `ArrayList`, or a finger in a `LinkedList`.
 */
export interface Accessors<T, S extends Store<T> = RootStore<T>> {
  read(store: S, index: number, hint?: unknown): T
  /** Checks the value. False if it took the slow way, after which the list needs `updateHint`. */
  write(store: S, index: number, value: T, hint?: unknown): boolean
}

export interface Iterators<T> {
  Iterator: new (store: Store<T>, hint: unknown) => Iteration<T>
  /** Gives the indices of another iterator's values, or both. */
  Indexed: new <R>(values: Iterator<unknown>, withValues: boolean) => Iteration<R>
  Cursor: new (list: ListBase<T>, store: Store<T>, index: number, hint: unknown) => ListCursor<T>
}

/** What one kind of storage gives to the members that are compiled for it. */
export interface Kind<T, S extends Store<T> = RootStore<T>> extends Accessors<T, S> {
  /** For a new store between `startFilling` and `finishFilling`. False if its `insert` is needed. */
  append(store: RootStore<T>, value: T): boolean
  hintFor(list: ListBase<T>): unknown
  iterators(hint: unknown): Iterators<T>
  newArrayList: NewArrayList
}

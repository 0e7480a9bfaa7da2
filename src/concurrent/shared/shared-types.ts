// The public types of `SharedArrayList`.

import type { TypedArrayList } from '../../lists/abstract-typed-list'
import type { Callback, Comparator, Growable, List, SortKey, SortKeyOptions } from '../../types'

/** The limits of a new `SharedArrayList`. */
export interface SharedListOptions {
  /** The most elements that the list may hold. By default, as many as fill 1 GiB. */
  maxSize?: number
  /** Milliseconds to wait for a thread that does not let go of the lock. By default, 30,000. */
  lockTimeout?: number
}

/** The options of `takeAsync`. */
export interface TakeOptions {
  /** Milliseconds to wait for an element. By default, it waits for ever. */
  timeout?: number
  /** An `AbortSignal` that ends the wait, which then rejects with the signal's reason. */
  signal?: {
    readonly aborted: boolean
    readonly reason?: unknown
    addEventListener(type: 'abort', listener: () => void): void
    removeEventListener(type: 'abort', listener: () => void): void
  }
}

declare const CONTENTS: unique symbol

/** Stands for a shared list in `postMessage` and `workerData`. Its fields are not part of the API. */
export interface SharedListHandle<T = number, A = TypedArrayOf<T>> {
  /** This exists only in the types, where it carries the type of the elements. */
  readonly [CONTENTS]: [T, A]
}

/** The typed arrays whose elements are `T`. */
export type TypedArrayOf<T> = T extends bigint
  ? BigInt64Array<ArrayBuffer> | BigUint64Array<ArrayBuffer>
  : | Int8Array<ArrayBuffer>
    | Uint8Array<ArrayBuffer>
    | Int16Array<ArrayBuffer>
    | Uint16Array<ArrayBuffer>
    | Int32Array<ArrayBuffer>
    | Uint32Array<ArrayBuffer>
    | Float32Array<ArrayBuffer>
    | Float64Array<ArrayBuffer>

/** The constructor of the typed array `A`, whose elements are `T`. */
export interface ArrayType<T, A> {
  /** Makes an array of that length. */
  new (length: number): unknown
  /** Makes an array of the values. */
  of(...values: T[]): A & ArrayLike<T>
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number
}

/** The members that `SharedArrayList` inherits. Each new list is an ordinary typed list. */
export interface SharedMembers<T, A> extends List<T>, Growable {
  /** A copy that is not shared. */
  clone(): TypedArrayList<T, A>
  /** A typed list of the elements that pass the test. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): TypedArrayList<T, A> & List<S>
  /** A typed list of the elements that pass the test. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): TypedArrayList<T, A>
  /**
   * A typed list of the first `count` elements of a stable sort by the keys. Write a comparator as
   * `{ compare }`, because a function here is a key.
   */
  smallest(count: number, ...keys: (SortKey<T> | undefined)[]): TypedArrayList<T, A>
  /**
   * A typed list of the `count` greatest elements by the keys, greatest first. Write a comparator as
   * `{ compare }`, because a function here is a key.
   */
  largest(count: number, ...keys: (SortKey<T> | undefined)[]): TypedArrayList<T, A>
  /** A typed list of the elements at these indices, in the order given. */
  pick(indices: Iterable<number>): TypedArrayList<T, A>
  /** A typed list of the first of each set of equal elements, or of those with equal keys. */
  distinct(
    key?: Callback<T, unknown> | Pick<SortKeyOptions<T>, 'by' | 'descending'>,
  ): TypedArrayList<T, A>
  /** A typed list of the elements from `from` up to but not including `to`, as for `Array`. */
  slice(from?: number, to?: number): TypedArrayList<T, A>
  /** A typed list in the opposite order. */
  toReversed(): TypedArrayList<T, A>
  /** A typed list, sorted as by `sort`. */
  toSorted(compare?: Comparator<T> | null): TypedArrayList<T, A>
  /** A typed list, sorted stably by what `key` gives for each element. */
  toSorted(key: (value: T) => unknown): TypedArrayList<T, A>
  /** Removes the first element, or gives `undefined` if there is none. */
  poll(): T | undefined
  /** A copy of the elements, in memory that is not shared. */
  toTypedArray(): A
}

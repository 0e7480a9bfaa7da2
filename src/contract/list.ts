import type { ArrayList } from '../lists/array-list'

export type Comparator<T> = (a: T, b: T) => number
/** Gets the index within the list or view that it was passed to. It must not add or remove. */
export type Callback<T, R> = (value: T, index: number) => R
/** A JavaScript iterator, with the engine's iterator helpers. */
export type Iteration<T> = IteratorObject<T, undefined, unknown>

/** Java's `Iterator`, without `remove`. */
export interface ReadonlyCursor<T> {
  hasNext(): boolean
  /** The next element itself. Throws `NoSuchElementError` at the end. */
  next(): T
  forEachRemaining(fn: Callback<T, unknown>): void
}

/** Java's `Iterator`. */
export interface Cursor<T> extends ReadonlyCursor<T> {
  /** Removes the element last returned. Throws `IllegalStateError` if there is none. */
  remove(): void
}

/** Java's `ListIterator`, without `remove`, `set` and `add`. */
export interface ReadonlyListCursor<T> extends ReadonlyCursor<T> {
  hasPrevious(): boolean
  previous(): T
  nextIndex(): number
  previousIndex(): number
}

/** Java's `ListIterator`. */
export interface ListCursor<T> extends ReadonlyListCursor<T>, Cursor<T> {
  /** Replaces the element last returned. */
  set(value: T): void
  /** Inserts before the cursor. */
  add(value: T): void
}

/** The part of a list that changes nothing. */
export interface ReadonlyList<T> extends Iterable<T> {
  readonly size: number
  /** Changes with every structural change. A view reports its root's. */
  readonly modCount: number
  isEmpty(): boolean

  /** Throws `IndexOutOfBoundsError` unless `index` is an integer within the list. */
  get(index: number): T
  /** As `Array`: a negative index counts from the end, and one outside gives `undefined`. */
  at(index: number): T | undefined
  /** Throws `NoSuchElementError` if the list is empty. */
  getFirst(): T
  /** Throws `NoSuchElementError` if the list is empty. */
  getLast(): T

  /** Compares as `Array.prototype.includes`, or by `value.equals` if both objects have `equals`. */
  contains(value: T): boolean
  /** O(n + m), provided that objects with `equals` also have `hashCode`. */
  containsAll(values: Iterable<T>): boolean
  /** The index of the first equal element, or -1. */
  indexOf(value: T): number
  /** The index of the last equal element, or -1. */
  lastIndexOf(value: T): number
  /** In a sorted list: an index of the value, or `-(insertionPoint) - 1`. */
  binarySearch(value: T, compare?: Comparator<T> | null): number

  /** Throws `ConcurrentModificationError` at the first step after a structural change. */
  [Symbol.iterator](): Iteration<T>
  values(): Iteration<T>
  keys(): Iteration<number>
  entries(): Iteration<[number, T]>
  forEach(fn: Callback<T, unknown>): void
  iterator(): ReadonlyCursor<T>
  /** A cursor whose first `next()` returns the element at `index`. */
  listIterator(index?: number): ReadonlyListCursor<T>

  map<U>(fn: Callback<T, U>): ArrayList<U>
  /** A new list of the root's class. */
  filter<S extends T>(test: (value: T, index: number) => value is S): List<S>
  filter(test: Callback<T, unknown>): List<T>
  reduce(fn: (accumulator: T, value: T, index: number) => T): T
  reduce<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  find<S extends T>(test: (value: T, index: number) => value is S): S | undefined
  find(test: Callback<T, unknown>): T | undefined
  findIndex(test: Callback<T, unknown>): number
  some(test: Callback<T, unknown>): boolean
  every(test: Callback<T, unknown>): boolean
  join(separator?: string): string

  /** A live view of `from..to`. A structural change made any other way leaves it stale. */
  subList(from: number, to: number): ReadonlyList<T>
  /** A live view in the opposite order. */
  reversed(): ReadonlyList<T>
  /** A live view that throws `UnsupportedOperationError` on every write. */
  asReadonly(): ReadonlyList<T>

  /** True for any of this package's lists with equal elements in order; never for an array. */
  equals(other: unknown): boolean
  /** Java's `List.hashCode`. */
  hashCode(): number
  toArray(): T[]
  /** Fills `target` if it is long enough, with `null` after the last element; else a new array. */
  toArray(target: (T | null)[]): (T | null)[]
  toJSON(): T[]
  /** `[1, 2, 3]` */
  toString(): string
}

/** Java's `List`. A call that throws leaves the elements as they were, unless it says otherwise. */
export interface List<T> extends ReadonlyList<T> {
  /** Returns the old value. */
  set(index: number, value: T): T
  /** Appends. */
  add(value: T): true
  /** Inserts before `index`. */
  add(index: number, value: T): void
  addFirst(value: T): void
  addLast(value: T): void
  /** Returns whether anything was added. The values are read before the list changes. */
  addAll(values: Iterable<T>): boolean
  addAll(index: number, values: Iterable<T>): boolean

  /** Java's `remove(int)`. Returns the removed value. */
  removeAt(index: number): T
  /** Java's `remove(Object)`: removes the first equal element, and returns whether there was one. */
  remove(value: T): boolean
  removeFirst(): T
  removeLast(): T
  /** Removes in O(1) by moving the last element into its place. Returns the removed value. */
  swapRemove(index: number): T
  removeRange(from: number, to: number): void
  /** Returns whether anything was removed. O(n + m), as `containsAll`. */
  removeAll(values: Iterable<T>): boolean
  /** Returns whether anything was removed. O(n + m), as `containsAll`. */
  retainAll(values: Iterable<T>): boolean
  /** Returns whether anything was removed. */
  removeIf(test: Callback<T, unknown>): boolean
  clear(): void

  /** Stable. With no comparator it uses the natural order, so numbers sort by value. */
  sort(compare?: Comparator<T> | null): void
  /** Stable, by the natural order of the keys. Calls `key` once for each element. */
  sortBy(key: Callback<T, unknown>): void
  reverse(): void
  swap(i: number, j: number): void
  fill(value: T): void
  /** If `fn` throws, the elements already replaced stay replaced. */
  replaceAll(fn: Callback<T, T>): void

  iterator(): Cursor<T>
  listIterator(index?: number): ListCursor<T>
  subList(from: number, to: number): List<T>
  reversed(): List<T>
}

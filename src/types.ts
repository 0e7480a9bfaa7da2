// The public types. Each member is documented here, once.

/**
 * Negative if `a` comes first, and positive if `b` does. A boolean says whether `a` comes after
 * `b`, and no answer is a tie.
 */
export type Comparator<T> = (a: T, b: T) => number | bigint | boolean | undefined
/** Gets the index within the list or view that it was passed to. It must not add or remove. */
export type Callback<T, R> = (value: T, index: number) => R
/** Gives the value that an element is sorted by, in its natural order or the opposite. */
export type SortKey<T> = Callback<T, unknown> | { readonly descending: Callback<T, unknown> }
/** A JavaScript iterator, with the engine's iterator helpers. */
export type Iteration<T> = IteratorObject<T, undefined, unknown>

/** A sum is of the elements' type, but not of their literal types. */
export type Sum<T> = T extends bigint ? bigint : number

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
  /** The index of the first equal element, or -1. A negative `from` counts from the end. */
  indexOf(value: T, from?: number): number
  /** The index of the last equal element that is not after `from`, or -1. */
  lastIndexOf(value: T, from?: number): number
  /** In a sorted list: an index of the value, or `-(insertionPoint) - 1`. */
  binarySearch(value: T, compare?: Comparator<T> | null): number

  /** Throws `ConcurrentModificationError` at the first step after a structural change. */
  [Symbol.iterator](): Iteration<T>
  values(): Iteration<T>
  keys(): Iteration<number>
  entries(): Iteration<[number, T]>
  forEach(fn: Callback<T, unknown>, thisArg?: unknown): void
  iterator(): ReadonlyCursor<T>
  /** A cursor whose first `next()` returns the element at `index`. */
  listIterator(index?: number): ReadonlyListCursor<T>

  map<U>(fn: Callback<T, U>, thisArg?: unknown): ArrayListOf<U>
  /** Spreads the arrays and lists that `fn` gives, one level deep. */
  flatMap<U>(fn: Callback<T, U | readonly U[] | ReadonlyList<U>>, thisArg?: unknown): ArrayListOf<U>
  /** A new list of the root's class. */
  filter<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): List<S>
  filter(test: Callback<T, unknown>, thisArg?: unknown): List<T>
  reduce(fn: (accumulator: T, value: T, index: number) => T): T
  reduce<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  find<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): S | undefined
  find(test: Callback<T, unknown>, thisArg?: unknown): T | undefined
  findIndex(test: Callback<T, unknown>, thisArg?: unknown): number
  some(test: Callback<T, unknown>, thisArg?: unknown): boolean
  every(test: Callback<T, unknown>, thisArg?: unknown): boolean
  findLast<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): S | undefined
  findLast(test: Callback<T, unknown>, thisArg?: unknown): T | undefined
  findLastIndex(test: Callback<T, unknown>, thisArg?: unknown): number
  reduceRight(fn: (accumulator: T, value: T, index: number) => T): T
  reduceRight<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  /** How many elements pass. */
  count(test: Callback<T, unknown>): number
  join(separator?: string): string

  /** Of all numbers or all bigints. Floats are added pairwise, and an integer list exactly. */
  sum(): Sum<T>
  /** The first least element; NaN if there is one. Throws `NoSuchElementError` if the list is empty. */
  min(compare?: Comparator<T> | null): T
  /** The first greatest element; NaN if there is one. Throws `NoSuchElementError` if the list is empty. */
  max(compare?: Comparator<T> | null): T
  /** The first element whose key is least in natural order. */
  minBy(key: Callback<T, unknown>): T
  /** The first element whose key is greatest in natural order. */
  maxBy(key: Callback<T, unknown>): T
  mean(): number
  median(): number
  /** For `p` from 0 to 1, interpolated as NumPy and d3 do, in O(n). NaN if an element is. */
  quantile(p: number): number
  quantiles(ps: Iterable<number>): number[]

  /** A new list: the first `count` of a stable ascending sort, without sorting the rest. */
  smallest(count: number, key?: Callback<T, unknown>): List<T>
  /** A new list: the first `count` of a stable descending sort, without sorting the rest. */
  largest(count: number, key?: Callback<T, unknown>): List<T>
  /** The positions in stable sorted order: natural, or by keys as for `sortBy`. */
  sortedIndices(...keys: SortKey<T>[]): Uint32Array<ArrayBuffer>
  /** A new list of the elements at these positions, each checked as by `get`. */
  pick(indices: Iterable<number>): List<T>
  /** A new list of first occurrences. O(n), as `containsAll`. */
  distinct(): List<T>
  /** A new list. Positions are as for `Array`. */
  slice(from?: number, to?: number): List<T>
  toReversed(): List<T>
  toSorted(compare?: Comparator<T> | null): List<T>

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
  /** Stable, by the natural order of the keys; later keys break ties. Each is called once for each element. */
  sortBy(...keys: SortKey<T>[]): void
  reverse(): void
  /** Uniform, if `random` is. It gives a number from 0 up to 1. */
  shuffle(random?: () => number): void
  swap(i: number, j: number): void
  /** Positions are as for `Array`. */
  fill(value: T, from?: number, to?: number): void
  /** If `fn` throws, the elements already replaced stay replaced. */
  replaceAll(fn: Callback<T, T>): void

  iterator(): Cursor<T>
  listIterator(index?: number): ListCursor<T>
  subList(from: number, to: number): List<T>
  reversed(): List<T>
}

/** A list that is not a view. The new lists that it gives are of its own class. */
export interface OwnList<T> extends List<T> {
  /** A shallow copy, with capacity = size and a `modCount` of 0. */
  clone(): this
  smallest(count: number, key?: Callback<T, unknown>): this
  largest(count: number, key?: Callback<T, unknown>): this
  pick(indices: Iterable<number>): this
  distinct(): this
  slice(from?: number, to?: number): this
  toReversed(): this
  toSorted(compare?: Comparator<T> | null): this
}

/** What every list but a view and `LinkedList` has beyond `List`. */
export interface Growable {
  /** Java's number: how many elements fit before the list next grows. */
  readonly capacity: number
  /** Grows, if need be, so that `min` elements fit. */
  ensureCapacity(min: number): void
  /** Shrinks the capacity to the size, and frees the rest. */
  trimToSize(): void
}

/** The type of the class `ArrayList`, which is built on this file. */
export interface ArrayListOf<T> extends OwnList<T>, Growable {
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): ArrayListOf<S>
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

// The public types, with the members' hover text. A member that is declared again, for a narrower
// type, repeats its comment.

/**
 * Negative if `a` comes first, and positive if `b` does. A boolean says whether `a` comes after
 * `b`, and no answer is a tie.
 */
export type Comparator<T> = (a: T, b: T) => number | bigint | boolean | undefined
/**
 * Gets each element and its index in the list or view that it was passed to. If it changes the list
 * structurally, the call throws `ConcurrentModificationError`.
 */
export type Callback<T, R> = (value: T, index: number) => R

/** A sort key with its direction, its order, and a place for its missing values. */
export interface SortKeyOptions<T> {
  /** Gives the key, for ascending order. With neither this nor `descending`, the key is the element. */
  readonly by?: Callback<T, unknown>
  /** Gives the key, for descending order. */
  readonly descending?: Callback<T, unknown>
  /** Orders the keys in place of natural order. Without `missing`, it is given missing keys too. */
  readonly compare?: Comparator<any> | null
  /**
   * Where `null`, `undefined`, NaN and invalid dates stand in the result, in either direction. They
   * tie with each other, and `compare` never sees them.
   */
  readonly missing?: 'first' | 'last'
}

/**
 * A function that gives the value to order an element by, or an object that adds a direction, a
 * comparator or a place for missing values.
 *
 * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator. One of
 * numbers, such as `(a, b) => a - b`, cannot be told from a key that uses its index, and silently
 * gives a wrong order. Any other is a `TypeError`.
 */
export type SortKey<T> = Callback<T, unknown> | SortKeyOptions<T>

/** What a statistic is taken of, where the data may have gaps. A sort key's object serves too. */
export interface StatisticOptions<T, K = unknown> {
  /** Gives the value, which is otherwise the element. */
  readonly by?: Callback<T, K>
  /** The same as `by`. */
  readonly descending?: Callback<T, K>
  /** `'skip'` leaves out `null`, `undefined` and NaN, and so do a sort key's `'first'` and `'last'`. */
  readonly missing?: 'skip' | 'first' | 'last'
}

/** A JavaScript iterator, with the engine's iterator helpers. */
export type Iteration<T> = IteratorObject<T, undefined, unknown>

/** The type of a sum: `bigint` for bigints, and otherwise `number`. */
export type Sum<T> = T extends bigint ? bigint : number

/** Java's `Iterator`, without `remove`. */
export interface ReadonlyCursor<T> {
  /** Whether `next()` has an element to give. */
  hasNext(): boolean
  /**
   * Steps forward, and gives that element.
   * @throws NoSuchElementError at the end.
   * @throws ConcurrentModificationError after a structural change that this cursor did not make.
   */
  next(): T
  /** Calls `fn` for each element that `next()` has yet to give. */
  forEachRemaining(fn: Callback<T, unknown>): void
}

/** Java's `Iterator`. */
export interface Cursor<T> extends ReadonlyCursor<T> {
  /**
   * Removes the element that the last step gave.
   * @throws IllegalStateError unless there was a step since the last `remove` or `add`.
   */
  remove(): void
}

/** Java's `ListIterator`, without `remove`, `set` and `add`. */
export interface ReadonlyListCursor<T> extends ReadonlyCursor<T> {
  /** Whether `previous()` has an element to give. */
  hasPrevious(): boolean
  /**
   * Steps back, and gives that element.
   * @throws NoSuchElementError at the start.
   * @throws ConcurrentModificationError after a structural change that this cursor did not make.
   */
  previous(): T
  /** The index of the element that `next()` would give. */
  nextIndex(): number
  /** The index of the element that `previous()` would give, or -1. */
  previousIndex(): number
}

/** Java's `ListIterator`. */
export interface ListCursor<T> extends ReadonlyListCursor<T>, Cursor<T> {
  /**
   * Replaces the element that the last step gave.
   * @throws IllegalStateError unless there was a step since the last `remove` or `add`.
   */
  set(value: T): void
  /** Inserts before the cursor, so that `previous()` would give the new element. */
  add(value: T): void
}

/** The part of a list that changes nothing. */
export interface ReadonlyList<T> extends Iterable<T> {
  /** The number of elements. */
  readonly size: number
  /**
   * A number that changes with every structural change, such as adding or removing. A view reports
   * that of the list behind it.
   */
  readonly modCount: number
  /** Whether `size` is 0. */
  isEmpty(): boolean

  /**
   * The element at `index`.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  get(index: number): T
  /**
   * The element at `index`, or `undefined` if there is none. A negative index counts from the end.
   */
  at(index: number): T | undefined
  /**
   * The first element.
   * @throws NoSuchElementError if the list is empty.
   */
  getFirst(): T
  /**
   * The last element.
   * @throws NoSuchElementError if the list is empty.
   */
  getLast(): T

  /**
   * Whether the list has an equal element. It compares as `Array.prototype.includes` does, or by
   * `value.equals` if both are objects with that method.
   */
  contains(value: T): boolean
  /** Whether the list contains every value. O(n + m), if objects with `equals` have `hashCode`. */
  containsAll(values: Iterable<T>): boolean
  /** The index of the first equal element, or -1. A negative `from` counts from the end. */
  indexOf(value: T, from?: number): number
  /** The index of the last equal element that is not after `from`, or -1. */
  lastIndexOf(value: T, from?: number): number
  /**
   * An index of the value, or `-(insertionPoint) - 1` if it is absent. The list must be sorted in
   * the same order already.
   * @throws TypeError if the value cannot be ordered against the elements.
   */
  binarySearch(value: T, compare?: Comparator<T> | null): number
  /**
   * The first index whose key does not come before `value`, or `size`, in O(log n). The list must be
   * sorted by that key already. With no key, the elements are their own.
   * @throws TypeError if the value cannot be ordered against the keys.
   */
  lowerBound(value: unknown, key?: SortKey<T>): number
  /**
   * The first index whose key comes after `value`, or `size`. Otherwise it is as `lowerBound`.
   * @throws TypeError if the value cannot be ordered against the keys.
   */
  upperBound(value: unknown, key?: SortKey<T>): number
  /**
   * The rising indices of the elements, or of their keys, from `low` up to but not including `high`.
   * They compare exactly, and NaN is never among them.
   * @throws IllegalArgumentError if a bound is NaN.
   * @throws TypeError if a value is neither a number nor a bigint.
   */
  indicesBetween(
    low: number | bigint,
    high: number | bigint,
    key?: Callback<T, number | bigint>,
  ): Uint32Array<ArrayBuffer>

  /**
   * An iterator of the elements. It throws `ConcurrentModificationError` at the first step after a
   * structural change, except on a `CopyOnWriteArrayList`.
   */
  [Symbol.iterator](): Iteration<T>
  /** An iterator of the elements, as `for…of` uses. */
  values(): Iteration<T>
  /** An iterator of the indices. */
  keys(): Iteration<number>
  /** An iterator of `[index, element]`. */
  entries(): Iteration<[number, T]>
  /** Calls `fn` for each element. */
  forEach(fn: Callback<T, unknown>, thisArg?: unknown): void
  /** A cursor with `hasNext()` and `next()`, as Java's `Iterator`. */
  iterator(): ReadonlyCursor<T>
  /**
   * A cursor that goes both ways. Its first `next()` gives the element at `index`, by default 0.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size`.
   */
  listIterator(index?: number): ReadonlyListCursor<T>

  /** A new `ArrayList` of what `fn` gives for each element. */
  map<U>(fn: Callback<T, U>, thisArg?: unknown): ArrayListOf<U>
  /** As `map`, but it spreads the arrays and lists that `fn` gives, one level deep. */
  flatMap<U>(fn: Callback<T, U | readonly U[] | ReadonlyList<U>>, thisArg?: unknown): ArrayListOf<U>
  /** A new list of the elements that pass, with their type narrowed. */
  filter<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): List<S>
  /** A new list of the elements that pass. A view gives the class of the list behind it. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): List<T>
  /**
   * Folds the elements into one value, starting with the first.
   * @throws TypeError if the list is empty.
   */
  reduce(fn: (accumulator: T, value: T, index: number) => T): T
  /** Folds the elements into `initial`, from the first. */
  reduce<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  /**
   * Folds the elements into one value, starting with the last.
   * @throws TypeError if the list is empty.
   */
  reduceRight(fn: (accumulator: T, value: T, index: number) => T): T
  /** Folds the elements into `initial`, from the last. */
  reduceRight<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  /** The first element that passes, or `undefined`. */
  find<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): S | undefined
  /** The first element that passes, or `undefined`. */
  find(test: Callback<T, unknown>, thisArg?: unknown): T | undefined
  /** The index of the first element that passes, or -1. */
  findIndex(test: Callback<T, unknown>, thisArg?: unknown): number
  /** The last element that passes, or `undefined`. */
  findLast<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): S | undefined
  /** The last element that passes, or `undefined`. */
  findLast(test: Callback<T, unknown>, thisArg?: unknown): T | undefined
  /** The index of the last element that passes, or -1. */
  findLastIndex(test: Callback<T, unknown>, thisArg?: unknown): number
  /** Whether any element passes. */
  some(test: Callback<T, unknown>, thisArg?: unknown): boolean
  /** Whether every element passes. */
  every(test: Callback<T, unknown>, thisArg?: unknown): boolean
  /** How many elements pass. */
  count(test: Callback<T, unknown>): number
  /** The elements as one string, as `Array` joins them. */
  join(separator?: string): string

  /**
   * The first least element. In natural order it is NaN if any element is. A function that ignores
   * its second argument is taken as a key, as for `minBy`.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError if the elements have no natural order and there is no comparator.
   */
  min(compare?: Comparator<T> | null): T
  /**
   * The first element whose key is least. `minBy` takes any sort key.
   * @throws NoSuchElementError if the list is empty.
   */
  min(key: (value: T) => unknown): T
  /**
   * The first greatest element. In natural order it is NaN if any element is. A function that ignores
   * its second argument is taken as a key, as for `maxBy`.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError if the elements have no natural order and there is no comparator.
   */
  max(compare?: Comparator<T> | null): T
  /**
   * The first element whose key is greatest. `maxBy` takes any sort key.
   * @throws NoSuchElementError if the list is empty.
   */
  max(key: (value: T) => unknown): T
  /**
   * The first element whose key is least, which is what `smallest(1, key)` holds.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  minBy(key: SortKey<T>): T
  /**
   * The first element whose key is greatest, which is what `largest(1, key)` holds.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  maxBy(key: SortKey<T>): T
  /**
   * The indices of the elements in stable sorted order: by the keys as for `sortBy`, or in natural
   * order if there are none. Pass them to `pick` to order another list alike.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  sortedIndices(...keys: SortKey<T>[]): Uint32Array<ArrayBuffer>
  /** The indices of the elements that `smallest` gives, in that order. It throws as `smallest` does. */
  smallestIndices(count: number, ...keys: (SortKey<T> | undefined)[]): Uint32Array<ArrayBuffer>
  /** The indices of the elements that `largest` gives, in that order. It throws as `largest` does. */
  largestIndices(count: number, ...keys: (SortKey<T> | undefined)[]): Uint32Array<ArrayBuffer>

  /**
   * The sum of what `key` gives for each element. For an empty list it is the number 0.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  sum<K extends number | bigint>(key: Callback<T, K>): Sum<K>
  /**
   * The sum of the values, which with `missing: 'skip'` leaves out the gaps.
   * @throws TypeError unless the others are all numbers or all bigints.
   */
  sum<K = T>(options: StatisticOptions<T, K>): Sum<NonNullable<K>>
  /**
   * The sum of the elements. Numbers are added pairwise, and an integer typed list adds exactly.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  sum(): Sum<T>
  /**
   * The mean of the elements, or of what `key` gives for each. It is NaN if any value is,
   * unless `{ missing: 'skip' }` leaves the gaps out.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  mean(key?: Callback<T, number | bigint> | StatisticOptions<T>): number
  /**
   * The sample variance, with n − 1, of the elements or of what `key` gives for each. It is NaN for one
   * element, and if any value is not finite. A large common offset costs no accuracy.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  variance(key?: Callback<T, number | bigint> | StatisticOptions<T>): number
  /** The sample standard deviation, which is the root of `variance(key)`. It throws as that does. */
  deviation(key?: Callback<T, number | bigint> | StatisticOptions<T>): number
  /**
   * The median of the elements, or of what `key` gives for each, as `quantile(0.5, key)`.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  median(key?: Callback<T, number | bigint> | StatisticOptions<T>): number
  /**
   * The quantile of what `key` gives for each element. It is NaN if any value is,
   * unless `{ missing: 'skip' }` leaves the gaps out.
   * @throws IllegalArgumentError unless `p` is from 0 to 1.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  quantile(p: number, key: Callback<T, number | bigint> | StatisticOptions<T> | undefined): number
  /**
   * The quantile of the elements, interpolated as NumPy and d3 do, in O(n). It is NaN if any
   * element is.
   * @throws IllegalArgumentError unless `p` is from 0 to 1.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  quantile(p: number): number
  /**
   * An array of the `quantile` for each of `ps`, found together.
   * @throws IllegalArgumentError unless each of `ps` is from 0 to 1.
   * @throws NoSuchElementError if the list is empty.
   * @throws TypeError unless the values are all numbers or all bigints.
   */
  quantiles(
    ps: Iterable<number>,
    key?: Callback<T, number | bigint> | StatisticOptions<T>,
  ): number[]
  /**
   * Counts the elements, or what `key` gives for each, between the edges. Count `i` is of the
   * values from `edges[i - 1]` up to but not including `edges[i]`. The first and last ranges are
   * open, so there is one more count than there are edges. NaN is not counted.
   * @throws IllegalArgumentError if an edge is NaN, or less than the one before it.
   * @throws TypeError if a value is neither a number nor a bigint.
   */
  histogram(
    edges: Iterable<number | bigint>,
    key?: Callback<T, number | bigint> | StatisticOptions<T>,
  ): Uint32Array<ArrayBuffer>

  /**
   * A new list of the first `count` elements of a stable sort by the keys, or in natural order if
   * there are none. It does not sort the rest.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws IllegalArgumentError if `count` is negative or fractional.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  smallest(count: number, ...keys: (SortKey<T> | undefined)[]): List<T>
  /**
   * A new list of the `count` greatest elements, greatest first: `smallest` with the direction of
   * each key turned. NaN is the greatest number, unless the key has `{ missing: 'last' }`.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws IllegalArgumentError if `count` is negative or fractional.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  largest(count: number, ...keys: (SortKey<T> | undefined)[]): List<T>
  /**
   * A new list of the elements at these indices, in the order given.
   * @throws IndexOutOfBoundsError for an index that `get` would refuse.
   */
  pick(indices: Iterable<number>): List<T>
  /**
   * A new list without repeats: the first of each set of equal elements, or of those with equal
   * keys.
   */
  distinct(key?: Callback<T, unknown> | Pick<SortKeyOptions<T>, 'by' | 'descending'>): List<T>
  /**
   * A new list of the elements from `from` up to but not including `to`. As for `Array`, a negative
   * position counts from the end, and one outside the list is clamped.
   */
  slice(from?: number, to?: number): List<T>
  /** A new list in the opposite order. */
  toReversed(): List<T>
  /**
   * A new list, sorted as by `sort`.
   * @throws TypeError if the elements have no natural order and there is no comparator.
   */
  toSorted(compare?: Comparator<T> | null): List<T>
  /** A new list, sorted stably by what `key` gives for each element. */
  toSorted(key: (value: T) => unknown): List<T>

  /**
   * A live view of the elements from `from` up to but not including `to`. After a structural change
   * by any other route, its members throw `ConcurrentModificationError`.
   * @throws IndexOutOfBoundsError if a position is not an integer from 0 to `size`.
   * @throws IllegalArgumentError if `from` is greater than `to`.
   */
  subList(from: number, to: number): ReadonlyList<T>
  /** A live view in the opposite order. */
  reversed(): ReadonlyList<T>
  /** A live view that throws `UnsupportedOperationError` on every write. */
  asReadonly(): ReadonlyList<T>

  /** True for any of this package's lists with equal elements in order; never for an array. */
  equals(other: unknown): boolean
  /** A hash of the elements in order, by the formula of Java's `List.hashCode`. */
  hashCode(): number
  /** A new array of the elements. */
  toArray(): T[]
  /**
   * Writes the elements into `target` and returns it, with `null` after the last if there is room.
   * If `target` is too short, it gives a new array.
   */
  toArray(target: (T | null)[]): (T | null)[]
  /** A new array of the elements, which is what `JSON.stringify` writes. */
  toJSON(): T[]
  /** The elements as `[1, 2, 3]`. */
  toString(): string
}

/** Java's `List`. A call that throws leaves the elements as they were, unless it says otherwise. */
export interface List<T> extends ReadonlyList<T> {
  /**
   * Replaces the element at `index`, and returns the old one.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  set(index: number, value: T): T
  /** Appends the value, and returns `true`. */
  add(value: T): true
  /**
   * Inserts the value at `index`, and moves later elements up.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size`.
   */
  add(index: number, value: T): void
  /** Inserts at the front, in O(1). */
  addFirst(value: T): void
  /** Appends the value. */
  addLast(value: T): void
  /**
   * Appends the values, and returns whether there were any. They are read before the list changes.
   * @throws TypeError for a bare string.
   */
  addAll(values: Iterable<T>): boolean
  /**
   * Inserts the values at `index`, and returns whether there were any.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size`.
   */
  addAll(index: number, values: Iterable<T>): boolean

  /**
   * Removes and returns the element at `index`, as Java's `remove(int)` does.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): T
  /**
   * Removes the first equal element, and returns whether there was one. For an index, use
   * `removeAt`.
   */
  remove(value: T): boolean
  /**
   * Removes and returns the first element, in O(1).
   * @throws NoSuchElementError if the list is empty.
   */
  removeFirst(): T
  /**
   * Removes and returns the last element.
   * @throws NoSuchElementError if the list is empty.
   */
  removeLast(): T
  /** Removes and returns the first element, or gives `undefined` if there is none. */
  pollFirst(): T | undefined
  /** Removes and returns the last element, or gives `undefined` if there is none. */
  pollLast(): T | undefined
  /**
   * Removes and returns the element at `index`, and moves the last element into its place. On an
   * array list that takes O(1).
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  swapRemove(index: number): T
  /**
   * Removes the elements from `from` up to but not including `to`.
   * @throws IndexOutOfBoundsError unless they are integers with `0 <= from <= to <= size`.
   */
  removeRange(from: number, to: number): void
  /** Removes the elements that equal any of the values, and returns whether there were any. */
  removeAll(values: Iterable<T>): boolean
  /** Removes the elements that equal none of the values, and returns whether there were any. */
  retainAll(values: Iterable<T>): boolean
  /** Removes the elements that pass, and returns whether there were any. */
  removeIf(test: Callback<T, unknown>): boolean
  /** Removes every element, and keeps the capacity. */
  clear(): void

  /**
   * Sorts in place, stably. With no comparator it uses natural order, so numbers sort by value.
   * @throws TypeError if the elements have no natural order and there is no comparator.
   */
  sort(compare?: Comparator<T> | null): void
  /** Sorts in place, stably, by what `key` gives for each element. It must ignore a second argument. */
  sort(key: (value: T) => unknown): void
  /**
   * Sorts in place, stably, by one or more keys. Later keys break ties, and each is called once for
   * each element.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  sortBy(...keys: SortKey<T>[]): void
  /** Reverses the elements in place. */
  reverse(): void
  /**
   * Shuffles in place. `random` is `Math.random` by default, and the shuffle is uniform if it is.
   * @throws IllegalArgumentError unless `random` gives numbers from 0 up to but not including 1.
   */
  shuffle(random?: () => number): void
  /**
   * Exchanges the elements at two indices.
   * @throws IndexOutOfBoundsError for an index that `get` would refuse.
   */
  swap(i: number, j: number): void
  /**
   * Sets the elements from `from` up to but not including `to`, by default all of them. As for
   * `Array`, a negative position counts from the end, and one outside the list is clamped.
   */
  fill(value: T, from?: number, to?: number): void
  /** Replaces each element by what `fn` gives. If that throws, those already replaced stay so. */
  replaceAll(fn: Callback<T, T>): void

  /** A cursor with `hasNext()`, `next()` and `remove()`, as Java's `Iterator`. */
  iterator(): Cursor<T>
  /**
   * A cursor that goes both ways and edits. Its first `next()` gives the element at `index`, by
   * default 0.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size`.
   */
  listIterator(index?: number): ListCursor<T>
  /**
   * A live view of the elements from `from` up to but not including `to`. After a structural change
   * by any other route, its members throw `ConcurrentModificationError`.
   * @throws IndexOutOfBoundsError if a position is not an integer from 0 to `size`.
   * @throws IllegalArgumentError if `from` is greater than `to`.
   */
  subList(from: number, to: number): List<T>
  /** A live view in the opposite order. */
  reversed(): List<T>
}

/** A list that is not a view. The new lists that it gives are of its own class. */
export interface OwnList<T> extends List<T> {
  /** A shallow copy. It has no spare capacity, and its `modCount` is 0. */
  clone(): this
  /**
   * A new list of the first `count` elements of a stable sort by the keys, or in natural order if
   * there are none. It does not sort the rest.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws IllegalArgumentError if `count` is negative or fractional.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  smallest(count: number, ...keys: (SortKey<T> | undefined)[]): this
  /**
   * A new list of the `count` greatest elements, greatest first: `smallest` with the direction of
   * each key turned. NaN is the greatest number, unless the key has `{ missing: 'last' }`.
   *
   * A function here is a key, and gets `(value, index)`. Write `{ compare }` for a comparator: one
   * of numbers looks like a key that uses its index, and silently gives a wrong order.
   * @throws IllegalArgumentError if `count` is negative or fractional.
   * @throws TypeError if a key has no natural order, as `null` has none without `missing`.
   */
  largest(count: number, ...keys: (SortKey<T> | undefined)[]): this
  /**
   * A new list of the elements at these indices, in the order given.
   * @throws IndexOutOfBoundsError for an index that `get` would refuse.
   */
  pick(indices: Iterable<number>): this
  /**
   * A new list without repeats: the first of each set of equal elements, or of those with equal
   * keys.
   */
  distinct(key?: Callback<T, unknown> | Pick<SortKeyOptions<T>, 'by' | 'descending'>): this
  /**
   * A new list of the elements from `from` up to but not including `to`. As for `Array`, a negative
   * position counts from the end, and one outside the list is clamped.
   */
  slice(from?: number, to?: number): this
  /** A new list in the opposite order. */
  toReversed(): this
  /**
   * A new list, sorted as by `sort`.
   * @throws TypeError if the elements have no natural order and there is no comparator.
   */
  toSorted(compare?: Comparator<T> | null): this
  /** A new list, sorted stably by what `key` gives for each element. */
  toSorted(key: (value: T) => unknown): this
}

/** The members of a list that has a capacity. */
export interface Growable {
  /** How many elements fit before the list next grows, as Java counts it. */
  readonly capacity: number
  /**
   * Grows, if need be, so that `min` elements fit.
   * @throws IllegalArgumentError if `min` is not an integer.
   * @throws OutOfMemoryError if the list cannot be that large.
   */
  ensureCapacity(min: number): void
  /** Shrinks the capacity to the size, and frees the rest. */
  trimToSize(): void
}

/** The members of an `ArrayList`. */
export interface ArrayListOf<T> extends OwnList<T>, Growable {
  /** A new list of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): ArrayListOf<S>
  /** A new list of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

/** A list with the members of Java's `Deque`. */
export interface Deque<T> extends OwnList<T> {
  /** The first element, or `undefined` if there is none. */
  peek(): T | undefined
  /** The first element, or `undefined` if there is none. */
  peekFirst(): T | undefined
  /** The last element, or `undefined` if there is none. */
  peekLast(): T | undefined
  /**
   * The first element.
   * @throws NoSuchElementError if the list is empty.
   */
  element(): T
  /** Appends the value, and returns `true`. */
  offer(value: T): true
  /** Inserts at the front, and returns `true`. */
  offerFirst(value: T): true
  /** Appends the value, and returns `true`. */
  offerLast(value: T): true
  /** Inserts at the front, as in Java and unlike `Array`. */
  push(value: T): void
  /** Removes and returns the first element, or `undefined` if there is none. */
  poll(): T | undefined
  /**
   * Removes and returns the first element, as in Java and unlike `Array`.
   * @throws NoSuchElementError if the list is empty.
   */
  pop(): T
  /**
   * Removes and returns the first element.
   * @throws NoSuchElementError if the list is empty.
   */
  remove(): T
  /** Removes the first equal element, and returns whether there was one. */
  remove(value: T): boolean
  /** Removes the first equal element, and returns whether there was one. */
  removeFirstOccurrence(value: T): boolean
  /** Removes the last equal element, and returns whether there was one. */
  removeLastOccurrence(value: T): boolean
  /** A cursor that goes from the last element to the first. */
  descendingIterator(): Cursor<T>
}

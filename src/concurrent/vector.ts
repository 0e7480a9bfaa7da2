import { checkInteger } from '../checks'
import { type ListBase, updateHint, writable } from '../contract/list-base'
import { IllegalArgumentError, IndexOutOfBoundsError, wrongType } from '../errors'
import { DEFAULT_CAPACITY, MAX_ARRAY_SIZE, MAX_CAPACITY, tooLarge } from '../growth'
import { arrayListClass } from '../lists/array-list-primitives.per-kind'
import { newArrayList } from '../lists/array-list'
import { AbstractArrayList, arrayStoreOf, initialize, load } from '../lists/root-list'
import { checkReferences } from '../memory'
import { ArrayStore } from '../stores/array-store'
import { opaque } from '../stores/element-type'
import { referenceArray, sliceOf } from '../stores/slices'
import { newTraits, type Traits } from '../stores/store'
import type { Callback, Growable, OwnList } from '../types'
import { type Enumeration, enumerate } from './enumeration'

/** @internal */
export function grownBy(old: number, min: number, increment: number): number {
  if (min > MAX_CAPACITY) throw tooLarge(min)
  const wanted = Math.min(old + (increment > 0 ? increment : old), MAX_ARRAY_SIZE)
  return Math.max(wanted, min) | 0
}

const DOUBLING = /* @__PURE__ */ newTraits<unknown>({ javaClass: 'Vector', grow: grownBy })

function traitsFor(source: unknown, increment: number | undefined): Traits<unknown> {
  if (increment === undefined) return DOUBLING
  if (typeof source !== 'number') throw wrongType('a capacity before the increment', source)
  checkInteger(increment, 'Increment')
  if ((increment | 0) !== increment)
    throw new IllegalArgumentError(`Illegal Increment: ${increment}`)
  return increment === 0 ? DOUBLING : opaque(DOUBLING, { increment: increment | 0 })
}

const Base: abstract new <T>() => OwnList<T> & Growable = /* @__PURE__ */ arrayListClass(
  AbstractArrayList<any>,
  newArrayList,
)

/** Java's `Vector`: an array list that doubles, or grows by a fixed increment. */
export class Vector<T> extends Base<T> {
  /** @internal */
  declare $$store: ArrayStore<unknown>

  /** An empty vector of capacity 10, one with the given capacity, or one of the given elements. */
  constructor(source?: number | Iterable<T>)
  /**
   * An empty vector that grows by `increment`, or doubles if that is not positive.
   * @throws IllegalArgumentError for a bad capacity, or an increment that is not a 32-bit integer.
   */
  constructor(capacity: number, increment?: number)
  constructor(source: number | Iterable<T> = DEFAULT_CAPACITY, increment?: number) {
    super()
    this.$$store = new ArrayStore(traitsFor(source, increment))
    initialize(this, source)
  }

  /** A new list of the arguments. */
  static of<T>(...values: T[]): Vector<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new list of the values of an iterable.
   * @throws TypeError for a bare string.
   */
  static from<T>(values: Iterable<T>): Vector<T>
  /** A new list of what `map` gives for each value of an iterable. */
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): Vector<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>, thisArg?: unknown): Vector<U> {
    return load(new this<U>(), values, map, thisArg)
  }

  /**
   * Grows, if need be, so that `min` elements fit. As in Java, any positive `min` counts as a
   * structural change, even if it fits already.
   */
  override ensureCapacity(min: number): void {
    const store = arrayStoreOf(this)
    const { modCount } = store
    super.ensureCapacity(min)
    if (min > 0 && store.modCount === modCount) store.recordNoOp()
  }

  /**
   * Removes the first equal element, and returns whether there was one. As in Java, it counts as a
   * structural change even if there was none.
   */
  override remove(value: T): boolean {
    const found = super.remove(value)
    if (!found) arrayStoreOf(this).recordNoOp()
    return found
  }

  /**
   * Truncates to `size`, or pads with `null`, whether or not `T` includes it.
   * @throws IndexOutOfBoundsError if `size` is negative.
   */
  setSize(size: number): void {
    checkInteger(size, 'Size')
    if (size < 0) throw new IndexOutOfBoundsError(`Illegal Size: ${size}`)
    const store = writable(arrayStoreOf<T | null>(this))
    const missing = size - store.size
    if (missing <= 0) return super.removeRange(size, store.size)
    checkReferences(size)
    store.insertAll(store.size, sliceOf(referenceArray<null>(missing).fill(null)))
    updateHint(this as this & ListBase<T>)
  }

  /**
   * Writes the elements over the start of `target`.
   * @throws IndexOutOfBoundsError if `target` is too short.
   */
  copyInto(target: (T | null | undefined)[]): void {
    if (!Array.isArray(target)) throw wrongType('an array', target)
    const { size } = this
    if (target.length < size)
      throw new IndexOutOfBoundsError(`An array of ${target.length} cannot take ${size} elements`)
    super.forEach((value, index) => (target[index] = value))
  }

  /**
   * An `Enumeration` of the elements. It goes by index through the vector as it is at each step,
   * and so never fails fast.
   */
  elements(): Enumeration<T> {
    return enumerate(this)
  }

  /** Appends the value. */
  addElement(value: T): void {
    super.add(value)
  }

  /**
   * The element at `index`.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  elementAt(index: number): T {
    return super.get(index)
  }

  /**
   * The first element.
   * @throws NoSuchElementError if the list is empty.
   */
  firstElement(): T {
    return super.getFirst()
  }

  /**
   * The last element.
   * @throws NoSuchElementError if the list is empty.
   */
  lastElement(): T {
    return super.getLast()
  }

  /**
   * Inserts the value at `index`. Unlike `add`, it takes the value first.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size`.
   */
  insertElementAt(value: T, index: number): void {
    super.add(index, value)
  }

  /**
   * Replaces the element at `index`. Unlike `set`, it takes the value first.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  setElementAt(value: T, index: number): void {
    super.set(index, value)
  }

  /** Removes the first equal element, and returns whether there was one, as `remove` does. */
  removeElement(value: T): boolean {
    return Vector.prototype.remove.call(this, value)
  }

  /**
   * Removes the element at `index`.
   * @throws IndexOutOfBoundsError unless `index` is an integer from 0 to `size - 1`.
   */
  removeElementAt(index: number): void {
    super.removeAt(index)
  }

  /** Removes every element, and keeps the capacity. */
  removeAllElements(): void {
    super.clear()
  }
}

// This narrows the type of `filter`. A doc comment here would join the hover text of the class.
export interface Vector<T> {
  /** A new list of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): Vector<S>
  /** A new list of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

import { checkCount } from '../checks'
import { writable } from '../contract/list-base'
import { wrongType } from '../errors'
import { MAX_CAPACITY, tooLarge } from '../growth'
import { type Block, isShared, typedArrayName } from '../memory'
import type { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { BORROWED, POOLED, PRIVATE, VIEWED } from '../stores/slots'
import type { Callback, Growable, List, OwnList } from '../types'
import { AbstractArrayList, arrayStoreOf } from './root-list'

/** A typed list: one that holds numbers or bigints of one type, whose typed array is `A`. */
export interface TypedArrayList<T, A> extends OwnList<T>, Growable {
  /**
   * A typed array over exactly the elements, without a copy. Writes go both ways until the next
   * structural change; after that its contents are unspecified. Its `buffer` can be larger than the
   * elements, so respect `byteOffset` and `byteLength`.
   */
  view(): A
  /** A new typed array with a copy of the elements. */
  toTypedArray(): A
  /**
   * Hands the elements over, fit for `postMessage(array, [array.buffer])`, and leaves the list
   * empty with capacity 0. Only a wrapped array or a short list is copied.
   */
  transfer(): A
  /**
   * Truncates to `size`, or pads with zeros.
   * @throws IllegalArgumentError if `size` is negative or not an integer.
   */
  resize(size: number): void
  /** A new list of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): this & List<S>
  /** A new list of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

/** The constructor and statics of a typed list of `T`, whose typed array is `A`. */
export interface TypedListClass<T, A, Source = A> {
  /**
   * An empty list, one with an initial capacity, or one of the given elements. A number is a
   * capacity, not a size.
   * @throws IllegalArgumentError if the capacity is negative or not an integer.
   */
  new (source?: number | Iterable<T>): TypedArrayList<T, A>
  /**
   * A new list of the arguments.
   * @throws IllegalArgumentError or TypeError for a value that the list cannot hold.
   */
  of<L>(this: new () => L, ...values: T[]): L
  /**
   * A new list with a copy of the values of an iterable.
   * @throws IllegalArgumentError or TypeError for a value that the list cannot hold.
   */
  from<L>(this: new () => L, values: Iterable<T>): L
  /**
   * A new list of what `map` gives for each value of an iterable.
   * @throws IllegalArgumentError or TypeError for a value that the list cannot hold.
   */
  from<L, S>(this: new () => L, values: Iterable<S>, map: Callback<S, T>, thisArg?: unknown): L
  /**
   * A list that uses the array's memory, without a copy, until its size or capacity first changes.
   * @throws TypeError for shared memory or another element type.
   */
  wrap<L>(this: new () => L, array: Source): L
}

/** A plain typed array over the same memory, whatever realm, subclass or buffer `array` has. */
function borrow<T>(type: ElementType<T>, array: Block<T>): Block<T> {
  if (typedArrayName(array) !== type.Block.name)
    throw wrongType(`${type.Block.name} to wrap`, array)
  const { buffer, byteOffset, length } = array
  if (isShared(buffer)) throw new TypeError('Cannot wrap shared memory; copy it with from()')
  if (length > MAX_CAPACITY) throw tooLarge(length)
  return new type.Block(buffer, byteOffset, length)
}

export function toTypedArray<T>({ data, head, size, type }: ArrayStore<T>): Block<T> {
  const copy = type!.allocate(size)
  type!.copy(data as Block<T>, head, copy, 0, size)
  return copy
}

export abstract class AbstractTypedList<T, A extends Block<T>> extends AbstractArrayList<T> {
  static wrap<L>(this: new () => L, array: Block<unknown>): L {
    const list = new this()
    const store = arrayStoreOf(list!)
    store.adopt(borrow(store.type!, array), store.type)
    store.size = store.capacity = store.end
    store.modCount = 0
    store.ownership = BORROWED
    return list
  }

  view(): A {
    const store = arrayStoreOf<T>(this)
    if (store.size === 0) return toTypedArray(store) as A
    // A slab holds other lists too.
    if (store.ownership === POOLED) store.moveToOwnBlock(store.end - store.start)
    if (store.ownership === PRIVATE) store.ownership = VIEWED
    return (store.data as Block<T>).subarray(store.head, store.head + store.size) as A
  }

  toTypedArray(): A {
    return toTypedArray(arrayStoreOf<T>(this)) as A
  }

  transfer(): A {
    const store = arrayStoreOf<T>(this)
    const array = store.ownership === BORROWED ? this.toTypedArray() : this.view()
    store.adopt(store.type!.empty, store.type)
    store.capacity = 0
    store.recordChange(-store.size)
    return array
  }

  resize(size: number): void {
    checkCount(size, 'Size')
    const store = writable(arrayStoreOf(this))
    if (size > store.size) store.appendZeros(size - store.size)
    else if (size < store.size) store.removeRange(size | 0, store.size)
    else store.recordNoOp()
  }
}

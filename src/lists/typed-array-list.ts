import { checkCount } from '../checks'
import { build, lastIndex } from '../contract/abstract-list'
import type { Callback, List } from '../contract/list'
import { wrongType } from '../errors'
import { MAX_CAPACITY, tooLarge } from '../growth'
import { type Block, typedArrayName } from '../memory'
import type { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type.per-class'
import { BORROWED, PRIVATE, VIEWED } from '../stores/slots'
import { type Packed, STORE } from '../stores/store'
import { AbstractArrayList, from } from './root-list'

/** The constructor and statics of a typed list of `T`, whose typed array is `A`. */
export interface TypedListClass<T, A, Source = A> {
  /** An empty list, one with an initial capacity, or one of the given elements. */
  new (source?: number | Iterable<T>): TypedArrayList<T, A>
  of<L>(this: new () => L, ...values: T[]): L
  from<L>(this: new () => L, values: Iterable<T>): L
  from<L, S>(this: new () => L, values: Iterable<S>, map: Callback<S, T>): L
  /**
   * Adopts the array without a copy, until the list's size or capacity first changes.
   * @throws TypeError for shared memory or another element type.
   */
  wrap<L>(this: new () => L, array: Source): L
}

type AnyTypedList = TypedArrayList<unknown, unknown>

function whole<T>(store: ArrayStore<T>): Packed<T> {
  store.check()
  return store.packed(0, store.size)!
}

function extreme<T>(store: ArrayStore<T>, greatest: boolean): T {
  const { type, block, from, to } = whole(store)
  lastIndex(store)
  return type.backend.extreme(block, from, to, greatest)
}

/** A plain typed array over the same memory, whatever realm, subclass or buffer `array` has. */
function borrow<T>(type: ElementType<T>, array: Block<T>): Block<T> {
  if (typedArrayName(array) !== type.Block.name)
    throw wrongType(`${type.Block.name} to wrap`, array)
  const { buffer, byteOffset, length } = array
  if (Object.prototype.toString.call(buffer) !== '[object ArrayBuffer]') {
    throw new TypeError('Cannot wrap shared memory; copy it with from()')
  }
  if (length > MAX_CAPACITY) throw tooLarge(length)
  return new type.Block(buffer as ArrayBuffer, byteOffset, length)
}

/** What the ten typed lists have beyond `ArrayList`. */
export abstract class TypedArrayList<T, A> extends AbstractArrayList<T> {
  static of(this: new () => AnyTypedList, ...values: unknown[]): AnyTypedList {
    return build(this, values)
  }

  static from(
    this: new () => AnyTypedList,
    values: Iterable<unknown>,
    map?: Callback<unknown, unknown>,
  ): AnyTypedList {
    return from(this, values, map)
  }

  static wrap(this: new () => AnyTypedList, array: Block<unknown>): AnyTypedList {
    const list = new this()
    const store = list[STORE]
    store.reset(borrow(store.type!, array))
    store.access = BORROWED
    return list
  }

  /**
   * A typed array over exactly the elements, without a copy. Writes go both ways until the next
   * structural change; after that its contents are unspecified.
   */
  view(): A {
    const store = this[STORE]
    const { type, block, from, to } = whole(store)
    if (from === to) return type.allocate(0) as A
    if (store.access === PRIVATE) store.access = VIEWED
    return block.subarray(from, to) as A
  }

  /** A copy of the elements. */
  toTypedArray(): A {
    const { type, block, from, to } = whole(this[STORE])
    return type.copy(block, from, to) as A
  }

  /**
   * Hands the elements over, fit for `postMessage(array, [array.buffer])`, and leaves the list
   * empty with capacity 0. Only a wrapped array is copied.
   */
  transfer(): A {
    const store = this[STORE]
    const array = store.access === BORROWED ? this.toTypedArray() : this.view()
    store.abandon()
    return array
  }

  /** Truncates, or pads with zeros. */
  resize(size: number): void {
    checkCount(size, 'Size')
    const store = this[STORE]
    store.check()
    if (size > store.size) store.appendZeros(size - store.size)
    else if (size < store.size) store.removeRange(size, store.size)
    else store.idle()
  }

  /** Integers are added exactly and rounded once; floats are added pairwise. */
  sum(): T {
    const { type, block, from, to } = whole(this[STORE])
    return type.backend.sum(block, from, to)
  }

  /** As `Math.min`. Throws `NoSuchElementError` if the list is empty. */
  min(): T {
    return extreme(this[STORE], false)
  }

  /** As `Math.max`. Throws `NoSuchElementError` if the list is empty. */
  max(): T {
    return extreme(this[STORE], true)
  }
}

/** Narrows the type of `filter`, which keeps the class. */
// oxlint-disable-next-line no-unused-vars -- a merged declaration must repeat the type parameters
export interface TypedArrayList<T, A> {
  filter<S extends T>(test: (value: T, index: number) => value is S): this & List<S>
  filter(test: Callback<T, unknown>): this
}

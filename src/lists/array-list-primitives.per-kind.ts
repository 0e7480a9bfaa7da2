import { checkElement, checkIndex } from '../checks'
import {
  type AbstractList,
  addAt,
  appendSlowly,
  insertAt,
  replaceAt,
} from '../contract/abstract-list'
import { iteratorClasses } from '../contract/iterator.per-kind'
import type { Accessors, Kind } from '../contract/kind'
import {
  type ClassOf,
  type ListBase,
  type NewArrayList,
  UNBOXED,
  type ViewClass,
} from '../contract/list-base'
import { withElementWise } from '../contract/element-wise.per-kind'
import { viewClass } from '../contract/view.per-kind'
import type { ArrayStore } from '../stores/array-store'
import { FLOAT64 } from '../stores/numeric-types'
import { DATA } from '../stores/slots'
import { blockAccessors } from './block-accessors.per-kind'

/** One class serves every type of element, which its subclass then names. */
type T = any
type Store = ArrayStore<T>

/** They are right too for a list that is in a block without its hint, and only slower. */
function referenceAccessors(): Accessors<T, Store> {
  return {
    read: (store, index) => store[DATA][store.head + index],

    write(store, index, value) {
      const fits = store.type === undefined
      if (fits) store[DATA][(store.head + index) | 0] = value
      else store.set(index, value)
      return fits
    },

    append(store: Store, value) {
      const size = store.size
      const at = size + store.head
      if (store.type !== undefined || size >= store.capacity || at >= store.end) return false
      store[DATA][at] = value
      store.size = size + 1
      store.modCount = (store.modCount + 1) | 0
      return true
    },
  }
}

/**
 * The base of an array list that takes any value. It holds references, or doubles in a block, and
 * each primitive has one access to the array for each of the two: see `updateHint`.
 * @internal
 */
export function arrayListClass<B extends ClassOf<AbstractList<T>>>(
  Base: B,
  newArrayList: NewArrayList,
) {
  const references = referenceAccessors()
  const doubles = blockAccessors<T>(FLOAT64)
  const { read: readReference, write: writeReference, append: appendReference } = references
  const { read: readDouble, write: writeDouble, append: appendDouble } = doubles
  const referenceIterators = iteratorClasses(references)
  const doubleIterators = iteratorClasses(doubles)

  const kind: Kind<T, Store> = {
    hintFor: (list) => list.$$unboxed,
    read: (store, index, unboxed) =>
      unboxed === undefined ? readReference(store, index) : readDouble(store, index),
    write: (store, index, value, unboxed) =>
      unboxed === undefined
        ? writeReference(store, index, value)
        : writeDouble(store, index, value),
    append: (store, value, unboxed) =>
      unboxed === undefined ? appendReference(store, value) : appendDouble(store, value),
    iterators: (unboxed) => (unboxed === undefined ? referenceIterators : doubleIterators),
    newArrayList,
  }

  /** Apart from `set`, which it would make too large to inline several times in one function. */
  function setDouble(list: ListBase<T>, store: Store, index: number, value: T): T {
    const data = store[DATA]
    const at = index + store.head
    const old = data[at]
    if (typeof value !== 'number') replaceAt(list, index, value)
    else {
      store.revision = 1
      data[at] = value
      store.revision = 0
    }
    return old
  }

  const View = viewClass(kind)
  class UnboxedView extends View {}
  Object.defineProperty(UnboxedView.prototype, '$$unboxed', { value: UNBOXED, writable: true })

  abstract class Primitives extends Base {
    declare $$store: Store

    override get size(): number {
      return this.$$store.size
    }

    override get(index: number): T {
      const store = this.$$store
      const unboxed = this.$$unboxed
      checkIndex(index, store.size)
      const data = store[DATA]
      const at = index + store.head
      if (unboxed === undefined) return data[at]
      void store.revision
      return data[at]
    }

    override set(index: number, value: T): T {
      const store = this.$$store
      const unboxed = this.$$unboxed
      checkIndex(index, store.size)
      if (unboxed !== undefined) return setDouble(this, store, index, value)
      if (store.type !== undefined) return replaceAt(this, index, value)
      const data = store[DATA]
      const at = index + store.head
      const old = data[at]
      data[at] = value
      return old
    }

    override add(value: T): true
    override add(index: number, value: T): void
    override add(first: any, second?: T): true | void {
      const store = this.$$store
      const unboxed = this.$$unboxed
      if (arguments.length !== 1) return addAt(this, arguments.length, first, second)
      if (!(unboxed === undefined ? appendReference(store, first) : appendDouble(store, first)))
        appendSlowly(this, first)
      return true
    }

    override addLast(value: T): void {
      const store = this.$$store
      const unboxed = this.$$unboxed
      if (!(unboxed === undefined ? appendReference(store, value) : appendDouble(store, value)))
        appendSlowly(this, value)
    }

    override addFirst(value: T): void {
      const store = this.$$store
      const unboxed = this.$$unboxed
      const at = store.head - 1
      const fits = at >= store.start && store.size < store.capacity
      if (fits && store.type === undefined) store[DATA][at] = value
      else if (fits && unboxed !== undefined && typeof value === 'number') store[DATA][at] = value
      else return insertAt(this, 0, value)
      store.head = at
      store.recordChange(1)
    }

    override removeFirst(): T {
      const store = this.$$store
      const unboxed = this.$$unboxed
      const { [DATA]: data, head } = store
      checkElement(store.size > 0)
      store.recordChange(-1)
      store.head = head + 1
      if (unboxed !== undefined) return data[head]
      const value = data[head]
      // This comes last, so that an effect that runs between the steps never reads the empty slot.
      if (store.type === undefined) data[head] = undefined
      return value
    }

    override removeLast(): T {
      const store = this.$$store
      const unboxed = this.$$unboxed
      const { [DATA]: data, size } = store
      const at = store.head + size - 1
      checkElement(size > 0)
      store.recordChange(-1)
      if (unboxed !== undefined) return data[at]
      const value = data[at]
      if (store.type === undefined) data[at] = undefined
      return value
    }

    override get $$View(): ViewClass<T> {
      return this.$$unboxed === undefined ? View : UnboxedView
    }
  }

  Object.defineProperty(Primitives.prototype, '$$unboxed', { value: undefined, writable: true })
  return withElementWise(Primitives, kind)
}

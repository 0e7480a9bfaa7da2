// The primitives of an array list that takes any value. It holds references, or doubles in a block, and
// each primitive has one access to the array for each of the two: see `updateHint`. None makes a call
// on its usual path, because V8's middle tier would not inline it.

import { checkElement, checkIndex } from '../checks'
import {
  type AbstractList,
  addAt,
  appendSlowly,
  insertAt,
  replaceAt,
} from '../contract/abstract-list'
import { withElementWise } from '../contract/element-wise.per-kind'
import { iteratorClasses } from '../contract/iterator.per-kind'
import type { Kind } from '../contract/kind'
import {
  type ClassOf,
  type ListBase,
  type NewArrayList,
  UNBOXED,
  type ViewClass,
} from '../contract/list-base'
import { viewClass } from '../contract/view.per-kind'
import type { ArrayStore } from '../stores/array-store'
import { beginWrite, endWrite } from '../stores/reactivity'
import { DATA } from '../stores/slots'

/** One class serves every type of element, which its subclass then names. */
type T = any
type Store = ArrayStore<T>

// Each of these two is right for the other kind of array too, and only slower.

function readReference(store: Store, index: number): T {
  return store[DATA][store.head + index]
}

function readDouble(store: Store, index: number): T {
  return store[DATA][store.head + index]
}

function read(store: Store, index: number, unboxed: unknown): T {
  if (unboxed === undefined) return readReference(store, index)
  return readDouble(store, index)
}

function write(store: Store, index: number, value: T): boolean {
  if (store.type === undefined) store[DATA][store.head + index] = value
  else if (typeof value !== 'number') return (store.set(index, value), false)
  else {
    beginWrite(store)
    store[DATA][store.head + index] = value
    endWrite(store)
  }
  return true
}

function append(store: Store, value: T): boolean {
  const size = store.size
  const at = size + store.head
  if (size >= store.capacity || at >= store.end) return false
  if (store.type === undefined) store[DATA][at] = value
  else if (typeof value === 'number') store[DATA][at] = value
  else return false
  store.size = size + 1
  return true
}

/** Apart from `set`, which it would make too large to inline several times in one function. */
function setDouble(list: ListBase<T>, index: number, value: T): T {
  if (typeof value !== 'number') return replaceAt(list, index, value)
  const store = list.$$store as Store
  const data = store[DATA]
  const at = index + store.head
  const old = data[at]
  store.revision = 1
  data[at] = value
  store.revision = 0
  return old
}

/** @internal */
export function arrayListClass<B extends ClassOf<AbstractList<T>>>(
  Base: B,
  newArrayList: NewArrayList,
) {
  const referenceIterators = iteratorClasses<T>({ read: readReference, write })
  const doubleIterators = iteratorClasses<T>({ read: readDouble, write })
  const kind: Kind<T, Store> = {
    hintFor: (list) => list.$$unboxed,
    read,
    write,
    append,
    iterators: (unboxed) => (unboxed === undefined ? referenceIterators : doubleIterators),
    newArrayList,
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
      if (unboxed !== undefined) return setDouble(this, index, value)
      if (store.type !== undefined) return replaceAt(this, index, value)
      const old = readReference(store, index)
      store[DATA][store.head + index] = value
      return old
    }

    override swap(i: number, j: number): void {
      const store = this.$$store
      const unboxed = this.$$unboxed
      const { [DATA]: data, head, size } = store
      checkIndex(i, size)
      checkIndex(j, size)
      store.revision = 1
      if (unboxed === undefined) {
        const value = data[head + i]
        data[head + i] = data[head + j]
        data[head + j] = value
      } else {
        const value = data[head + i]
        data[head + i] = data[head + j]
        data[head + j] = value
      }
      store.revision = 0
    }

    override add(value: T): true
    override add(index: number, value: T): void
    override add(first: any, second?: T): true | void {
      const store = this.$$store
      const unboxed = this.$$unboxed
      if (arguments.length !== 1) return addAt(this, arguments.length, first, second)
      const { [DATA]: data, size } = store
      const at = size + store.head
      const fits = size < store.capacity && at < store.end
      if (fits && store.type === undefined) data[at] = first
      else if (fits && unboxed !== undefined && typeof first === 'number') data[at] = first
      else return appendSlowly(this, first)
      store.size = size + 1
      store.modCount = (store.modCount + 1) | 0
      return true
    }

    override addLast(value: T): void {
      add.call(this, value)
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
      store.size++
      store.modCount = (store.modCount + 1) | 0
    }

    override removeFirst(): T {
      const store = this.$$store
      const unboxed = this.$$unboxed
      const { [DATA]: data, head, size } = store
      checkElement(size > 0)
      store.size = size - 1
      store.modCount = (store.modCount + 1) | 0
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
      store.size = size - 1
      store.modCount = (store.modCount + 1) | 0
      if (unboxed !== undefined) return data[at]
      const value = data[at]
      if (store.type === undefined) data[at] = undefined
      return value
    }

    override get $$View(): ViewClass<T> {
      return this.$$unboxed === undefined ? View : UnboxedView
    }
  }

  const add: (value: T) => void = Primitives.prototype.add
  Object.defineProperty(Primitives.prototype, '$$unboxed', { value: undefined, writable: true })
  return withElementWise(Primitives, kind)
}

// The members that run once for each element, taken past the shared contract straight to an array
// list's slots. Each is small enough to inline, and leaves every unusual case to the contract.

import { checkFunction, checkIndex, checkModCount } from '../checks'
import { AbstractList, add } from '../contract/abstract-list'
import { inheritIteratorHelpers } from '../contract/iterator'
import type { Callback } from '../contract/list'
import { type ArrayStore, throwDetached } from '../stores/array-store'
import { BORROWED } from '../stores/slots'
import { STORE } from '../stores/store'

interface Position<T> {
  store: ArrayStore<T>
  modCount: number
  size: number
  /** One past `size` once the iterator has finished, which it then stays. */
  index: number
}

const contract = AbstractList.prototype

/** `typed` is false for `ArrayList`, whose buffer takes the values that pass `holds` if it has one. */
export function installShortcuts<T>(
  List: { prototype: object },
  typed: boolean,
  holds: (value: unknown) => boolean,
): void {
  function load(store: ArrayStore<T>, index: number): T {
    const value = store.data[store.head + index]
    if (typed && value === undefined) throwDetached()
    return value
  }

  function take(store: ArrayStore<T>, index: number): T {
    const value = load(store, index)
    if (!typed && store.packing === undefined) store.data[store.head + index] = undefined as T
    store.size--
    store.modCount = (store.modCount + 1) | 0
    return value
  }

  function appended(store: ArrayStore<T>): true {
    store.size++
    store.modCount = (store.modCount + 1) | 0
    return true
  }

  // Buffers and engine arrays are tried one after the other. In one function, V8 would box each
  // double before the branch.
  function appendUnboxed(store: ArrayStore<T>, value: T): boolean {
    if (!(typed || store.packing !== undefined) || !holds(value)) return false
    const { data, size } = store
    const at = store.head + size
    // Unlike `room`, the length of a detached block is 0.
    if (size >= store.capacity || at >= data.length) return false
    data[at] = value
    return appended(store)
  }

  function appendReference(store: ArrayStore<T>, value: T): boolean {
    const { size } = store
    const at = store.head + size
    if (typed || store.packing !== undefined || size >= store.capacity || at >= store.room)
      return false
    store.data[at] = value
    return appended(store)
  }

  const iteratorPrototype = inheritIteratorHelpers({
    next(this: Position<T>): IteratorResult<T, undefined> {
      const { store, index, size, modCount: expected } = this
      const { modCount } = store
      let value: T | undefined
      let done = true
      if (index < size && modCount === expected) {
        value = load(store, index)
        done = false
        this.index = index + 1
      } else {
        checkModCount(index > size ? expected : modCount, expected)
        this.index = size + 1
      }
      // A single object literal, so that the optimiser can remove it.
      return { value, done } as IteratorResult<T, undefined>
    },
  })

  class Shortcuts {
    declare [STORE]: ArrayStore<T>

    get size(): number {
      return this[STORE].size
    }

    isEmpty(): boolean {
      return this[STORE].size === 0
    }

    get(index: number): T {
      const store = this[STORE]
      checkIndex(index, store.size)
      return load(store, index)
    }

    set(index: number, value: T): T {
      const store = this[STORE]
      checkIndex(index, store.size)
      const old = load(store, index)
      if ((!typed && store.packing === undefined) || holds(value))
        store.data[store.head + index] = value
      else store.set(index, value)
      return old
    }

    add(first: T, second?: T): true | void {
      const store = this[STORE]
      if (arguments.length !== 1) return add(store, arguments.length, first, second)
      return appendUnboxed(store, first) || appendReference(store, first) || add(store, 1, first)
    }

    addLast(value: T): void {
      const store = this[STORE]
      if (!appendUnboxed(store, value) && !appendReference(store, value)) add(store, 1, value)
    }

    removeFirst(): T {
      const store = this[STORE]
      if (store.size === 0 || store.access === BORROWED) return contract.removeFirst.call(this)
      const value = take(store, 0)
      store.head++
      return value
    }

    removeLast(): T {
      const store = this[STORE]
      if (store.size === 0 || store.access === BORROWED) return contract.removeLast.call(this)
      return take(store, store.size - 1)
    }

    forEach(fn: Callback<T, unknown>): void {
      const store = this[STORE]
      const { size, modCount } = store
      store.check()
      checkFunction(fn)
      for (let i = 0; i < size; i++) {
        fn(load(store, i), i)
        checkModCount(store.modCount, modCount)
      }
    }

    [Symbol.iterator](): Iterator<T> {
      const store = this[STORE]
      // V8 keeps an iterator in registers if it is made like this, but not if it is made with `new`.
      const iterator: Position<T> & Iterator<T> = Object.create(iteratorPrototype)
      iterator.store = store
      iterator.modCount = store.modCount
      iterator.size = store.size
      iterator.index = 0
      return iterator
    }
  }

  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Shortcuts.prototype)
  Object.defineProperties(List.prototype, members)
}

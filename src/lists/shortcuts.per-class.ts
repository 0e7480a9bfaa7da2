// The members that run once for each element, taken past the shared contract straight to an array
// list's slots. Each is small enough to inline, and leaves every unusual case to the contract.

import { checkIndex } from '../checks'
import { AbstractList, add } from '../contract/abstract-list'
import { inheritIteratorHelpers } from '../contract/iterator'
import type { Callback } from '../contract/list'
import { MAX_CAPACITY } from '../growth'
import type { ArrayStore } from '../stores/array-store'
import { WAS_PACKED } from '../stores/mark'
import { BORROWED } from '../stores/slots'
import { STORE } from '../stores/store'
import type { Position } from './readers.per-class'
import { reader } from './readers.per-class'

const iteratorPrototype = inheritIteratorHelpers({})
const contract = AbstractList.prototype

/** `typed` is false for `ArrayList`, whose buffer takes the values that pass `holds` if it has one. */
export function installShortcuts<T>(
  List: { prototype: object },
  typed: boolean,
  holds: (value: unknown) => boolean,
): void {
  const blocks = reader<T>(typed ? 'typed' : 'numbers')
  const references = reader<T>('references')

  /** Free once inlined, if it comes first: the caller has then just checked the list's shape. */
  function expectsBlock(list: Shortcuts): boolean {
    return typed || list[WAS_PACKED]
  }

  function load(inBlock: boolean, store: ArrayStore<T>, index: number): T {
    return inBlock ? blocks.load(store, index) : references.load(store, index)
  }

  function take(inBlock: boolean, store: ArrayStore<T>, index: number): T {
    const value = load(inBlock, store, index)
    if (!typed && store.packing === undefined) store.data[store.head + index] = undefined as T
    store.resized(-1)
    return value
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
    store.resized(1)
    return true
  }

  function appendReference(store: ArrayStore<T>, value: T): boolean {
    const { size } = store
    const at = store.head + size
    if (typed || store.packing !== undefined || size >= store.capacity || at >= store.room)
      return false
    store.data[at] = value
    store.resized(1)
    return true
  }

  class Shortcuts {
    declare [STORE]: ArrayStore<T>

    get [WAS_PACKED](): boolean {
      return false
    }

    get size(): number {
      return this[STORE].size
    }

    isEmpty(): boolean {
      return this[STORE].size === 0
    }

    get(index: number): T {
      const inBlock = expectsBlock(this)
      const store = this[STORE]
      checkIndex(index, store.size)
      return load(inBlock, store, index)
    }

    set(index: number, value: T): T {
      const inBlock = expectsBlock(this)
      const store = this[STORE]
      checkIndex(index, store.size)
      const old = load(inBlock, store, index)
      if ((!typed && store.packing === undefined) || holds(value))
        store.data[store.head + index] = value
      else store.set(index, value)
      return old
    }

    add(first: T, second?: T): true | void {
      const store = this[STORE]
      if (arguments.length !== 1) return add(store, arguments.length, first, second)
      if (expectsBlock(this) && appendUnboxed(store, first)) return true
      return appendReference(store, first) || add(store, 1, first)
    }

    addLast(value: T): void {
      const store = this[STORE]
      if (expectsBlock(this) && appendUnboxed(store, value)) return
      if (!appendReference(store, value)) add(store, 1, value)
    }

    removeFirst(): T {
      const inBlock = expectsBlock(this)
      const store = this[STORE]
      if (store.size === 0 || store.access === BORROWED) return contract.removeFirst.call(this)
      const value = take(inBlock, store, 0)
      store.head++
      return value
    }

    removeLast(): T {
      const inBlock = expectsBlock(this)
      const store = this[STORE]
      if (store.size === 0 || store.access === BORROWED) return contract.removeLast.call(this)
      return take(inBlock, store, store.size - 1)
    }

    forEach(fn: Callback<T, unknown>): void {
      if (expectsBlock(this)) blocks.forEach(this[STORE], fn)
      else references.forEach(this[STORE], fn)
    }

    [Symbol.iterator](): Iterator<T> {
      const store = this[STORE]
      const packed = typed || store.packing !== undefined
      const start = packed && !typed ? 0 : store.head
      const end = start + store.size
      if (end >= MAX_CAPACITY) return contract[Symbol.iterator].call(this)
      // V8 keeps an iterator in registers if it is made like this and in just one place, but not
      // if it is made with `new`. `| 0` spares the loop a tagged copy of each number.
      const iterator: Position<T> & Iterator<T> = Object.create(iteratorPrototype)
      iterator.next = packed ? blocks.next : references.next
      iterator.at = start | 0
      iterator.store = store
      iterator.modCount = store.modCount | 0
      iterator.data = store.data
      iterator.end = end | 0
      return iterator
    }
  }

  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Shortcuts.prototype)
  Object.defineProperties(List.prototype, members)
}

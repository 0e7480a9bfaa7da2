import { checkAnswers, checkElement, checkFunction } from '../checks'
import { readAll } from '../contract/iterables'
import { IteratorBase } from '../contract/iterator-base'
import { readKey } from '../contract/sort-keys'
import * as text from '../contract/text'
import { wrongType } from '../errors'
import { allocate } from '../memory'
import { showElements } from '../stores/deep-equality'
import { find } from '../stores/references'
import { copyReferences, toArray } from '../stores/slices'
import type { Callback, Comparator, Iteration, SortKeyOptions } from '../types'
import { hasEquals, isEqual } from '../values/equality'
import { compareNaturally } from '../values/natural-order'
import { ComparatorHeap } from './comparator-heap'
import { Heap } from './heap'
import { KeyedHeap } from './keyed-heap'

/** Nothing for natural order, one comparator, or sort keys in their object form. */
export type QueueOrder<T> = [compare?: Comparator<T> | null] | SortKeyOptions<T>[]

function emptyHeap<T>(order: QueueOrder<T>): Heap<T> {
  const [first] = order
  if (order.length <= 1 && (first === undefined || first === null))
    return new ComparatorHeap<T>(compareNaturally)
  if (order.length === 1 && typeof first === 'function') {
    checkAnswers(first)
    return new ComparatorHeap(first)
  }
  const keys = order.map((key) => {
    if (typeof key === 'object' && key !== null) return readKey(key, false)
    throw wrongType('one comparator, or sort keys such as { by: fn }', key)
  })
  return new KeyedHeap(keys)
}

function indexOf<T>(heap: Heap<T>, value: T): number {
  const { slots, size, modCount } = heap
  if (!hasEquals(value)) return find(slots, 0, size, value, false)
  for (let i = 0; i < size; i++) {
    const equal = isEqual(value, slots[i])
    heap.checkUnchanged(modCount)
    if (equal) return i
  }
  return -1
}

class HeapIterator<T> extends IteratorBase<T> {
  /** -1 once the iterator has finished, which it then stays. */
  at = 0
  modCount: number

  constructor(readonly heap: Heap<T>) {
    super()
    this.modCount = heap.modCount
  }

  next(): IteratorResult<T, undefined> {
    const { heap, at } = this
    if (at >= 0) heap.checkUnchanged(this.modCount)
    const done = at < 0 || at >= heap.size
    this.at = done ? -1 : at + 1
    return { value: done ? undefined : heap.slots[at], done } as IteratorResult<T, undefined>
  }
}

/** What other tools see of a queue. It is made by a call, which a bundler can drop with the class. */
function visibleByElements(): abstract new <T>() => { [Symbol.iterator](): Iteration<T> } {
  showElements<Heap<unknown>>(Heap.prototype, 'slots', {
    elements: (heap) => toArray(heap.slice(0, heap.size)),
    restore({ elements }, _, original) {
      const copy = original.filter(() => true)
      elements.forEach((element, slot) => (copy.slots[slot] = element))
      return copy
    },
  })
  return class<T> {
    declare $$heap: Heap<T>;

    [Symbol.iterator](): Iteration<T> {
      return new HeapIterator(this.$$heap)
    }

    [text.INSPECT](
      depth: number | null,
      options: text.InspectOptions,
      show: text.Inspect,
    ): unknown {
      return this.$$heap
        ? text.inspect(this.$$heap, this.constructor.name, depth, options, show)
        : this
    }
  }
}

const Base: abstract new <T>() => {
  /** An iterator of the elements, in the order of `toArray`. It fails fast. */
  [Symbol.iterator](): Iteration<T>
} = /* @__PURE__ */ visibleByElements()

/**
 * Java's `PriorityQueue`: a binary heap, whose head is its least element. Ties leave in the same order
 * as the JDK's. A call that throws leaves it as it was.
 */
export class PriorityQueue<T> extends Base<T> {
  /** @internal */
  declare $$heap: Heap<T>

  /**
   * An empty queue, in natural order or in that of one comparator or of sort keys. A function here is a
   * comparator, so write a key as `{ by }`. Each key is computed once, when its element is added.
   */
  constructor(...order: QueueOrder<T>) {
    super()
    this.$$heap = emptyHeap(order)
  }

  /**
   * A new queue of the values, in O(n). Given another queue and no order, it takes that queue's.
   * @throws TypeError for `null`, `undefined`, or values that have no order.
   */
  static from<T>(values: Iterable<T>, ...order: QueueOrder<T>): PriorityQueue<T> {
    const queue = new this<T>(...order)
    queue.$$heap =
      values instanceof PriorityQueue && order.length === 0
        ? values.$$heap.filter(() => true)
        : queue.$$heap.sibling().load(copyReferences(readAll(values)))
    return queue
  }

  /** The number of elements. */
  get size(): number {
    return this.$$heap.size
  }

  /** Whether `size` is 0. */
  isEmpty(): boolean {
    return this.$$heap.size === 0
  }

  /**
   * Adds the value in O(log n), and returns `true`.
   * @throws TypeError for `null`, `undefined`, or a value that cannot be ordered against the others.
   */
  add(value: T): true {
    this.$$heap.add(value)
    return true
  }

  /** The same as `add`. */
  offer(value: T): true {
    this.$$heap.add(value)
    return true
  }

  /** Adds each value in turn, and returns whether there were any. If one is refused, none is added. */
  addAll(values: Iterable<T>): boolean {
    const heap = this.$$heap
    const { modCount } = heap
    const all = copyReferences(readAll(values))
    heap.checkUnchanged(modCount)
    heap.addAll(all)
    return all.length > 0
  }

  /** The least element, or `undefined` if there is none. */
  peek(): T | undefined {
    const heap = this.$$heap
    return heap.size > 0 ? heap.slots[0] : undefined
  }

  /** Removes and returns the least element in O(log n), or gives `undefined` if there is none. */
  poll(): T | undefined {
    const heap = this.$$heap
    return heap.size > 0 ? heap.removeAt(0) : undefined
  }

  /**
   * The least element.
   * @throws NoSuchElementError if the queue is empty.
   */
  element(): T {
    checkElement(this.$$heap.size > 0)
    return this.$$heap.slots[0]
  }

  /**
   * Removes and returns the least element.
   * @throws NoSuchElementError if the queue is empty.
   */
  remove(): T
  /** Removes one equal element in O(n), and returns whether there was one. */
  remove(value: T): boolean
  remove(value?: T): T | boolean {
    const heap = this.$$heap
    if (arguments.length === 0) {
      checkElement(heap.size > 0)
      return heap.removeAt(0)
    }
    const slot = indexOf(heap, value as T)
    if (slot >= 0) heap.removeAt(slot)
    return slot >= 0
  }

  /** Removes the elements that pass in O(n), and returns whether there were any. */
  removeIf(test: Callback<T, unknown>): boolean {
    checkAnswers(test)
    const heap = this.$$heap
    const { slots, size, modCount } = heap
    const marks = allocate(Uint8Array, size)
    for (let i = 0; i < size; i++) {
      marks[i] = +!!test(slots[i], i)
      heap.checkUnchanged(modCount)
    }
    const removes = marks.includes(1)
    const rest = removes ? heap.filter((slot) => marks[slot] === 0).heapify() : heap
    heap.checkUnchanged(modCount)
    heap.recordChange(0)
    this.$$heap = rest
    return removes
  }

  /** Whether the queue has an equal element, in O(n). It compares as a list does. */
  contains(value: T): boolean {
    return indexOf(this.$$heap, value) >= 0
  }

  /** Removes every element. */
  clear(): void {
    this.$$heap.recordChange(0)
    this.$$heap = this.$$heap.sibling()
  }

  /** Calls `fn` for each element, in the order of `toArray`. */
  forEach(fn: Callback<T, unknown>, thisArg?: unknown): void {
    checkFunction(fn)
    const heap = this.$$heap
    for (let i = 0, { slots, size, modCount } = heap; i < size; i++) {
      fn.call(thisArg, slots[i], i)
      heap.checkUnchanged(modCount)
    }
  }

  /** A new array of the elements in the heap's own order, which is the JDK's, and is not sorted. */
  toArray(): T[] {
    return toArray(this.$$heap.slice(0, this.$$heap.size))
  }

  /** The same as `toArray`. It is what `JSON.stringify` writes. */
  toJSON(): T[] {
    return toArray(this.$$heap.slice(0, this.$$heap.size))
  }

  /** The elements as `[1, 3, 2]`, in the order of `toArray`. */
  override toString(): string {
    return text.toString(this.$$heap)
  }
}

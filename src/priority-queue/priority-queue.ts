import { checkAnswers, checkElement, checkFunction, checkInteger } from '../checks'
import { containsAll, markMembers } from '../contract/bulk'
import { readAll } from '../contract/iterables'
import { countMarks, returnMarks } from '../contract/membership'
import { search } from '../contract/search'
import { readKey } from '../contract/sort-keys'
import * as text from '../contract/text'
import { IllegalArgumentError, wrongType } from '../errors'
import { allocate } from '../memory'
import { showElements } from '../stores/deep-equality'
import { copyReferences, toArray } from '../stores/slices'
import type { Callback, Comparator, Cursor, Iteration, SortKeyOptions } from '../types'
import { compareNaturally } from '../values/natural-order'
import { ComparatorHeap } from './comparator-heap'
import { EitherHeap } from './either-heap'
import { Heap } from './heap'
import { HeapCursor, HeapIterator } from './heap-iterators'
import { KeyedHeap } from './keyed-heap'

/** Nothing for natural order, one comparator, or sort keys in their object form. */
export type QueueOrder<T> = [compare?: Comparator<T> | null] | SortKeyOptions<T>[]

function refuseOrder(order: unknown): never {
  throw wrongType('one comparator or key, or sort keys such as { by: fn }', order)
}

function emptyHeap<T>(order: unknown[]): Heap<T> {
  const [first] = order as [Comparator<T> | null | undefined]
  if (order.length <= 1 && (first === undefined || first === null))
    return new ComparatorHeap<T>(compareNaturally)
  if (order.length === 1 && typeof first === 'function') {
    checkAnswers(first)
    return first.length > 1 ? new ComparatorHeap(first) : new EitherHeap(first)
  }
  const keys = order.map((key) =>
    typeof key === 'object' && key !== null ? readKey<T>(key, false) : refuseOrder(key),
  )
  return new KeyedHeap(keys)
}

/** Whether the constructor's first argument is a capacity or an iterable, which the order then follows. */
function comesBeforeOrder(first: unknown): first is number | Iterable<any> {
  return (
    typeof first === 'number' || (typeof first === 'object' && Symbol.iterator in Object(first))
  )
}

/** A sibling of `heap` that holds the values. Another queue brings its own order, unless one was given. */
function filled<T>(heap: Heap<T>, values: Iterable<T>, order: unknown[]): Heap<T> {
  return values instanceof PriorityQueue && order.length === 0
    ? values.$$heap.filter(() => true)
    : heap.sibling().load(copyReferences(readAll(values)))
}

function forEach<T>(heap: Heap<T>, fn: Callback<T, unknown>): void {
  for (let i = 0, { slots, size, modCount } = heap; i < size; i++) {
    fn(slots[i], i)
    heap.checkUnchanged(modCount)
  }
}

/** As in Java, it counts as a structural change even if nothing is marked. */
function removeMarked<T>(heap: Heap<T>, marks: Uint8Array): boolean {
  const { size, modCount } = heap
  if (countMarks(marks, size) === 0) heap.recordChange(0)
  else {
    const rest = heap.filter((slot) => marks[slot] === 0).heapify()
    heap.checkUnchanged(modCount)
    heap.replaceWith(rest)
  }
  returnMarks(marks)
  return heap.size < size
}

function removeMembers<T>(heap: Heap<T>, values: Iterable<T>, retain: boolean): boolean {
  const marks = markMembers(heap, values, retain, (fn) => forEach(heap, fn))
  return removeMarked(heap, marks)
}

/** What other tools see of a queue. It is made by a call, which a bundler can drop with the class. */
function visibleByElements(): abstract new <T>() => { [Symbol.iterator](): Iteration<T> } {
  showElements<Heap<unknown>>(Heap.prototype, 'slots', {
    elements: (heap) => toArray(heap.slice(0, heap.size)),
    // Vitest takes two objects to differ if a symbol of theirs has the value `undefined`.
    source: () => null,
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

  /** An empty queue, in natural order or in that of one comparator or of sort keys. */
  constructor(...order: QueueOrder<T>)
  /** An empty queue, whose head has the least key. Each key is computed once, when its element is added. */
  constructor(key: (value: T) => unknown)
  /**
   * A queue of an iterable's values, as `from` gives, or an empty one given a capacity.
   * @throws IllegalArgumentError unless the capacity is a positive integer, as in Java.
   */
  constructor(source: number | Iterable<T>, ...order: QueueOrder<T>)
  /** A queue in the order of a key, with the values of an iterable, or empty given a capacity. */
  constructor(source: number | Iterable<T>, key: (value: T) => unknown)
  constructor(...args: unknown[]) {
    super()
    const [first] = args
    const hasSource = comesBeforeOrder(first)
    const order = hasSource ? args.slice(1) : args
    const heap = emptyHeap<T>(order)
    if (typeof first === 'number') {
      // Nothing shows a queue's capacity, so the heap grows as it fills.
      checkInteger(first, 'Capacity')
      if (first < 1) throw new IllegalArgumentError(`Illegal Capacity: ${first}`)
    }
    this.$$heap = hasSource && typeof first !== 'number' ? filled(heap, first, order) : heap
  }

  /**
   * A new queue of the values, in O(n). Given another queue and no order, it takes that queue's.
   * @throws TypeError for `null`, `undefined`, or values that have no order.
   */
  static from<T>(values: Iterable<T>, ...order: QueueOrder<T>): PriorityQueue<T>
  /** A new queue of the values in the order of a key, in O(n). */
  static from<T>(values: Iterable<T>, key: (value: T) => unknown): PriorityQueue<T>
  static from<T>(values: Iterable<T>, ...order: unknown[]): PriorityQueue<T> {
    // A subclass may have arguments of its own.
    if (this === PriorityQueue && comesBeforeOrder(order[0])) refuseOrder(order[0])
    const queue = new this<T>(...(order as QueueOrder<T>))
    queue.$$heap = filled(queue.$$heap, values, order)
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
    const slot = search(heap, value as T, 0, heap.size, false)
    if (slot >= 0) heap.removeAt(slot)
    return slot >= 0
  }

  /** Removes the elements that pass in O(n), and returns whether there were any. */
  removeIf(test: Callback<T, unknown>): boolean {
    checkAnswers(test)
    const heap = this.$$heap
    const marks = allocate(Uint8Array, heap.size)
    forEach(heap, (value, i) => (marks[i] = +!!test(value, i)))
    return removeMarked(heap, marks)
  }

  /** Removes the elements that equal any of the values, and returns whether there were any. */
  removeAll(values: Iterable<T>): boolean {
    return removeMembers(this.$$heap, values, false)
  }

  /** Removes the elements that equal none of the values, and returns whether there were any. */
  retainAll(values: Iterable<T>): boolean {
    return removeMembers(this.$$heap, values, true)
  }

  /** Whether the queue has an equal element, in O(n). It compares as a list does. */
  contains(value: T): boolean {
    return search(this.$$heap, value, 0, this.$$heap.size, false) >= 0
  }

  /** Whether the queue contains every value. O(n + m), if objects with `equals` have `hashCode`. */
  containsAll(values: Iterable<T>): boolean {
    return containsAll(this.$$heap, values)
  }

  /** Removes every element. */
  clear(): void {
    this.$$heap.replaceWith(this.$$heap.sibling())
  }

  /** Calls `fn` for each element, in the order of `toArray`. */
  forEach(fn: Callback<T, unknown>, thisArg?: unknown): void {
    checkFunction(fn)
    forEach(this.$$heap, thisArg === undefined ? fn : fn.bind(thisArg))
  }

  /**
   * A cursor with `hasNext()`, `next()` and `remove()`, as Java's `Iterator`. It gives each element
   * once, in the order of `toArray` if it removes none.
   */
  iterator(): Cursor<T> {
    return new HeapCursor(this.$$heap)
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

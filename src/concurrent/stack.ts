import { EmptyStackError } from '../errors'
import { DEFAULT_CAPACITY } from '../growth'
import { arrayStoreOf, initialize, load } from '../lists/root-list'
import { newTraits } from '../stores/store'
import type { Callback } from '../types'
import { grownBy, Vector } from './vector'

const TRAITS = /* @__PURE__ */ newTraits<unknown>({ javaClass: 'Stack', grow: grownBy })

function refuseEmpty(): never {
  throw new EmptyStackError('The stack is empty')
}

/** Java's `Stack`: a `Vector` whose top is its last element. */
export class Stack<T> extends Vector<T> {
  /** An empty stack of capacity 10, one with the given capacity, or one of the given elements. */
  constructor(source: number | Iterable<T> = DEFAULT_CAPACITY) {
    super(0)
    arrayStoreOf(this).traits = TRAITS
    initialize(this, source)
  }

  /** A new stack of the arguments, with the last on top. */
  static override of<T>(...values: T[]): Stack<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new stack of the values of an iterable, with the last on top.
   * @throws TypeError for a bare string.
   */
  static override from<T>(values: Iterable<T>): Stack<T>
  /** A new stack of what `map` gives for each value of an iterable. */
  static override from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): Stack<U>
  static override from<T, U>(
    values: Iterable<T>,
    map?: Callback<T, U>,
    thisArg?: unknown,
  ): Stack<U> {
    return load(new this<U>(), values, map, thisArg)
  }

  /** Puts the value on top, and returns it. */
  push(value: T): T {
    super.addLast(value)
    return value
  }

  /**
   * Removes and returns the top element.
   * @throws EmptyStackError if there is none.
   */
  pop(): T {
    if (super.isEmpty()) refuseEmpty()
    return super.removeLast()
  }

  /**
   * The top element.
   * @throws EmptyStackError if there is none.
   */
  peek(): T {
    if (super.isEmpty()) refuseEmpty()
    return super.getLast()
  }

  /** Whether `size` is 0. */
  empty(): boolean {
    return super.isEmpty()
  }

  /** How far from the top the nearest equal element is, counting from 1, or -1 if there is none. */
  search(value: T): number {
    const index = super.lastIndexOf(value)
    return index < 0 ? -1 : this.size - index
  }
}

// This narrows the type of `filter`. A doc comment here would join the hover text of the class.
export interface Stack<T> {
  /** A new stack of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(test: (value: T, index: number) => value is S, thisArg?: unknown): Stack<S>
  /** A new stack of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

import { newTraits } from '../stores/store'
import type { Callback, Deque, Growable } from '../types'
import { ArrayList } from './array-list'
import { withDeque } from './deque'
import { arrayStoreOf, initialize, load } from './root-list'

const TRAITS = /* @__PURE__ */ newTraits<unknown>({ javaClass: 'ArrayDeque' })

const Base: abstract new <T>() => Deque<T> & Growable = /* @__PURE__ */ withDeque(ArrayList<never>)

/**
 * Java's `ArrayDeque`: an `ArrayList` with the members of a deque, so `push` and `pop` work at the
 * front. Unlike Java's, it is a list too, and takes `null`.
 */
export class ArrayDeque<T> extends Base<T> {
  /**
   * An empty deque, one with an initial capacity, or one of the given elements.
   * @throws IllegalArgumentError if the capacity is negative or not an integer.
   */
  constructor(source?: number | Iterable<T>) {
    super()
    arrayStoreOf(this).traits = TRAITS
    if (source !== undefined) initialize(this, source)
  }

  /** A new deque of the arguments. */
  static of<T>(...values: T[]): ArrayDeque<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new deque of the values of an iterable.
   * @throws TypeError for a bare string.
   */
  static from<T>(values: Iterable<T>): ArrayDeque<T>
  /** A new deque of what `map` gives for each value of an iterable. */
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): ArrayDeque<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>, thisArg?: unknown): ArrayDeque<U> {
    return load(new this<U>(), values, map, thisArg)
  }
}

// This narrows the type of `filter`. A doc comment here would join the hover text of the class.
export interface ArrayDeque<T> {
  /** A new deque of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): ArrayDeque<S>
  /** A new deque of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

import type { ListBase, NewArrayList } from '../contract/list-base'
import { ArrayStore } from '../stores/array-store'
import { ANY } from '../stores/store'
import type { ArrayListOf, Callback } from '../types'
import { arrayListClass } from './array-list-primitives.per-kind'
import { AbstractArrayList, initialize, load } from './root-list'

/** @internal */
export const newArrayList: NewArrayList = <U>() => new ArrayList() as ArrayList<U> & ListBase<U>

const Base: abstract new <T>() => ArrayListOf<T> = arrayListClass(
  AbstractArrayList<any>,
  newArrayList,
)

/**
 * Java's `ArrayList`: a growable list of any values. While it holds only numbers and is not short,
 * it stores them unboxed.
 */
export class ArrayList<T> extends Base<T> {
  /** @internal */
  declare $$store: ArrayStore<unknown>

  /**
   * An empty list, one with an initial capacity, or one of the given elements. A number is a
   * capacity, not a size.
   * @throws IllegalArgumentError if the capacity is negative or not an integer.
   */
  constructor(source?: number | Iterable<T>) {
    super()
    this.$$store = new ArrayStore(ANY)
    if (source !== undefined) initialize(this, source)
  }

  /** A new list of the arguments. */
  static of<T>(...values: T[]): ArrayList<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new list of the values of an iterable.
   * @throws TypeError for a bare string.
   */
  static from<T>(values: Iterable<T>): ArrayList<T>
  /** A new list of what `map` gives for each value of an iterable. */
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): ArrayList<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>, thisArg?: unknown): ArrayList<U> {
    return load(new this<U>(), values, map, thisArg)
  }
}

import { arrayListClass } from '../../lists/array-list-primitives.per-kind'
import { ArrayList, newArrayList } from '../../lists/array-list'
import { arrayStoreOf, load, RootList } from '../../lists/root-list'
import { ArrayStore } from '../../stores/array-store'
import { newTraits } from '../../stores/store'
import type { Callback, OwnList } from '../../types'
import { copyingOnWrite } from './decorators'
import { attachLender } from './snapshots'

const TRAITS = /* @__PURE__ */ newTraits<unknown>({ javaClass: 'CopyOnWriteArrayList' })

const Base: abstract new <T>() => OwnList<T> = /* @__PURE__ */ copyingOnWrite(
  /* @__PURE__ */ arrayListClass(RootList<any>, newArrayList),
)

/**
 * Java's `CopyOnWriteArrayList`. Every traversal sees the list as it was when it began, and so never
 * fails fast; cursors refuse writes. A write copies the elements if a traversal may still read them.
 */
export class CopyOnWriteArrayList<T> extends Base<T> {
  /** @internal */
  declare $$store: ArrayStore<unknown>

  /** An empty list, or one of the given elements. */
  constructor(values?: Iterable<T>) {
    super()
    this.$$store = new ArrayStore(TRAITS)
    attachLender(this)
    if (values !== undefined) load(this, values)
  }

  /** A new list of the arguments. */
  static of<T>(...values: T[]): CopyOnWriteArrayList<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new list of the values of an iterable.
   * @throws TypeError for a bare string.
   */
  static from<T>(values: Iterable<T>): CopyOnWriteArrayList<T>
  /** A new list of what `map` gives for each value of an iterable. */
  static from<T, U>(
    values: Iterable<T>,
    map: Callback<T, U>,
    thisArg?: unknown,
  ): CopyOnWriteArrayList<U>
  static from<T, U>(
    values: Iterable<T>,
    map?: Callback<T, U>,
    thisArg?: unknown,
  ): CopyOnWriteArrayList<U> {
    return load(new this<U>(), values, map, thisArg)
  }

  /** Appends the value unless the list has an equal element. Returns whether it did. */
  addIfAbsent(value: T): boolean {
    const store = arrayStoreOf(this)
    const { modCount } = store
    if (super.contains(value)) return false
    // An `equals` method may have added it meanwhile.
    if (store.modCount !== modCount && super.contains(value)) return false
    return super.add(value)
  }

  /**
   * Appends, once each, the values that have no equal element. Returns how many it added.
   * O(n + m), as `containsAll`.
   */
  addAllAbsent(values: Iterable<T>): number {
    const absent = ArrayList.from(values).distinct()
    absent.removeAll(super.toArray())
    super.addAll(absent)
    return absent.size
  }
}

// This narrows the type of `filter`. A doc comment here would join the hover text of the class.
export interface CopyOnWriteArrayList<T> {
  /** A new list of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): CopyOnWriteArrayList<S>
  /** A new list of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

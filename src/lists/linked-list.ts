import { iteratorClasses } from '../contract/iterator.per-kind'
import type { Accessors, Kind } from '../contract/kind'
import type { ViewClass } from '../contract/list-base'
import { withElementWise } from '../contract/element-wise.per-kind'
import { viewClass } from '../contract/view.per-kind'
import { Finger, LinkedStore } from '../stores/linked-store'
import { beginWrite, endWrite } from '../stores/reactivity'
import { newTraits } from '../stores/store'
import type { Callback, Deque } from '../types'
import { newArrayList } from './array-list'
import { withDeque } from './deque'
import { load, RootList } from './root-list'

type Store = LinkedStore<unknown>

const TRAITS = /* @__PURE__ */ newTraits<unknown>({ javaClass: 'LinkedList' })

/** The primitives are those of `AbstractList`, since a node costs more than their calls. */
function linkedListClass(): abstract new <T>() => Deque<T> {
  const accessors: Accessors<unknown, Store> = {
    read: (store, index, finger: Finger<unknown>) => store.walk(finger, index).value,
    write(store, index, value, finger: Finger<unknown>) {
      beginWrite(store)
      store.walk(finger, index).value = value
      endWrite(store)
      return true
    },
  }
  const iterators = iteratorClasses(accessors, (store: Store, finger: Finger<unknown>, edit) =>
    store.editAt(finger, edit),
  )
  const kind: Kind<any, Store> = {
    ...accessors,
    append: () => false,
    hintFor: () => new Finger(),
    iterators: () => iterators,
    newArrayList,
  }
  const View = viewClass(kind)
  abstract class Linked extends RootList<any> {
    override get $$View(): ViewClass<unknown> {
      return View
    }
  }
  return withDeque(withElementWise(Linked, kind))
}

const Base = /* @__PURE__ */ linkedListClass()

/**
 * Java's `LinkedList`: a list and a deque of doubly linked nodes. `get` walks to its index, and a
 * cursor edits in O(1).
 */
export class LinkedList<T> extends Base<T> {
  /** @internal */
  declare $$store: Store

  /** An empty list, or one of the given elements. */
  constructor(values?: Iterable<T>) {
    super()
    this.$$store = new LinkedStore(TRAITS)
    if (values !== undefined) load(this, values)
  }

  /** A new list of the arguments. */
  static of<T>(...values: T[]): LinkedList<T> {
    return load(new this<T>(), values)
  }

  /**
   * A new list of the values of an iterable.
   * @throws TypeError for a bare string.
   */
  static from<T>(values: Iterable<T>): LinkedList<T>
  /** A new list of what `map` gives for each value of an iterable. */
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): LinkedList<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>, thisArg?: unknown): LinkedList<U> {
    return load(new this<U>(), values, map, thisArg)
  }
}

// This narrows the type of `filter`. A doc comment here would join the hover text of the class.
export interface LinkedList<T> {
  /** A new list of this class, of the elements that pass, with their type narrowed. */
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): LinkedList<S>
  /** A new list of this class, of the elements that pass. */
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

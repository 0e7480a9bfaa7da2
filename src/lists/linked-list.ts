import { elementMembers } from '../contract/elements.per-kind'
import { kindOf } from '../contract/kind.per-kind'
import { NodeAccess } from '../stores/node-access'
import { NodeStore } from '../stores/node-store'
import { Whole } from '../stores/range'
import { Traits } from '../stores/store'
import type { Callback, OwnList } from '../types'
import { newArrayList } from './array-list'
import { load, RootList } from './root-list'

const LINKED: Traits<unknown> = /* @__PURE__ */ new Traits(
  'LinkedList',
  () => new NodeStore(LINKED),
)

/** `range.ts` says why. */
const LinkedWhole = COMPACT ? Whole : class<T> extends Whole<T> {}

const Base = /* @__PURE__ */ elementMembers(
  RootList,
  /* @__PURE__ */ kindOf(/* @__PURE__ */ new NodeAccess(), { newArrayList }),
  true,
) as unknown as new <T>(range: object) => OwnList<T>

/** Java's `LinkedList`: doubly linked nodes. `get` walks, but cursor edits are O(1). */
export class LinkedList<T> extends Base<T> {
  constructor(values?: Iterable<T>) {
    super(new LinkedWhole(new NodeStore(LINKED)))
    if (values !== undefined) load(this, values)
  }

  static of<T>(...values: T[]): LinkedList<T> {
    return load(new this<T>(), values)
  }

  static from<T>(values: Iterable<T>): LinkedList<T>
  static from<T, U>(values: Iterable<T>, map: Callback<T, U>, thisArg?: unknown): LinkedList<U>
  static from<T, U>(values: Iterable<T>, map?: Callback<T, U>, thisArg?: unknown): LinkedList<U> {
    return load(new this<U>(), values, map, thisArg)
  }

  /** The first element, or `undefined` if there is none. */
  peek(): T | undefined {
    return this.at(0)
  }

  /** Removes and returns the first element, or `undefined` if there is none. */
  poll(): T | undefined {
    return this.isEmpty() ? undefined : this.removeFirst()
  }

  /** Appends. */
  offer(value: T): true {
    return this.add(value)
  }

  /** Adds at the front, as in Java and unlike `Array`. */
  push(value: T): void {
    this.addFirst(value)
  }

  /** Removes from the front, as in Java. Throws `NoSuchElementError` if the list is empty. */
  pop(): T {
    return this.removeFirst()
  }
}

/** Narrows the type of `filter`, which keeps the class. */
export interface LinkedList<T> {
  filter<S extends T>(
    test: (value: T, index: number) => value is S,
    thisArg?: unknown,
  ): LinkedList<S>
  filter(test: Callback<T, unknown>, thisArg?: unknown): this
}

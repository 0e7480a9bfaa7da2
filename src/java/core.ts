// All that the streams need of the rest of the package, apart from its errors.

import { CopyOnWriteArrayList } from '../concurrent/copy-on-write/copy-on-write-array-list'
import { Stack } from '../concurrent/stack'
import { Vector } from '../concurrent/vector'
import { readAll } from '../contract/iterables'
import { assign, ListBase, passportOf } from '../contract/list-base'
import { ArrayDeque } from '../lists/array-deque'
import { ArrayList } from '../lists/array-list'
import { LinkedList } from '../lists/linked-list'
import { arrayStoreOf } from '../lists/root-list'
import type { RootStore } from '../stores/store'
import type { List, ReadonlyList } from '../types'

export { ArrayList }
export { Float64ArrayList, Int32ArrayList, Uint8ArrayList } from '../lists/typed-lists'
export { opaque } from '../stores/element-type'
export type { RootStore, Tag, Traits } from '../stores/store'
export { allocate, allocateArray, clampReferences, typedArrayName } from '../memory'
export { hashOf, isObject } from '../values/equality'
export { LargeMap } from '../values/large-map'
export { compareNaturally } from '../values/natural-order'
export { INSPECT } from '../contract/text'
export type { List, ReadonlyList }

/**
 * What `readObject` is declared to give. Narrow to `Vector`, `Stack`, `ArrayDeque` or
 * `CopyOnWriteArrayList` by `instanceof`.
 */
export type ReadList<T> = ArrayList<T> | LinkedList<T>

const CREATORS = {
  ArrayList: () => new ArrayList(),
  LinkedList: () => new LinkedList(),
  ArrayDeque: () => new ArrayDeque(),
  CopyOnWriteArrayList: () => new CopyOnWriteArrayList(),
  Vector: (increment: number) => new Vector(0, increment),
  Stack: () => new Stack(),
}

/** The Java classes that a list can be written as. */
export type ListClass = keyof typeof CREATORS

/** An empty list. Only a `Vector` has an increment, which may be any 32-bit integer. */
export function createList(name: ListClass, increment: number = 0): List<unknown> {
  return CREATORS[name](increment)
}

const internals = (list: object): ListBase<unknown> => list as ListBase<unknown>

export function isList(value: unknown): value is ReadonlyList<unknown> {
  return passportOf(value) !== undefined
}

/** A view is written as an `ArrayList`, whatever its root. Anything but a list has no such class. */
export function listClassOf(value: unknown): ListClass | undefined {
  return passportOf(value)?.javaClass as ListClass | undefined
}

export function isFloatList(list: ReadonlyList<unknown>): boolean {
  return passportOf(list)!.float
}

/** The part of a list that a view shows. */
export interface Span {
  readonly root: ReadonlyList<unknown>
  /** The lowest of its indices in the root. */
  readonly offset: number
  readonly isReversed: boolean
}

/** `undefined` unless the list is a view. */
export function spanOf(list: ReadonlyList<unknown>): Span | undefined {
  const store = list instanceof ListBase ? list.$$store : undefined
  if (store?.rootList === undefined) return undefined
  const isReversed = store.step < 0
  const offset = store.rootIndex(isReversed ? store.size - 1 : 0)
  return { root: store.rootList as ReadonlyList<unknown>, offset, isReversed }
}

/** The list, or a copy if another thread could change it between two passes. */
export function steady(list: ReadonlyList<unknown>): ReadonlyList<unknown> {
  if (!('$$monitor' in list)) return list
  // `$$snapshot` calls no subclass, but is only for a list of this copy of the package.
  const copy = list instanceof ListBase ? list.$$snapshot() : list.slice()
  return copy as ReadonlyList<unknown>
}

/** For a `Vector` or a `Stack`. */
export function growthOf(list: ReadonlyList<unknown>): { capacity: number; increment: number } {
  return { capacity: Reflect.get(list, 'capacity'), increment: passportOf(list)!.increment }
}

/** The store that holds the elements. A list from another copy of this package shows none. */
export function storeOf(list: ReadonlyList<unknown>): RootStore<unknown> | undefined {
  return list instanceof ListBase ? list.$$store.root : undefined
}

export const tagNameOf = (list: ReadonlyList<unknown>): string | undefined => passportOf(list)!.box

/**
 * Fills a list from `createList` with a copy of the elements, and leaves its `modCount` at 0. Its
 * capacity is then its size, or for a `Vector` the one given.
 */
export function fillList(
  list: List<unknown>,
  elements: Iterable<unknown>,
  capacity?: number,
): void {
  assign(internals(list), readAll(elements))
  if (capacity !== undefined) arrayStoreOf(list).setCapacity(capacity)
}

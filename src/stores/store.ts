import { checkModCount } from '../checks'
import type { Block, Values } from '../memory'
import type { ElementType } from './element-type.per-class'

/** The key of a list's store. An own enumerable property, so that deep comparisons see it. */
export const STORE: unique symbol = Symbol('store')

/** A call that added and removed nothing, but that Java may still count as a structural change. */
export type IdleCall = 'addAll' | 'removeRange' | 'clear' | 'sort' | 'replaceAll'

/** Where a store's elements lie unboxed. */
export interface Packed<T> {
  type: ElementType<T>
  block: Block<T>
  from: number
  to: number
  /** The store's order is the opposite of the block's. */
  reversed: boolean
}

/**
 * A sequence that the list contract runs on. Indices are trusted, and values are checked. A method
 * that throws has changed nothing.
 */
export interface Store<T> {
  readonly size: number
  readonly modCount: number
  /** A typed list's element type; `undefined` if any value will do. */
  readonly type: ElementType<T> | undefined
  readonly randomAccess: boolean
  readonly readonly?: boolean

  /** Throws unless the elements can be read. */
  check(): void
  /** Throws unless the elements can be read and changed. */
  checkWritable(): void
  /** The same elements, for one traversal: each step is O(1) whatever other traversals do. */
  fork(): Store<T>

  get(index: number): T
  set(index: number, value: T): void
  insert(index: number, value: T): void
  /** `values` is not empty, comes from `admit`, and is not changed or kept. */
  insertAll(index: number, values: Values<T>): void
  removeAt(index: number): T
  /** The range is not empty. */
  removeRange(from: number, to: number): void
  /** Removes the `count` elements, at least one, whose mark is 1. `marks[0]` is that of `from`. */
  removeMarked(from: number, marks: Uint8Array, count: number): void
  idle(call: IdleCall): void

  /** The index of the first or last element that `Array.prototype.includes` would match, or -1. */
  find(value: T, from: number, to: number, last: boolean): number
  /** A copy of the range. */
  slice(from: number, to: number): Values<T>
  packed(from: number, to: number): Packed<T> | undefined
}

/** The store of a list that is not a view. */
export interface RootStore<T> extends Store<T> {
  /** Starts afresh with `values`, which comes from `copyValues` or `slice` and is taken over. */
  reset(values: Values<T>): void
}

export function checkUnchanged(store: Store<unknown>, modCount: number): void {
  checkModCount(store.modCount, modCount)
}

/** The equality of `Array.prototype.includes`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b)
}

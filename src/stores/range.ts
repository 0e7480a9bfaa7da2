// The part of a store that a list covers. A range takes the list's own indices, and that of a view
// maps them onto its root's.

import { checkModCount } from '../checks'
import { UnsupportedOperationError } from '../errors'
import { part } from '../memory'
import { ArrayStore } from './array-store'
import { isPacked, type Run } from './slots'
import type { IdleCall, Store } from './store'

// Symbols, so that `structuredClone` and other walks of a list's properties stop at its range.
export const STORE: unique symbol = Symbol('store')
const ROOT: unique symbol = Symbol('root')

export abstract class Range<T> {
  declare [STORE]: Store<T>

  /** Each subclass has its own getters, so that V8 sees one shape in each. */
  abstract readonly store: Store<T>
  /** Throws if this is a stale sublist. */
  abstract readonly size: number
  /** As `size`, but it never throws. */
  abstract readonly length: number
  /** How far the store's index moves from one element to the next: 1 or -1. */
  abstract readonly step: number
  abstract readonly readonly: boolean
  abstract readonly window: Window | undefined
  /** The list that a view was made from. */
  abstract readonly root: object | undefined

  /** The store's index of an element. */
  abstract at(index: number): number
  /** The store's index at which `from..to` starts, whichever way this range runs. */
  abstract lowest(from: number, to: number): number
  /** The range of a view of `list`: narrowed to a window, turned by a step of -1, or made read-only. */
  abstract part(list: object, window: Window | undefined, step: number, readonly: boolean): Range<T>
  /** Throws unless the elements can be read. */
  abstract check(): void
  /** Throws if this is a read-only view. */
  abstract checkWritable(): void
  /** Takes note of a structural change that was made through this range. */
  abstract resized(by: number): void
  abstract idle(call: IdleCall): void
}

/** The range of a list that is not a view. */
export class Whole<T> extends Range<T> {
  constructor(store: Store<T>) {
    super()
    this[STORE] = store
  }

  get store(): Store<T> {
    return this[STORE]
  }

  get size(): number {
    return this[STORE].size
  }

  get length(): number {
    return this[STORE].size
  }

  get step(): number {
    return 1
  }

  get readonly(): boolean {
    return false
  }

  get window(): undefined {
    return undefined
  }

  get root(): undefined {
    return undefined
  }

  at(index: number): number {
    return index
  }

  lowest(from: number): number {
    return from
  }

  part(list: object, window: Window | undefined, step: number, readonly: boolean): Range<T> {
    return new Part(this[STORE], list, window, step, readonly)
  }

  check(): void {
    this[STORE].check()
  }

  checkWritable(): void {}

  resized(): void {}

  idle(call: IdleCall): void {
    this[STORE].idle(call)
  }
}

/** The part of the root that a sublist covers, shared with its reversed and read-only views. */
export class Window {
  constructor(
    readonly offset: number,
    public size: number,
    /** The root's `modCount` after the last change made through this window. */
    public modCount: number,
    readonly parent: Window | undefined,
  ) {}
}

/** Any nesting of `subList`, `reversed` and `asReadonly`, flattened onto the root's store. */
export class Part<T> extends Range<T> {
  declare [ROOT]: object
  readonly offset: number

  constructor(
    store: Store<T>,
    root: object,
    readonly window: Window | undefined,
    readonly step: number,
    readonly readonly: boolean,
  ) {
    super()
    this.offset = window === undefined ? 0 : window.offset
    this[STORE] = store
    this[ROOT] = root
  }

  get store(): Store<T> {
    return this[STORE]
  }

  get root(): object {
    return this[ROOT]
  }

  get size(): number {
    const { window, store } = this
    if (window === undefined) return store.size
    checkModCount(store.modCount, window.modCount)
    return window.size
  }

  get length(): number {
    const { window } = this
    return window === undefined ? this.store.size : window.size
  }

  at(index: number): number {
    return (this.offset + (this.step > 0 ? index : this.length - 1 - index)) | 0
  }

  lowest(from: number, to: number): number {
    return this.at(this.step > 0 ? from : to - 1)
  }

  part(_: object, window: Window | undefined, step: number, readonly: boolean): Range<T> {
    this.check()
    const { store, root } = this
    return new Part(store, root, window ?? this.window, step * this.step, readonly || this.readonly)
  }

  check(): void {
    const { window, store } = this
    if (window !== undefined) checkModCount(store.modCount, window.modCount)
    store.check()
  }

  checkWritable(): void {
    if (this.readonly) throw new UnsupportedOperationError('The list is read-only')
  }

  /** Keeps this window and those around it valid. Every other window goes stale. */
  resized(by: number): void {
    for (let { window } = this; window !== undefined; window = window.parent) {
      window.size += by
      window.modCount = this[STORE].modCount
    }
  }

  /** Java's views pass only some idle calls on to their root. */
  idle(call: IdleCall): void {
    if (this.window === undefined) {
      if (call !== 'addAll' || this.step > 0) this[STORE].idle(call)
    } else if (call === 'clear' || call === 'removeRange') {
      this[STORE].idle('removeRange')
      this.resized(0)
    }
  }
}

// V8 never again optimises a store to a symbol key once that store has had to widen the field's
// type. So linked lists have a `Whole` of their own, and this part, which is kept so that its shape
// lives on, makes the fields of all parts wide from the start.
if (!COMPACT) Object.assign(Range, { wide: new Part(undefined!, undefined!, undefined, 1, false) })

export function insert<T>(range: Range<T>, index: number, value: T): void {
  range.store.insert(range.lowest(index, index), value)
  range.resized(1)
}

/** `from..to` is not empty. */
export function remove(range: Range<unknown>, from: number, to: number): void {
  const lowest = range.lowest(from, to)
  range.store.removeSpan(lowest, lowest + to - from)
  range.resized(from - to)
}

/** The elements `from..to` in the store's order, and in place if they are contiguous. */
export function inPlace<T>(range: Range<T>, from = 0, to: number = range.length): Run<T> {
  const lowest = range.lowest(from, to)
  return range.store.run(lowest, lowest + to - from)
}

/** A copy of the run that no list shares, checked and stored as the elements of `like` are. */
export function copyFor<T>(like: Store<T>, run: Run<T>, reversed = false): Run<T> {
  const store = new ArrayStore(like.traits)
  store.replaceWith(run)
  const copy = store.run(0, store.size)
  if (reversed)
    (isPacked(copy) ? part(copy.data, copy.from, copy.to) : (copy.data as T[])).reverse()
  return copy
}

/** The elements `from..to` in the range's own order. */
export function inOrder<T>(range: Range<T>, from = 0, to: number = range.length): Run<T> {
  const run = inPlace(range, from, to)
  return range.step > 0 ? run : copyFor(range.store, run, true)
}

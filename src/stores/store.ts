import { checkModCount } from '../checks'
import { type ElementType, opaque } from './element-type'
import { echo, endWrite, trackRead, type Watchable } from './reactivity'
import type { Slice } from './slices'

/** A call that added and removed nothing, but that Java may still count as a structural change. */
export type NoOp = 'addAll' | 'removeRange' | 'clear' | 'sort' | 'replaceAll'

/** What a list carries for the code that made it. A list never looks inside. */
export interface Tag {
  /** What another copy of this package sees of it. */
  readonly name: string
  passOn(source: RootStore<any>, copy: RootStore<any>): void
}

/** What is fixed about the stores of one class. */
export interface Traits<T> {
  /** The class in `java.util` that the list follows. */
  readonly javaClass: string
  /** A typed list's element type; `undefined` if any value will do. */
  readonly type: ElementType<T> | undefined
  readonly tag: Tag | undefined
  /** What a `Vector` grows by, if it is positive. */
  readonly increment: number
  /** Replaces the 1.5× rule. */
  readonly grow: ((old: number, min: number, increment: number) => number) | undefined
  /** Gives a block that must never be replaced at least `room` slots, or throws. */
  readonly enlarge: ((room: number) => void) | undefined
  /** Moves elements within such a block, in place of a plain copy. */
  readonly move: ((from: number, to: number, count: number) => void) | undefined
  /** The traits that a deep copy gets. It is a function because such a copy keeps those as they are. */
  readonly original: () => Traits<T>
}

/** The traits of a class, as far as they differ from those of `ArrayList`. */
export function newTraits<T>(changes: Partial<Traits<T>> = {}): Traits<T> {
  const defaults = { javaClass: 'ArrayList', type: undefined, tag: undefined, increment: 0 }
  const traits: Traits<T> = opaque<Traits<T>>(
    { ...defaults, grow: undefined, enlarge: undefined, move: undefined, original: () => traits },
    changes,
  )
  return traits
}

/**
 * A new list inherits the tag of the list whose elements it copies, be it all of them or some. One
 * that holds what a callback gave does not.
 */
export function inheritTag<T>(copy: RootStore<T>, source: Store<T>): void {
  source.traits.tag?.passOn(source.root, copy)
}

/** Of a store that takes any value. */
export const ANY = newTraits<unknown>()

/**
 * The elements of a list or view, by that list's own indices. Indices are trusted, and values are
 * checked. A method that throws has changed nothing.
 */
export abstract class Store<T> {
  abstract readonly size: number
  abstract readonly modCount: number
  abstract readonly traits: Traits<T>
  /** The type that the elements are unboxed as, for now. */
  abstract readonly type: ElementType<T> | undefined

  /** The store that holds the elements: this one, unless it is a view's. */
  abstract readonly root: RootStore<T>
  /** The list that `root` belongs to, if this is a view's store. */
  abstract readonly rootList: object | undefined
  /** How far the root's index moves from one element to the next: 1 or -1. */
  abstract readonly step: number
  abstract rootIndex(index: number): number

  /** Throws unless the elements can be read. */
  abstract check(): void
  /** Throws if this is a read-only view. */
  abstract checkNotReadonly(): void
  /** Throws unless the elements can be read and changed. */
  abstract checkWritable(): void
  /** `size`, but it throws if this is a stale sublist. */
  abstract checkedSize(): number
  /** `checkedSize`, for a member that reads single elements. */
  abstract readableSize(): number
  /** `checkedSize`, for a member that writes single elements. It throws for a read-only view too. */
  abstract writableSize(): number

  abstract get(index: number): T
  /** The range where it lies, or a copy if it is linked or runs backwards. */
  abstract slice(from: number, to: number): Slice<T>
  /** As `slice`, but in the root's order, so that a block is never copied. */
  abstract rootSlice(from: number, to: number): Slice<T>
  /** The index of the first or last element that `Array.prototype.includes` would match, or -1. */
  abstract find(value: T, from: number, to: number, last: boolean): number

  abstract set(index: number, value: T): void
  /** The values are a copy of as many of this store's elements, in any order. */
  abstract overwrite(index: number, values: Slice<T>): void
  abstract fill(value: T, from: number, to: number): void
  abstract reverse(from: number, to: number): void

  abstract insert(index: number, value: T): void
  /** The slice is not empty, and is that of another store with the same element type, or with none. */
  abstract insertAll(index: number, values: Slice<T>): void
  /** The range is not empty. */
  abstract removeRange(from: number, to: number): void
  /** Removes the `count` elements, at least one, whose mark is 1. `marks[0]` is that of `from`. */
  abstract removeMarked(from: number, to: number, marks: Uint8Array, count: number): void
  abstract recordNoOp(call: NoOp): void

  /** Throws if the caller's code, which has run since `modCount` was read, made the list unfit to use. */
  checkUnchanged(modCount: number): void {
    checkModCount(this.modCount, modCount)
    this.check()
  }
}

/** The store of a list that is not a view. */
export abstract class RootStore<T> extends Store<T> implements Watchable {
  abstract override modCount: number
  abstract override traits: Traits<T>
  abstract revision: number
  abstract readonly contiguous: boolean

  get root(): RootStore<T> {
    return this
  }

  get rootList(): undefined {
    return undefined
  }

  get step(): number {
    return 1
  }

  get echo(): unknown {
    return echo()
  }

  rootIndex(index: number): number {
    return index
  }

  rootSlice(from: number, to: number): Slice<T> {
    return this.slice(from, to)
  }

  checkNotReadonly(): void {}

  checkWritable(): void {
    this.check()
    // This changes nothing, but throws if the store is frozen.
    endWrite(this)
  }

  checkedSize(): number {
    return this.size
  }

  readableSize(): number {
    trackRead(this)
    return this.size
  }

  writableSize(): number {
    return this.size
  }

  // For a list that nobody has seen yet.

  /** Starts afresh with a copy of the slice, a `modCount` of 0 and no capacity to spare. */
  abstract assign(values: Slice<T>): void
  /** Starts afresh, for up to `count` elements from a store of that `type` to be appended. */
  abstract startFilling(type: ElementType<T> | undefined, count: number): void
  /** Leaves the store as `assign` would have. */
  abstract finishFilling(): void
}

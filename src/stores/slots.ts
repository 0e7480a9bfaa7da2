// What the parts of an array store share: where its elements lie, and of what type they are.

import type { Backend } from '../backend/backend'
import type { Block, BlockConstructor, Values } from '../memory'

/** The slots are cut from a slab, which other lists use too. */
export const POOLED = 0
/** Nobody else can reach the block. */
export const PRIVATE = 1
/** `view()` has handed the block out. */
export const VIEWED = 2
/** The block is a caller's, from `wrap`. */
export const BORROWED = 3
export type Access = typeof POOLED | typeof PRIVATE | typeof VIEWED | typeof BORROWED

/** The elements are `data[head .. head + size]`, and the slots `start..end` may be used. */
export interface Slots<T, Data extends Values<T> = Values<T>> {
  data: Data
  head: number
  size: number
  start: number
  end: number
  access: Access
}

export type BlockSlots<T> = Slots<T, Block<T>>
export type ReferenceSlots<T> = Slots<T | undefined, (T | undefined)[]>

/** A block that short lists are cut from. The slots from `top` on are free. */
export class Slab<T> {
  top = 0
  end = 0

  constructor(public block: Block<T>) {}
}

/** All that is particular to one kind of unboxed element. */
export interface ElementType<T> {
  readonly Block: BlockConstructor<T>
  /** Bytes for each element. */
  readonly width: number
  readonly float: boolean
  readonly zero: T
  readonly backend: Backend<T>
  /** Shared by every list that has not allocated, so it is never handed out. */
  readonly empty: Block<T>
  readonly small: Slab<T>
  readonly large: Slab<T>
  holds(value: unknown): boolean
  /** A value that it holds, as it would read back. */
  round(value: T): T
  /** A value that it holds, in a form that V8 can write to a block with no detour through a double. */
  stored(value: unknown): T
  allocate(length: number): Block<T>
  /** The error for a value that this type does not hold. */
  refusal(value: unknown): Error
  write(block: Block<T>, at: number, value: T): void
  /** `Backend.find`, for any value. */
  find(block: Block<T>, from: number, to: number, value: T, last: boolean): number
  /** Copies values up to the first that this type does not hold, and returns how many it copied. */
  convert(
    values: ArrayLike<unknown>,
    from: number,
    block: Block<T>,
    at: number,
    count: number,
  ): number
  /** The two ranges may overlap if they are of the very same block. */
  copy(source: Block<T>, from: number, target: Block<T>, at: number, count: number): void
  /** How many elements at the start of two ranges are `===`. */
  match(block: Block<T>, from: number, other: Block<T>, at: number, count: number): number
  toArray(block: Block<T>, from: number, to: number): T[]
}

/** The values `data[from..to]`, on loan: the reader neither changes them nor keeps them. */
export interface Run<T> {
  readonly data: ArrayLike<T>
  readonly from: number
  readonly to: number
  /** The type of `data`, if that is known to be a block. */
  readonly packing: ElementType<T> | undefined
  /** `data` is a store's, not a caller's. */
  readonly own: boolean
}

export interface BlockRun<T> extends Run<T> {
  readonly data: Block<T>
  readonly packing: ElementType<T>
}

export function runOf<T>(data: ArrayLike<T>, packing?: ElementType<T>): Run<T> {
  return { data, from: 0, to: data.length, packing, own: false }
}

export function isPacked<T>(run: Run<T>): run is BlockRun<T> {
  return run.packing !== undefined
}

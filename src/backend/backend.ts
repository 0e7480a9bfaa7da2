import type { Block } from '../memory'

/**
 * Whole operations on a block of one element type. Both implementations give the same results.
 * The caller has checked every range and value. A list of `size` elements starts at `head`.
 */
export interface Backend<T> {
  /** The growth rule; `old` may be `UNALLOCATED`. */
  newCapacity(old: number, min: number): number
  /** Readies a new block before it is first touched. */
  prepare(block: Block<T>): void
  /** Opens `count` slots at `index`. Returns the new head, or -1 if a larger block is needed. */
  openGap(block: Block<T>, head: number, size: number, index: number, count: number): number
  /** Closes `count` slots at `index`, and returns the new head. */
  closeGap(block: Block<T>, head: number, size: number, index: number, count: number): number
  /** Moves the list to `target` with the gap open, and returns the new head. `discard` allows `block` to be wiped. */
  relocate(
    block: Block<T>,
    head: number,
    size: number,
    index: number,
    count: number,
    target: Block<T>,
    discard: boolean,
  ): number
  /** Packs the elements whose mark is 0 at the start of the range. */
  compact(block: Block<T>, from: number, to: number, marks: Uint8Array): void
  /** Sets each element's mark to 1 if it is among `members`, else to 0. */
  mark(block: Block<T>, from: number, to: number, members: Block<T>, marks: Uint8Array): void
  /** The block index of the first or last match, or -1. */
  find(block: Block<T>, from: number, to: number, value: T, last: boolean): number
  sort(block: Block<T>, from: number, to: number): void
  /** Fills `indices` with the positions of `keys` in natural order, ties in their present order. */
  order(keys: Float64Array, indices: Uint32Array): void
  sum(block: Block<T>, from: number, to: number): T
  /** The least or greatest element of a range that is not empty. */
  extreme(block: Block<T>, from: number, to: number, greatest: boolean): T
}

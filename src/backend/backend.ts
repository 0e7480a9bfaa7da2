import type { Block, BlockConstructor } from '../memory'

export type Encoding = 'signed' | 'unsigned' | 'float'

/** What an element type is, as far as the backends need to know. */
export interface Format<T> {
  readonly Block: BlockConstructor<T>
  readonly encoding: Encoding
  /** A float type's copy of `pairwiseSum`, which a bundle of integers then goes without. */
  readonly floatSum?: Backend<T>['sum']
}

/** The values `from..to` of `data`, which should be positions but have not been checked. */
export interface Positions {
  readonly data: ArrayLike<number>
  readonly from: number
  readonly to: number
}

/** Large moves within and between blocks; `stores/blocks.ts` makes the others itself. */
export interface Moves<T> {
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
  /** Whether `relocate` can move whole pages on this system, in place of copying them. */
  movesPages(): boolean
  /** Where to cut the target from `spare`, which is a huge page longer, so that pages can be moved. */
  alignedStart(
    block: Block<T>,
    head: number,
    size: number,
    index: number,
    count: number,
    spare: Block<T>,
  ): number
}

/**
 * Whole operations on a block of one element type. Both implementations give the same results.
 * The caller has checked every range and value.
 */
export interface Backend<T> {
  readonly moves: Moves<T> | undefined
  /** The growth rule; `old` may be `UNALLOCATED`. */
  newCapacity(old: number, min: number): number
  /** Readies a new block before it is first touched. */
  prepare(block: Block<T>): void
  /** Packs the elements whose mark is 0 at the start of the range. `marks` may be longer. */
  compact(block: Block<T>, from: number, to: number, marks: Uint8Array): void
  /** Sets each element's mark to 1 if it is among `members`, else to 0. `marks` may be longer. */
  mark(block: Block<T>, from: number, to: number, members: Block<T>, marks: Uint8Array): void
  /** Writes the first occurrences to `target`, which is as long as the range, and counts them. */
  distinct(block: Block<T>, from: number, to: number, target: Block<T>): number
  /** Copies the elements at these positions in the range, up to the first bad one, and counts them. */
  gather(
    block: Block<T>,
    from: number,
    to: number,
    indices: Positions,
    target: Block<T>,
    at: number,
  ): number
  /** The block index of the first or last match, or -1. */
  find(block: Block<T>, from: number, to: number, value: T, last: boolean): number
  sort(block: Block<T>, from: number, to: number): void
  /**
   * Sorts `indices`, which are positions in the range, stably by their elements' natural order.
   * Unless `refine` is set, they start as 0, 1, 2…
   */
  order(
    block: Block<T>,
    from: number,
    to: number,
    indices: Uint32Array,
    descending: boolean,
    refine: boolean,
  ): void
  /**
   * As `order`, but by codes, and it sets `ends`, which is all zeros, to where each code ends. The whole numbers
   * from `low` on have the codes from 1 on, and NaN has the last. Any other element is a stray with code 0,
   * which comes first in either direction. With `refine`, `indices` has each position once.
   */
  countOrder(
    block: Block<T>,
    from: number,
    to: number,
    low: number,
    ends: Uint32Array,
    indices: Uint32Array,
    descending: boolean,
    refine: boolean,
  ): void
  /** Copies the elements that are not NaN, and counts them. `target` has room for the whole range. */
  copyNumbers(block: Block<T>, from: number, to: number, target: Block<T>, at: number): number
  /** The elements that a sort would put at these ascending `ranks`; all NaN if there is a NaN. */
  select(block: Block<T>, from: number, to: number, ranks: number[]): T[]
  /** The `count` least or greatest elements in order, or `undefined` to leave it to the caller. */
  top(
    block: Block<T>,
    from: number,
    to: number,
    greatest: boolean,
    count: number,
  ): Block<T> | undefined
  /** The positions of such elements, with ties in order and NaN at the given end. */
  topIndices(
    block: Block<T>,
    from: number,
    to: number,
    greatest: boolean,
    nanFirst: boolean,
    count: number,
  ): Uint32Array | undefined
  /** The positions of the elements from `edges[0]` up to `edges[1]`. Only integers may lack the second. */
  between(block: Block<T>, from: number, to: number, edges: Block<T>): Uint32Array<ArrayBuffer>
  /** The sums of the distances from the middle element, less `shift`, and of their squares. */
  deviations(block: Block<T>, from: number, to: number, shift: number): number[]
  /**
   * Adds to count `i` the elements from `edges[i - 1]` up to `edges[i]`, which never fall. There is one
   * more count than there are edges, and NaN is in none.
   */
  histogram(block: Block<T>, from: number, to: number, edges: Block<T>, counts: Uint32Array): void
  sum(block: Block<T>, from: number, to: number): T
  /** The least or greatest element of a range that is not empty. */
  extreme(block: Block<T>, from: number, to: number, greatest: boolean): T
}

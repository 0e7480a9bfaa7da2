import type { Block } from '../memory'
import type { Backend, Moves } from './backend'

/** The exports of `crate/src/binding`. They report running out of memory as `false` or -1. */
export interface Binding<T>
  extends
    Moves<T>,
    Pick<
      Backend<T>,
      'prepare' | 'compact' | 'distinct' | 'find' | 'sort' | 'histogram' | 'sum' | 'extreme'
    > {
  readonly VERSION: string
  /** -1 past the largest capacity. */
  newCapacity(old: number | undefined, min: number): number
  /** An id for this thread, or 0 if its death cannot be seen. */
  enrolThread(): number
  hasDied(thread: number): boolean
  mark(...args: Parameters<Backend<T>['mark']>): boolean
  gather(block: Block<T>, from: number, to: number, indices: Uint32Array, target: Block<T>): number
  order(...args: Parameters<Backend<T>['order']>): boolean
  countOrder(...args: Parameters<Backend<T>['countOrder']>): boolean
  copyNumbers(block: Block<T>, from: number, to: number, target: Block<T>): number
  select(block: Block<T>, from: number, to: number, ranks: Uint32Array, target: Block<T>): boolean
  deviations(block: Block<T>, from: number, to: number, shift: number, sums: Float64Array): void
  flagBetween(
    block: Block<T>,
    from: number,
    to: number,
    edges: Block<T>,
    flags: BigUint64Array,
  ): number
  positions(flags: BigUint64Array, target: Uint32Array): void
  topIndices(
    block: Block<T>,
    from: number,
    to: number,
    greatest: boolean,
    nanFirst: boolean,
    target: Uint32Array,
  ): boolean
  top(block: Block<T>, from: number, to: number, greatest: boolean, target: Block<T>): boolean
}

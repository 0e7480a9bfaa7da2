// The merge sort, compiled for engine arrays, for blocks, and for objects that order themselves.

import { allocate, type Block, type BlockConstructor, BOX_UP_TO, part, sliceArray } from '../memory'
import { copyReferences, isUnboxed, type Slice, sliceOf, sliceOfCopy } from '../stores/slices'
import type { Comparator } from '../types'
import type { Precedes } from '../values/comparators'
import { mergeSort } from './merge-sort.per-kind'
import { unboxedCopy } from './numbers'

function copyArray<T>(values: T[]): T[] {
  return sliceArray(values, 0, values.length)
}

function copyBlock<T>(block: Block<T>): Block<T> {
  const copy = allocate(block.constructor as BlockConstructor<T>, block.length)
  copy.set(block)
  return copy
}

function sortInPlace<T>(values: T[] | Block<T>, compare: Comparator<T>): void {
  if (Array.isArray(values)) mergeSort(values, compare, copyArray)
  else mergeSort(values, compare, copyBlock)
}

export function sortedCopy<T>(values: Slice<T>, compare: Comparator<T>): Slice<T> {
  const unboxed = isUnboxed(values) && values.to - values.from > BOX_UP_TO && unboxedCopy(values)
  const copy = unboxed ? part(unboxed.data, unboxed.from, unboxed.to) : copyReferences(values)
  sortInPlace(copy, compare)
  return unboxed ? sliceOf(copy, unboxed.type) : sliceOfCopy(copy as T[])
}

/** This copy of the sort meets no caller's comparator, so V8 can inline the objects' own method. */
export function sortedByOwnOrder<T>(values: Slice<T>, compare: Comparator<T>): Slice<T> {
  return sliceOfCopy(mergeSort(copyReferences(values), compare, copyArray))
}

export function sortPositions(positions: number[] | Uint32Array, precedes: Precedes<number>): void {
  sortInPlace(positions, (a, b) => (precedes(a, b) ? -1 : 1))
}

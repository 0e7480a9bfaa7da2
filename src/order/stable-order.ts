// The stable order of positions by one or more columns of keys.

import { allocate, BOX_UP_TO } from '../memory'
import {
  type BlockSlice,
  copyReferences,
  isUnboxed,
  referenceArray,
  type Slice,
  sliceOf,
  sliceOfCopy,
} from '../stores/slices'
import {
  compareNaturally,
  type Family,
  familyOf,
  isMissing,
  numberReader,
  ownComparator,
  sharedFamily,
} from '../values/natural-order'
import { sortPositions } from './by-comparator'
import { orderRepeated, orderWholeNumbers } from './categories'
import { type KeyOrder, keyPrecedence } from './key-order'
import { copyDoubles } from './numbers'
import { orderStrings } from './strings'

export interface Column {
  keys: Slice<unknown>
  order: KeyOrder
}

/** Below this many elements, comparing them beats making typed arrays and calling the backend. */
export const BULK_FROM = 32

/** The family of values that can all be compared with each other. There is at least one. */
export function commonFamily({ data, from, to }: Slice<unknown>): Family {
  const first = data[from]
  const family = familyOf(first)
  const type = typeof first
  const primitive = type !== 'object' && type !== 'function'
  for (let i = from + 1; i < to; i++)
    if (primitive ? typeof data[i] !== type : familyOf(data[i]) !== family)
      sharedFamily(first, data[i])
  return family
}

/** An insertion sort by keys that are numbers, or false at the first that is not. Either way it is stable. */
function insertNumbers(positions: number[], { data, from }: Slice<unknown>, sign: number): boolean {
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i]
    const key = data[from + position]
    if (typeof key !== 'number') return false
    let at = i
    for (; at > 0 && compareNaturally(key, data[from + positions[at - 1]]) * sign < 0; at--)
      positions[at] = positions[at - 1]
    positions[at] = position
  }
  return true
}

/** Sorts `positions` by comparing their keys. */
function compareKeys(positions: number[] | Uint32Array, { keys, order }: Column): void {
  const { compare, missing, descending } = order
  const boxed =
    isUnboxed(keys) && positions.length <= BOX_UP_TO ? sliceOfCopy(copyReferences(keys)) : keys
  const { data, from } = boxed
  if (compare === undefined && Array.isArray(positions)) {
    if (!missing && insertNumbers(positions, boxed, descending ? -1 : 1)) return
    // A key that is compared with no other must have a natural order all the same.
    for (const at of positions)
      if (!missing || !isMissing(data[from + at])) familyOf(data[from + at])
  }
  const precedes = keyPrecedence(order)
  sortPositions(positions, (a, b) => precedes(data[from + a], data[from + b]))
}

function mapped(keys: Slice<unknown>, fn: (key: any) => unknown): Slice<unknown> {
  const copy = copyReferences(keys)
  for (let i = 0; i < copy.length; i++) copy[i] = fn(copy[i])
  return sliceOfCopy(copy)
}

/** Whether all the keys are bigints whose low 32 bits, and whose other bits, each fit in a double. */
function allSplit({ data, from, to }: Slice<any>): boolean {
  for (let i = from; i < to; i++)
    if (typeof data[i] !== 'bigint' || BigInt.asIntN(85, data[i]) !== data[i]) return false
  return true
}

function countUp<A extends number[] | Uint32Array>(positions: A): A {
  for (let i = 0; i < positions.length; i++) positions[i] = i
  return positions
}

/** Sorts `indices` in the keys' natural order. Unless `refine` is set, they start as 0, 1, 2… */
function sortNaturally(
  indices: Uint32Array,
  keys: Slice<unknown>,
  descending: boolean,
  refine: boolean,
): void {
  const numbers = isUnboxed(keys) ? keys : (copyDoubles(keys) as BlockSlice<any>)
  if (numbers !== undefined) {
    const { data, from, to, type } = numbers
    if (orderWholeNumbers(numbers, indices, descending, refine)) return
    return type.backend.order(data, from, to, indices, descending, refine)
  }
  const family = commonFamily(keys)
  const numberOf = numberReader(family)
  if (numberOf) return sortNaturally(indices, mapped(keys, numberOf), descending, refine)
  if (family === 'numeric' && allSplit(keys)) {
    sortNaturally(
      indices,
      mapped(keys, (key) => Number(key & 0xffffffffn)),
      descending,
      refine,
    )
    return sortNaturally(
      indices,
      mapped(keys, (key) => Number(key >> 32n)),
      descending,
      true,
    )
  }
  if (!refine) countUp(indices)
  if (family === 'string') orderStrings(keys as Slice<string>, indices, descending, refine)
  else compareKeys(indices, { keys, order: { descending, compare: ownComparator(family) } })
}

/**
 * The keys with a stand-in for each that is missing, and a mark of 1 for those. One stand-in serves
 * them all, so they tie, and the column is of one kind for the backend.
 */
function withoutGaps(keys: Slice<unknown>): [Slice<unknown>, Uint8Array] {
  const { data, from, to } = keys
  const marks = allocate(Uint8Array, to - from)
  let first = from
  while (first < to && isMissing(data[first])) first++
  const filled = copyReferences(keys)
  for (let i = 0; i < filled.length; i++) {
    if (!isMissing(filled[i])) continue
    filled[i] = first < to ? data[first] : 0
    marks[i] = 1
  }
  return [sliceOfCopy(filled), marks]
}

/** Moves the indices whose mark is `last` to the end. Both groups keep their order. */
function partition(indices: Uint32Array, marks: Uint8Array, last: number): void {
  const moved = allocate(Uint32Array, indices.length)
  let kept = 0
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i]
    if (marks[index] === last) moved[i - kept] = index
    else indices[kept++] = index
  }
  indices.set(moved.subarray(0, indices.length - kept), kept)
}

/** Takes the NaNs from the end of `indices` where natural order has put them to the other. */
function moveNaNs(indices: Uint32Array, { data, from }: Slice<any>, toEnd: boolean): void {
  const { length } = indices
  let count = 0
  while (count < length && Number.isNaN(data[from + indices[toEnd ? count : length - 1 - count]]))
    count++
  if (count === 0) return
  const nans = toEnd ? indices.slice(0, count) : indices.slice(-count)
  indices.copyWithin(toEnd ? 0 : count, toEnd ? count : 0)
  indices.set(nans, toEnd ? length - count : 0)
}

/** The place of each of some distinct keys in their order. Those that tie share one. */
function ranksOf(distinct: unknown[], order: KeyOrder): Uint16Array {
  const sorted = stableOrder([{ keys: sliceOf(distinct), order }], distinct.length)
  const precedes = keyPrecedence(order)
  const ranks = allocate(Uint16Array, distinct.length)
  for (let i = 1; i < sorted.length; i++)
    ranks[sorted[i]] = precedes(distinct[sorted[i - 1]], distinct[sorted[i]])
      ? i
      : ranks[sorted[i - 1]]
  return ranks
}

function sortByColumn(indices: Uint32Array, column: Column, refine: boolean): void {
  const { keys, order } = column
  const { compare, missing, descending } = order
  const boxed = !isUnboxed(keys)
  if (boxed && orderRepeated(keys, (distinct) => ranksOf(distinct, order), indices, refine)) return
  if (compare) compareKeys(refine ? indices : countUp(indices), column)
  else if (missing && boxed) {
    const [present, marks] = withoutGaps(keys)
    sortNaturally(indices, present, descending, refine)
    partition(indices, marks, Number(missing === 'last'))
  } else {
    sortNaturally(indices, keys, descending, refine)
    if (missing && (missing === 'last') === descending) moveNaNs(indices, keys, descending)
  }
}

/** The positions in sorted order. Later columns break ties, and what still ties keeps its order. */
export function stableOrder(columns: Column[], size: number): number[] | Uint32Array {
  // Each pass is stable, so the most significant column goes last.
  if (size < BULK_FROM) {
    const positions = countUp(referenceArray<number>(size))
    for (let i = columns.length - 1; i >= 0; i--) compareKeys(positions, columns[i])
    return positions
  }
  const indices = allocate(Uint32Array, size)
  for (let i = columns.length - 1; i >= 0; i--)
    sortByColumn(indices, columns[i], i < columns.length - 1)
  return indices
}

// Numbers that a list holds boxed, or in a block of any type, as doubles for the backend.

import { allocate, type Block } from '../memory'
import { scratch } from '../stores/array-store'
import { FLOAT64 } from '../stores/numeric-types'
import { type BlockSlice, type Slice, sliceOf } from '../stores/slices'
import type { Precedes } from '../values/comparators'

const PROBES = 6

/** A copy as doubles, or `undefined` unless all the values are numbers. */
export function copyDoubles(slice: Slice<unknown>): BlockSlice<number> | undefined {
  const { data, from, to, type } = slice
  if (typeof data[from] !== 'number') return undefined
  const copy = scratch(FLOAT64, to - from) as BlockSlice<number>
  if (type !== undefined) copy.data.set((data as Block<number>).subarray(from, to), copy.from)
  else if (FLOAT64.convert(data, from, copy.data, copy.from, to - from) < to - from)
    return undefined
  return copy
}

/** A guess from a few unequal pairs: ascending order (1), descending (-1) or neither (0). */
function direction({ data, from, to }: Slice<number>, precedes: Precedes<number>): number {
  let found = 0
  for (let probe = 1; probe <= PROBES; probe++) {
    const a = data[from + probe - 1]
    let at = from + Math.floor(((to - from - 1) * probe) / PROBES)
    while (at < to && data[at] === a) at++
    if (at === to) break
    const b = data[at]
    const way = (Number(precedes(a, b)) - Number(precedes(b, a))) * (a < b ? 1 : -1)
    if (way === 0 || way === -found) return 0
    found = way
  }
  return found || 1
}

/**
 * Sorts numbers by a comparator that turns out to order them by value, either way, and else gives
 * `undefined`. If it puts each value strictly before the next one that differs, no stable sort could
 * give another result.
 */
export function sortByValue<T>(slice: Slice<T>, precedes: Precedes<T>): Slice<T> | undefined {
  const comesFirst = precedes as Precedes<unknown>
  const copy = typeof slice.data[slice.from] === 'bigint' ? copyBigInts(slice) : copyDoubles(slice)
  const way = copy ? direction(copy, comesFirst) : 0
  if (way === 0) return undefined
  const { data, from, to, type } = copy!
  type.backend.sort(data, from, to)
  // NaN has no place in such an order.
  if (data[to - 1] !== data[to - 1]) return undefined
  if (way < 0) data.subarray(from, to).reverse()
  for (let i = from + 1; i < to; i++) {
    const earlier = data[i - 1]
    const value = data[i]
    // The two zeros tie, and a stable sort would have kept their order.
    if (earlier === value ? !Object.is(earlier, value) : !comesFirst(earlier, value))
      return undefined
  }
  return copy as Slice<unknown> as Slice<T>
}

/** Typed as numbers, which they compare like. Boxed bigints may be of any width, and stay boxed. */
function copyBigInts({ data, from, to, type }: Slice<unknown>): BlockSlice<number> | undefined {
  if (type === undefined) return undefined
  const block = allocate(type.Block, to - from)
  type.copy(data as Block<unknown>, from, block, 0, to - from)
  return sliceOf(block, type) as BlockSlice<number>
}

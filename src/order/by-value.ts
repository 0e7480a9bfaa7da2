// Sorting numbers in the backend, by a comparator that turns out to order them by value, either way.
// If it puts each value strictly before the next one that differs, no stable sort could give another
// result. Only the two zeros and NaN need more thought.

import type { BlockSlice, Slice } from '../stores/slices'
import type { Comparator } from '../types'
import { type Precedes, precedence } from '../values/comparators'
import { unboxedCopy } from './numbers'

/** Bigints are typed as numbers here, because they compare alike. */
type Numbers = BlockSlice<number>

const PROBES = 6

/** Whether a few unequal pairs are in ascending order, or in descending. It spares a wasted sort. */
function seemsByValue({ data, from, to }: Slice<number>, precedes: Precedes<number>): boolean {
  let found = 0
  for (let probe = 1; probe <= PROBES; probe++) {
    const a = data[from + probe - 1]
    let at = from + Math.floor(((to - from - 1) * probe) / PROBES)
    while (at < to && data[at] === a) at++
    if (at === to) break
    const b = data[at]
    if (a !== a || b !== b) continue
    const way = (Number(precedes(a, b)) - Number(precedes(b, a))) * (a < b ? 1 : -1)
    if (way === 0 || way === -found) return false
    found = way
  }
  return true
}

/**
 * Whether NaN goes in front of the values from `first` to `last`, or `undefined` if it goes among them.
 * To tie it with two unequal ends, or to answer NaN as subtraction does, is no order, so it then goes last.
 */
function nanGoesFirst(
  first: number,
  last: number,
  compare: Comparator<number>,
): boolean | undefined {
  const precedes = precedence(compare)
  if (precedes(last, NaN)) return false
  if (precedes(NaN, first)) return true
  if (precedes(first, NaN) || precedes(NaN, last)) return undefined
  return precedes(first, last) || Number.isNaN(compare(first, NaN)) ? false : undefined
}

/** Puts the zeros, which start at `at`, back in the order that they came in. */
function restoreZeros(
  { data, from, to }: Slice<number>,
  sorted: Numbers['data'],
  at: number,
): void {
  for (let i = from; i < to; i++) if (data[i] === 0 && sorted[at] === 0) sorted[at++] = data[i]
}

/** Whether the values, with no NaN among them, are in the comparator's order or can be put in it. */
function settle(sorted: Numbers, source: Slice<number>, precedes: Precedes<number>): boolean {
  const { data, from, to } = sorted
  for (let i = from + 1, runStart = from; i < to; i++) {
    const earlier = data[i - 1]
    const value = data[i]
    if (earlier !== value) {
      if (!precedes(earlier, value)) return false
      runStart = i
    } else if (!Object.is(earlier, value) && !precedes(earlier, value)) {
      if (precedes(value, earlier)) return false
      while (i + 1 < to && data[i + 1] === 0) i++
      // Each neighbour must stand clear of both zeros, and not only of the one beside it.
      if (runStart > from && !precedes(data[runStart - 1], value)) return false
      if (i + 1 < to && !(precedes(0, data[i + 1]) && precedes(-0, data[i + 1]))) return false
      restoreZeros(source, data, runStart)
    }
  }
  return true
}

function sortNumbers(source: Slice<number>, compare: Comparator<number>): Numbers | undefined {
  const precedes = precedence(compare)
  const copy = unboxedCopy(source)
  if (copy === undefined || !seemsByValue(copy, precedes)) return undefined
  const { data, from, to, type } = copy
  type.backend.sort(data, from, to)
  const end = data[to - 1] === data[to - 1] ? to : type.backend.find(data, from, to, NaN, false)
  if (end === from) return copy
  if (precedes(data[end - 1], data[from])) type.reverse(data, from, end)
  if (!settle({ ...copy, to: end }, source, precedes)) return undefined
  const nanFirst = end < to && nanGoesFirst(data[from], data[end - 1], compare)
  if (nanFirst) {
    data.copyWithin(from + to - end, from, end)
    data.fill(NaN, from, from + to - end)
  }
  return nanFirst === undefined ? undefined : copy
}

/** A sorted copy, or `undefined` if the values or the comparator are of another kind. */
export function sortByValue<T>(values: Slice<T>, compare: Comparator<T>): Slice<T> | undefined {
  return sortNumbers(values as Slice<any>, compare as Comparator<any>) as Slice<T> | undefined
}

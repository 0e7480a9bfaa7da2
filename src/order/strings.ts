// Ordering strings by the numeric sort. The next few code units of each string become one double,
// and the groups that tie on those are ordered again on the units after them.

import { allocate } from '../memory'
import { FLOAT64 } from '../stores/numeric-types'
import type { Slice } from '../stores/slices'
import type { Precedes } from '../values/comparators'
import { sortedCopy, sortPositions } from './by-comparator'

type Strings = Slice<string>

/** Fewer strings than this are compared with each other. */
const INSERT_BELOW = 12
/** A prefix of this many code units is quicker to find by the engine's own comparisons. */
const LONG_PREFIX = 8
/** After this many passes that each leave most of a group tied, the group is compared instead. */
const MOST_POOR_PASSES = 6
/** The order of strings this far apart tells whether the input is nearly sorted. */
const SAMPLE_STRIDE = 32

/** Where two strings first differ, from `depth` on, but no further than `limit`. */
function mismatch(a: string, b: string, depth: number, limit: number): number {
  const stop = Math.min(limit, a.length, b.length)
  let at = depth
  while (at < stop && a.charCodeAt(at) === b.charCodeAt(at)) at++
  return at
}

/** Where the prefix that all the strings share ends. It is known to reach `depth`. */
function commonPrefix({ data, from }: Strings, group: Uint32Array, depth: number): number {
  let least = data[from + group[0]]
  let greatest = least
  let end = depth + LONG_PREFIX
  for (let i = 1; i < group.length && end > depth; i++)
    end = mismatch(least, data[from + group[i]], depth, end)
  if (end < depth + LONG_PREFIX) return end
  for (let i = 1; i < group.length; i++) {
    const text = data[from + group[i]]
    if (text < least) least = text
    else if (text > greatest) greatest = text
  }
  return least === greatest ? least.length : mismatch(least, greatest, end, Infinity)
}

/** Whether few strings are out of order over a distance, or few in order. A merge is then quicker. */
function isNearlySorted({ data, from, to }: Strings): boolean {
  let rises = 0
  let falls = 0
  for (let i = from + SAMPLE_STRIDE; i < to; i += SAMPLE_STRIDE) {
    if (data[i - SAMPLE_STRIDE] < data[i]) rises++
    else if (data[i - SAMPLE_STRIDE] !== data[i]) falls++
  }
  return Math.min(rises, falls) * SAMPLE_STRIDE * 8 < to - from
}

/**
 * A sorted copy, if all the values are strings and nearly in order. Equal strings cannot be told apart,
 * so there is no need to follow their positions.
 */
export function sortNearlySorted(values: Slice<unknown>): Slice<string> | undefined {
  const { data, from, to } = values
  for (let i = from; i < to; i++) if (typeof data[i] !== 'string') return undefined
  if (!isNearlySorted(values as Strings)) return undefined
  return sortedCopy(values as Strings, (a, b) => (a < b ? -1 : 1))
}

function compareStrings({ data, from }: Strings, group: Uint32Array, descending: boolean): void {
  const precedes: Precedes<number> = descending
    ? (a, b) => data[from + a] > data[from + b]
    : (a, b) => data[from + a] < data[from + b]
  sortPositions(group, precedes)
}

/**
 * Packs `units` code units from `depth` on into each key, as digits of `base`, with 0 for the end
 * of the string. False if some unit is too large for that.
 */
function pack(
  { data, from }: Strings,
  group: Uint32Array,
  depth: number,
  units: number,
  base: number,
  keys: Float64Array,
): boolean {
  for (let i = 0; i < group.length; i++) {
    const text = data[from + group[i]]
    let key = 0
    for (let at = depth; at < depth + units; at++) {
      const digit = at < text.length ? text.charCodeAt(at) + 1 : 0
      if (digit >= base) return false
      key = key * base + digit
    }
    keys[i] = key
  }
  return true
}

function insertionSort(
  { data, from }: Strings,
  indices: Uint32Array,
  start: number,
  end: number,
  descending: boolean,
): void {
  for (let i = start + 1; i < end; i++) {
    const index = indices[i]
    const text = data[from + index]
    let at = i
    for (; at > start; at--) {
      const earlier = data[from + indices[at - 1]]
      if (!(descending ? earlier < text : text < earlier)) break
      indices[at] = indices[at - 1]
    }
    indices[at] = index
  }
}

/** Sorts `indices` stably by the strings at those positions. Unless `refine` is set, they are 0, 1, 2… */
export function orderStrings(
  strings: Strings,
  indices: Uint32Array,
  descending: boolean,
  refine: boolean,
): void {
  if (!refine && isNearlySorted(strings)) return compareStrings(strings, indices, descending)
  const keys = allocate(Float64Array, indices.length)
  const order = allocate(Uint32Array, indices.length)
  const before = allocate(Uint32Array, indices.length)
  // Each group is its start, end, depth and poor passes. Recursion would be as deep as the strings are long.
  const pending = [0, indices.length, 0, 0]
  while (pending.length > 0) {
    const poorPasses = pending.pop()!
    let depth = pending.pop()!
    const end = pending.pop()!
    const start = pending.pop()!
    const count = end - start
    const group = indices.subarray(start, end)
    if (poorPasses > MOST_POOR_PASSES) {
      compareStrings(strings, group, descending)
      continue
    }
    depth = commonPrefix(strings, group, depth)
    // Both 129⁷ and 65537³ are below 2⁵³.
    const ascii = pack(strings, group, depth, 7, 129, keys)
    if (!ascii) pack(strings, group, depth, 3, 65537, keys)
    FLOAT64.backend.order(keys, 0, count, order.subarray(0, count), descending, false)
    before.set(group)
    for (let i = 0; i < count; i++) group[i] = before[order[i]]
    for (let first = 0, next = 1; first < count; first = next++) {
      const key = keys[order[first]]
      while (next < count && keys[order[next]] === key) next++
      // Strings that have ended are equal.
      if (next - first < 2 || key % (ascii ? 129 : 65537) === 0) continue
      if (next - first < INSERT_BELOW)
        insertionSort(strings, indices, start + first, start + next, descending)
      else {
        const poor = Number(2 * (next - first) > count)
        pending.push(start + first, start + next, depth + (ascii ? 7 : 3), poorPasses + poor)
      }
    }
  }
}

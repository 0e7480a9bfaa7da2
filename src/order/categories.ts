// Ordering a column of few distinct keys by counting them. A sample tells whether a column is one.

import { countsToStarts, MOST_CATEGORIES, scatterByCodes } from '../backend/counting'
import { allocate } from '../memory'
import { scratch } from '../stores/array-store'
import { gather } from '../stores/gather'
import { FLOAT64 } from '../stores/numeric-types'
import { type BlockSlice, type Slice, sliceOf } from '../stores/slices'
import { compareNaturally } from '../values/natural-order'

/** Below this many keys, the sample would slow the sort of varied ones. */
const COUNT_FROM = 4096
const NUMBERS_SAMPLED = 64
/** So many of the sample may be fractions, and so many at each end may lie far from the others. */
const STRAYS_SAMPLED = 4
/** Up to here, a run and its distance from any other 32-bit integer can be told in 32 bits. */
const MOST_WHOLE = 2 ** 31 - 2 ** 18
/** V8 hashes a very long string by its length alone. */
const LONGEST_CATEGORY = 1024

/** One key from each of `count` equal stretches, at a place that falls in step with no period. */
function sampleAt<T>({ data, from, to }: Slice<T>, nth: number, count: number): T {
  const within = (nth * nth * Math.SQRT2) % 1
  return data[from + Math.floor(((nth + within) * (to - from)) / count)]
}

/** The least of a run of whole numbers that should hold nearly all the keys, and its length. */
function likelyRun(keys: BlockSlice<number | bigint>): [number, number] | undefined {
  const { data, from } = scratch(FLOAT64, NUMBERS_SAMPLED) as BlockSlice<number>
  let to = from
  for (let nth = 0, fractions = 0; nth < NUMBERS_SAMPLED; nth++) {
    const key = Number(sampleAt(keys, nth, NUMBERS_SAMPLED))
    if (Number.isInteger(key)) data[to++] = key
    else if (key === key && ++fractions > STRAYS_SAMPLED) return undefined
  }
  if (to - from <= 2 * STRAYS_SAMPLED) return undefined
  FLOAT64.backend.sort(data, from, to)
  const low = data[from + STRAYS_SAMPLED]
  const spread = data[to - 1 - STRAYS_SAMPLED] - low
  const length = Math.min(4 * spread + 256, (keys.to - keys.from) >> 1, MOST_CATEGORIES)
  if (spread >= length || Math.abs(low) > MOST_WHOLE) return undefined
  return [low - Math.floor((length - spread) / 2), length]
}

/** `Backend.order` by counting, or false if the keys are not mostly whole numbers that lie close together. */
export function orderWholeNumbers(
  keys: BlockSlice<any>,
  indices: Uint32Array,
  descending: boolean,
  refine: boolean,
): boolean {
  const run = indices.length < COUNT_FROM ? undefined : likelyRun(keys)
  if (run === undefined) return false
  const [low, length] = run
  const { data, from, to, type } = keys
  const ends = allocate(Uint32Array, length + 2)
  type.backend.countOrder(data, from, to, low, ends, indices, descending, refine)
  if (ends[0] === 0) return true

  // The strays are in front. They are sorted apart, and the others move up to let them in.
  const strays = indices.slice(0, ends[0])
  const strayKeys = gather(keys, sliceOf(strays)) as BlockSlice<any>
  const order = allocate(Uint32Array, strays.length)
  type.backend.order(strayKeys.data, strayKeys.from, strayKeys.to, order, descending, false)
  let moved = strays.length
  for (let i = 0, passed = 0; i < strays.length; i++) {
    const key = strayKeys.data[strayKeys.from + order[i]]
    let end = moved
    for (; passed <= length; passed++) {
      const code = descending ? length + 1 - passed : passed + 1
      if (compareNaturally(code > length ? NaN : low + code - 1, key) > 0 !== descending) break
      end = ends[code]
    }
    if (end > moved) indices.copyWithin(moved - strays.length + i, moved, end)
    moved = end
    indices[moved - strays.length + i] = strays[order[i]]
  }
  return true
}

/** A `Map` takes -0 for 0, and numbers have a quicker way in any case. */
function isCategory(key: unknown): boolean {
  return typeof key === 'string'
    ? key.length <= LONGEST_CATEGORY
    : typeof key !== 'number' || key !== key
}

/** Chao's estimate of how many distinct keys there are, from how many a sample has once and twice. */
function likelyDistinct(keys: Slice<unknown>): number {
  const count = Math.ceil(Math.sqrt(keys.to - keys.from))
  const seen = new Map<unknown, number>()
  const tally = [0, 0, 0]
  for (let nth = 0; nth < count; nth++) {
    const key = sampleAt(keys, nth, count)
    if (!isCategory(key)) return Infinity
    const times = seen.get(key) ?? 0
    seen.set(key, times + 1)
    if (times < 3) tally[times]++
  }
  const [distinct, twiceOrMore, thriceOrMore] = tally
  return distinct + (distinct - twiceOrMore) ** 2 / (2 * (twiceOrMore - thriceOrMore) + 1)
}

/** Writes a code for each key and gives the key of each code, unless there are more than `most`. */
function encode(
  { data, from }: Slice<unknown>,
  codes: Uint16Array,
  most: number,
): unknown[] | void {
  const known = new Map<unknown, number>()
  for (let i = 0; i < codes.length; i++) {
    const key = data[from + i]
    let code = known.get(key)
    if (code === undefined) {
      if (known.size === most || !isCategory(key)) return
      known.set(key, (code = known.size))
    }
    codes[i] = code
  }
  return [...known.keys()]
}

/**
 * Sorts `indices` by keys that repeat, such as the names of categories, or gives false if they do not.
 * Only the distinct keys are compared: `rank` gives the place of each, which those that tie share.
 */
export function orderRepeated(
  keys: Slice<unknown>,
  rank: (distinct: unknown[]) => Uint16Array,
  indices: Uint32Array,
  refine: boolean,
): boolean {
  const { length } = indices
  const most = Math.min(length >> 4, MOST_CATEGORIES)
  if (length < COUNT_FROM || likelyDistinct(keys) > most) return false
  const codes = allocate(Uint16Array, length)
  const distinct = encode(keys, codes, most)
  if (!distinct) return false
  const ranks = rank(distinct)
  const starts = allocate(Uint32Array, distinct.length)
  for (let i = 0; i < length; i++) starts[(codes[i] = ranks[codes[i]])]++
  countsToStarts(starts, false)
  scatterByCodes(codes, starts, indices, refine)
  return true
}

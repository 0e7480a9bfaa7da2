// Sums, extremes and quantiles.

import { pairwiseSum } from '../backend/pairwise.per-kind'
import { checkElement, checkFunction } from '../checks'
import { IllegalArgumentError, wrongType } from '../errors'
import { stableOrder } from '../order/keys'
import { copyDoubles } from '../order/numbers'
import { inOrder, inPlace, type Range } from '../stores/range'
import { copyReferences } from '../stores/runs'
import { type BlockRun, isPacked, type Run, runOf } from '../stores/slots'
import type { Comparator } from '../types'
import { precedence } from '../values/comparators'
import { compareNaturally, familyOf } from '../values/natural-order'
import { type Kind, recheck } from './host'
import { readAll } from './iterables'

const sumNumbers = /* @__PURE__ */ pairwiseSum()
/** Divided by this, any number of finite doubles that a list can hold have a finite sum. */
const HEADROOM = 2 ** 32

/** Whether the values are all bigints, as opposed to all numbers. */
function areBigInts({ data, from, to }: Run<unknown>): boolean {
  const big = typeof data[from] === 'bigint' && from < to
  for (let i = from; i < to; i++) {
    const value = data[i]
    if (big ? typeof value !== 'bigint' : typeof value !== 'number')
      throw wrongType('all numbers or all bigints', value)
  }
  return big
}

export function sum(range: Range<unknown>): number | bigint {
  // Only for floats does the order matter.
  const run = range.store.packing?.float === false ? inPlace(range) : inOrder(range)
  const { data, from, to } = run
  if (isPacked(run)) return run.packing.backend.sum(run.data, from, to) as number | bigint
  if (!areBigInts(run)) return sumNumbers(data as number[], from, to)
  let total = 0n
  for (let i = from; i < to; i++) total += data[i] as bigint
  return total
}

export function mean(range: Range<unknown>): number {
  const { length } = range
  checkElement(length > 0)
  const total = sum(range)
  const quick = Number(total) / length
  if (Number.isFinite(quick)) return quick
  if (typeof total === 'bigint') return Number(total / BigInt(length))
  const { data, from, to, packing } = copyDoubles(inOrder(range))!
  for (let i = from; i < to; i++) data[i] /= HEADROOM
  return (packing.backend.sum(data, from, to) / length) * HEADROOM
}

function extremeWith<T>(
  kind: Kind<T>,
  range: Range<T>,
  compare: Comparator<T>,
  greatest: boolean,
): T {
  checkFunction(compare)
  const precedes = precedence(compare)
  const better = (best: T, value: T, i: number): T =>
    i === 0 || (greatest ? precedes(best, value) : precedes(value, best)) ? value : best
  return kind.reduce(range, better, undefined as T, 0, 1)
}

export function extreme<T>(
  kind: Kind<T>,
  range: Range<T>,
  compare: Comparator<T> | null | undefined,
  greatest: boolean,
): T {
  const { store } = range
  const { modCount } = store
  checkElement(range.length > 0)
  if (compare !== undefined && compare !== null) return extremeWith(kind, range, compare, greatest)
  const run = store.packing ? inPlace(range) : inOrder(range)
  const { data, from, to } = run
  if (isPacked(run)) return run.packing.backend.extreme(run.data, from, to, greatest)
  let best = data[from]
  familyOf(best)
  for (let i = from + 1; i < to; i++) {
    const value = data[i]
    const order = greatest ? compareNaturally(best, value) : compareNaturally(value, best)
    // NaN is the greatest in natural order, and the least here as well.
    if (order < 0 ? best === best : value !== value) best = value
  }
  recheck(store, modCount)
  return best
}

function interpolate(low: number, high: number, share: number): number {
  if (share === 0 || Object.is(low, high)) return low
  const distance = high - low
  return Number.isFinite(distance) ? low + distance * share : low * (1 - share) + high * share
}

function unboxed(run: Run<unknown>): BlockRun<unknown> {
  if (isPacked(run)) return run
  if (!areBigInts(run)) return copyDoubles(run)!
  const numbers = copyReferences(run)
  for (let i = 0; i < numbers.length; i++) numbers[i] = Number(numbers[i])
  return copyDoubles(runOf(numbers))!
}

export function quantiles(range: Range<unknown>, source: Iterable<number>): number[] {
  const { store, length } = range
  const { modCount } = store
  const ps = copyReferences(readAll(source))
  recheck(store, modCount)
  const places: number[] = []
  for (const p of ps) {
    if (typeof p !== 'number') throw wrongType('a number from 0 to 1', p)
    if (!(p >= 0 && p <= 1)) throw new IllegalArgumentError(`Illegal quantile: ${p}`)
    places.push(p * (length - 1))
  }
  checkElement(length > 0)
  const order = stableOrder([{ keys: runOf(ps), greatestFirst: false }], ps.length)
  // Each place needs the ranks on both sides of it, and those of neighbours may coincide.
  const ranks: number[] = []
  const firsts = places.map(() => 0)
  for (const i of order) {
    const low = Math.floor(places[i])
    for (let rank = low; rank <= Math.ceil(places[i]); rank++)
      if (ranks.length === 0 || rank > ranks[ranks.length - 1]) ranks.push(rank)
    firsts[i] = ranks.lastIndexOf(low)
  }
  const { data, from, to, packing } = unboxed(inPlace(range))
  const values = packing.backend.select(data, from, to, ranks)
  return places.map((place, i) => interpolate(values[firsts[i]], values[firsts[i] + 1], place % 1))
}

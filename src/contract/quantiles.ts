import { selectRanks } from '../backend/select.per-kind'
import { checkElement } from '../checks'
import { IllegalArgumentError, wrongType } from '../errors'
import { ASCENDING } from '../order/key-order'
import { stableOrder } from '../order/stable-order'
import { copyDoubles } from '../order/numbers'
import { copyReferences, isUnboxed, type Slice, sliceOf } from '../stores/slices'
import { ratio } from '../values/ratio'
import { readAll } from './iterables'
import type { ListBase } from './list-base'
import { readMeasure, valuesOf } from './measures'
import { areBigInts } from './sums'

type Numeric = number | bigint

function interpolate(low: number, high: number, share: number): number {
  if (Object.is(low, high)) return low
  const distance = high - low
  return Number.isFinite(distance) ? low + distance * share : low * (1 - share) + high * share
}

/** Exact until the one rounding at the end. */
function interpolateBigInts(low: bigint, high: bigint, share: number): number {
  let numerator = share
  let denominator = 1n
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n
  return ratio(low * denominator + (high - low) * BigInt(numerator), denominator)
}

function between(low: Numeric, high: Numeric, share: number): number {
  if (share === 0) return Number(low)
  return typeof low === 'bigint'
    ? interpolateBigInts(low, high as bigint, share)
    : interpolate(low, high as number, share)
}

/** The values that a sort would put at these ascending ranks. */
function atRanks(values: Slice<unknown>, ranks: number[]): Numeric[] {
  if (!isUnboxed(values) && areBigInts(values))
    return selectRanks(copyReferences(values) as bigint[], ranks)
  const { data, from, to, type } = isUnboxed(values) ? values : copyDoubles(values)!
  return type.backend.select(data as never, from, to, ranks) as Numeric[]
}

export function quantiles<T>(list: ListBase<T>, source: Iterable<number>, key: unknown): number[] {
  const { modCount } = list.$$store
  const ps = copyReferences(readAll(source))
  list.$$store.checkUnchanged(modCount)
  for (const p of ps) {
    if (typeof p !== 'number') throw wrongType('a number from 0 to 1', p)
    if (!(p >= 0 && p <= 1)) throw new IllegalArgumentError(`Illegal quantile: ${p}`)
  }
  const values = valuesOf(list, readMeasure(list.$$store, key), false)
  const count = values.to - values.from
  checkElement(count > 0)
  const places = ps.map((p) => p * (count - 1))
  const order = stableOrder([{ keys: sliceOf(ps), order: ASCENDING }], ps.length)
  // Each place needs the ranks on both sides of it, and those of neighbours may coincide.
  const ranks: number[] = []
  const firsts = places.map(() => 0)
  for (const i of order) {
    const low = Math.floor(places[i])
    for (let rank = low; rank <= Math.ceil(places[i]); rank++)
      if (ranks.length === 0 || rank > ranks[ranks.length - 1]) ranks.push(rank)
    firsts[i] = ranks.lastIndexOf(low)
  }
  const found = atRanks(values, ranks)
  return places.map((place, i) => between(found[firsts[i]], found[firsts[i] + 1], place % 1))
}

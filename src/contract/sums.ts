// Sums and means.

import { firstHalf, pairwiseSum } from '../backend/pairwise.per-kind'
import { checkElement } from '../checks'
import { wrongType } from '../errors'
import { copyDoubles } from '../order/numbers'
import { scratch } from '../stores/array-store'
import { FLOAT64 } from '../stores/numeric-types'
import { type BlockSlice, isUnboxed, type Slice } from '../stores/slices'
import type { Callback } from '../types'
import { ratio } from '../values/ratio'
import type { ListBase } from './list-base'
import { type Measure, readMeasure, valuesOf } from './measures'

type Key<T> = Callback<T, unknown>
/** Writes the keys of the elements `from..to` that are numbers into the sum's piece. */
export type KeyWriter<T> = (
  list: ListBase<T>,
  key: Key<T>,
  from: number,
  to: number,
  sum: KeySum<T>,
) => void

const sumNumbers = /* @__PURE__ */ pairwiseSum()
/** Multiplied by this, any number of finite doubles that a list can hold have a finite sum. */
const HEADROOM = 2 ** -32
/** So many keys are added at a time, while they are in the first cache. */
const PIECE = 1024

function refuseMixture(value: unknown): never {
  throw wrongType('all numbers or all bigints', value)
}

/** Whether the values are all bigints, as opposed to all numbers. */
export function areBigInts({ data, from, to }: Slice<unknown>): boolean {
  const big = typeof data[from] === 'bigint' && from < to
  for (let i = from; i < to; i++) {
    const value = data[i]
    if (big ? typeof value !== 'bigint' : typeof value !== 'number') refuseMixture(value)
  }
  return big
}

/** The least and the greatest of some numbers. */
export function extentOf({ data, from, to, type }: BlockSlice<number>): number[] {
  return [false, true].map((greatest) => type.backend.extreme(data, from, to, greatest))
}

export function scaledCopy(numbers: Slice<number>, factor: number): BlockSlice<number> {
  const copy = copyDoubles(numbers)!
  for (let i = copy.from, { data, to } = copy; i < to; i++) data[i] *= factor
  return copy
}

/** The sum times `HEADROOM`, of numbers whose own sum is not finite. */
function reducedSum(numbers: BlockSlice<number>): number {
  const [least, greatest] = extentOf(numbers)
  if (!Number.isFinite(least) || !Number.isFinite(greatest)) return least + greatest
  const { data, from, to, type } = scaledCopy(numbers, HEADROOM)
  return type.backend.sum(data, from, to)
}

/** Adds keys piece by piece, in the very order that a list of them all would be added in. */
export class KeySum<T> {
  readonly piece: BlockSlice<number>
  readonly total: number | bigint
  /** The total times `HEADROOM`, which serves a mean if the total has overflowed. */
  reduced = 0
  private bigTotal = 0n
  private bigCount = 0

  constructor(list: ListBase<T>, select: Key<T>, write: KeyWriter<T>) {
    const { size } = list.$$store
    this.piece = scratch(FLOAT64, Math.min(size, PIECE)) as BlockSlice<number>
    const total = this.addRange((from, to) => write(list, select, from, to, this), 0, size)
    list.$$store.check()
    if (this.bigCount > 0 && this.bigCount < size) refuseMixture(this.bigTotal)
    this.total = this.bigCount > 0 ? this.bigTotal : total
  }

  addBigInt(key: unknown): void {
    this.bigTotal += typeof key === 'bigint' ? key : refuseMixture(key)
    this.bigCount++
  }

  private addRange(write: (from: number, to: number) => void, from: number, to: number): number {
    if (to - from > PIECE) {
      const middle = from + firstHalf(to - from)
      return this.addRange(write, from, middle) + this.addRange(write, middle, to)
    }
    write(from, to)
    const { data, from: first } = this.piece
    const end = first + to - from
    const total = FLOAT64.backend.sum(data, first, end)
    this.reduced += Number.isFinite(total)
      ? total * HEADROOM
      : reducedSum({ ...this.piece, to: end })
    return total
  }
}

function termsOf<T>(list: ListBase<T>, measure: Measure<T>): Slice<unknown> {
  // Only for floats does the order matter.
  return valuesOf(list, measure, list.$$store.type?.float !== false)
}

function sumOf(values: Slice<unknown>): number | bigint {
  const { data, from, to } = values
  if (isUnboxed(values)) return values.type.backend.sum(values.data, from, to) as number | bigint
  if (!areBigInts(values)) return sumNumbers(data as number[], from, to)
  let total = 0n
  for (let i = from; i < to; i++) total += data[i] as bigint
  return total
}

export function sum<T>(list: ListBase<T>, key: unknown, write: KeyWriter<T>): number | bigint {
  const measure = readMeasure(list.$$store, key)
  const { select, skipsGaps } = measure
  return select && !skipsGaps
    ? new KeySum(list, select, write).total
    : sumOf(termsOf(list, measure))
}

function hasOverflowed(total: number | bigint): boolean {
  return typeof total === 'number' && !Number.isFinite(total)
}

function quotient(total: number | bigint, count: number): number {
  return typeof total === 'bigint' ? ratio(total, BigInt(count)) : total / count
}

export function mean<T>(list: ListBase<T>, key: unknown, write: KeyWriter<T>): number {
  const measure = readMeasure(list.$$store, key)
  const { size } = list.$$store
  checkElement(size > 0)
  if (measure.select && !measure.skipsGaps) {
    const { total, reduced } = new KeySum(list, measure.select, write)
    return hasOverflowed(total) ? reduced / size / HEADROOM : quotient(total, size)
  }
  const values = termsOf(list, measure) as Slice<number>
  const count = values.to - values.from
  checkElement(count > 0)
  const total = sumOf(values)
  if (!hasOverflowed(total)) return quotient(total, count)
  return reducedSum(isUnboxed(values) ? values : copyDoubles(values)!) / count / HEADROOM
}

import { checkElement } from '../checks'
import { copyDoubles } from '../order/numbers'
import {
  type BlockSlice,
  copyReferences,
  isUnboxed,
  type Slice,
  sliceOfCopy,
} from '../stores/slices'
import type { ListBase } from './list-base'
import { readMeasure, valuesOf } from './measures'
import { areBigInts, extentOf, scaledCopy } from './sums'

/** Between these, a sum of squares has neither overflowed nor lost digits by underflow. */
const LEAST_SAFE = 2 ** -900
const MOST_SAFE = 2 ** 900
/** The subtraction at the end may cancel all but this share of the sum of squares. */
const LEAST_KEPT = 1 / 16

/** Boxed bigints may be of any width, so their exact distances from the middle one stand in. */
function unboxed(values: Slice<unknown>): BlockSlice<any> {
  if (isUnboxed(values)) return values
  if (!areBigInts(values)) return copyDoubles(values)!
  const all = copyReferences(values) as bigint[]
  return copyDoubles(sliceOfCopy(all.map((value) => Number(value - all[all.length >> 1]))))!
}

/** It gives `undefined` if the squares are out of the range of doubles, or are all zero. */
function varianceInRange({ data, from, to, type }: BlockSlice<unknown>): number | undefined {
  const count = to - from
  let [sum, squares] = type.backend.deviations(data, from, to, 0)
  if (!(squares > LEAST_SAFE && squares < MOST_SAFE)) return undefined
  // The middle element is so far from the mean that a second pass must start from the mean itself.
  if (squares - (sum * sum) / count < squares * LEAST_KEPT)
    [sum, squares] = type.backend.deviations(data, from, to, sum / count)
  return (count * squares - sum * sum) / (count * (count - 1))
}

/** The sample variance, or its root, which may be in range where the variance is not. */
export function variance<T>(list: ListBase<T>, key: unknown, root: boolean): number {
  const given = valuesOf(list, readMeasure(list.$$store, key), true)
  checkElement(given.to > given.from)
  const values = unboxed(given)
  if (values.to - values.from === 1) return NaN
  const plain = varianceInRange(values)
  if (plain !== undefined) return root ? Math.sqrt(plain) : plain
  const [least, greatest] = extentOf(values)
  const largest = Math.max(-Number(least), Number(greatest))
  if (!Number.isFinite(largest)) return NaN
  if (least === greatest) return 0
  const factor = largest > 1 ? 2 ** -700 : 2 ** 700
  const scaled = varianceInRange(scaledCopy(values, factor))!
  return root ? Math.sqrt(scaled) / factor : scaled / factor / factor
}

// Reading the answers of a caller's comparator.

import { describe } from '../errors'
import type { Comparator } from '../types'
import { isEqual } from './equality'
import { compareNaturally } from './natural-order'

/** Whether a later element must move before an earlier one. */
export type Precedes<T> = (later: T, earlier: T) => boolean

/**
 * A comparator that is never negative, such as `a > b`, says only what comes after. So until one
 * has been negative, an answer that may be a tie is put to it the other way round.
 */
export function precedence<T>(compare: Comparator<T>): Precedes<T> {
  let threeWay = false
  return (later, earlier) => {
    const answer = compare(later, earlier) as number | boolean
    if ((answer as number) < 0) return (threeWay = true)
    if ((answer as number) > 0 || (threeWay && answer !== false)) return false
    return (compare(earlier, later) as number) > 0
  }
}

function unclearSide<T>(answer: unknown, element: T, value: T, compare: Comparator<T>): number {
  if (answer === false) return (compare(value, element) as number) > 0 ? -1 : 0
  // Subtraction gives NaN for two infinities, which are equal all the same.
  if (!Number.isNaN(Number(answer ?? 0)) || isEqual(value, element)) return 0
  throw new TypeError(
    `The comparator gave ${describe(answer)} for ${describe(element)} and ${describe(value)}`,
  )
}

/** -1 for an element before the value, 1 for one after it, and 0 for a match. */
export function sideBy<T>(element: T, value: T, compare: Comparator<T>): number {
  const answer = compare(element, value) as number
  if (answer < 0) return -1
  if (answer > 0) return 1
  return answer === 0 ? 0 : unclearSide(answer, element, value, compare)
}

export function naturalSide(element: unknown, value: unknown): number {
  if (typeof element === 'number' && typeof value === 'number') {
    if (element < value) return -1
    if (element > value) return 1
    if (element === value && value !== 0) return 0
  }
  return sideBy(element, value, compareNaturally)
}

// Reading the answers of a caller's comparator.

import { describe } from '../errors'
import type { Comparator } from '../types'
import { isEqual } from './equality'
import { compareNaturally } from './natural-order'

/** Whether a later element must move before an earlier one. */
export type Precedes<T> = (later: T, earlier: T) => boolean

/** A comparator, with what its answers have shown of it. */
export interface Judge<T> {
  readonly compare: Comparator<T>
  /** It has answered with a negative number. */
  threeWay: boolean
}

export function judgeOf<T>(compare: Comparator<T>): Judge<T> {
  return { compare, threeWay: false }
}

/**
 * Whether the answer to `compare(later, earlier)` says that `later` must move in front. A comparator
 * that is never negative, such as `a > b`, says only what comes after. So until one has been negative,
 * an answer that may be a tie is put to it the other way round.
 */
export function readAnswer<T>(judge: Judge<T>, answer: any, later: T, earlier: T): boolean {
  if (answer < 0) return (judge.threeWay = true)
  if (answer > 0 || (judge.threeWay && answer !== false)) return false
  const { compare } = judge
  return (compare(earlier, later) as number) > 0
}

export function precedence<T>(compare: Comparator<T>): Precedes<T> {
  const judge = judgeOf(compare)
  return (later, earlier) => readAnswer(judge, compare(later, earlier), later, earlier)
}

/** Natural order, but for the ties that `sideOfTie` settles. */
export function difference(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareNaturally(a, b)
}

/** For an answer that is neither negative nor positive: 0 for a match, and else the element's side. */
export function sideOfTie<T>(
  answer: unknown,
  element: T,
  value: T,
  compare?: Comparator<T> | null,
): number {
  if (!compare && typeof value === 'number') return compareNaturally(element, value)
  if (answer === false)
    return ((compare ?? compareNaturally)(value, element) as number) > 0 ? -1 : 0
  // Subtraction gives NaN for two infinities, which are equal all the same.
  if (!Number.isNaN(Number(answer ?? 0)) || isEqual(value, element)) return 0
  throw new TypeError(
    `The comparator gave ${describe(answer)} for ${describe(element)} and ${describe(value)}`,
  )
}

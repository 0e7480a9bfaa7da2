// A stable merge sort that keeps the runs it finds. `Array.prototype.sort` calls back more slowly,
// hides `undefined` from the comparator, and misreads one that answers with a boolean or a bigint.
// It goes depth first, so that the objects which it compares are still in the cache.

import { allocate, BOX_UP_TO, type Values } from '../memory'
import type { Comparator } from '../types'
import { type Judge, judgeOf, readAnswer } from '../values/comparators'

/** Shorter runs are extended to this by insertion. */
const LEAST_RUN = 16
/** Once a side has won this often in a row, it is likely to go on winning. */
const GALLOP_AFTER = 8

/** The two inner loops read a plain sign themselves, which makes the sort a tenth faster. */
function precedes<T>(judge: Judge<T>, later: T, earlier: T): boolean {
  const { compare } = judge
  return readAnswer(judge, compare(later, earlier), later, earlier)
}

/** Sorts a run that starts at `from`, and returns where it ends. */
function nextRun<T>(values: Values<T>, from: number, judge: Judge<T>): number {
  const { length } = values
  const { compare } = judge
  let to = from + 2
  if (to > length) return length
  // Only a strict descent can be turned round without moving equal elements past each other.
  const descends = precedes(judge, values[from + 1], values[from])
  while (to < length && precedes(judge, values[to], values[to - 1]) === descends) to++
  for (let i = from, j = to - 1; descends && i < j; i++, j--) {
    const value = values[i]
    values[i] = values[j]
    values[j] = value
  }
  for (const end = Math.min(from + LEAST_RUN, length); to < end; to++) {
    const value = values[to]
    let low = from
    for (let high = to; low < high;) {
      const middle = low + ((high - low) >> 1)
      const other = values[middle]
      const answer = compare(value, other) as number
      if (answer < 0 || (!(answer > 0) && readAnswer(judge, answer, value, other))) high = middle
      else low = middle + 1
    }
    for (let i = to; i > low; i--) values[i] = values[i - 1]
    values[low] = value
  }
  return to
}

/** Where the stretch of `from..to` that goes before `other` ends, found in steps that double. */
function gallop<T>(
  source: Values<T>,
  from: number,
  to: number,
  other: T,
  isLeft: boolean,
  judge: Judge<T>,
): number {
  for (let step = 1; from < to; step *= 2) {
    const at = from + Math.min(step - 1, (to - from) >> 1)
    if (isLeft ? precedes(judge, other, source[at]) : !precedes(judge, source[at], other)) to = at
    else from = at + 1
  }
  return from
}

function merge<T>(
  source: Values<T>,
  target: Values<T>,
  from: number,
  middle: number,
  to: number,
  judge: Judge<T>,
): void {
  const { compare } = judge
  let left = from | 0
  let right = middle | 0
  let at = left
  let earlier = source[left]
  let later = source[right]
  if (precedes(judge, later, source[middle - 1])) {
    for (let leftWins = 0, rightWins = 0; ;) {
      const answer = compare(later, earlier) as number
      if (answer < 0 || (!(answer > 0) && readAnswer(judge, answer, later, earlier))) {
        target[at++] = later
        right++
        leftWins = 0
        if (++rightWins === GALLOP_AFTER)
          for (const end = gallop(source, right, to, earlier, false, judge); right < end;)
            target[at++] = source[right++]
        if (right === to) break
        later = source[right]
      } else {
        target[at++] = earlier
        left++
        rightWins = 0
        if (++leftWins === GALLOP_AFTER)
          for (const end = gallop(source, left, middle, later, true, judge); left < end;)
            target[at++] = source[left++]
        if (left === middle) break
        earlier = source[left]
      }
    }
  }
  while (left < middle) target[at++] = source[left++]
  while (right < to) target[at++] = source[right++]
}

/** Merges the runs `first..last`, which both arrays hold, in `target`. */
function mergeRuns<T>(
  source: Values<T>,
  target: Values<T>,
  starts: ArrayLike<number>,
  first: number,
  last: number,
  judge: Judge<T>,
): void {
  const middle = (first + last) >> 1
  if (middle - first > 1) mergeRuns(target, source, starts, first, middle, judge)
  if (last - middle > 1) mergeRuns(target, source, starts, middle, last, judge)
  merge(source, target, starts[first], starts[middle], starts[last], judge)
}

/** Sorts in place. If the comparator throws, the array may have lost values. */
export function mergeSort<T, A extends Values<T>>(
  values: A,
  compare: Comparator<T>,
  copy: (values: A) => A,
): A {
  const { length } = values
  const judge = judgeOf(compare)
  let at = nextRun(values, 0, judge)
  if (at === length) return values
  const starts = length > BOX_UP_TO ? allocate(Uint32Array, Math.ceil(length / LEAST_RUN) + 1) : [0]
  let runs = 1
  for (starts[runs] = at; at < length;) starts[++runs] = at = nextRun(values, at, judge)
  mergeRuns(copy(values), values, starts, 0, runs, judge)
  return values
}

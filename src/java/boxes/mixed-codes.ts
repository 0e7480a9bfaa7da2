// The box that each element of a mixed collection came in, now that the collection may have changed.

import { isObject, LargeMap, type ReadonlyList, type Span, spanOf } from '../core'
import type { EntryCodes } from './box-memory'
import { KEEP_FROM, keyOfMark, matchPlaces } from './matching'
import { Mixture, type Row } from './mixture'

/** Gives the code for the element at an index, or `undefined` if the element is new. */
export type CodeOf = (index: number) => number | undefined

/** Whether the marks stand just so in the row, from that place on and in that direction. */
function standAt(marks: Row, row: Row, place: number, step: number = 1): boolean {
  for (const mark of marks) {
    if (place < 0 || !Object.is(mark, row.at(place))) return false
    place += step
  }
  return true
}

/** For as many marks as the mixture has. False if its numbers have at most changed places. */
function hasNewNumber(mixture: Mixture, marks: Row): boolean {
  const gone = LargeMap.strong<unknown, { count: number }>()
  const hasChanged = (at: number): boolean => !Object.is(marks.at(at), mixture.marks.at(at))
  for (let at = 0; at < mixture.size; at++) {
    if (!hasChanged(at)) continue
    const key = keyOfMark(mixture.marks.at(at))
    const earlier = gone.get(key)
    if (earlier) earlier.count++
    else gone.add(key, { count: 1 })
  }
  for (let at = 0; at < mixture.size; at++) {
    if (!hasChanged(at) || !mixture.isInDoubt(marks.at(at))) continue
    const moved = gone.get(keyOfMark(marks.at(at)))
    if (moved === undefined || moved.count-- === 0) return true
  }
  return false
}

function codesFrom({ codes }: Mixture, place: number, step: number = 1): CodeOf {
  return (index) => codes.at(place + index * step)
}

/** Each number keeps its own box. The marks are those from `offset` on, in a row of `total`. */
function codesByValue(
  mixture: Mixture,
  marks: Row,
  size: number,
  offset: number,
  total: number,
): CodeOf {
  const offsets = [offset, offset + mixture.size - total] as const
  const unmoved = offsets.find((place) => standAt(marks, mixture.marks, place))
  if (unmoved !== undefined) return codesFrom(mixture, unmoved)
  const last = mixture.size - 1 - offset
  if (total === mixture.size && standAt(marks, mixture.marks, last, -1))
    return codesFrom(mixture, last, -1)
  const places = matchPlaces(mixture, marks, size, offsets)
  return (index) => (places[index] >= 0 ? mixture.codes.get(places[index]) : undefined)
}

const isReplaced = (mixture: Mixture, marks: Row, size: number): boolean =>
  size === mixture.size && !standAt(marks, mixture.marks, 0) && hasNewNumber(mixture, marks)

/** If the size is the same and some number is new, each position keeps its box. */
export function codesOfRow(mixture: Mixture, values: Row, size: number): CodeOf {
  const marks = values.map((value) => mixture.markOf(value))
  if (isReplaced(mixture, marks, size)) return codesFrom(mixture, 0)
  return codesByValue(mixture, marks, size, 0, size)
}

/** What became of a whole list. It has no marks if each position has kept its box. */
interface Verdict {
  readonly modCount: number
  readonly marks: Row | undefined
  readonly codeOf: CodeOf
}

/** Only the whole list tells a move from a replacement, so its views share what was found. */
const verdicts = new WeakMap<object, Verdict>()

function verdictOn(mixture: Mixture, { root, offset }: Span, shown: Row): Verdict {
  const { size, modCount } = root
  const earlier = verdicts.get(root)
  if (earlier?.modCount === modCount && (!earlier.marks || standAt(shown, earlier.marks, offset)))
    return earlier
  const marks = root.map((value) => mixture.markOf(value))
  const verdict = isReplaced(mixture, marks, size)
    ? { modCount, marks: undefined, codeOf: codesFrom(mixture, 0) }
    : { modCount, marks, codeOf: codesByValue(mixture, marks, size, 0, size) }
  if (size >= KEEP_FROM) verdicts.set(root, verdict)
  return verdict
}

/** For the marks of a view, in the order of its root. */
function codesOfSpan(mixture: Mixture, span: Span, marks: Row, size: number): CodeOf {
  const { root, offset } = span
  const isResized = root.size !== mixture.size
  if (root.size >= KEEP_FROM && (isResized || standAt(marks, mixture.marks, offset)))
    return codesByValue(mixture, marks, size, offset, root.size)
  const { codeOf } = verdictOn(mixture, span, marks)
  return (index) => codeOf(offset + index)
}

/** A view knows its offset, so it costs no more than its own size. */
export function codesOfList(mixture: Mixture, list: ReadonlyList<unknown>): CodeOf {
  const { size } = list
  const span = spanOf(list)
  if (span === undefined) return codesOfRow(mixture, list, size)
  const marks = (span.isReversed ? list.reversed() : list).map((value) => mixture.markOf(value))
  const codeOf = codesOfSpan(mixture, span, marks, size)
  return span.isReversed ? (index) => codeOf(size - 1 - index) : codeOf
}

/** The place that each of these keys had when it was read. */
export function placesOfKeys(
  { keys: read, objectKeys }: EntryCodes,
  keys: readonly unknown[],
): (number | undefined)[] {
  let places: Map<unknown, number> | undefined
  return keys.map((key, index) => {
    if (isObject(key)) return objectKeys?.get(key)
    if (key === undefined) return undefined
    if (key === read[index]) return index
    return (places ??= new Map(read.map((each, place) => [each, place]))).get(key)
  })
}

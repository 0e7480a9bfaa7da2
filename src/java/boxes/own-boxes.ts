// The box that each element of a mixed collection came in, now that the collection may have changed.

import type { Box } from '../classes/primitives'
import { isObject, LargeMap, type ReadonlyList, type Span, spanOf } from '../core'
import type { MixedEntries } from './box-memory'
import { KEEP_FROM, keyOfMark, matchPlaces } from './matching'
import { Mixture, type Row } from './mixture'

/** Gives the box of the element at an index, or `undefined` if the element is new. */
export type OwnBox = (index: number) => Box | undefined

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

function boxesFrom(mixture: Mixture, place: number, step: number = 1): OwnBox {
  return (index) => mixture.boxAt(place + index * step)
}

/** Each number keeps its own box. The marks are those from `offset` on, in a row of `total`. */
function boxesByValue(
  mixture: Mixture,
  marks: Row,
  size: number,
  offset: number,
  total: number,
): OwnBox {
  const offsets = [offset, offset + mixture.size - total] as const
  const unmoved = offsets.find((place) => standAt(marks, mixture.marks, place))
  if (unmoved !== undefined) return boxesFrom(mixture, unmoved)
  const last = mixture.size - 1 - offset
  if (total === mixture.size && standAt(marks, mixture.marks, last, -1))
    return boxesFrom(mixture, last, -1)
  const places = matchPlaces(mixture, marks, size, offsets)
  return (index) => mixture.boxAt(places[index])
}

/** Each position keeps its box. A number that has moved to one that had none keeps its own. */
function boxesByPosition(mixture: Mixture, marks: Row): OwnBox {
  const { size } = mixture
  let byValue: OwnBox | undefined
  return (index) => {
    const box = mixture.boxAt(index)
    if (box || typeof marks.at(index) !== 'number') return box
    return (byValue ??= boxesByValue(mixture, marks, size, 0, size))(index)
  }
}

const isReplaced = (mixture: Mixture, marks: Row, size: number): boolean =>
  size === mixture.size && hasNewNumber(mixture, marks)

/** If the size is the same and some number is new, each position keeps its box. */
export function ownBoxesOfRow(mixture: Mixture, values: Row, size: number): OwnBox {
  const isAsRead = (value: unknown, at: number): boolean =>
    Object.is(mixture.markOf(value), mixture.marks.at(at))
  if (size === mixture.size && values.every(isAsRead)) return boxesFrom(mixture, 0)
  const marks = values.map((value) => mixture.markOf(value))
  if (isReplaced(mixture, marks, size)) return boxesByPosition(mixture, marks)
  return boxesByValue(mixture, marks, size, 0, size)
}

/** What became of a whole list. It has no marks if each position has kept its box. */
interface Verdict {
  readonly modCount: number
  readonly marks: Row | undefined
  readonly ownBox: OwnBox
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
    ? { modCount, marks: undefined, ownBox: boxesByPosition(mixture, marks) }
    : { modCount, marks, ownBox: boxesByValue(mixture, marks, size, 0, size) }
  if (size >= KEEP_FROM) verdicts.set(root, verdict)
  return verdict
}

/** For the marks of a view, in the order of its root. */
function ownBoxesOfSpan(mixture: Mixture, span: Span, marks: Row, size: number): OwnBox {
  const { root, offset } = span
  const isResized = root.size !== mixture.size
  if (root.size >= KEEP_FROM && (isResized || standAt(marks, mixture.marks, offset)))
    return boxesByValue(mixture, marks, size, offset, root.size)
  const { ownBox } = verdictOn(mixture, span, marks)
  return (index) => ownBox(offset + index)
}

/** A view knows its offset, so it costs no more than its own size. */
export function ownBoxesOfList(mixture: Mixture, list: ReadonlyList<unknown>): OwnBox {
  const { size } = list
  const span = spanOf(list)
  if (span === undefined) return ownBoxesOfRow(mixture, list, size)
  const marks = (span.isReversed ? list.reversed() : list).map((value) => mixture.markOf(value))
  const ownBox = ownBoxesOfSpan(mixture, span, marks, size)
  return span.isReversed ? (index) => ownBox(size - 1 - index) : ownBox
}

/** For these keys, and for their values. Each key keeps the boxes of its entry. */
export function ownBoxesOfEntries(
  { items, objectKeys }: MixedEntries,
  keys: readonly unknown[],
): [OwnBox, OwnBox] {
  let starts: Map<unknown, number> | undefined
  function startOf(key: unknown, index: number): number | undefined {
    if (isObject(key)) return objectKeys?.get(key)
    if (key === undefined) return undefined
    if (key === items[3 * index]) return 3 * index
    if (starts === undefined) {
      starts = new Map()
      for (let start = 0; start < items.length; start += 3) starts.set(items[start], start)
    }
    return starts.get(key)
  }
  const itemOf = (index: number, item: number): Box | undefined => {
    const start = startOf(keys[index], index)
    return start === undefined ? undefined : (items[start + item] as Box | undefined)
  }
  return [(index) => itemOf(index, 1), (index) => itemOf(index, 2)]
}

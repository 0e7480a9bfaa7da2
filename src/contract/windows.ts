import { checkPosition } from '../checks'
import { IllegalArgumentError } from '../errors'
import { type Range, Window } from '../stores/range'

function refuseRange(from: number, to: number, size: number): void {
  // As in Java, a range that is merely backwards is an illegal argument, not a bad index.
  const whole = Number.isInteger(from) && Number.isInteger(to)
  if (whole && from > to && from >= 0 && to <= size)
    throw new IllegalArgumentError(`fromIndex(${from}) > toIndex(${to})`)
  checkPosition(from, size)
  checkPosition(to, size)
}

export function windowOf(range: Range<unknown>, from: number, to: number): Window {
  const { size } = range
  const whole = Number.isInteger(from) && Number.isInteger(to)
  if (!(whole && from >= 0 && from <= to && to <= size)) refuseRange(from, to, size)
  const offset = range.lowest(from | 0, to | 0)
  return new Window(offset, (to - from) | 0, range.store.modCount, range.window)
}

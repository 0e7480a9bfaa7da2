// Which items occur among some members: a mark of 1 or 0 for each item.

import { allocate, type Block, part } from '../memory'
import type { ElementType } from '../stores/element-type.per-class'
import { convert } from '../stores/values'
import type { Callback } from './list'
import { ValueSet } from './value-set'

const LEAST_BATCH = 65536

/**
 * Hashes no more members at a time than there are items. That keeps the time O(n + m), and a few
 * items never cost a table of all the members.
 */
function inBatches(
  items: number,
  members: number,
  markBatch: (from: number, to: number, marks: Uint8Array) => void,
): Uint8Array {
  const batch = Math.max(items, LEAST_BATCH)
  const marks = allocate(Uint8Array, items)
  markBatch(0, Math.min(batch, members), marks)
  for (let from = batch; from < members && marks.includes(0); from += batch) {
    const more = allocate(Uint8Array, items)
    markBatch(from, Math.min(from + batch, members), more)
    for (let i = 0; i < items; i++) marks[i] |= more[i]
  }
  return marks
}

export function markUnboxed<T>(
  type: ElementType<T>,
  items: Block<T>,
  members: Block<T>,
): Uint8Array {
  return inBatches(items.length, members.length, (from, to, marks) =>
    type.backend.mark(items, 0, items.length, part(members, from, to), marks),
  )
}

/** `visit` passes each of the `count` items to its argument. */
export function markValues<T>(
  count: number,
  members: ArrayLike<T>,
  visit: (mark: Callback<T, void>) => void,
): Uint8Array {
  return inBatches(count, members.length, (from, to, marks) => {
    const set = new ValueSet(members, from, to)
    visit((item, i) => (marks[i] = set.has(item) ? 1 : 0))
  })
}

/** A new block of those values that `type` holds. No element can equal one of the others. */
export function holdable<T>(type: ElementType<T>, values: ArrayLike<T>): Block<T> {
  const { length } = values
  const all = convert(type, values)
  if (typeof all !== 'number') return all
  const block = type.allocate(length)
  let count = 0
  for (let i = 0; i < length; i++) {
    const value = values[i]
    if (type.holds(value)) block[count++] = value
  }
  return part(block, 0, count)
}

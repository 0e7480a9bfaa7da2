// Making room in an engine array. Slots outside the list hold `undefined` or nothing, so that the
// collector can free what was removed.
//
// Up to `MAX_RESIZABLE` slots, the array may be shorter than `end` and the engine extends it.
// Beyond that its length is `end` and never changes: the engine's own growth would overshoot its
// fatal limit.

import { DEFAULT_CAPACITY } from '../growth'
import { checkReferences, clampReferences, MAX_RESIZABLE, padded } from '../memory'
import type { ReferenceSlots } from './slots'
import { sameValueZero } from '../values/equality'
import { UNBOX_FROM, referenceArray } from './slices'

/** Shared by every list that has no room yet, so it is never written. */
export const NO_REFERENCES: never[] = referenceArray<never>(1)

/** The engine would give an array this short twice the slots, and take as long as a copy does. */
const COPY_UP_TO = 16
/** `splice` moves an element this many times faster than a loop does. */
const SPLICE_SPEED = 16
/** Below this many elements to move, the call costs more than that saves. */
const SPLICE_FROM = 32
/** More arguments than this could overflow the stack. */
const SPLICE_MAX_ARGUMENTS = 1024
/** Up to this many slots, a loop beats the call to `fill`. */
const FILL_FROM = 48
/** A built-in search looks at this many slots in the time that a loop takes to start. */
const SHORT_OVERRUN = 32

function move<T>(data: T[], to: number, from: number, count: number): void {
  // Extend in order, because a write far past the end turns an array into a hash table.
  for (let i = data.length; i < to + count; i++) data[i] = undefined as T
  if (to < from) for (let i = 0; i < count; i++) data[to + i] = data[from + i]
  else for (let i = count - 1; i >= 0; i--) data[to + i] = data[from + i]
}

function release<T>(data: (T | undefined)[], from: number, to: number): void {
  if (to - from > FILL_FROM) data.fill(undefined, from, to)
  else for (let i = from; i < to; i++) data[i] = undefined
}

function slide<T>(slots: ReferenceSlots<T>, next: number): void {
  const { data, head, size } = slots
  move(data, next, head, size)
  if (next < head) release(data, Math.max(head, next + size), head + size)
  else release(data, head, Math.min(next, head + size))
  slots.head = next
}

/** Makes room for `needed` slots and half as many again, or for a capacity that was asked for. */
export function grow<T>(slots: ReferenceSlots<T>, needed: number, capacity: number): void {
  // Until a list is large it may yet turn out to be numbers, which have no use for this array.
  const presized = needed >= UNBOX_FROM && capacity > 2 * needed && capacity <= MAX_RESIZABLE
  const { data, head, size, end } = slots
  // A leap is a bulk addition, which may well be the last.
  const leaps = needed > 2 * end
  const wanted = Math.max(leaps ? needed : needed + (needed >> 1), DEFAULT_CAPACITY)
  const room = presized ? capacity : clampReferences(wanted)
  if (room <= end) return
  if (room > MAX_RESIZABLE) slots.data = padded(data, room)
  else if (leaps || room <= COPY_UP_TO) {
    const copy = (slots.data = referenceArray<T | undefined>(room))
    for (let i = head; i < head + size; i++) copy[i] = data[i]
  } else if (room >= UNBOX_FROM) data.length = room
  slots.end = room
}

function splices(slots: ReferenceSlots<unknown>, after: number): boolean {
  return after >= SPLICE_FROM && slots.end <= MAX_RESIZABLE
}

function movesFront(slots: ReferenceSlots<unknown>, before: number, after: number): boolean {
  return before * (splices(slots, after) ? SPLICE_SPEED : 1) < after
}

function splice<T>(slots: ReferenceSlots<T>, index: number, removed: number, added: number): void {
  const { data, head, size } = slots
  // Slack behind the list would be shifted along with it.
  if (data.length > head + size) data.length = head + size
  if (added === 0) data.splice(head + index, removed)
  else if (added === 1) data.splice(head + index, 0, undefined)
  else data.splice(head + index, 0, ...new Array<undefined>(added))
}

export function open<T>(
  slots: ReferenceSlots<T>,
  index: number,
  count: number,
  capacity: number,
): void {
  const { size } = slots
  const needed = size + count
  const after = size - index
  checkReferences(needed)
  if (movesFront(slots, index, after)) {
    if (slots.head < count) {
      if (slots.end < needed + (needed >> 2)) grow(slots, needed, capacity)
      slide(slots, count + Math.min((slots.end - needed) >> 1, needed))
    }
    move(slots.data, slots.head - count, slots.head, index)
    slots.head -= count
    return
  }
  if (slots.head + needed > slots.end) {
    // A queue slides once for each use of its slack, so it gets twice its size in all.
    const wanted = count === 1 && slots.head > size >> 2 ? ((needed * 4) / 3) | 0 : needed
    if (slots.end < wanted + (wanted >> 2)) grow(slots, wanted, capacity)
    if (slots.head > 0) slide(slots, 0)
  }
  if (splices(slots, after) && count <= SPLICE_MAX_ARGUMENTS) splice(slots, index, 0, count)
  else move(slots.data, slots.head + index + count, slots.head + index, after)
}

export function close<T>(slots: ReferenceSlots<T>, index: number, count: number): void {
  const { data, head, size } = slots
  const after = size - index - count
  // A mostly empty array is kept, or a list that is cleared and refilled would allocate it each time.
  if (count === size && size > UNBOX_FROM && size >= slots.end >> 2) {
    slots.data = NO_REFERENCES
    slots.head = slots.end = 0
  } else if (after === 0 && index > 0 && count > FILL_FROM && slots.end <= MAX_RESIZABLE) {
    // Quicker than releasing a long tail slot by slot.
    data.length = head + index
  } else if (movesFront(slots, index, after)) {
    move(data, head + count, head, index)
    release(data, head, head + count)
    slots.head = head + count
  } else if (splices(slots, after)) {
    splice(slots, index, count, 0)
  } else {
    move(data, head + index, head + index + count, after)
    release(data, head + size - count, head + size)
  }
}

/** Packs the elements whose mark is 0 at `from`. */
export function compact<T>(data: T[], from: number, to: number, marks: Uint8Array): void {
  for (let i = from, kept = from; i < to; i++) if (marks[i - from] === 0) data[kept++] = data[i]
}

export function reverse<T>(data: T[], from: number, to: number): void {
  for (let i = +from, j = to - 1; i < j; i++, j--) {
    const value = data[i]
    data[i] = data[j]
    data[j] = value
  }
}

export function find<T>(data: T[], from: number, to: number, value: T, last: boolean): number {
  // The built-ins run on to the end of the array, and find neither NaN nor holes.
  const overrun = last ? from : data.length - to
  if (overrun < to - from + SHORT_OVERRUN && value === value && value !== undefined) {
    const at = last ? data.lastIndexOf(value, to - 1) : data.indexOf(value, from)
    return at >= from && at < to ? at : -1
  }
  for (let n = 0; n < to - from; n++) {
    const at = last ? to - 1 - n : from + n
    if (sameValueZero(data[at], value)) return at
  }
  return -1
}

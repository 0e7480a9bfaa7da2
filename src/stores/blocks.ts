// Making room in a typed array. The backend moves the elements; this decides on new blocks.

import { OutOfMemoryError } from '../errors'
import { DEFAULT_CAPACITY } from '../growth'
import type { ElementType } from './element-type.per-class'
import { type BlockSlots, BORROWED, PRIVATE } from './slots'

/** The largest typed array that V8 keeps on its own heap, where it is a hundred times cheaper. */
const ON_HEAP_BYTES = 64
/** Larger blocks cost the same whatever their size, so small lists skip most steps of growth. */
const SMALL_BYTES = 512
const MEDIUM_BYTES = 4096

/** The slots to hold for `size` elements at Java's `capacity`. */
export function roomFor(width: number, capacity: number, size: number): number {
  const bytes = capacity * width
  if (bytes > MEDIUM_BYTES) return capacity
  const tiny =
    bytes <= ON_HEAP_BYTES || (capacity <= DEFAULT_CAPACITY && size * width <= ON_HEAP_BYTES)
  return ((tiny ? ON_HEAP_BYTES : bytes <= SMALL_BYTES ? SMALL_BYTES : MEDIUM_BYTES) / width) | 0
}

/** Moves the elements to a new block of `room` slots, leaving `count` open at `index`. */
export function relocate<T>(
  slots: BlockSlots<T>,
  type: ElementType<T>,
  room: number,
  index: number,
  count: number,
): void {
  const { data, head, size, access } = slots
  const block = type.allocate(room)
  slots.head = type.backend.relocate(data, head, size, index, count, block, access === PRIVATE)
  slots.data = block
  slots.room = room
  slots.access = PRIVATE
}

export function open<T>(
  slots: BlockSlots<T>,
  type: ElementType<T>,
  index: number,
  count: number,
  capacity: number,
): void {
  const { data, head, size } = slots
  const needed = size + count
  const room = roomFor(type.width, capacity, needed)
  if (room > slots.room || slots.access === BORROWED)
    return relocate(slots, type, room, index, count)
  const next = type.backend.openGap(data, head, size, index, count)
  if (next >= 0) slots.head = next
  else addSlack(slots, type, index, count)
}

/** A queue that sits at its capacity needs slack beyond it to stay amortised O(1). */
function addSlack<T>(
  slots: BlockSlots<T>,
  type: ElementType<T>,
  index: number,
  count: number,
): void {
  const { data, head, size } = slots
  const needed = size + count
  try {
    relocate(slots, type, needed + (needed >> 2), index, count)
  } catch (error) {
    if (!(error instanceof OutOfMemoryError)) throw error
    // The elements do fit, so make do: slow is better than failing below the capacity.
    data.copyWithin(0, head, head + size)
    data.copyWithin(index + count, index, size)
    slots.head = 0
  }
}

/** Copies a wrapped array before its elements move, because its owner still sees it. */
export function own<T>(slots: BlockSlots<T>, type: ElementType<T>): void {
  if (slots.access === BORROWED) relocate(slots, type, slots.room, slots.size, 0)
}

export function close<T>(
  slots: BlockSlots<T>,
  type: ElementType<T>,
  index: number,
  count: number,
): void {
  own(slots, type)
  slots.head = type.backend.closeGap(slots.data, slots.head, slots.size, index, count)
}

// Making room in a block. Rust makes the large moves, by the same rules: `crate/src/buffer.rs`
// explains them.

import type { Moves } from '../backend/backend'
import { OutOfMemoryError } from '../errors'
import { claim, giveBack, recut } from './slabs'
import type { ElementType } from './element-type'
import { type BlockSlots, BORROWED, PRIVATE } from './slots'
import type { Traits } from './store'

export type BlockStore<T> = BlockSlots<T> & { type: ElementType<T>; traits: Traits<T> }

/** From here on the call into Rust is lost in the copying. No slab is this large. */
const RUST_FROM_BYTES = 131072

/** From here on, moving pages is worth the huge page of address space that it takes. */
const MOVE_PAGES_FROM_BYTES = 8 << 20
const HUGE_PAGE_BYTES = 2 << 20

function rustFor<T>(type: ElementType<T>, moved: number): Moves<T> | undefined {
  return moved * type.width < RUST_FROM_BYTES ? undefined : type.backend.moves
}

/** Only a block that nobody else has seen gives up its pages. */
function movesPages<T>({ type, size, ownership }: BlockStore<T>): boolean {
  const long = size * type.width >= MOVE_PAGES_FROM_BYTES
  return long && ownership === PRIVATE && type.backend.moves?.movesPages() === true
}

/** Points the store at `room` slots in which its elements can keep their offsets within a page. */
function claimAligned<T>(store: BlockStore<T>, room: number, index: number, count: number): void {
  const { data, head, size, type } = store
  const spare = type.allocate(room + HUGE_PAGE_BYTES / type.width)
  const start = type.backend.moves!.alignedStart(data, head, size, index, count, spare)
  store.data = spare.subarray(start, start + room)
  store.end = room
}

/** The head that spreads the free slots best. A list that is appended to needs none in front. */
function balancedHead(store: BlockSlots<unknown>, index: number, count: number): number {
  const { start, end, size } = store
  return index === size ? start : start + ((end - start - size - count) >>> 1)
}

function move<T>(
  { data, type, traits }: BlockStore<T>,
  from: number,
  to: number,
  count: number,
): void {
  if (traits.move === undefined) type.copy(data, from, data, to, count)
  else traits.move(from, to, count)
}

/** Moves the list so that it starts at `next`, with `count` slots open at `index`. */
function shift<T>(store: BlockStore<T>, next: number, index: number, count: number): void {
  const { head, size } = store
  if (next < head) move(store, head, next, index)
  if (next + count !== head && index < size)
    move(store, head + index, next + index + count, size - index)
  if (next > head) move(store, head, next, index)
  store.head = next
}

/** Moves the elements to `room` new slots, leaving `count` open at `index`. */
export function relocate<T>(
  store: BlockStore<T>,
  room: number,
  index: number,
  count: number,
  claimSlots: typeof claim<T> = claim,
): void {
  const { data, head, size, start, end, ownership, type } = store
  if (movesPages(store)) claimAligned(store, room, index, count)
  else claimSlots(store, type, room)
  const target = store.data
  const rust = rustFor(type, size)
  if (rust) {
    store.head = rust.relocate(data, head, size, index, count, target, ownership === PRIVATE)
    return
  }
  const next = (store.head = balancedHead(store, index, count))
  type.copy(data, head, target, next, index)
  if (index < size) type.copy(data, head + index, target, next + index + count, size - index)
  giveBack(type, data, start, end)
}

/** Makes sure of `room` slots without moving the elements, if that can be done. */
export function enlarge<T>(store: BlockStore<T>, room: number): boolean {
  if (store.ownership === BORROWED) return false
  if (room <= store.end - store.start) return true
  const { enlarge } = store.traits
  enlarge?.(room)
  return enlarge !== undefined || recut(store, store.type, room)
}

/** Whether the shorter side has room to move aside. If not, the whole list must move. */
function fitsBeside(
  { head, size, start, end }: BlockSlots<unknown>,
  index: number,
  count: number,
): boolean {
  return index < size - index ? count <= head - start : head + size + count <= end
}

/** The slots are enough. */
function openInPlace<T>(store: BlockStore<T>, index: number, count: number): void {
  const { data, head, size } = store
  const fits = fitsBeside(store, index, count)
  const rust = rustFor(store.type, fits ? Math.min(index, size - index) : size)
  const next = rust ? rust.openGap(data, head, size, index, count) : -1
  if (next >= 0) store.head = next
  else if (!fits) shift(store, balancedHead(store, index, count), index, count)
  else shift(store, index < size - index ? head - count : head, index, count)
}

export function open<T>(store: BlockStore<T>, index: number, count: number, room: number): void {
  if (!enlarge(store, room)) return relocate(store, room, index, count)
  const { size, start, end } = store
  const needed = size + count
  const moved = Math.min(index, size - index)
  // An edit far from both ends moves a good part of the list anyway.
  if (fitsBeside(store, index, count) || moved >= size >> 3) return openInPlace(store, index, count)
  try {
    // A queue that sits at its capacity needs slack beyond it to stay amortised O(1).
    if (end - start - needed + moved < size >> 3) {
      const roomy = needed + Math.floor(needed / 4)
      if (!enlarge(store, roomy)) return relocate(store, roomy, index, count)
    } else if (movesPages(store)) return relocate(store, end - start, index, count)
  } catch (error) {
    // The elements do fit, so make do: slow is better than failing below the capacity.
    if (!(error instanceof OutOfMemoryError)) throw error
  }
  openInPlace(store, index, count)
}

/** Copies a wrapped array before its elements move, because its owner still sees it. */
export function copyIfBorrowed<T>(store: BlockStore<T>): void {
  if (store.ownership === BORROWED) relocate(store, store.end, store.size, 0)
}

export function close<T>(store: BlockStore<T>, index: number, count: number): void {
  copyIfBorrowed(store)
  const { data, head, size, type } = store
  const after = size - index - count
  const rust = rustFor(type, Math.min(index, after))
  if (rust) store.head = rust.closeGap(data, head, size, index, count)
  else if (index >= after) move(store, head + index + count, head + index, after)
  else {
    move(store, head, head + count, index)
    store.head = head + count
  }
}

// A thread's store over the shared slots, and what keeps them whole if that thread dies.
//
// A call at either end of the list takes effect through one write, of `HEAD` or of `TAIL`. The only
// elements that it may move are those of a queue that slides back to the first slot, and another
// thread can finish that. Any other move sets `CHANGING` first.

import { IllegalStateError } from '../../errors'
import { MAX_CAPACITY } from '../../growth'
import { allocationFailed, type Block } from '../../memory'
import type { ArrayStore } from '../../stores/array-store'
import {
  CAPACITY,
  CHANGING,
  END,
  HEAD,
  HEADER_BYTES,
  type Memory,
  MOD_COUNT,
  SLID,
  TAIL,
  UNGROWN,
} from './layout'
import { ballastFor } from './reservation'

export interface SharedSlots {
  readonly header: Int32Array
  /** This thread's picture of the list. It is right only while the thread has the lock. */
  readonly store: ArrayStore<unknown>
  readonly maxSize: number
  ballast: ArrayBuffer | undefined
}

function damaged(): never {
  throw new IllegalStateError("The shared list's memory was overwritten from outside")
}

/** A view of fixed length: one that tracks the buffer's is slow, and has a shape of its own. */
function mapSlots(slots: SharedSlots, end: number): void {
  const { store, header } = slots
  const memory = header.buffer as Memory
  const { Block, width } = store.type!
  if (end < 0 || HEADER_BYTES + end * width > memory.byteLength) damaged()
  store.data = new Block(memory, HEADER_BYTES, end)
  store.end = end | 0
  slots.ballast = ballastFor(memory, slots.ballast)
}

/** Gives the store `room` slots, of which the first are those that it had. */
export function growSlots(slots: SharedSlots, room: number): void {
  const memory = slots.header.buffer as Memory
  const bytes = HEADER_BYTES + room * slots.store.type!.width
  try {
    if (room > MAX_CAPACITY) throw new RangeError('Too many slots')
    if (bytes > memory.byteLength) memory.grow(bytes)
  } catch (cause) {
    throw allocationFailed(`${bytes} bytes of shared memory`, cause)
  }
  mapSlots(slots, room)
}

/** No piece overlaps its own source, so one that was cut short can be copied again. */
function finishSlide({ header, store }: SharedSlots): void {
  const block = store.data as Block<unknown>
  const head = header[HEAD]
  const tail = header[TAIL]
  let done = header[SLID] - 1
  if (head < 0 || done < 0 || tail > block.length) damaged()
  // A head of 0 says that all the elements have moved.
  while (head > 0 && head + done < tail) {
    const count = Math.min(head, tail - head - done)
    store.type!.copy(block, head + done, block, done, count)
    done += count
    header[SLID] = done + 1
  }
  header[HEAD] = 0
  header[TAIL] = done
  header[SLID] = 0
}

/** Moves `count` elements within the slots. */
export function moveSlots(slots: SharedSlots, from: number, to: number, count: number): void {
  const { header, store } = slots
  if (to === 0 && from === store.head && count === store.size && header[CHANGING] === 0) {
    header[SLID] = 1
    finishSlide(slots)
  } else if (count > 0) {
    const block = store.data as Block<unknown>
    header[CHANGING] = 1
    store.type!.copy(block, from, block, to, count)
  }
}

/** Brings the store up to date with the header, or throws. The caller holds the lock. */
export function refresh(slots: SharedSlots): void {
  const { header, store } = slots
  // Each word is read once, so what is checked is what is used.
  const end = header[END]
  if (end !== store.end) mapSlots(slots, end)
  if (header[SLID] !== 0) finishSlide(slots)
  const head = header[HEAD]
  const tail = header[TAIL]
  const capacity = header[CAPACITY]
  const room = capacity === UNGROWN ? 0 : capacity
  if (head < 0 || tail < head || tail > end || tail - head > room) damaged()
  if (room > slots.maxSize || room > end) damaged()
  store.head = head
  store.size = (tail - head) | 0
  store.capacity = capacity
  store.modCount = header[MOD_COUNT]
}

/** Makes the header fit for use after a change that was cut short. The elements stay as they lie. */
export function mendHeader(header: Int32Array): void {
  const head = header[HEAD]
  const last = Math.min(head + header[CAPACITY], header[END])
  header[TAIL] = Math.max(head, Math.min(header[TAIL], last))
  header[MOD_COUNT]++
}

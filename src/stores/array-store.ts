import { IllegalStateError } from '../errors'
import { DEFAULT_CAPACITY, grownCapacity, MAX_CAPACITY, tooLarge, UNALLOCATED } from '../growth'
import { type Block, checkReferences, sliceArray, type Values } from '../memory'
import * as blocks from './blocks'
import type { ElementType } from './element-type.per-class'
import { FLOAT64 } from './element-types'
import { markPacked } from './mark'
import * as references from './references'
import {
  type Access,
  type BlockSlots,
  BORROWED,
  PRIVATE,
  read,
  type ReferenceSlots,
  type Slots,
  write,
} from './slots'
import type { Packed, RootStore } from './store'
import { allNumbers, copyReferences, PACK_FROM, referenceArray } from './values'

/**
 * The store of every array list: Java's capacity and `modCount` over a typed array or an engine
 * array. One class serves all element types, so that the code above it sees one shape.
 */
export class ArrayStore<T> implements RootStore<T>, Slots<T> {
  readonly type: ElementType<T> | undefined
  /** The type of `data`, or `undefined` for an engine array. It varies only if `type` is not set. */
  packing: ElementType<T> | undefined
  data: Values<T>
  head = 0
  size = 0
  room = 0
  access: Access = PRIVATE
  /** Java's number, or `UNALLOCATED`. The memory really held is `room`. */
  capacity = UNALLOCATED
  modCount = 0
  /** The `ArrayList` to mark once it is packed. Private, or deep walks of a list would never end. */
  readonly #owner: object | undefined

  constructor(type: ElementType<T> | undefined, owner?: object) {
    this.#owner = owner
    this.type = this.packing = type
    this.data = type === undefined ? references.NO_REFERENCES : type.empty
  }

  get randomAccess(): boolean {
    return true
  }

  private get width(): number {
    return this.packing === undefined ? 0 : this.packing.width
  }

  check(): void {
    // Only a block that someone else has seen can be detached.
    if (this.access !== PRIVATE && this.data.length < this.room) {
      throw new IllegalStateError(
        "The list's memory was detached from outside; use transfer() instead",
      )
    }
  }

  checkWritable(): void {
    this.check()
  }

  fork(): this {
    return this
  }

  get(index: number): T {
    this.check()
    return read(this.data, this.head + index, this.width)
  }

  set(index: number, value: T): void {
    this.check()
    this.accept(value)
    write(this.data, this.head + index, this.width, value)
  }

  insert(index: number, value: T): void {
    this.accept(value)
    if (this.capacity === UNALLOCATED) this.allocateDefault()
    const { head, size } = this
    if (size >= this.capacity) this.open(index, 1, typeof value === 'number')
    else if (index === 0 && head > 0) this.head = head - 1
    else if (index < size || head + size >= this.room)
      this.open(index, 1, typeof value === 'number')
    write(this.data, this.head + index, this.width, value)
    this.resized(1)
  }

  insertAll(index: number, values: Values<T>): void {
    const { length } = values
    const numeric =
      this.type === undefined && (!Array.isArray(values) || allNumbers(values, 0, length))
    if (this.type === undefined && !numeric) this.unpack(length)
    // The values may be a view of this very block, which is about to shift.
    if (this.access !== PRIVATE && (values as Block<T>).buffer === (this.data as Block<T>).buffer) {
      values = this.type!.copy(values as Block<T>, 0, length)
    }
    this.open(index, length, numeric)
    const { data } = this
    const at = this.head + index
    if (Array.isArray(data)) for (let i = 0; i < length; i++) data[at + i] = values[i]
    else data.set(values, at)
    this.resized(length)
  }

  removeAt(index: number): T {
    const { data, head, packing } = this
    const value = read(data, head + index, this.width)
    if ((index > 0 && index < this.size - 1) || this.access === BORROWED) this.close(index, 1)
    else {
      if (packing === undefined) data[head + index] = undefined as T
      if (index === 0) this.head = head + 1
    }
    this.resized(-1)
    return value
  }

  removeRange(from: number, to: number): void {
    this.close(from, to - from)
    this.resized(from - to)
  }

  removeMarked(from: number, marks: Uint8Array, count: number): void {
    const to = from + marks.length
    if (this.packing === undefined) references.compact(this.data as T[], this.head + from, marks)
    else {
      blocks.own(this as BlockSlots<T>, this.packing)
      this.packing.backend.compact(this.data as Block<T>, this.head + from, this.head + to, marks)
    }
    this.removeRange(to - count, to)
  }

  idle(): void {
    this.resized(0)
  }

  find(value: T, from: number, to: number, last: boolean): number {
    const { data, head, packing } = this
    let at = -1
    if (packing === undefined)
      at = references.find(data as T[], head + from, head + to, value, last)
    else if (packing.holds(value)) {
      at = packing.backend.find(
        data as Block<T>,
        head + from,
        head + to,
        packing.round(value),
        last,
      )
    }
    return at < 0 ? -1 : at - head
  }

  slice(from: number, to: number): Values<T> {
    const { data, head, packing } = this
    if (packing !== undefined) return packing.copy(data as Block<T>, head + from, head + to)
    return sliceArray(data as T[], head + from, head + to)
  }

  packed(from: number, to: number): Packed<T> | undefined {
    const { data, head, packing: type } = this
    return (
      type && { type, block: data as Block<T>, from: head + from, to: head + to, reversed: false }
    )
  }

  reset(values: Values<T>): void {
    this.adopt(values)
    this.size = this.capacity = values.length | 0
    this.modCount = 0
  }

  /** Takes exactly this capacity, which is at least the size. */
  setCapacity(capacity: number): void {
    if (capacity > MAX_CAPACITY) throw tooLarge(capacity)
    const { packing, size } = this
    if (packing !== undefined && capacity > 0) {
      const room = blocks.roomFor(packing.width, capacity, size)
      if (room > this.room || this.access === BORROWED) {
        blocks.relocate(this as BlockSlots<T>, packing, room, size, 0)
      }
    }
    this.capacity = capacity | 0
  }

  ensureCapacity(min: number): void {
    if (min <= (this.capacity === UNALLOCATED ? DEFAULT_CAPACITY : this.capacity)) return
    this.setCapacity(this.grownCapacity(min))
    this.resized(0)
  }

  trimToSize(): void {
    if (this.room > this.size) this.adopt(this.slice(0, this.size))
    this.capacity = Math.min(this.capacity, this.size)
    this.resized(0)
  }

  /** Typed lists only. */
  appendZeros(count: number): void {
    const old = this.data
    this.open(this.size, count, true)
    const block = this.data as Block<T>
    const at = this.head + this.size
    // A new block is zero already, and writing to it would make the system back every page.
    if (block === old) block.fill(this.type!.zero, at, at + count)
    this.resized(count)
  }

  /** Typed lists only: gives the block up, and starts again with capacity 0. */
  abandon(): void {
    this.adopt(this.type!.empty)
    this.capacity = 0
    this.resized(-this.size)
  }

  /** Records a structural change. */
  resized(by: number): void {
    this.size = (this.size + by) | 0
    this.modCount = (this.modCount + 1) | 0
  }

  private grownCapacity(min: number): number {
    const { capacity, packing } = this
    return packing === undefined
      ? grownCapacity(capacity, min)
      : packing.backend.newCapacity(capacity, min)
  }

  /** The first growth, kept short because most lists never see another. */
  private allocateDefault(): void {
    const { packing } = this
    this.room =
      packing === undefined ? DEFAULT_CAPACITY : blocks.roomFor(packing.width, DEFAULT_CAPACITY, 1)
    this.data =
      packing === undefined ? referenceArray(DEFAULT_CAPACITY) : new packing.Block(this.room)
    this.capacity = DEFAULT_CAPACITY
  }

  private open(index: number, count: number, numeric: boolean): void {
    const needed = this.size + count
    const capacity = needed > this.capacity ? this.grownCapacity(needed) : this.capacity
    // Looking for numbers only when the array must grow keeps the cost amortised.
    if (numeric && this.packing === undefined && needed >= PACK_FROM && needed > this.room) {
      this.pack(capacity)
    }
    if (this.packing === undefined)
      references.open(this as ReferenceSlots<T>, index, count, capacity)
    else blocks.open(this as BlockSlots<T>, this.packing, index, count, capacity)
    this.capacity = capacity
  }

  private close(index: number, count: number): void {
    if (this.packing === undefined) references.close(this as ReferenceSlots<T>, index, count)
    else blocks.close(this as BlockSlots<T>, this.packing, index, count)
  }

  private adopt(values: Values<T>): void {
    this.packing =
      this.type ??
      (Array.isArray(values) ? undefined : (FLOAT64 as ElementType<unknown> as ElementType<T>))
    // A proxy or a deep copy of a store has no private field.
    if (this.packing !== undefined && #owner in this && this.#owner) markPacked(this.#owner)
    this.data = values
    this.head = 0
    this.room = values.length | 0
    this.access = PRIVATE
  }

  /** Makes `data` able to take the value, or throws. */
  private accept(value: T): void {
    if (this.packing === undefined || this.packing.holds(value)) return
    if (this.type !== undefined) throw this.type.refusal(value)
    this.unpack(0)
  }

  /** Moves an `ArrayList` into a buffer, if it holds only numbers. */
  private pack(capacity: number): void {
    const { data, head, size } = this
    if (!allNumbers(data, head, head + size)) return
    const block = FLOAT64.allocate(capacity)
    for (let i = 0; i < size; i++) block[i] = data[head + i] as number
    this.adopt(block as Values<unknown> as Values<T>)
  }

  /** Moves an `ArrayList` back to an engine array, before `extra` elements are added. */
  private unpack(extra: number): void {
    if (this.packing === undefined) return
    checkReferences(this.size + extra)
    this.adopt(copyReferences(this.data, this.head, this.head + this.size))
    // With room to spare, one stray value cannot make it pack and unpack over and over.
    references.grow(this as ReferenceSlots<T>, this.size, this.capacity)
  }
}

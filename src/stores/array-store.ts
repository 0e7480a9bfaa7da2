import { checkIndex } from '../checks'
import { IllegalStateError } from '../errors'
import { DEFAULT_CAPACITY, grownCapacity, MAX_CAPACITY, tooLarge, UNALLOCATED } from '../growth'
import { type Block, checkReferences, type Values } from '../memory'
import * as blocks from './blocks'
import type { ElementType } from './element-type'
import { FLOAT64 } from './numeric-types'
import { beginWrite, endWrite, trackRead } from './reactivity'
import * as references from './references'
import { claim, claimBlock, recut } from './slabs'
import {
  allNumbers,
  copyReferences,
  isBoxed,
  isUnboxed,
  referenceArray,
  type Slice,
  UNBOX_FRACTIONS_FROM,
  UNBOX_FROM,
  worthUnboxing,
  writeReferences,
} from './slices'
import {
  type BlockSlots,
  BORROWED,
  DATA,
  type Ownership,
  PRIVATE,
  type ReferenceSlots,
  type Slots,
} from './slots'
import { ANY, RootStore, type Traits } from './store'

const DOUBLES = FLOAT64 as ElementType<unknown>
/** A result of unknown size gets at most this many slots at first, and then grows. */
const MOST_RESERVED = 1 << 17
/** A shorter copy is quicker to box than its list is to give a new shape: see `updateHint`. */
const UNBOX_COPIES_FROM = 128
/** From this size on, the call into Rust for the growth rule is lost in the move that follows. */
const BACKEND_GROWS_FROM = 16384
/** A block is not moved to save this little. */
const SPARE_BYTES = 4096

/**
 * The store of every array list: Java's capacity and `modCount` over a block or an engine array.
 * One class serves all element types, so that the code above it sees one shape.
 */
export class ArrayStore<T> extends RootStore<T> implements Slots<T> {
  traits: Traits<T>
  /** The type of `data`, or `undefined` for an engine array. It varies only if the traits fix none. */
  type: ElementType<T> | undefined;
  declare [DATA]: Values<T>
  head = 0
  size = 0
  start = 0
  end = 0
  ownership: Ownership = PRIVATE
  /** Java's number, or `UNALLOCATED`. The memory really held is `start..end`. */
  capacity = UNALLOCATED
  modCount = 0
  revision = 0

  constructor(traits = ANY as Traits<T>) {
    super()
    const { type } = traits
    this.traits = traits
    this.type = type
    // V8 stops optimising a store to a symbol key that has had to widen the field's type. After this
    // one, the type is as wide as it can be.
    this[DATA] = undefined!
    this[DATA] = type === undefined ? references.NO_REFERENCES : type.empty
  }

  get data(): Values<T> {
    return this[DATA]
  }

  set data(values: Values<T>) {
    this[DATA] = values
  }

  get contiguous(): boolean {
    return true
  }

  check(): void {
    trackRead(this)
    // Only a block that someone else has seen can be detached.
    if (this.ownership > PRIVATE && this[DATA].length < this.end) refuseDetached()
  }

  /** For a read that gave nothing, because the index is bad or the block is gone. */
  refuseRead(index: number): never {
    checkIndex(index, this.size)
    refuseDetached()
  }

  get(index: number): T {
    this.check()
    return this[DATA][this.head + index]
  }

  slice(from: number, to: number): Slice<T> {
    const { head, type } = this
    return { data: this[DATA], from: head + from, to: head + to, type, fromStore: true }
  }

  find(value: T, from: number, to: number, last: boolean): number {
    const { [DATA]: data, head, type } = this
    let at = -1
    if (type === undefined) at = references.find(data as T[], head + from, head + to, value, last)
    else if (type.holds(value))
      at = type.backend.find(data as Block<T>, head + from, head + to, type.round(value), last)
    return at < 0 ? -1 : at - head
  }

  set(index: number, value: T): void {
    this.accept(value)
    beginWrite(this)
    this.write(index, value)
    endWrite(this)
  }

  overwrite(index: number, values: Slice<T>): void {
    this.beginOverwrite()
    this.writeAll(index, values)
    endWrite(this)
  }

  fill(value: T, from: number, to: number): void {
    this.accept(value)
    const { data, head } = this
    this.beginOverwrite()
    if (this.type === undefined) for (let i = from; i < to; i++) data[head + i] = value
    else data.fill(value, head + from, head + to)
    endWrite(this)
  }

  reverse(from: number, to: number): void {
    const { [DATA]: data, head, type } = this
    this.beginOverwrite()
    if (type === undefined) references.reverse(data as T[], head + from, head + to)
    else type.reverse(data as Block<T>, head + from, head + to)
    endWrite(this)
  }

  /** For unboxed elements. */
  sort(from: number, to: number, descending: boolean): void {
    const { head, type } = this
    const block = this[DATA] as Block<T>
    this.beginOverwrite()
    type!.backend.sort(block, head + from, head + to)
    if (descending) type!.reverse(block, head + from, head + to)
    endWrite(this)
  }

  insert(index: number, value: T): void {
    this.accept(value)
    if (this.capacity === UNALLOCATED) this.allocateDefault()
    const { head, size } = this
    const fits = size < this.capacity
    if (fits && index === 0 && head > this.start) this.head = head - 1
    else if (!fits || index < size || head + size >= this.end) {
      if (this.type === undefined && typeof value === 'number') this.unbox(1, isBoxed(value))
      this.open(index, 1)
    }
    this.write(index, value)
    this.recordChange(1)
  }

  insertAll(index: number, values: Slice<T>): void {
    const { data, from, to } = values
    const count = to - from
    if (this.traits.type === undefined) {
      if (!isUnboxed(values) && !allNumbers(data, from, to)) this.box(count)
      else if (this.type === undefined) this.unbox(count, isBoxed(data[from]))
    }
    this.open(index, count)
    this.writeAll(index, values)
    this.recordChange(count)
  }

  removeRange(from: number, to: number): void {
    if (this.type === undefined) references.close(this as ReferenceSlots<T>, from, to - from)
    else blocks.close(this as blocks.BlockStore<T>, from, to - from)
    this.recordChange(from - to)
  }

  removeMarked(from: number, to: number, marks: Uint8Array, count: number): void {
    const { type } = this
    if (type !== undefined) blocks.copyIfBorrowed(this as blocks.BlockStore<T>)
    const { [DATA]: data, head } = this
    if (type === undefined) references.compact(data as T[], head + from, head + to, marks)
    else type.backend.compact(data as Block<T>, head + from, head + to, marks)
    if (type !== undefined && to === this.size) this.recordChange(-count)
    else this.removeRange(to - count, to)
  }

  recordNoOp(): void {
    this.recordChange(0)
  }

  /** Records a structural change, which has added `count` elements. */
  recordChange(count: number): void {
    this.size = (this.size + count) | 0
    this.modCount = (this.modCount + 1) | 0
  }

  assign(values: Slice<T>): void {
    const count = values.to - values.from
    const type = this.traits.type ?? (count < UNBOX_COPIES_FROM ? undefined : typeFor(values))
    if (type === undefined || !this.assignUnboxed(values, type, count))
      this.adopt(copyReferences(values), undefined)
    this.size = this.capacity = count | 0
    this.modCount = 0
  }

  startFilling(type: ElementType<T> | undefined, count: number): void {
    this.reserve(this.traits.type ?? type, Math.min(count, MOST_RESERVED))
  }

  finishFilling(): void {
    const { type, size } = this
    const spare = this.end - this.start - size
    const trimmed = spare === 0 || (type && recut(this as BlockSlots<T>, type, size))
    if (!trimmed && spare > (type ? SPARE_BYTES / type.width : size + DEFAULT_CAPACITY))
      this.assign(this.slice(0, size))
    this.capacity = size
    this.modCount = 0
  }

  /** Starts afresh, empty, with exactly `room` slots and that capacity. */
  reserve(type: ElementType<T> | undefined, room: number): void {
    if (type === undefined) this.adopt(referenceArray(room), undefined)
    else claim(this as BlockSlots<T>, type, room)
    this.type = type
    this.capacity = room | 0
    this.size = this.modCount = 0
  }

  /** Starts afresh with `count` elements, stored as suits the first. The caller writes the others. */
  startWith(first: T, count: number): void {
    this.reserve(worthUnboxing(first, count) ? (DOUBLES as ElementType<T>) : undefined, count)
    this.size = count
    if (count > 0) this.write(0, first)
  }

  /** Takes exactly this capacity, which is at least the size. */
  setCapacity(capacity: number): void {
    if (capacity > MAX_CAPACITY) throw tooLarge(capacity)
    const store = this as blocks.BlockStore<T>
    if (this.type !== undefined && capacity > 0 && !blocks.enlarge(store, capacity))
      blocks.relocate(store, capacity, this.size, 0)
    this.capacity = capacity | 0
  }

  ensureCapacity(min: number): void {
    if (min <= (this.capacity === UNALLOCATED ? DEFAULT_CAPACITY : this.capacity)) return
    this.setCapacity(this.capacityFor(min))
    this.recordChange(0)
  }

  trimToSize(): void {
    const { size } = this
    if (this.type === undefined) {
      if (this.end > size) this.adopt(copyReferences(this.slice(0, size)), undefined)
    } else if (this.traits.enlarge === undefined) {
      if (this.end - this.start > size || this.ownership < PRIVATE) this.moveToOwnBlock(size)
    }
    this.capacity = Math.min(this.capacity, size)
    this.recordChange(0)
  }

  /** For unboxed elements. */
  moveToOwnBlock(room: number): void {
    blocks.relocate(this as blocks.BlockStore<T>, room, this.size, 0, claimBlock)
  }

  /** For typed lists. */
  appendZeros(count: number): void {
    const old = this.data
    this.open(this.size, count)
    const block = this.data as Block<T>
    const at = this.head + this.size
    // A new block is zero already, and writing to it would make the system back every page.
    if (block === old || this.ownership < PRIVATE) block.fill(this.type!.zero, at, at + count)
    this.recordChange(count)
  }

  /** Takes `values` over as its slots. The caller sets the size and capacity. */
  adopt(values: Values<T>, type: ElementType<T> | undefined): void {
    this.type = type
    this.data = values
    this.head = this.start = 0
    this.end = values.length | 0
    this.ownership = PRIVATE
  }

  /** False if the slice holds other values too, and this store takes them. */
  private assignUnboxed(values: Slice<T>, type: ElementType<T>, count: number): boolean {
    const { data, from } = values
    claim(this as BlockSlots<T>, type, count)
    this.type = type
    const block = this[DATA] as Block<T>
    if (values.type !== undefined && values.type.Block === type.Block) {
      type.copy(data as Block<T>, from, block, this.head, count)
      return true
    }
    const copied = type.convert(data, from, block, this.head, count)
    if (copied < count && this.traits.type) throw type.refusal(data[from + copied])
    return copied === count
  }

  private beginOverwrite(): void {
    // The engine refuses such writes itself, but Rust goes round it.
    if (this.ownership === BORROWED && Reflect.get((this.data as Block<T>).buffer, 'immutable'))
      throw new TypeError('The wrapped array is immutable')
    beginWrite(this)
  }

  private write(index: number, value: T): void {
    const { [DATA]: data, head, type } = this
    if (type === undefined) data[head + index] = value
    else type.write(data as Block<T>, head + index, value)
  }

  private writeAll(index: number, values: Slice<T>): void {
    const { [DATA]: data, head, type } = this
    const { from, to } = values
    if (type === undefined) writeReferences(data as T[], head + index, values)
    else if (isUnboxed(values))
      type.copy(values.data, from, data as Block<T>, head + index, to - from)
    else type.convert(values.data, from, data as Block<T>, head + index, to - from)
  }

  /** The capacity once `needed` elements fit. */
  private capacityFor(needed: number): number {
    const { capacity, type } = this
    if (needed <= capacity) return capacity
    const { grow, increment } = this.traits
    if (grow !== undefined) return grow(capacity, needed, increment)
    return type === undefined || needed < BACKEND_GROWS_FROM
      ? grownCapacity(capacity, needed)
      : type.backend.newCapacity(capacity, needed)
  }

  /** The first growth, kept short because most lists never see another. */
  private allocateDefault(): void {
    const { type } = this
    if (type === undefined) this.adopt(referenceArray(DEFAULT_CAPACITY), undefined)
    else claim(this as BlockSlots<T>, type, DEFAULT_CAPACITY)
    this.capacity = DEFAULT_CAPACITY
  }

  private open(index: number, count: number): void {
    const capacity = this.capacityFor(this.size + count)
    if (this.type === undefined) references.open(this as ReferenceSlots<T>, index, count, capacity)
    else blocks.open(this as blocks.BlockStore<T>, index, count, capacity)
    this.capacity = capacity
  }

  /** Makes `data` able to take the value, or throws. */
  private accept(value: T): void {
    const { type } = this
    if (type === undefined || type.holds(value)) return
    if (this.traits.type !== undefined) throw type.refusal(value)
    this.box(0)
  }

  /** Moves an `ArrayList` of numbers into a block, if that pays once `count` more are added. */
  private unbox(count: number, boxed: boolean): void {
    const { data, head, size } = this
    const needed = size + count
    // Looking only when the array must grow keeps the cost amortised.
    if (needed <= this.end || needed < UNBOX_FRACTIONS_FROM) return
    const early =
      this.capacity < MOST_RESERVED && (boxed || (size > 0 && isBoxed(data[head + size - 1])))
    if ((needed < UNBOX_FROM && !early) || !allNumbers(data, head, head + size)) return
    claim(this as BlockSlots<unknown>, DOUBLES, this.capacityFor(needed))
    DOUBLES.convert(data, head, this.data as Block<T>, this.head, size)
    this.type = DOUBLES as ElementType<T>
  }

  /** Moves an `ArrayList` back to an engine array, before `extra` elements are added. */
  private box(extra: number): void {
    if (this.type === undefined) return
    checkReferences(this.size + extra)
    this.adopt(copyReferences(this.slice(0, this.size)), undefined)
    // With room to spare, one stray value cannot make it move back and forth over and over.
    references.grow(this as ReferenceSlots<T>, this.size, this.capacity)
  }
}

export function refuseDetached(): never {
  throw new IllegalStateError("The list's memory was detached from outside; use transfer() instead")
}

function typeFor<T>({ data, from, to, type }: Slice<T>): ElementType<T> | undefined {
  const worthIt = type === DOUBLES || worthUnboxing(data[from], to - from)
  return worthIt ? (DOUBLES as ElementType<T>) : undefined
}

/** A store that no list has, with a copy of the values, checked and stored as the traits require. */
export function storeOf<T>(values: Slice<T>, traits: Traits<T>): ArrayStore<T> {
  const store = new ArrayStore(traits)
  store.assign(values)
  return store
}

/** Slots for `count` values of that type, which hold anything until they are written. */
export function scratch<T>(type: ElementType<T> | undefined, count: number): Slice<T> {
  const store = new ArrayStore<T>()
  store.reserve(type, count)
  return store.slice(0, count)
}

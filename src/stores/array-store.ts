import { IllegalStateError } from '../errors'
import { DEFAULT_CAPACITY, grownCapacity, MAX_CAPACITY, tooLarge, UNALLOCATED } from '../growth'
import { type Block, checkReferences, type Values } from '../memory'
import * as blocks from './blocks'
import { FLOAT64 } from './element-types'
import * as references from './references'
import {
  allNumbers,
  copyReferences,
  isBoxed,
  PACK_FRACTIONS_FROM,
  PACK_FROM,
  referenceArray,
  worthPacking,
  writeReferences,
} from './runs'
import { claim, claimBlock, recut } from './slabs'
import {
  type Access,
  type BlockSlots,
  type ElementType,
  isPacked,
  PRIVATE,
  type ReferenceSlots,
  type Run,
  type Slots,
} from './slots'
import { type Store, touch, Traits } from './store'

const DOUBLES = FLOAT64 as ElementType<unknown>
/** A result of unknown size gets at most this many slots at first, and then grows. */
const MOST_RESERVED = 1 << 17
/** A block is not moved to save this little. */
const SPARE_BYTES = 4096

/**
 * The store of every array list: Java's capacity and `modCount` over a block or an engine array.
 * One class serves all element types, so that the code above it sees one shape.
 */
export class ArrayStore<T> implements Store<T>, Slots<T> {
  traits: Traits<T>
  /** The type of `data`, or `undefined` for an engine array. It varies only if the traits fix none. */
  packing: ElementType<T> | undefined
  noticed: ElementType<T> | undefined
  data: Values<T>
  head = 0
  size = 0
  start = 0
  end = 0
  access: Access = PRIVATE
  /** Java's number, or `UNALLOCATED`. The memory really held is `start..end`. */
  capacity = UNALLOCATED
  modCount = 0
  revision = 0

  constructor(traits: Traits<T>) {
    const { type } = traits
    this.traits = traits
    this.packing = this.noticed = type
    this.data = type === undefined ? references.NO_REFERENCES : type.empty
  }

  get contiguous(): boolean {
    return true
  }

  check(): void {
    void this.revision
    // Only a block that someone else has seen can be detached.
    if (this.access > PRIVATE) checkAttached(this)
  }

  run(from: number, to: number): Run<T> {
    const { data, head, packing } = this
    return { data, from: head + from, to: head + to, packing, own: true }
  }

  find(value: T, from: number, to: number, last: boolean): number {
    const { data, head, packing } = this
    const at =
      packing === undefined
        ? references.find(data as T[], head + from, head + to, value, last)
        : packing.find(data as Block<T>, head + from, head + to, value, last)
    return at < 0 ? -1 : at - head
  }

  /** For any index and any state. The store's `Kind` reads faster, and falls back on this. */
  get(index: number): T {
    this.check()
    return this.data[this.head + index]
  }

  /** As `get`. */
  set(index: number, value: T): void {
    this.check()
    this.accept(value)
    this.write(index, value)
    touch(this)
  }

  insert(index: number, value: T): void {
    this.check()
    this.accept(value)
    if (this.capacity === UNALLOCATED) this.allocateDefault()
    const { head, size } = this
    const fits = size < this.capacity
    if (fits && index === 0 && head > this.start) this.head = head - 1
    else if (!fits || index < size || head + size >= this.end) {
      if (this.packing === undefined && typeof value === 'number') this.pack(1, isBoxed(value))
      this.open(index, 1)
    }
    this.write(index, value)
    this.resized(1)
  }

  insertAll(index: number, run: Run<T>): void {
    const { from, to } = run
    const count = to - from
    if (this.traits.type === undefined) {
      if (!isPacked(run) && !allNumbers(run.data, from, to)) this.unpack(count)
      else if (this.packing === undefined) this.pack(count, isBoxed(run.data[from]))
    }
    this.open(index, count)
    const { data, packing } = this
    const at = this.head + index
    if (packing === undefined) writeReferences(data as T[], at, run)
    else if (isPacked(run)) packing.copy(run.data, from, data as Block<T>, at, count)
    else packing.convert(run.data, from, data as Block<T>, at, count)
    this.resized(count)
  }

  removeSpan(from: number, to: number): void {
    if (this.packing === undefined) references.close(this as ReferenceSlots<T>, from, to - from)
    else blocks.close(this as blocks.BlockStore<T>, from, to - from)
    this.resized(from - to)
  }

  removeMarked(from: number, to: number, marks: Uint8Array, count: number): void {
    const { packing } = this
    if (packing !== undefined) blocks.own(this as blocks.BlockStore<T>)
    const { data, head } = this
    if (packing === undefined) references.compact(data as T[], head + from, head + to, marks)
    else packing.backend.compact(data as Block<T>, head + from, head + to, marks)
    if (packing !== undefined && to === this.size) this.resized(-count)
    else this.removeSpan(to - count, to)
  }

  idle(): void {
    this.resized(0)
  }

  replaceWith(run: Run<T>): void {
    const count = run.to - run.from
    const packing = this.traits.type ?? (count < PACK_FRACTIONS_FROM ? undefined : packingFor(run))
    if (packing === undefined || !this.assignUnboxed(run, packing, count))
      this.adopt(copyReferences(run), undefined)
    this.size = this.capacity = count | 0
    this.modCount = 0
  }

  restart(packing: ElementType<T> | undefined, count: number): void {
    this.reserve(this.traits.type ?? packing, Math.min(count, MOST_RESERVED))
  }

  /** Starts afresh, empty, with exactly `room` slots and that capacity. */
  reserve(packing: ElementType<T> | undefined, room: number): void {
    if (packing === undefined) this.adopt(referenceArray(room), undefined)
    else claim(this as BlockSlots<T>, packing, room)
    this.packing = packing
    this.capacity = room | 0
    this.size = this.modCount = 0
  }

  /** Starts afresh with `count` slots for results, stored as suits the first. The rest follow. */
  startWith(first: T, count: number): void {
    this.reserve(worthPacking(first, count) ? (DOUBLES as ElementType<T>) : undefined, count)
    this.size = count
    if (count > 0) this.write(0, first)
  }

  settle(): void {
    const { packing, size } = this
    const spare = this.end - this.start - size
    const trimmed = spare === 0 || (packing && recut(this as BlockSlots<T>, packing, size))
    if (!trimmed && spare > (packing ? SPARE_BYTES / packing.width : size + DEFAULT_CAPACITY)) {
      this.replaceWith(this.run(0, size))
    }
    this.capacity = size
    this.modCount = 0
  }

  /** Takes exactly this capacity, which is at least the size. */
  setCapacity(capacity: number): void {
    if (capacity > MAX_CAPACITY) throw tooLarge(capacity)
    const store = this as blocks.BlockStore<T>
    if (this.packing !== undefined && capacity > 0 && !blocks.enlarge(store, capacity))
      blocks.relocate(store, capacity, this.size, 0)
    this.capacity = capacity | 0
  }

  ensureCapacity(min: number): void {
    if (min <= (this.capacity === UNALLOCATED ? DEFAULT_CAPACITY : this.capacity)) return
    this.setCapacity(this.capacityFor(min))
    this.resized(0)
  }

  trimToSize(): void {
    const { size } = this
    if (this.packing === undefined) {
      if (this.end > size) this.adopt(copyReferences(this.run(0, size)), undefined)
    } else if (this.traits.enlarge === undefined) {
      if (this.end - this.start > size || this.access < PRIVATE) this.isolate(size)
    }
    this.capacity = Math.min(this.capacity, size)
    this.resized(0)
  }

  /** Moves unboxed elements to a block of their own. */
  isolate(room: number): void {
    blocks.relocate(this as blocks.BlockStore<T>, room, this.size, 0, claimBlock)
  }

  /** Typed lists only. */
  appendZeros(count: number): void {
    const old = this.data
    this.open(this.size, count)
    const block = this.data as Block<T>
    const at = this.head + this.size
    // A new block is zero already, and writing to it would make the system back every page.
    if (block === old || this.access < PRIVATE) block.fill(this.packing!.zero, at, at + count)
    this.resized(count)
  }

  /** Takes `values` over as its slots. The caller sets the size and capacity. */
  adopt(values: Values<T>, packing: ElementType<T> | undefined): void {
    this.packing = packing
    this.data = values
    this.head = this.start = 0
    this.end = values.length | 0
    this.access = PRIVATE
  }

  /** Records a structural change. */
  resized(by: number): void {
    this.size = (this.size + by) | 0
    this.modCount = (this.modCount + 1) | 0
  }

  /** False if the run holds other values too, and this store takes them. */
  private assignUnboxed(run: Run<T>, packing: ElementType<T>, count: number): boolean {
    const { data, from } = run
    claim(this as BlockSlots<T>, packing, count)
    this.packing = packing
    const block = this.data as Block<T>
    if (run.packing !== undefined && run.packing.Block === packing.Block) {
      packing.copy(data as Block<T>, from, block, this.head, count)
      return true
    }
    const copied = packing.convert(data, from, block, this.head, count)
    if (copied < count && this.traits.type) throw packing.refusal(data[from + copied])
    return copied === count
  }

  private write(index: number, value: T): void {
    const { data, head, packing } = this
    if (packing === undefined) data[head + index] = value
    else packing.write(data as Block<T>, head + index, value)
  }

  /** The capacity once `needed` elements fit. */
  private capacityFor(needed: number): number {
    const { capacity, packing } = this
    if (needed <= capacity) return capacity
    const { grow, increment } = this.traits
    if (grow !== undefined) return grow(capacity, needed, increment)
    return COMPACT || packing === undefined || needed < PACK_FROM
      ? grownCapacity(capacity, needed)
      : packing.backend.newCapacity(capacity, needed)
  }

  /** The first growth, kept short because most lists never see another. */
  private allocateDefault(): void {
    const { packing } = this
    if (packing === undefined) this.adopt(referenceArray(DEFAULT_CAPACITY), undefined)
    else claim(this as BlockSlots<T>, packing, DEFAULT_CAPACITY)
    this.capacity = DEFAULT_CAPACITY
  }

  private open(index: number, count: number): void {
    const capacity = this.capacityFor(this.size + count)
    if (this.packing === undefined)
      references.open(this as ReferenceSlots<T>, index, count, capacity)
    else blocks.open(this as blocks.BlockStore<T>, index, count, capacity)
    this.capacity = capacity
  }

  /** Makes `data` able to take the value, or throws. */
  private accept(value: T): void {
    const { packing } = this
    if (packing === undefined || packing.holds(value)) return
    if (this.traits.type !== undefined) throw packing.refusal(value)
    this.unpack(0)
  }

  /** Moves an `ArrayList` of numbers into a block, if that pays once `count` more are added. */
  private pack(count: number, boxed: boolean): void {
    const { data, head, size } = this
    const needed = size + count
    // Looking only when the array must grow keeps the cost amortised.
    if (needed <= this.end || needed <= DEFAULT_CAPACITY) return
    const early =
      this.capacity < MOST_RESERVED && (boxed || (size > 0 && isBoxed(data[head + size - 1])))
    if ((needed < PACK_FROM && !early) || !allNumbers(data, head, head + size)) return
    claim(this as BlockSlots<unknown>, DOUBLES, this.capacityFor(needed))
    DOUBLES.convert(data, head, this.data as Block<T>, this.head, size)
    this.packing = DOUBLES as ElementType<T>
  }

  /** Moves an `ArrayList` back to an engine array, before `extra` elements are added. */
  private unpack(extra: number): void {
    if (this.packing === undefined) return
    checkReferences(this.size + extra)
    this.adopt(copyReferences(this.run(0, this.size)), undefined)
    // With room to spare, one stray value cannot make it pack and unpack over and over.
    references.grow(this as ReferenceSlots<T>, this.size, this.capacity)
  }
}

function checkAttached({ data, end }: Slots<unknown>): void {
  if (data.length >= end) return
  throw new IllegalStateError("The list's memory was detached from outside; use transfer() instead")
}

function packingFor<T>({ data, from, to, packing }: Run<T>): ElementType<T> | undefined {
  const worthIt = packing === DOUBLES || worthPacking(data[from], to - from)
  return worthIt ? (DOUBLES as ElementType<T>) : undefined
}

/** The traits of array stores for one element type, or for any values. */
export function arrayTraits<T>(type?: ElementType<T>): Traits<T> {
  const traits: Traits<T> = new Traits('ArrayList', () => new ArrayStore(traits), type)
  return traits
}

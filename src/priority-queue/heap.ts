// Java's binary heap. It makes the same comparisons as the JDK's, so ties end up in the same places.

import { checkModCount, refuseChange } from '../checks'
import type { Searchable } from '../contract/search'
import { wrongType } from '../errors'
import { grownCapacity } from '../growth'
import { checkReferences, clampReferences } from '../memory'
import { echo } from '../stores/reactivity'
import { find } from '../stores/references'
import { referenceArray, type Slice, sliceOfCopy, writeReferences } from '../stores/slices'

/** A longer copy of the first `size` slots. */
export function enlarged<T>(slots: T[], size: number, room: number): T[] {
  const copy = referenceArray<T>(room)
  writeReferences(copy, 0, { ...sliceOfCopy(slots), to: size })
  return copy
}

export function exchange<T>(slots: T[], a: number, b: number): void {
  const value = slots[a]
  slots[a] = slots[b]
  slots[b] = value
}

/** An entry is an element and whatever a subclass keeps beside it. Each is known by its slot. */
export abstract class Heap<T> implements Searchable<T> {
  slots: T[] = referenceArray(1)
  size = 0
  modCount = 0
  /** Where the last sift left its entry, also if the caller's code threw. */
  landing = 0
  /** An entry is on its way, so the caller's code must not start another change. */
  private busy = false

  protected abstract siftUp(slot: number): void
  /** It looks at the first `end` slots only. */
  protected abstract siftDown(slot: number, end: number): void
  /** Works out what is kept beside a new element, which is to be in the slot after the last. */
  protected abstract admit(value: T): void
  /** An empty heap with the same order. */
  abstract sibling(): Heap<T>

  protected swap(a: number, b: number): void {
    exchange(this.slots, a, b)
  }

  protected release(slot: number): void {
    this.slots[slot] = undefined as T
  }

  protected grow(room: number): void {
    this.slots = enlarged(this.slots, this.size, room)
  }

  /** Appends a copy of another heap's entry, which may leave the heap out of order. */
  protected append(source: this, slot: number): void {
    this.slots[this.size++] = source.slots[slot]
  }

  add(value: T): void {
    const { size } = this
    this.begin(size)
    try {
      this.stage(value)
      this.siftUp(size)
    } catch (error) {
      this.takeBack(this.landing, size)
      throw error
    } finally {
      this.busy = false
    }
    this.recordChange(1)
  }

  addAll(values: T[]): void {
    const landings = referenceArray<number>(values.length)
    const { size, modCount } = this
    try {
      for (let i = 0; i < values.length; i++) {
        this.add(values[i])
        landings[i] = this.landing
      }
    } catch (error) {
      while (this.size > size) this.takeBack(landings[--this.size - size], this.size)
      this.modCount = modCount
      throw error
    }
  }

  removeAt(slot: number): T {
    const value = this.slots[slot]
    const last = this.size - 1
    this.begin(slot)
    this.swap(slot, last)
    try {
      this.siftDown(slot, last)
      if (this.landing === slot && slot < last) this.siftUp(slot)
    } catch (error) {
      this.carry(this.landing, slot)
      this.swap(slot, last)
      throw error
    } finally {
      this.busy = false
    }
    this.release(last)
    this.recordChange(-1)
    return value
  }

  /** Fills an empty heap that nobody has seen yet, in O(n). */
  load(values: T[]): this {
    for (let i = 0; i < values.length; i++, this.size++) this.stage(values[i])
    return this.heapify()
  }

  /** A new heap of the entries that pass, whose keys are not computed again. */
  filter(keeps: (slot: number) => boolean): this {
    this.checkIdle()
    const kept = this.sibling() as this
    kept.grow(this.size + 1)
    for (let slot = 0; slot < this.size; slot++) if (keeps(slot)) kept.append(this, slot)
    return kept
  }

  heapify(): this {
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.siftDown(at, this.size)
    return this
  }

  /** Takes over the entries of a sibling. A queue keeps its one heap, because it may be frozen. */
  replaceWith(sibling: Heap<T>): void {
    this.recordChange(-this.size)
    sibling.modCount = this.modCount
    Object.assign(this, sibling)
  }

  recordChange(count: number): void {
    this.checkIdle()
    this.size += count
    this.modCount = (this.modCount + 1) | 0
  }

  // With these, a heap is searched and printed as a store is.

  get root(): this {
    return this
  }

  get type(): undefined {
    return undefined
  }

  get echo(): unknown {
    return echo()
  }

  get(slot: number): T {
    return this.slots[slot]
  }

  find(value: T, from: number, to: number, last: boolean): number {
    return find(this.slots, from, to, value, last)
  }

  check(): void {}

  checkUnchanged(modCount: number): void {
    checkModCount(this.modCount, modCount)
  }

  slice(from: number, to: number): Slice<T> {
    return { ...sliceOfCopy(this.slots), from, to }
  }

  rootSlice(from: number, to: number): Slice<T> {
    return this.slice(from, to)
  }

  private checkIdle(): void {
    if (this.busy) refuseChange()
  }

  private begin(slot: number): void {
    this.checkIdle()
    this.busy = true
    this.landing = slot
  }

  /** Puts a new entry in the slot after the last. */
  private stage(value: T): void {
    const { size } = this
    if (value === null || value === undefined)
      throw wrongType('an element for a PriorityQueue', value)
    if (size >= this.slots.length) {
      checkReferences(size + 1)
      this.grow(clampReferences(grownCapacity(size, size + 10)))
    }
    this.admit(value)
    this.slots[size] = value
  }

  /** Undoes a sift: takes an entry up or down the path to that slot, with no comparison. */
  private carry(from: number, to: number): void {
    if (from === to) return
    const parent = (Math.max(from, to) - 1) >> 1
    if (from < to) this.carry(from, parent)
    this.swap(parent, Math.max(from, to))
    if (from > to) this.carry(parent, to)
  }

  /** Undoes the addition of an entry, which came in at `slot`. */
  private takeBack(landing: number, slot: number): void {
    this.carry(landing, slot)
    if (slot < this.slots.length) this.release(slot)
  }
}

// Java's binary heap. It makes the same comparisons as the JDK's, so ties end up in the same places.
//
// A change first finds where an entry belongs, which may run the caller's code, and only then moves
// anything. So a comparator that throws has changed nothing.

import { checkModCount } from '../checks'
import { wrongType } from '../errors'
import { grownCapacity } from '../growth'
import { checkReferences, clampReferences } from '../memory'
import { referenceArray, type Slice, sliceOfCopy, writeReferences } from '../stores/slices'
import { shift } from './shift.per-kind'

/** A longer copy of the first `size` slots. */
export function enlarged<T>(slots: T[], size: number, room: number): T[] {
  const copy = referenceArray<T>(room)
  writeReferences(copy, 0, { ...sliceOfCopy(slots), to: size })
  return copy
}

/** An entry is an element and whatever a subclass keeps beside it. Each is known by its slot. */
export abstract class Heap<T> {
  slots: T[] = referenceArray(1)
  size = 0
  modCount = 0

  /** Where the entry belongs, at the hole or above it. */
  protected abstract climb(entry: number, hole: number): number
  /** Where the entry belongs, at the hole or below it, among the first `end` slots. */
  protected abstract sink(entry: number, hole: number, end: number): number
  /** Works out what is kept beside a new element, which is to be in the slot after the last. */
  protected abstract admit(value: T): void
  /** An empty heap with the same order. */
  abstract sibling(): Heap<T>

  protected move(entry: number, hole: number, target: number): void {
    shift(this.slots, entry, hole, target)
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

  check(): void {}

  slice(from: number, to: number): Slice<T> {
    return { ...sliceOfCopy(this.slots), from, to }
  }

  /** Gives the slot that the value ends up in. */
  add(value: T): number {
    const { size } = this
    this.stage(value)
    let target
    try {
      target = this.climb(size, size)
    } catch (error) {
      this.release(this.size)
      throw error
    }
    this.move(size, size, target)
    this.recordChange(1)
    return target
  }

  addAll(values: T[]): void {
    const targets = referenceArray<number>(values.length)
    const { size, modCount } = this
    let added = 0
    try {
      for (; added < values.length; added++) targets[added] = this.add(values[added])
    } catch (error) {
      // A change that the caller's code made stays, and what came before it can then not be undone.
      if (this.modCount !== ((modCount + added) | 0)) throw error
      while (added-- > 0) {
        this.move(targets[added], targets[added], size + added)
        this.release(--this.size)
      }
      this.modCount = modCount
      throw error
    }
  }

  removeAt(slot: number): T {
    const value = this.slots[slot]
    const last = this.size - 1
    if (slot < last) {
      const below = this.sink(last, slot, last)
      this.move(last, slot, below === slot ? this.climb(last, slot) : below)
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
    const kept = this.sibling() as this
    kept.grow(this.size + 1)
    for (let slot = 0; slot < this.size; slot++) if (keeps(slot)) kept.append(this, slot)
    return kept
  }

  heapify(): this {
    const { size } = this
    for (let at = (size >> 1) - 1; at >= 0; at--) this.move(at, at, this.sink(at, at, size))
    return this
  }

  recordChange(count: number): void {
    this.size += count
    this.modCount = (this.modCount + 1) | 0
  }

  checkUnchanged(modCount: number): void {
    checkModCount(this.modCount, modCount)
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
}

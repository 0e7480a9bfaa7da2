// A heap in the order of sort keys.
//
// Each entry has a rank, which is a double that never contradicts the order of its first key. Most
// comparisons need no more. Where ranks tie, the keys themselves decide, and an entry has those only
// if its rank does not say everything.

import { describe } from '../errors'
import { allocate } from '../memory'
import { type Key, keyPrecedence } from '../order/key-order'
import { referenceArray } from '../stores/slices'
import type { Precedes } from '../values/comparators'
import { type Family, familyOf, isMissing, numberReader } from '../values/natural-order'
import { enlarged, Heap } from './heap'
import { shift } from './shift.per-kind'

export class KeyedHeap<T> extends Heap<T> {
  private ranks = new Float64Array(1)
  private exactKeys: (unknown[] | undefined)[] | undefined = undefined
  /** Of each key that is in natural order. Ranks alone would let a string pass among numbers. */
  private families: (Family | undefined)[] = []
  private readonly precedes: Precedes<unknown>[]
  private readonly sign: number

  constructor(private readonly keys: Key<T>[]) {
    super()
    this.precedes = keys.map(keyPrecedence)
    this.sign = keys[0].descending ? -1 : 1
  }

  override sibling(): Heap<T> {
    return new KeyedHeap(this.keys)
  }

  protected override admit(value: T): void {
    const { keys, size, modCount } = this
    const { select } = keys[0]
    const first = select ? select(value, size) : value
    const plain = typeof first === 'number' && first === first && !Object.is(first, -0)
    if (plain && keys.length === 1 && this.families[0] === 'numeric') {
      this.checkUnchanged(modCount)
      this.ranks[size] = this.sign * first
      return
    }
    const exact = keys.map(({ select }, i) =>
      i === 0 ? first : select ? select(value, size) : value,
    )
    const families = exact.map((key, i) => this.familyAt(i, key))
    const rank = this.rankOf(first, families[0])
    this.checkUnchanged(modCount)
    this.families = families
    this.ranks[size] = rank
    if (!plain || keys.length > 1 || keys[0].compare) this.keep(size, exact)
  }

  protected override climb(entry: number, hole: number): number {
    let at = hole
    while (at > 0 && this.isBefore(entry, (at - 1) >> 1)) at = (at - 1) >> 1
    return at
  }

  protected override sink(entry: number, hole: number, end: number): number {
    const { ranks, exactKeys } = this
    let at = hole
    for (let child = 2 * at + 1; child < end; child = 2 * (at = child) + 1) {
      if (child + 1 < end) {
        // Which child is the lesser cannot be predicted, so this has no branch on it.
        const tied = exactKeys !== undefined && ranks[child + 1] === ranks[child]
        child += tied ? +this.breakTie(child + 1, child) : +(ranks[child + 1] < ranks[child])
      }
      if (!this.isBefore(child, entry)) break
    }
    return at
  }

  protected override move(entry: number, hole: number, target: number): void {
    super.move(entry, hole, target)
    shift(this.ranks, entry, hole, target)
    if (this.exactKeys !== undefined) shift(this.exactKeys, entry, hole, target)
  }

  protected override release(slot: number): void {
    super.release(slot)
    if (this.exactKeys !== undefined) this.exactKeys[slot] = undefined
  }

  protected override grow(room: number): void {
    const ranks = allocate(Float64Array, room)
    ranks.set(this.ranks)
    this.ranks = ranks
    this.exactKeys &&= enlarged(this.exactKeys, this.size, room)
    super.grow(room)
  }

  protected override append(source: this, slot: number): void {
    const exact = source.exactKeys?.[slot]
    if (exact) this.keep(this.size, exact)
    this.families = source.families
    this.ranks[this.size] = source.ranks[slot]
    super.append(source, slot)
  }

  private keep(slot: number, exact: unknown[]): void {
    this.exactKeys ??= referenceArray(this.slots.length)
    this.exactKeys[slot] = exact
  }

  private isBefore(a: number, b: number): boolean {
    const { ranks } = this
    if (ranks[a] < ranks[b]) return true
    return this.exactKeys !== undefined && ranks[a] === ranks[b] && this.breakTie(a, b)
  }

  private breakTie(a: number, b: number): boolean {
    const { precedes, modCount } = this
    const [first, second] = [this.exactKeys![a], this.exactKeys![b]]
    if (first === second) return false
    const plain = this.sign * this.ranks[first ? b : a]
    for (let i = 0; ; i++) {
      const x = first ? first[i] : plain
      const y = second ? second[i] : plain
      const before = precedes[i](x, y)
      const settled = before || i === precedes.length - 1 || precedes[i](y, x)
      this.checkUnchanged(modCount)
      if (settled) return before
    }
  }

  /** The family of the keys at that place once this one has joined them. */
  private familyAt(place: number, key: unknown): Family | undefined {
    const { compare, missing } = this.keys[place]
    const known = this.size > 0 ? this.families[place] : undefined
    if (compare || (missing && isMissing(key))) return known
    const family = familyOf(key)
    if (known === undefined || known === family) return family
    throw new TypeError(`Cannot order ${describe(key)} against the queue's other keys`)
  }

  private rankOf(key: unknown, family: Family | undefined): number {
    const { missing } = this.keys[0]
    if (missing && isMissing(key)) return missing === 'first' ? -Infinity : Infinity
    const rank = Number(family === 'numeric' ? key : (numberReader(family)?.(key) ?? 0))
    return this.sign * (rank === rank ? rank : Infinity)
  }
}

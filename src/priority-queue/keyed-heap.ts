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
import { enlarged, exchange, Heap } from './heap'

/** An entry's keys, unless its rank gives its one key back. */
type Exact = unknown[] | undefined

function isPlain(key: unknown): key is number {
  return typeof key === 'number' && key === key && !Object.is(key, -0)
}

export class KeyedHeap<T> extends Heap<T> {
  private ranks = new Float64Array(1)
  private exactKeys: Exact[] | undefined = undefined
  /** Of each key that is in natural order. Ranks alone would let a string pass among numbers. */
  private families: (Family | undefined)[] = []
  /** There is one key, and it is in the natural order of numbers. */
  private takesPlain = false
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
    const { select } = this.keys[0]
    const key = select ? select(value, this.size) : value
    if (this.takesPlain && isPlain(key)) this.ranks[this.size] = this.sign * key
    else this.admitOther(value, key)
  }

  protected override siftUp(slot: number): void {
    const { slots, ranks, exactKeys } = this
    const value = slots[slot]
    const rank = ranks[slot]
    const exact = exactKeys?.[slot]
    let at = slot
    try {
      for (let parent = (at - 1) >> 1; at > 0; parent = ((at = parent) - 1) >> 1) {
        const other = ranks[parent]
        if (!(rank < other || (rank === other && this.breakTie(exact, exactKeys?.[parent], rank))))
          break
        slots[at] = slots[parent]
        ranks[at] = other
        if (exactKeys !== undefined) exactKeys[at] = exactKeys[parent]
      }
    } finally {
      this.land(at, value, rank, exact)
    }
  }

  protected override siftDown(slot: number, end: number): void {
    const { slots, ranks, exactKeys } = this
    const value = slots[slot]
    const rank = ranks[slot]
    const exact = exactKeys?.[slot]
    let at = slot
    try {
      for (let child = 2 * at + 1; child < end; child = 2 * (at = child) + 1) {
        if (child + 1 < end) {
          const left = ranks[child]
          const right = ranks[child + 1]
          // Which child is the lesser cannot be predicted, so there is no branch on that.
          if (exactKeys === undefined || left !== right) child += +(right < left)
          else child += +this.breakTie(exactKeys[child + 1], exactKeys[child], left)
        }
        const other = ranks[child]
        if (!(other < rank || (other === rank && this.breakTie(exactKeys?.[child], exact, rank))))
          break
        slots[at] = slots[child]
        ranks[at] = other
        if (exactKeys !== undefined) exactKeys[at] = exactKeys[child]
      }
    } finally {
      this.land(at, value, rank, exact)
    }
  }

  protected override swap(a: number, b: number): void {
    const { ranks, exactKeys } = this
    const rank = ranks[a]
    ranks[a] = ranks[b]
    ranks[b] = rank
    super.swap(a, b)
    if (exactKeys !== undefined) exchange(exactKeys, a, b)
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

  private admitOther(value: T, first: unknown): void {
    const { keys, size } = this
    const exact = keys.map(({ select }, i) =>
      i === 0 ? first : select ? select(value, size) : value,
    )
    const families = exact.map((key, i) => this.familyAt(i, key))
    this.ranks[size] = this.rankOf(first, families[0])
    this.families = families
    this.takesPlain = keys.length === 1 && families[0] === 'numeric'
    if (!(this.takesPlain && isPlain(first))) this.keep(size, exact)
  }

  private keep(slot: number, exact: unknown[]): void {
    this.exactKeys ??= referenceArray(this.slots.length)
    this.exactKeys[slot] = exact
  }

  private land(slot: number, value: T, rank: number, exact: Exact): void {
    this.landing = slot
    this.slots[slot] = value
    this.ranks[slot] = rank
    if (this.exactKeys !== undefined) this.exactKeys[slot] = exact
  }

  /** Whether the first of two entries of that rank comes before the second. */
  private breakTie(first: Exact, second: Exact, rank: number): boolean {
    if (first === second) return false
    const { precedes } = this
    // Adding zero turns -0, which is no plain key, into 0.
    const plain = this.sign * rank + 0
    for (let i = 0; ; i++) {
      const a = first ? first[i] : plain
      const b = second ? second[i] : plain
      if (precedes[i](a, b)) return true
      if (i === precedes.length - 1 || precedes[i](b, a)) return false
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

import { type KeyOrComparator, type Role, roleOn, seemsKey } from '../order/roles'
import { type Judge, judgeOf } from '../values/comparators'
import { siftDownBy, siftUpBy } from './comparator-heap'
import type { Heap } from './heap'
import { KeyedHeap } from './keyed-heap'

/**
 * A heap in the order of a function that may be a key or a comparator. The first element that does not tie
 * with the head shows which. Until then all the entries tie, so they are a heap in either role.
 */
export class EitherHeap<T> extends KeyedHeap<T> {
  private readonly judge: Judge<T>
  private role: Role = undefined
  /** The entries have keys, which decide their order. */
  private keyed = false

  constructor(fn: KeyOrComparator<T>) {
    super([{ select: (value) => fn(value, value), descending: false }])
    this.judge = judgeOf(fn)
  }

  override sibling(): Heap<T> {
    const { role, keyed } = this
    return Object.assign(new EitherHeap(this.judge.compare), { role, keyed })
  }

  protected override admit(value: T): void {
    if (this.role === undefined) this.observe(value)
    if (this.keyed) super.admit(value)
  }

  protected override siftUp(slot: number): void {
    if (this.keyed) super.siftUp(slot)
    else siftUpBy(this, this.judge, slot)
  }

  protected override siftDown(slot: number, end: number): void {
    if (this.keyed) super.siftDown(slot, end)
    else siftDownBy(this, this.judge, slot, end)
  }

  private observe(value: T): void {
    const { size, slots, judge } = this
    if (size === 0) return void (this.keyed = seemsKey(judge.compare, value))
    const role = roleOn(judge.compare, value, slots[0])
    if (role === 'key' && !this.keyed) {
      try {
        for (this.size = 0; this.size < size; this.size++) super.admit(slots[this.size])
      } finally {
        this.size = size
      }
    }
    if (role !== undefined) this.keyed = (this.role = role) === 'key'
  }
}

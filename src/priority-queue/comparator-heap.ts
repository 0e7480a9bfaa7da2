import type { Comparator } from '../types'
import { type Judge, judgeOf, readAnswer } from '../values/comparators'
import { compareNaturally, familyOf } from '../values/natural-order'
import { Heap } from './heap'

export function siftUpBy<T>(heap: Heap<T>, judge: Judge<T>, slot: number): void {
  const { slots } = heap
  const { compare } = judge
  const value = slots[slot]
  let at = slot
  try {
    for (; at > 0; at = (at - 1) >> 1) {
      const parent = slots[(at - 1) >> 1]
      if (!readAnswer(judge, compare(value, parent), value, parent)) break
      slots[at] = parent
    }
  } finally {
    slots[(heap.landing = at)] = value
  }
}

export function siftDownBy<T>(heap: Heap<T>, judge: Judge<T>, slot: number, end: number): void {
  const { slots } = heap
  const compare = judge.compare as (a: T, b: T) => number
  const value = slots[slot]
  let at = slot
  try {
    for (let child = 2 * at + 1; child < end; child = 2 * (at = child) + 1) {
      let lesser = slots[child]
      if (child + 1 < end && compare(lesser, slots[child + 1]) > 0) lesser = slots[++child]
      if (!(compare(value, lesser) > 0)) break
      slots[at] = lesser
    }
  } finally {
    slots[(heap.landing = at)] = value
  }
}

/** A heap in the order of a comparator, which may be that of natural order. */
export class ComparatorHeap<T> extends Heap<T> {
  private readonly judge: Judge<T>

  constructor(compare: Comparator<T>) {
    super()
    this.judge = judgeOf(compare)
  }

  override sibling(): Heap<T> {
    return new ComparatorHeap(this.judge.compare)
  }

  protected override admit(value: T): void {
    // The first element is compared with no other, and must have a natural order all the same.
    if (this.size === 0 && this.judge.compare === compareNaturally) familyOf(value)
  }

  protected override siftUp(slot: number): void {
    siftUpBy(this, this.judge, slot)
  }

  protected override siftDown(slot: number, end: number): void {
    siftDownBy(this, this.judge, slot, end)
  }
}

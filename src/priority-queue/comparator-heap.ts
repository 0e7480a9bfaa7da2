import { checkModCount } from '../checks'
import type { Comparator } from '../types'
import { type Judge, judgeOf, readAnswer } from '../values/comparators'
import { compareNaturally, familyOf } from '../values/natural-order'
import { Heap } from './heap'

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
    if (this.size > 0 || this.judge.compare !== compareNaturally) return
    const { modCount } = this
    familyOf(value)
    this.checkUnchanged(modCount)
  }

  protected override climb(entry: number, hole: number): number {
    const { slots, judge, modCount } = this
    const { compare } = judge
    const value = slots[entry]
    let at = hole
    for (; at > 0; at = (at - 1) >> 1) {
      const parent = slots[(at - 1) >> 1]
      const rises = readAnswer(judge, compare(value, parent), value, parent)
      checkModCount(this.modCount, modCount)
      if (!rises) break
    }
    return at
  }

  protected override sink(entry: number, hole: number, end: number): number {
    const { slots, modCount } = this
    const { compare } = this.judge
    const value = slots[entry]
    let at = hole
    for (let child = 2 * at + 1; child < end; child = 2 * (at = child) + 1) {
      if (child + 1 < end) child += +((compare(slots[child], slots[child + 1]) as number) > 0)
      checkModCount(this.modCount, modCount)
      const sinks = (compare(value, slots[child]) as number) > 0
      checkModCount(this.modCount, modCount)
      if (!sinks) break
    }
    return at
  }
}

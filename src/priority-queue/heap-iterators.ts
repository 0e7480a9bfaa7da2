import { checkElement, checkFunction, refuseEdit } from '../checks'
import { CursorBase, IteratorBase } from '../contract/iterator-base'
import type { Callback, Cursor } from '../types'
import type { Heap } from './heap'

export class HeapIterator<T> extends IteratorBase<T> {
  /** -1 once the iterator has finished, which it then stays. */
  at = 0
  modCount: number

  constructor(readonly heap: Heap<T>) {
    super()
    this.modCount = heap.modCount
  }

  next(): IteratorResult<T, undefined> {
    const { heap, at } = this
    if (at >= 0) heap.checkUnchanged(this.modCount)
    const done = at < 0 || at >= heap.size
    this.at = done ? -1 : at + 1
    return { value: done ? undefined : heap.slots[at], done } as IteratorResult<T, undefined>
  }
}

/** A removal may lift the last element into a slot that the cursor has passed. Those come at the end. */
export class HeapCursor<T> extends CursorBase implements Cursor<T> {
  private at = 0
  private steps = 0
  private modCount: number
  private readonly lifted: T[] = []
  private liftedGiven = 0
  /** What the last step gave, unless it has been removed. No element is `undefined`. */
  private current: T | undefined = undefined

  constructor(private readonly heap: Heap<T>) {
    super()
    this.modCount = heap.modCount
  }

  hasNext(): boolean {
    return this.at < this.heap.size || this.liftedGiven < this.lifted.length
  }

  next(): T {
    const { heap } = this
    heap.checkUnchanged(this.modCount)
    checkElement(this.hasNext())
    this.steps++
    this.current = this.at < heap.size ? heap.get(this.at++) : this.lifted[this.liftedGiven++]
    return this.current
  }

  remove(): void {
    const { heap, current } = this
    heap.checkUnchanged(this.modCount)
    if (current === undefined) refuseEdit()
    if (this.liftedGiven > 0) heap.removeAt(heap.slots.findIndex((x) => Object.is(x, current)))
    else {
      const slot = this.at - 1
      const last = heap.get(heap.size - 1)
      heap.removeAt(slot)
      if (heap.landing < slot) this.lifted.push(last)
      else this.at = slot
    }
    this.current = undefined
    this.modCount = heap.modCount
  }

  /** `fn` gets the number of steps before each element, which is its index if none was removed. */
  forEachRemaining(fn: Callback<T, unknown>): void {
    checkFunction(fn)
    while (this.hasNext()) {
      fn(this.next(), this.steps - 1)
      this.heap.checkUnchanged(this.modCount)
    }
  }
}

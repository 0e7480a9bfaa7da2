import { checkElement } from '../checks'
import { IteratorBase } from '../contract/iterator-base'
import type { Iteration, ReadonlyList } from '../types'

/** Java's `Enumeration`. `for…of` takes the elements that are left. */
export interface Enumeration<T> extends Iteration<T> {
  /** Whether `nextElement()` has an element to give. */
  hasMoreElements(): boolean
  /**
   * Steps forward, and gives that element.
   * @throws NoSuchElementError at the end.
   */
  nextElement(): T
}

class ListEnumeration<T> extends IteratorBase<T> {
  index = 0

  constructor(readonly list: ReadonlyList<T>) {
    super()
  }

  hasMoreElements(): boolean {
    return this.index < this.list.size
  }

  nextElement(): T {
    checkElement(this.hasMoreElements())
    return this.list.get(this.index++)
  }

  next(): IteratorResult<T, undefined> {
    const done = !this.hasMoreElements()
    return { value: done ? undefined : this.nextElement(), done } as IteratorResult<T, undefined>
  }
}

export function enumerate<T>(list: ReadonlyList<T>): Enumeration<T> {
  return new ListEnumeration(list)
}

import { checkFunction, checkModCount, checkStep } from '../checks'
import { IllegalStateError } from '../errors'
import type { Callback, ListCursor } from '../types'
import type { Access } from './access'
import { ArrayAccess } from './array-access'
import { insert, type Range, remove } from './range'
import type { Store } from './store'

export type CursorClass<T> = new (range: Range<T>, index: number) => ListCursor<T>

const NONE = -1

/** Java's `ListIterator`. */
export function cursorClass<T>(access: Access<T>): CursorClass<T> {
  const contiguous = access instanceof ArrayAccess

  return class Cursor implements ListCursor<T> {
    range: Range<T>
    store: Store<T>
    step: number
    index: number
    /** Where the element at `index` lies. */
    place: unknown
    /** How far before `index` the element last returned is, if it can still be set or removed. */
    lag: number
    modCount: number

    constructor(range: Range<T>, index: number) {
      const { store } = range
      this.range = range
      this.store = store
      this.index = index | 0
      this.place = access.seek(store, range.at(index | 0))
      this.step = range.step
      this.lag = NONE
      this.modCount = store.modCount | 0
    }

    hasNext(): boolean {
      const { length } = this.range
      // Past the end of a list that shrank, ArrayList says yes (and `next` throws); LinkedList no.
      return contiguous ? this.index !== length : this.index < length
    }

    next(): T {
      const { index, store, place } = this
      void store.revision
      checkStep(store.modCount === this.modCount, index < this.range.length)
      const value = access.read(store, place)
      this.place = access.advance(place, this.step)
      this.lag = 1
      this.index = (index + 1) | 0
      return value
    }

    hasPrevious(): boolean {
      return this.index > 0
    }

    nextIndex(): number {
      return this.index
    }

    previousIndex(): number {
      return this.index - 1
    }

    previous(): T {
      const { store } = this
      void store.revision
      checkStep(store.modCount === this.modCount, this.index > 0)
      const place = access.advance(this.place, -this.step)
      const value = access.read(store, place)
      this.place = place
      this.lag = 0
      this.index--
      return value
    }

    forEachRemaining(fn: Callback<T, unknown>): void {
      checkFunction(fn)
      // A copy of `modCount`, so that a change made through this very cursor is noticed too.
      const { range, store, modCount } = this
      if (contiguous && this.index >= range.length) return
      while (store.modCount === modCount && this.index < range.length)
        fn(this.next(), this.index - 1)
      checkModCount(store.modCount, modCount)
    }

    remove(): void {
      const current = this.prepare(true, !contiguous)
      remove(this.range, current, current + 1)
      this.moved(current)
    }

    set(value: T): void {
      const { range, store } = this
      access.write(store, access.seek(store, range.at(this.prepare(true, false))), value)
      access.wrote(store)
    }

    add(value: T): void {
      this.prepare(false, false)
      insert(this.range, this.index, value)
      this.moved(this.index + 1)
    }

    /**
     * Checks an edit, and gives the index of the element last returned. When both are wrong, Java
     * reports the missing element and not the change, except in LinkedList's `remove`.
     */
    private prepare(needsCurrent: boolean, changeFirst: boolean): number {
      const { range, store, index, lag } = this
      range.checkWritable()
      const missing = needsCurrent && lag === NONE
      if (changeFirst || !missing) checkModCount(store.modCount, this.modCount)
      if (missing)
        throw new IllegalStateError('The cursor has no current element; call next() or previous()')
      store.check()
      access.resume(store, this.place, range.at(index))
      return index - lag
    }

    private moved(index: number): void {
      const { range, store } = this
      this.index = index
      this.place = access.seek(store, range.at(index))
      this.lag = NONE
      this.modCount = store.modCount
    }
  }
}

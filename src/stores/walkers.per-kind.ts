// Iterators and cursors: the loops whose steps the caller takes.

import { checkStep, refuseChange } from '../checks'
import type { Iteration, ListCursor } from '../types'
import type { Access } from './access'
import { ArrayAccess } from './array-access'
import type { ArrayStore } from './array-store'
import { AbstractCursor, NONE } from './cursor'
import { EngineIterator } from './iterators'
import type { Range } from './range'
import type { Store } from './store'

export interface Walkers<T> {
  Iterator: new (range: Range<T>) => Iteration<T>
  Cursor: new (range: Range<T>, index: number) => ListCursor<T>
}

export function walkers<T>(access: Access<T>): Walkers<T> {
  const indexed = access instanceof ArrayAccess

  class Iterator extends EngineIterator {
    store: Store<T>
    modCount: number
    /** -1 once the iterator has finished, which it then stays. */
    left: number
    place: unknown
    step: number
    data: unknown
    head: number

    constructor(range: Range<T>) {
      super()
      const { store } = range
      void store.revision
      this.store = store
      // `| 0` spares the loop a tagged copy of each number.
      this.modCount = store.modCount | 0
      this.left = range.size | 0
      this.place = access.seek(store, range.at(0))
      this.step = range.step
      this.data = (store as ArrayStore<T>).data
      this.head = (store as ArrayStore<T>).head | 0
    }

    next(): IteratorResult<T, undefined> {
      const { store, modCount, left, place } = this
      if (store.modCount !== modCount && left >= 0) refuseChange()
      let value: T | undefined
      let done = true
      if (left <= 0) this.left = -1
      else {
        value = access.reread(store, place, this.data, this.head)
        done = false
        this.place = access.advance(place, this.step)
        this.left = (left - 1) | 0
      }
      // A single object literal, so that the optimiser can remove it.
      return { value, done } as IteratorResult<T, undefined>
    }
  }

  class Cursor extends AbstractCursor<T> {
    constructor(range: Range<T>, index: number) {
      super()
      const { store } = range
      this.range = range
      this.store = store
      this.index = index | 0
      this.place = access.seek(store, range.at(index | 0))
      this.step = range.step
      this.lag = NONE
      this.modCount = store.modCount | 0
    }

    get access(): Access<T> {
      return access
    }

    hasNext(): boolean {
      const { length } = this.range
      // Past the end of a list that shrank, ArrayList says yes (and `next` throws); LinkedList no.
      return indexed ? this.index !== length : this.index < length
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
  }

  return { Iterator: Iterator as unknown as Walkers<T>['Iterator'], Cursor }
}

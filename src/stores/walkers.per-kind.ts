// Iterators and cursors: the loops whose steps the caller takes.

import { checkElement, checkModCount, refuseChange } from '../checks'
import type { Iteration, ListCursor } from '../types'
import type { Access } from './access'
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
      this.size = range.length | 0
      this.place = access.seek(store, range.at(index | 0))
      this.step = range.step
      this.lag = NONE
      this.modCount = store.modCount | 0
    }

    get access(): Access<T> {
      return access
    }

    hasNext(): boolean {
      return this.store.modCount === this.modCount ? this.index < this.size : this.seemsToHaveNext()
    }

    next(): T {
      const { index, store, place } = this
      void store.revision
      checkModCount(store.modCount, this.modCount)
      if (index >= this.size) checkElement(false)
      const value = access.read(store, place)
      this.place = access.advance(place, this.step)
      this.lag = 1
      this.index = (index + 1) | 0
      return value
    }
  }

  return { Iterator: Iterator as unknown as Walkers<T>['Iterator'], Cursor }
}

import { refuseChange } from '../checks'
import type { Iteration } from '../types'
import type { Access } from './access'
import type { ArrayStore } from './array-store'
import { EngineIterator } from './engine-iterator'
import type { Range } from './range'
import type { Store } from './store'

export type IteratorClass<T> = new (range: Range<T>) => Iteration<T>

/** The iterator of `for…of`. */
export function iteratorClass<T>(access: Access<T>): IteratorClass<T> {
  return class Iterator extends EngineIterator {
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
      this.place = access.seekSlot(store, range.at(0))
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
  } as unknown as IteratorClass<T>
}

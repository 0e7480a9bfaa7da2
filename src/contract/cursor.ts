import { checkFunction } from '../checks'
import { IllegalStateError, NoSuchElementError } from '../errors'
import { checkUnchanged, type Store } from '../stores/store'
import type { Callback, ListCursor } from './list'

const NONE = -1

/** Java's `ListIterator`, over any list or view. */
export class StoreCursor<T> implements ListCursor<T> {
  readonly #store: Store<T>
  #index: number
  /** The index of the element last returned, if it can still be set or removed. */
  #current = NONE
  #modCount: number

  constructor(store: Store<T>, index: number) {
    this.#store = store.fork()
    this.#index = index | 0
    this.#modCount = store.modCount
  }

  hasNext(): boolean {
    const { size, randomAccess } = this.#store
    // Past the end of a list that shrank, ArrayList says yes (and `next` throws); LinkedList no.
    return randomAccess ? this.#index !== size : this.#index < size
  }

  hasPrevious(): boolean {
    return this.#index > 0
  }

  nextIndex(): number {
    return this.#index
  }

  previousIndex(): number {
    return this.#index - 1
  }

  next(): T {
    const store = this.#store
    const index = this.#index
    checkUnchanged(store, this.#modCount)
    if (index >= store.size) throw new NoSuchElementError('The cursor is at the end of the list')
    const value = store.get(index)
    this.#current = index
    this.#index = index + 1
    return value
  }

  previous(): T {
    checkUnchanged(this.#store, this.#modCount)
    if (this.#index === 0) throw new NoSuchElementError('The cursor is at the start of the list')
    const value = this.#store.get(this.#index - 1)
    this.#current = --this.#index
    return value
  }

  forEachRemaining(fn: Callback<T, unknown>): void {
    checkFunction(fn)
    const store = this.#store
    if (store.randomAccess && this.#index >= store.size) return
    // A copy, so that a change made through this very cursor is noticed too.
    const modCount = this.#modCount
    while (store.modCount === modCount && this.#index < store.size) fn(this.next(), this.#current)
    checkUnchanged(store, modCount)
  }

  remove(): void {
    this.#checkCurrent(!this.#store.randomAccess)
    this.#store.removeAt(this.#current)
    this.#changed(this.#current)
  }

  set(value: T): void {
    this.#checkCurrent(false)
    this.#store.set(this.#current, value)
  }

  add(value: T): void {
    this.#store.checkWritable()
    checkUnchanged(this.#store, this.#modCount)
    this.#store.insert(this.#index, value)
    this.#changed(this.#index + 1)
  }

  /** When both are wrong, Java reports the missing element, except in LinkedList's `remove`. */
  #checkCurrent(changeFirst: boolean): void {
    const store = this.#store
    if (this.#current === NONE && !store.readonly) {
      if (changeFirst) checkUnchanged(store, this.#modCount)
      throw new IllegalStateError('The cursor has no current element; call next() or previous()')
    }
    store.checkWritable()
    checkUnchanged(store, this.#modCount)
  }

  #changed(index: number): void {
    this.#index = index
    this.#current = NONE
    this.#modCount = this.#store.modCount
  }
}

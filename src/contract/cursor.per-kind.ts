import { checkElement, checkFunction, checkModCount, refuseEdit } from '../checks'
import type { Store } from '../stores/store'
import type { Callback, ListCursor } from '../types'
import { CursorBase } from './iterator-base'
import type { Accessors, Iterators } from './kind'
import { type ListBase, updateHint } from './list-base'

/** Makes an edit near the hint. A linked store needs this to keep the edit O(1). */
export type AtHint = (root: never, hint: never, edit: () => void) => void

const NONE = -1

/** Java's `ListIterator`. */
export function cursorClass<T>(
  { read, write }: Accessors<T>,
  atHint: AtHint | undefined,
): Iterators<T>['Cursor'] {
  const linked = atHint !== undefined

  return class Cursor extends CursorBase implements ListCursor<T> {
    list: ListBase<T>
    store: Store<T>
    hint: unknown
    index: number
    /** How far before `index` the element last returned is, if it can still be set or removed. */
    lag: number
    modCount: number

    constructor(list: ListBase<T>, store: Store<T>, index: number, hint: unknown) {
      super()
      this.list = list
      this.store = store
      this.hint = hint
      this.index = index | 0
      this.lag = NONE
      this.modCount = store.modCount | 0
    }

    hasNext(): boolean {
      const { size } = this.store
      // Past the end of a list that shrank, ArrayList says yes (and `next` throws); LinkedList no.
      return linked ? this.index < size : this.index !== size
    }

    next(): T {
      const { index, store } = this
      checkModCount(store.modCount, this.modCount)
      checkElement(index < store.readableSize())
      const value = read(store.root, store.rootIndex(index), this.hint)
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
      const { index, store } = this
      checkModCount(store.modCount, this.modCount)
      checkElement(index > 0 && index <= store.readableSize())
      const value = read(store.root, store.rootIndex(index - 1), this.hint)
      this.lag = 0
      this.index = index - 1
      return value
    }

    forEachRemaining(fn: Callback<T, unknown>): void {
      checkFunction(fn)
      // A copy of `modCount`, so that a change made through this very cursor is noticed too.
      const { store, modCount } = this
      if (!linked && this.index >= store.size) return
      while (store.modCount === modCount && this.index < store.size) fn(this.next(), this.index - 1)
      checkModCount(store.modCount, modCount)
    }

    remove(): void {
      const current = this.checkEdit(true, linked)
      this.edit(current, () => this.store.removeRange(current, current + 1))
    }

    set(value: T): void {
      const { store } = this
      const at = store.rootIndex(this.checkEdit(true, false))
      if (!write(store.root, at, value, this.hint)) updateHint(this.list)
    }

    add(value: T): void {
      this.checkEdit(false, false)
      this.edit(this.index + 1, () => this.store.insert(this.index, value))
      updateHint(this.list)
    }

    /**
     * Gives the index of the element last returned. When both are wrong, Java reports the missing
     * element and not the change, except in LinkedList's `remove`.
     */
    private checkEdit(needsCurrent: boolean, changeFirst: boolean): number {
      const { store, index, lag } = this
      store.checkNotReadonly()
      const missing = needsCurrent && lag === NONE
      if (changeFirst || !missing) checkModCount(store.modCount, this.modCount)
      if (missing) refuseEdit()
      store.root.checkWritable()
      return index - lag
    }

    private edit(nextIndex: number, change: () => void): void {
      if (linked) atHint(this.store.root as never, this.hint as never, change)
      else change()
      this.index = nextIndex
      this.lag = NONE
      this.modCount = this.store.modCount
    }
  }
}

import { refuseChange } from '../checks'
import type { RootStore, Store } from '../stores/store'
import { type AtHint, cursorClass } from './cursor.per-kind'
import { IteratorBase } from './iterator-base'
import type { Accessors, Iterators } from './kind'

/** They serve a whole list and its views alike, because they walk the root's store. */
export function iteratorClasses<T>(accessors: Accessors<T>, atHint?: AtHint): Iterators<T> {
  const { read } = accessors

  class ListIterator extends IteratorBase<T> {
    root: RootStore<T>
    hint: unknown
    modCount: number
    /** -1 once the iterator has finished, which it then stays. */
    left: number
    at: number
    step: number

    constructor(store: Store<T>, hint: unknown) {
      super()
      const { root } = store
      this.root = root
      this.hint = hint
      // `| 0` spares the loop a tagged copy of each number.
      this.modCount = root.modCount | 0
      this.left = store.readableSize() | 0
      this.at = store.rootIndex(0)
      this.step = store.step
    }

    next(): IteratorResult<T, undefined> {
      const { root, left, at } = this
      if (root.modCount !== this.modCount && left >= 0) refuseChange()
      let value: T | undefined
      let done = true
      if (left <= 0) this.left = -1
      else {
        value = read(root, at, this.hint)
        done = false
        this.at = (at + this.step) | 0
        this.left = (left - 1) | 0
      }
      // A single object literal, so that the optimiser can remove it.
      return { value, done } as IteratorResult<T, undefined>
    }
  }

  const Cursor = cursorClass(accessors, atHint)
  return { Iterator: ListIterator, Indexed: indexIteratorClass(), Cursor }
}

export function indexIteratorClass(): Iterators<unknown>['Indexed'] {
  return class IndexIterator<R> extends IteratorBase<R> {
    index = 0

    constructor(
      readonly values: Iterator<unknown>,
      readonly withValues: boolean,
    ) {
      super()
    }

    next(): IteratorResult<R, undefined> {
      const { value, done } = this.values.next()
      const index = this.index++
      const item = done ? undefined : this.withValues ? [index, value] : index
      return { value: item, done } as IteratorResult<R, undefined>
    }
  }
}

import { checkIndex, checkModCount, FAILED, PASSED } from '../checks'
import type { ViewStore } from '../stores/view-store'
import { AbstractList } from './abstract-list'
import type { Kind } from './kind'
import { updateHint, type ViewClass } from './list-base'
import { withElementWise } from './element-wise.per-kind'

/**
 * The class of the views on one kind of storage.
 * @internal
 */
export function viewClass<T>(kind: Kind<T>) {
  const { hintFor, read, write } = kind

  abstract class Primitives extends AbstractList<T> {
    declare $$store: ViewStore<T>

    constructor(store: ViewStore<T>) {
      super()
      this.$$store = store
    }

    override get size(): number {
      return this.$$store.checkedSize()
    }

    override get(index: number): T {
      const store = this.$$store
      const hint = hintFor(this)
      // This spells out the store's methods, which V8's middle tier would not inline.
      const { root, bounds, offset } = store
      if (bounds !== undefined) checkModCount(root.modCount, bounds.modCount)
      const size = bounds === undefined ? root.size : bounds.size
      const valid = typeof index === 'number' && index === index >>> 0 && index < size
      if (!(valid ? PASSED : FAILED).ok) checkIndex(index, size)
      void root.revision
      return read(root, offset + (store.step > 0 ? index : size - 1 - index), hint)
    }

    override swap(i: number, j: number): void {
      const store = this.$$store
      const hint = hintFor(this)
      checkIndex(i, store.writableSize())
      checkIndex(j, store.size)
      const { root } = store
      const first = store.rootIndex(i)
      const second = store.rootIndex(j)
      const value = read(root, first, hint)
      write(root, first, read(root, second, hint), hint)
      write(root, second, value, hint)
    }

    override set(index: number, value: T): T {
      const store = this.$$store
      const hint = hintFor(this)
      checkIndex(index, store.writableSize())
      const at = store.rootIndex(index)
      const old = read(store.root, at, hint)
      if (!write(store.root, at, value, hint)) updateHint(this)
      return old
    }

    override get $$View(): ViewClass<T> {
      return this.constructor as ViewClass<T>
    }
  }

  const throughView: Kind<T, ViewStore<T>> = {
    ...kind,
    read: (store, index, hint) => read(store.root, store.rootIndex(index), hint),
    write: (store, index, value, hint) => write(store.root, store.rootIndex(index), value, hint),
  }
  return class View extends withElementWise(Primitives, throughView) {}
}

import { checkIndex } from '../checks'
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
      checkIndex(index, store.readableSize())
      return read(store.root, store.rootIndex(index), hint)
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

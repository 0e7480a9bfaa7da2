// The primitives of a typed list. None makes a call on its usual path, because V8's middle tier would not
// inline it. A block gives `undefined` once it is detached.

import { checkElement, checkIndex, FAILED, PASSED } from '../checks'
import { addAt, appendSlowly, insertAt, takeAt } from '../contract/abstract-list'
import { iteratorClasses } from '../contract/iterator.per-kind'
import type { Accessors, Kind } from '../contract/kind'
import type { ViewClass } from '../contract/list-base'
import { withElementWise } from '../contract/element-wise.per-kind'
import { viewClass } from '../contract/view.per-kind'
import type { Block } from '../memory'
import { ArrayStore, refuseDetached } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { beginWrite, endWrite } from '../stores/reactivity'
import { BORROWED, DATA } from '../stores/slots'
import { newTraits } from '../stores/store'
import type { Callback } from '../types'
import { newArrayList } from './array-list'
import { initialize, load } from './root-list'
import { AbstractTypedList, type TypedListClass } from './abstract-typed-list'

function slotAt<T>(store: ArrayStore<T>, index: number): T | undefined {
  return store[DATA][store.head + index]
}

function read<T>(store: ArrayStore<T>, index: number): T {
  return slotAt(store, index) ?? refuseDetached()
}

/** The base of one typed list. */
export function typedListClass<T, A extends Block<T>, Source extends Block<T>>(
  type: ElementType<T>,
): TypedListClass<T, A, Source> {
  const { holds } = type
  const traits = newTraits({ type })

  function refuse(value: T): never {
    throw type.refusal(value)
  }

  const accessors: Accessors<T, ArrayStore<T>> = {
    read,
    write(store, index, value) {
      if (!holds(value)) refuse(value)
      beginWrite(store)
      store[DATA][store.head + index] = value
      endWrite(store)
      return true
    },
  }
  const iterators = iteratorClasses(accessors)
  const kind: Kind<T, ArrayStore<T>> = {
    ...accessors,
    append(store: ArrayStore<T>, value) {
      const size = store.size
      const at = size + store.head
      if (size >= store.capacity || at >= store.end) return false
      store[DATA][at] = value
      store.size = size + 1
      return true
    },
    hintFor: () => undefined,
    iterators: () => iterators,
    newArrayList,
  }
  const View = viewClass(kind)

  abstract class Primitives extends AbstractTypedList<T, A> {
    declare $$store: ArrayStore<T>

    constructor(source?: number | Iterable<T>) {
      super()
      this.$$store = new ArrayStore(traits)
      if (source !== undefined) initialize(this, source)
    }

    static of<L>(this: new () => L, ...values: T[]): L {
      return load(new this()!, values)
    }

    static from<L, S>(
      this: new () => L,
      values: Iterable<S>,
      map?: Callback<S, T>,
      thisArg?: unknown,
    ): L {
      return load(new this()!, values, map, thisArg)
    }

    override get size(): number {
      return this.$$store.size
    }

    override get(index: number): T {
      const store = this.$$store
      const valid = typeof index === 'number' && index === index >>> 0 && index < store.size
      void store.revision
      if ((valid ? PASSED : FAILED).ok) {
        const value = store[DATA][index + store.head]
        if (value !== undefined) return value
      }
      throw store.refuseRead(index)
    }

    override set(index: number, value: T): T {
      const store = this.$$store
      checkIndex(index, store.size)
      const old = read(store, index)
      if (!holds(value)) refuse(value)
      store.revision = 1
      store[DATA][store.head + index] = value
      store.revision = 0
      return old
    }

    override swap(i: number, j: number): void {
      const store = this.$$store
      const { [DATA]: data, head, size } = store
      checkIndex(i, size)
      checkIndex(j, size)
      const first = data[head + i]
      const second = data[head + j]
      if (first === undefined || second === undefined) refuseDetached()
      store.revision = 1
      data[head + i] = second
      data[head + j] = first
      store.revision = 0
    }

    override add(value: T): true
    override add(index: number, value: T): void
    override add(first: number | T, second?: T): true | void {
      const store = this.$$store
      if (arguments.length !== 1) return addAt(this, arguments.length, first as number, second as T)
      const { [DATA]: data, size } = store
      const at = size + store.head
      // Unlike `end`, the length of a detached block is 0.
      if (size >= store.capacity || at >= store.end || at >= data.length || !holds(first))
        return appendSlowly(this, first as T)
      data[at] = first as T
      store.size = size + 1
      store.modCount = (store.modCount + 1) | 0
      return true
    }

    override addLast(value: T): void {
      add.call(this, value)
    }

    override addFirst(value: T): void {
      const store = this.$$store
      const data = store[DATA]
      const at = store.head - 1
      const fits = at >= store.start && store.size < store.capacity && at < data.length
      if (!fits || !holds(value)) return insertAt(this, 0, value)
      data[at] = value
      store.head = at
      store.size++
      store.modCount = (store.modCount + 1) | 0
    }

    override removeFirst(): T {
      const store = this.$$store
      checkElement(store.size > 0)
      const value = store[DATA][store.head]
      if (value === undefined || store.ownership === BORROWED) return takeAt(store, 0)
      store.size--
      store.modCount = (store.modCount + 1) | 0
      store.head++
      return value
    }

    override removeLast(): T {
      const store = this.$$store
      const last = store.size - 1
      checkElement(last >= 0)
      const value = store[DATA][store.head + last]
      if (value === undefined || store.ownership === BORROWED) return takeAt(store, last)
      store.size = last
      store.modCount = (store.modCount + 1) | 0
      return value
    }

    override get $$View(): ViewClass<T> {
      return View
    }
  }

  const add: (value: T) => void = Primitives.prototype.add
  return class TypedList extends withElementWise(Primitives, kind) {}
}

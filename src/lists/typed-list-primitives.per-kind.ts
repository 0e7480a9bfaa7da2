import { checkElement, FAILED, PASSED } from '../checks'
import { addAt, appendSlowly, insertAt, replaceAt, takeAt } from '../contract/abstract-list'
import { iteratorClasses } from '../contract/iterator.per-kind'
import type { Kind } from '../contract/kind'
import type { ViewClass } from '../contract/list-base'
import { withElementWise } from '../contract/element-wise.per-kind'
import { viewClass } from '../contract/view.per-kind'
import type { Block } from '../memory'
import { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { BORROWED, DATA } from '../stores/slots'
import { newTraits } from '../stores/store'
import type { Callback } from '../types'
import { newArrayList } from './array-list'
import { blockAccessors } from './block-accessors.per-kind'
import { initialize, load } from './root-list'
import { AbstractTypedList, type TypedListClass } from './abstract-typed-list'

/** The base of one typed list. */
export function typedListClass<T, A extends Block<T>, Source extends Block<T>>(
  type: ElementType<T>,
): TypedListClass<T, A, Source> {
  const { holds } = type
  const traits = newTraits({ type })
  const accessors = blockAccessors(type)
  const { append } = accessors
  const iterators = iteratorClasses(accessors)
  const kind: Kind<T, ArrayStore<T>> = {
    ...accessors,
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

    // `get` and `set` spell out `checkIndex` and what `reactivity.ts` does, which makes a numeric loop
    // a third faster. A block gives `undefined` once it is detached.
    override get(index: number): T {
      const store = this.$$store
      const valid = typeof index === 'number' && index === index >>> 0 && index < store.size
      void store.revision
      if ((valid ? PASSED : FAILED).ok) {
        const value = store[DATA][index + store.head]
        if (value !== undefined) return value
      }
      throw store.readError(index)
    }

    override set(index: number, value: T): T {
      const store = this.$$store
      const valid = typeof index === 'number' && index === index >>> 0 && index < store.size
      if (!(valid ? PASSED : FAILED).ok) throw store.readError(index)
      const data = store[DATA]
      const at = (index + store.head) | 0
      const old = data[at]
      if (old === undefined || !holds(value)) return replaceAt(this, index, value)
      store.revision = 1
      data[at] = value
      store.revision = 0
      return old
    }

    override add(value: T): true
    override add(index: number, value: T): void
    override add(first: number | T, second?: T): true | void {
      const store = this.$$store
      if (arguments.length !== 1) return addAt(this, arguments.length, first as number, second as T)
      if (!append(store, first as T)) appendSlowly(this, first as T)
      return true
    }

    override addLast(value: T): void {
      const store = this.$$store
      if (!append(store, value)) appendSlowly(this, value)
    }

    override addFirst(value: T): void {
      const store = this.$$store
      const data = store[DATA]
      const at = store.head - 1
      const fits = at >= store.start && store.size < store.capacity && at < data.length
      if (!fits || !holds(value)) return insertAt(this, 0, value)
      data[at] = value
      store.head = at
      store.recordChange(1)
    }

    override removeFirst(): T {
      const store = this.$$store
      checkElement(store.size > 0)
      const value = store[DATA][store.head]
      if (value === undefined || store.ownership === BORROWED) return takeAt(store, 0)
      store.recordChange(-1)
      store.head++
      return value
    }

    override removeLast(): T {
      const store = this.$$store
      const last = store.size - 1
      checkElement(last >= 0)
      const value = store[DATA][store.head + last]
      if (value === undefined || store.ownership === BORROWED) return takeAt(store, last)
      store.recordChange(-1)
      return value
    }

    override get $$View(): ViewClass<T> {
      return View
    }
  }

  return class TypedList extends withElementWise(Primitives, kind) {}
}

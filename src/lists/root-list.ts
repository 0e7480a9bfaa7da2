import { checkCount, checkFunction, checkInteger } from '../checks'
import { AbstractList } from '../contract/abstract-list'
import { checkIterable, collect, readAll } from '../contract/iterables'
import { assign, ListBase, hinted, readable, writable } from '../contract/list-base'
import type { ArrayStore } from '../stores/array-store'
import { inheritTag, type RootStore } from '../stores/store'
import type { Callback, Growable } from '../types'

/** The store of an array list, checked. */
export function arrayStoreOf<T>(list: object): ArrayStore<T> {
  return readable((list as ListBase<T>).$$store as ArrayStore<T>)
}

/** Fills a new list, for the constructors and the statics of every class. */
export function load<T, U, L extends object>(
  list: L,
  values: Iterable<T>,
  map?: Callback<T, U>,
  thisArg?: unknown,
): L {
  const base = list as L & ListBase<unknown>
  const { traits } = base.$$store
  if (map === undefined) {
    if (values instanceof ListBase) inheritTag(base.$$store.root, values.$$store)
    return assign(base, readAll(values, traits))
  }
  checkIterable(values)
  checkFunction(map)
  const mapped = collect(values, traits, map.bind(thisArg))
  return assign(base, mapped.slice(0, mapped.size))
}

/** Acts on an array list's constructor argument. */
export function initialize<T>(list: object, source: number | Iterable<T>): void {
  if (typeof source !== 'number') return void load(list, source)
  checkCount(source, 'Capacity')
  arrayStoreOf(list).setCapacity(source)
}

/** A list that is not a view. */
export abstract class RootList<T> extends AbstractList<T> {
  clone(): this {
    const store = this.$$store
    const copy = this.$$sibling()
    const target = copy.$$store as RootStore<T>
    store.check()
    if (target.traits.type === store.traits.type) target.traits = store.traits
    inheritTag(target, store)
    target.assign(store.slice(0, store.size))
    return hinted(copy, target)
  }
}

/** A list in an array store. */
export abstract class AbstractArrayList<T> extends RootList<T> implements Growable {
  get capacity(): number {
    return Math.max((this.$$store as ArrayStore<T>).capacity, 0)
  }

  ensureCapacity(min: number): void {
    checkInteger(min, 'Capacity')
    writable(arrayStoreOf(this)).ensureCapacity(min)
  }

  trimToSize(): void {
    writable(arrayStoreOf(this)).trimToSize()
  }
}

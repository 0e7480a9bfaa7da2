import { checkCount, checkFunction, checkInteger } from '../checks'
import { AbstractList } from '../contract/abstract-list'
import { assign } from '../contract/derived'
import { type Host, type ListClass, notice, readable } from '../contract/host'
import { checkIterable, collect, readAll } from '../contract/iterables'
import type { ArrayStore } from '../stores/array-store'
import type { Callback, Growable } from '../types'

/** The store of an array list, checked. */
export function arrayStoreOf<T>(list: object): ArrayStore<T> {
  return readable((list as Host<T>).$$range).store as ArrayStore<T>
}

/** Fills a new list, for the constructors and the statics of every class. */
export function load<T, U, L extends object>(
  list: L,
  values: Iterable<T>,
  map?: Callback<T, U>,
  thisArg?: unknown,
): L {
  const host = list as L & Host<unknown>
  const { type } = host.$$range.store.traits
  if (map === undefined) return assign(host, readAll(values, type))
  checkIterable(values)
  checkFunction(map)
  return assign(host, collect(values, type, map.bind(thisArg)))
}

/** Acts on an array list's constructor argument. */
export function initialize<T>(list: object, source: number | Iterable<T>): void {
  if (typeof source !== 'number') return void load(list, source)
  checkCount(source, 'Capacity')
  arrayStoreOf(list).setCapacity(source)
}

/** A list that is not a view. */
export abstract class RootList<T> extends AbstractList<T> {
  clone(): Host<T> {
    const { $$range: range, $$kind: kind, constructor } = this
    const copy = kind.construct(constructor as ListClass<T>)
    const { store } = range
    const target = copy.$$range.store
    store.check()
    if (target.traits.type === store.traits.type) target.traits = store.traits
    target.replaceWith(store.run(0, store.size))
    notice(copy, target)
    return copy
  }
}

/** A list in an array store. */
export abstract class AbstractArrayList<T> extends RootList<T> implements Growable {
  get capacity(): number {
    return Math.max((this.$$range.store as ArrayStore<T>).capacity, 0)
  }

  ensureCapacity(min: number): void {
    checkInteger(min, 'Capacity')
    arrayStoreOf(this).ensureCapacity(min)
  }

  trimToSize(): void {
    arrayStoreOf(this).trimToSize()
  }
}

// Reading bulk arguments.

import { wrongType } from '../errors'
import { LOOP_COPY_UP_TO, MAX_REFERENCES, part, type Values } from '../memory'
import { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type.per-class'
import { STORE, type Store } from '../stores/store'
import { isObject } from './equality'

const ARRAY_ITERATOR = Array.prototype[Symbol.iterator]
const TYPED_ITERATOR = Int8Array.prototype[Symbol.iterator]

/** The checked store of one of this package's lists, or `undefined` for any other value. */
export function storeOf<T>(value: unknown): Store<T> | undefined {
  const store = isObject(value) ? (value as { [STORE]?: Store<T> })[STORE] : undefined
  store?.check()
  return store
}

/** The elements of a store that is about to be dropped, without a copy where that is possible. */
export function contentsOf<T>(store: ArrayStore<T>): Values<T> {
  const { data, head, size } = store
  return Array.isArray(data) || size <= LOOP_COPY_UP_TO
    ? store.slice(0, size)
    : part(data, head, head + size)
}

export function checkIterable(source: Iterable<unknown>): void {
  if (typeof source === 'string') throw wrongType('an iterable other than a string', source)
  if (typeof source?.[Symbol.iterator] !== 'function') throw wrongType('an iterable', source)
}

/** Runs an iterable to its end. A store collects the values, because an array could not hold 150M. */
export function collect<T, U>(
  source: Iterable<T>,
  type: ElementType<U> | undefined,
  map?: (value: T, index: number) => U,
): Values<U> {
  const values = new ArrayStore(type)
  for (const value of source) {
    values.insert(
      values.size,
      map === undefined ? (value as unknown as U) : map(value, values.size),
    )
  }
  return contentsOf(values)
}

/** The values of a bulk argument. This may be the caller's own array, and is not checked. */
export function readAll<T>(source: Iterable<T>, type?: ElementType<T>): ArrayLike<T> {
  checkIterable(source)
  const iterator: unknown = source[Symbol.iterator]
  if (iterator === ARRAY_ITERATOR && Array.isArray(source) && source.length <= MAX_REFERENCES)
    return source
  if (iterator === TYPED_ITERATOR && ArrayBuffer.isView(source) && source.byteLength > 0) {
    return source as unknown as ArrayLike<T>
  }
  const store = storeOf<T>(source)
  return store === undefined ? collect(source, type) : store.slice(0, store.size)
}

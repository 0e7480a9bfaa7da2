// Reading bulk arguments.

import { wrongType } from '../errors'
import { clampReferences, typedArrayName } from '../memory'
import { outOfLine } from '../out-of-line'
import { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { FLOAT64 } from '../stores/numeric-types'
import { type Slice, sliceOf } from '../stores/slices'
import type { Store, Traits } from '../stores/store'
import type { Callback } from '../types'
import { ListBase, readable } from './list-base'

const ARRAY_ITERATOR = Array.prototype[Symbol.iterator]
const TYPED_ITERATOR = Int8Array.prototype[Symbol.iterator]
const SET_ITERATOR = Set.prototype[Symbol.iterator]

/** The store of a list from this copy of the package, fit to be read in place; else `undefined`. */
export function storeToRead<T>(value: unknown): Store<T> | undefined {
  return value instanceof ListBase ? readable(value.$$snapshot().$$store) : undefined
}

export function checkIterable(source: Iterable<unknown>): void {
  if (typeof source === 'string') throw wrongType('an iterable other than a string', source)
  if (typeof source?.[Symbol.iterator] !== 'function') throw wrongType('an iterable', source)
}

/** Runs an iterable to its end. A store collects the values, because an array could not hold 150M. */
export function collect<T, U>(
  source: Iterable<T>,
  traits?: Traits<U>,
  map?: Callback<T, U>,
): ArrayStore<U> {
  const values = new ArrayStore(traits?.type && traits.original())
  for (const value of source)
    values.insert(values.size, map ? map(value, values.size) : (value as T & U))
  return values
}

const readOther = outOfLine(<T>(source: Iterable<T>, traits: Traits<T> | undefined): Slice<T> => {
  let store = storeToRead<T>(source)
  if (store === undefined) {
    checkIterable(source)
    const iterator: unknown = source[Symbol.iterator]
    if (iterator === SET_ITERATOR) return sliceOf([...source])
    if (iterator === TYPED_ITERATOR && ArrayBuffer.isView(source) && source.byteLength > 0) {
      const type = traits?.type ?? (FLOAT64 as ElementType<any>)
      const alike = typedArrayName(source) === type.Block.name
      return sliceOf(source as typeof source & ArrayLike<T>, alike ? type : undefined)
    }
    store = collect(source, traits)
  }
  return store.slice(0, store.size)
})

/** The values of a bulk argument for a list of those traits. They are not checked, and not copied. */
export function readAll<T>(source: Iterable<T>, traits?: Traits<T>): Slice<T> {
  const plain = Array.isArray(source) && source[Symbol.iterator] === ARRAY_ITERATOR
  return plain && source.length === clampReferences(source.length)
    ? sliceOf(source)
    : readOther(source, traits)
}

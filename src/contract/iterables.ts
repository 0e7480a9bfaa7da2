// Reading bulk arguments.

import { wrongType } from '../errors'
import { clampReferences, typedArrayName } from '../memory'
import { outOfLine } from '../out-of-line'
import { ArrayStore, arrayTraits } from '../stores/array-store'
import { FLOAT64 } from '../stores/element-types'
import { inOrder } from '../stores/range'
import { type ElementType, type Run, runOf } from '../stores/slots'
import type { Traits } from '../stores/store'
import type { Callback } from '../types'
import { Host, readable } from './host'

const ARRAY_ITERATOR = Array.prototype[Symbol.iterator]
const TYPED_ITERATOR = Int8Array.prototype[Symbol.iterator]
const SET_ITERATOR = Set.prototype[Symbol.iterator]

/** Of a store that takes any value. */
export const ANY = arrayTraits<never>() as Traits<never>

export function anyStore<T>(): ArrayStore<T> {
  return new ArrayStore(ANY as unknown as Traits<T>)
}

/** A list from this copy of the package, fit to be read in place; else `undefined`. */
export function hostOf<T>(value: unknown): Host<T> | undefined {
  return value instanceof Host ? (value.$$kind.snapshot?.(value) ?? value) : undefined
}

export function checkIterable(source: Iterable<unknown>): void {
  if (typeof source === 'string') throw wrongType('an iterable other than a string', source)
  if (typeof source?.[Symbol.iterator] !== 'function') throw wrongType('an iterable', source)
}

/** Runs an iterable to its end. A store collects the values, because an array could not hold 150M. */
export function collect<T, U>(
  source: Iterable<T>,
  type?: ElementType<U>,
  map?: Callback<T, U>,
): Run<U> {
  const values = type ? new ArrayStore(arrayTraits(type)) : anyStore<U>()
  for (const value of source)
    values.insert(values.size, map ? map(value, values.size) : (value as unknown as U))
  return values.run(0, values.size)
}

const readOther = outOfLine(<T>(source: Iterable<T>, type: ElementType<T> | undefined): Run<T> => {
  const list = hostOf<T>(source)
  if (list !== undefined) return inOrder(readable(list.$$range))
  checkIterable(source)
  const iterator: unknown = source[Symbol.iterator]
  if (iterator === TYPED_ITERATOR && ArrayBuffer.isView(source) && source.byteLength > 0) {
    const packing = type ?? (FLOAT64 as ElementType<unknown> as ElementType<T>)
    const alike = typedArrayName(source) === packing.Block.name
    return runOf(source as unknown as ArrayLike<T>, alike ? packing : undefined)
  }
  return iterator === SET_ITERATOR ? runOf([...source]) : collect(source, type)
})

/** The values of a bulk argument for a list of that `type`. They are not checked, and not copied. */
export function readAll<T>(source: Iterable<T>, type?: ElementType<T>): Run<T> {
  const plain = Array.isArray(source) && source[Symbol.iterator] === ARRAY_ITERATOR
  return plain && source.length === clampReferences(source.length)
    ? runOf(source)
    : readOther(source, type)
}

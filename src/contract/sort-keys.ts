// Reading the keys that a caller gives.

import { checkAnswers } from '../checks'
import { describe, wrongType } from '../errors'
import { BOX_UP_TO } from '../memory'
import type { Key } from '../order/key-order'
import { guardedKey } from '../order/roles'
import { ArrayStore, storeOf } from '../stores/array-store'
import { ANY, type Store } from '../stores/store'
import type { Callback, Comparator, SortKey, SortKeyOptions } from '../types'
import type { ListBase } from './list-base'

const FIELDS = ['by', 'descending', 'compare', 'missing']

/** A function as a key. */
export function functionKey<T>(fn: Callback<T, unknown>): Callback<T, unknown> {
  checkAnswers(fn)
  return guardedKey(fn)
}

function optionalFunction<F>(value: F | undefined, field: string): F | undefined {
  if (value === undefined) return value
  if (typeof value !== 'function') throw wrongType(`a function for a sort key's ${field}`, value)
  checkAnswers(value)
  return value
}

/** An object that has only other fields is a slip, such as `{ desc: fn }`. */
export function isKeyObject(key: unknown): key is SortKeyOptions<any> {
  if (typeof key !== 'object' || key === null || Array.isArray(key)) return false
  return FIELDS.some((field) => field in key) || Object.keys(key).length === 0
}

/** The function in a key's object, and its direction. */
export function selectorOf<T>(key: SortKeyOptions<T>): Key<T> {
  const by = optionalFunction(key.by, 'by')
  const descending = optionalFunction(key.descending, 'descending')
  if (by && descending) throw new TypeError('A sort key has either by or descending, not both')
  const fn = by ?? descending
  return { select: fn && guardedKey(fn), descending: descending !== undefined }
}

/** NaN is missing too, and in place of `null` it leaves a column of numbers unboxed. */
export function gapsAsNaN<T>(select: Callback<T, unknown>): Callback<T, unknown> {
  return (value, i) => select(value, i) ?? NaN
}

/** With `turned`, the key runs the other way, but its missing values stay where they are. */
export function readKey<T>(key: SortKey<T>, turned: boolean): Key<T> {
  if (typeof key === 'function') return { select: functionKey(key), descending: turned }
  if (!isKeyObject(key)) throw wrongType(`a function or { ${FIELDS.join(', ')} }`, key)
  const { select, descending } = selectorOf(key)
  const compare = optionalFunction(key.compare ?? undefined, 'compare') as Comparator<unknown>
  const { missing } = key
  if (missing !== undefined && missing !== 'first' && missing !== 'last')
    throw new TypeError(`Expected 'first' or 'last' for missing, got ${describe(missing)}`)
  const filled = select && missing ? gapsAsNaN(select) : select
  return { select: filled, descending: turned !== descending, compare, missing }
}

/** With no key, the elements are their own. */
export function readKeys<T>(store: Store<T>, given: SortKey<T>[], turned: boolean): Key<T>[] {
  const { modCount } = store
  const keys = (given.length > 0 ? given : [{}]).map((key) => readKey(key, turned))
  store.checkUnchanged(modCount)
  return keys
}

/** The keys of a typed list of bigints, which stay unboxed while they fit. `map` would box them all. */
function keysOfBigInts<T>(list: ListBase<T>, select: Callback<T, unknown>): Store<unknown> {
  let keys = new ArrayStore<any>(list.$$store.traits.original())
  list.$$forEach((value, i) => {
    const key = select(value, i)
    if (keys.traits.type?.holds(key) === false) keys = storeOf(keys.slice(0, i), ANY)
    keys.insert(i, key)
  })
  return keys
}

/** A store of each element's key, which may be the list's own. */
export function keysOf<T>(list: ListBase<T>, select: Key<T>['select']): Store<unknown> {
  if (select === undefined) return list.$$store
  const { type, size } = list.$$store
  const keys =
    type?.big && size > BOX_UP_TO ? keysOfBigInts(list, select) : list.$$map(select).$$store
  list.$$store.check()
  return keys
}

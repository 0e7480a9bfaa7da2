// Sorting, reversing and filling. A sort that runs the caller's code works on a copy, so an error
// leaves the list as it was.

import { checkFunction } from '../checks'
import { allocate, allocateArray, part, type Values } from '../memory'
import { ArrayStore } from '../stores/array-store'
import { FLOAT64 } from '../stores/element-types'
import { read } from '../stores/slots'
import { checkUnchanged, type Store } from '../stores/store'
import { allNumbers } from '../stores/values'
import { contentsOf } from './iterables'
import type { Callback, Comparator } from './list'
import { checkFamily, COMPARATORS, type Family, familyOf, timeOf } from './natural-order'
import { map, toArray } from './traversal'

/** Below this many elements, a typed array costs more to make than it saves. */
const UNBOX_FROM = 64
/** Stands in for `undefined`, which `Array.prototype.sort` never shows to a comparator. */
const MISSING = Symbol('undefined')

/** `Array.prototype.map` would build a very long result as a hash table. */
function mapArray<T, U>(values: ArrayLike<T>, fn: (value: T, index: number) => U): U[] {
  const results = allocateArray<U>(values.length)
  for (let i = 0; i < values.length; i++) results[i] = fn(values[i], i)
  return results
}

function commonFamily(keys: unknown[]): Family {
  const family = familyOf(keys[0])
  for (let i = 1; i < keys.length; i++) checkFamily(family, keys[0], keys[i])
  return family
}

function unboxed(keys: unknown[]): Float64Array | undefined {
  if (keys.length < UNBOX_FROM || !allNumbers(keys, 0, keys.length)) return undefined
  return FLOAT64.convert(keys) as Float64Array
}

/** The positions of `keys` in natural order, ties in their present order. */
function orderOf(keys: Values<unknown>): ArrayLike<number> {
  if (!Array.isArray(keys)) {
    const indices = allocate(Uint32Array, keys.length)
    FLOAT64.backend.order(keys as Float64Array, indices)
    return indices
  }
  const family = commonFamily(keys)
  if (family === 'date') return orderOf(mapArray(keys, timeOf))
  const numbers = unboxed(keys)
  if (numbers !== undefined) return orderOf(numbers)
  const compare = COMPARATORS[family]
  return mapArray(keys, (_, i) => i).sort((a, b) => compare(keys[a], keys[b]))
}

function sortNaturally<T>(values: T[]): ArrayLike<T> {
  const numbers = unboxed(values)
  if (numbers !== undefined) {
    FLOAT64.backend.sort(numbers, 0, numbers.length)
    return numbers as ArrayLike<unknown> as ArrayLike<T>
  }
  const family = commonFamily(values)
  if (family === 'date') return mapArray(orderOf(values), (index) => values[index])
  return values.sort(family === 'string' ? undefined : COMPARATORS[family])
}

function sortWith<T>(values: T[], compare: Comparator<T>): T[] {
  if (!values.includes(undefined as T)) return values.sort(compare)
  const shown = (value: T): T => (value === MISSING ? (undefined as T) : value)
  for (let i = 0; i < values.length; i++) if (values[i] === undefined) values[i] = MISSING as T
  values.sort((a, b) => compare(shown(a), shown(b)))
  return mapArray(values, shown)
}

export function sort<T>(store: Store<T>, compare?: Comparator<T> | null): void {
  const natural = compare === undefined || compare === null
  if (!natural) checkFunction(compare)
  const { size, modCount } = store
  const packed = natural ? store.packed(0, size) : undefined
  if (packed !== undefined) {
    packed.type.backend.sort(packed.block, packed.from, packed.to)
    if (packed.reversed) reverse(store)
  } else if (size > 0) {
    const sorted = natural ? sortNaturally(toArray(store)) : sortWith(toArray(store), compare)
    checkUnchanged(store, modCount)
    for (let i = 0; i < size; i++) store.set(i, sorted[i])
  }
  store.idle('sort')
}

export function sortBy<T>(store: Store<T>, key: Callback<T, unknown>): void {
  const { size, modCount } = store
  const keys = contentsOf(map(store, key, new ArrayStore<unknown>(undefined)))
  if (size > 0) {
    const order = orderOf(keys)
    checkUnchanged(store, modCount)
    store.check()
    const values = store.slice(0, size)
    const width = store.packed(0, size)?.type.width ?? 0
    for (let i = 0; i < size; i++) store.set(i, read(values, order[i], width))
  }
  store.idle('sort')
}

export function swap<T>(store: Store<T>, i: number, j: number): void {
  const value = store.get(i)
  store.set(i, store.get(j))
  store.set(j, value)
}

export function reverse<T>(store: Store<T>): void {
  const packed = store.size < UNBOX_FROM ? undefined : store.packed(0, store.size)
  if (packed !== undefined) return void part(packed.block, packed.from, packed.to).reverse()
  const back = store.fork()
  for (let i = 0, j = store.size - 1; i < j; i++, j--) {
    const value = store.get(i)
    store.set(i, back.get(j))
    back.set(j, value)
  }
}

export function fill<T>(store: Store<T>, value: T): void {
  const { size, type } = store
  if (type !== undefined && !type.holds(value)) throw type.refusal(value)
  const packed = store.packed(0, size)
  if (packed?.type.holds(value)) packed.block.fill(value, packed.from, packed.to)
  else for (let i = 0; i < size; i++) store.set(i, value)
}

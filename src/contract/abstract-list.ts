// Every list and view extends this. It has the primitives as any store can serve them, which a
// storage overrides with its own, and the members that work on all the elements at once. Those check
// the list and their arguments, and hand over to the file for their family. `types.ts` documents them.

import {
  checkElement,
  checkFunction,
  checkIndex,
  checkPosition,
  clamped,
  relative,
} from '../checks'
import { IllegalArgumentError, IndexOutOfBoundsError, wrongType } from '../errors'
import type { KeyOrComparator } from '../order/roles'
import { outOfLine } from '../out-of-line'
import { toArray } from '../stores/slices'
import type { Store } from '../stores/store'
import { subListOf, viewOf } from '../stores/view-store'
import type { ArrayListOf, Callback, List, ReadonlyList, SortKey } from '../types'
import { hashOf } from '../values/equality'
import * as bulk from './bulk'
import * as derived from './derived'
import * as extremes from './extremes'
import { ListBase, passportOf, readable, updateHint, writable } from './list-base'
import { quantiles } from './quantiles'
import { histogram, indicesBetween } from './ranges'
import { equals, search } from './search'
import { readKeys } from './sort-keys'
import * as sorting from './sorting'
import * as text from './text'
import { variance } from './variance'

function insert<T>(list: ListBase<T>, index: number, value: T): void {
  const store = list.$$store
  const { type } = store
  store.insert(index, value)
  if (store.type !== type) updateHint(list)
}

// A storage's primitives fall back on these. Out of line, they leave the primitive small.

export const insertAt = outOfLine(<T>(list: ListBase<T>, index: number, value: T): void => {
  checkPosition(index, writable(list.$$store).size)
  insert(list, index | 0, value)
})

export const appendSlowly = outOfLine(<T>(list: ListBase<T>, value: T): true => {
  insert(list, writable(list.$$store).size, value)
  return true
})

export const replaceAt = outOfLine(<T>(list: ListBase<T>, index: number, value: T): T => {
  const store = list.$$store
  checkIndex(index, store.writableSize())
  const { type } = store
  const old = store.get(index)
  store.set(index, value)
  if (store.type !== type) updateHint(list)
  return old
})

export const takeAt = outOfLine(<T>(store: Store<T>, index: number): T => {
  const value = writable(store).get(index)
  store.removeRange(index, index + 1)
  return value
})

/** `add` with `count` arguments, other than one. */
export function addAt<T>(list: ListBase<T>, count: number, index: number, value: T): void {
  if (count === 2) return insertAt(list, index, value)
  list.$$store.checkWritable()
  throw new TypeError(`add takes a value, or an index and a value, not ${count} arguments`)
}

function refuseSubList(from: number, to: number, size: number): void {
  // As in Java, a range that is merely backwards is an illegal argument, not a bad index.
  if (Number.isInteger(from) && Number.isInteger(to) && from > to && from >= 0 && to <= size)
    throw new IllegalArgumentError(`fromIndex(${from}) > toIndex(${to})`)
  checkPosition(from, size)
  checkPosition(to, size)
}

function checked<L extends ListBase<any>>(list: L): L {
  list.$$store.check()
  return list
}

export abstract class AbstractList<T> extends ListBase<T> {
  get size(): number {
    return this.$$store.size
  }

  get modCount(): number {
    return readable(this.$$store).modCount
  }

  get(index: number): T {
    const store = this.$$store
    checkIndex(index, store.readableSize())
    return store.get(index)
  }

  set(index: number, value: T): T {
    return replaceAt(this, index, value)
  }

  swap(i: number, j: number): void {
    const store = this.$$store
    checkIndex(i, store.writableSize())
    checkIndex(j, store.size)
    const value = store.get(i)
    store.set(i, store.get(j))
    store.set(j, value)
  }

  add(value: T): true
  add(index: number, value: T): void
  add(first: number | T, second?: T): true | void {
    if (arguments.length !== 1) return addAt(this, arguments.length, first as number, second as T)
    return appendSlowly(this, first as T)
  }

  addFirst(value: T): void {
    insertAt(this, 0, value)
  }

  addLast(value: T): void {
    appendSlowly(this, value)
  }

  removeFirst(): T {
    const store = this.$$store
    checkElement(store.writableSize() > 0)
    return takeAt(store, 0)
  }

  removeLast(): T {
    const store = this.$$store
    checkElement(store.writableSize() > 0)
    return takeAt(store, store.size - 1)
  }

  removeAt(index: number): T {
    const store = this.$$store
    checkIndex(index, store.writableSize())
    return takeAt(store, index | 0)
  }

  addAll(first: number | Iterable<T>, second?: Iterable<T>): boolean {
    const store = writable(this.$$store)
    const { size, type } = store
    const appends = arguments.length < 2
    if (!appends) checkPosition(first as number, size)
    const index = appends ? size : (first as number) | 0
    const changed = bulk.addAll(store, index, appends ? (first as Iterable<T>) : second!)
    if (store.type !== type) updateHint(this)
    return changed
  }

  remove(value: T): boolean {
    const store = writable(this.$$store)
    const index = search(store, value, 0, store.size, false)
    if (index >= 0) readable(store).removeRange(index, index + 1)
    return index >= 0
  }

  removeRange(from: number, to: number): void {
    const store = writable(this.$$store)
    checkPosition(from, store.size)
    checkPosition(to, store.size)
    if (from > to) throw new IndexOutOfBoundsError(`From Index: ${from} > To Index: ${to}`)
    if (from < to) store.removeRange(from | 0, to | 0)
    else store.recordNoOp('removeRange')
  }

  removeAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(this, values, false)
  }

  retainAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(this, values, true)
  }

  clear(): void {
    const store = writable(this.$$store)
    if (store.size > 0) store.removeRange(0, store.size)
    else store.recordNoOp('clear')
  }

  contains(value: T): boolean {
    const store = readable(this.$$store)
    return search(store, value, 0, store.size, false) >= 0
  }

  containsAll(values: Iterable<T>): boolean {
    return bulk.containsAll(readable(this.$$store), values)
  }

  indexOf(value: T, from?: number): number {
    const store = readable(this.$$store)
    const { size } = store
    return search(store, value, from === undefined ? 0 : clamped(from, size, 0), size, false)
  }

  lastIndexOf(value: T, from?: number): number {
    const store = readable(this.$$store)
    const { size } = store
    return search(store, value, 0, Math.min(relative(from, size, size) + 1, size), true)
  }

  sort(compare?: KeyOrComparator<T> | null): void {
    sorting.sort(this, compare)
  }

  sortBy(...keys: SortKey<T>[]): void {
    sorting.sortBy(this, keys)
  }

  sortedIndices(...keys: SortKey<T>[]): Uint32Array<ArrayBuffer> {
    return sorting.asIndices(sorting.orderBy(this, readKeys(readable(this.$$store), keys, false)))
  }

  reverse(): void {
    const store = writable(this.$$store)
    store.reverse(0, store.size)
  }

  shuffle(random: () => number = Math.random): void {
    sorting.shuffle(writable(this.$$store), random)
  }

  fill(value: T, from?: number, to?: number): void {
    const store = writable(this.$$store)
    const { size, type, traits } = store
    const start = clamped(from, size, 0)
    const end = clamped(to, size, size)
    if (start < end) store.fill(value, start, end)
    else if (traits.type?.holds(value) === false) throw traits.type.refusal(value)
    if (store.type !== type) updateHint(this)
  }

  slice(from?: number, to?: number): this {
    const { size } = readable(this.$$store)
    const start = clamped(from, size, 0)
    return derived.slice(this, start, Math.max(clamped(to, size, size), start), false)
  }

  toReversed(): this {
    return derived.slice(this, 0, readable(this.$$store).size, true)
  }

  toSorted(compare?: KeyOrComparator<T> | null): this {
    return derived.toSorted(checked(this), compare)
  }

  flatMap<U>(fn: Callback<T, unknown>, thisArg?: unknown): ArrayListOf<U> {
    this.$$store.check()
    checkFunction(fn)
    return derived.flatMap(this, thisArg === undefined ? fn : fn.bind(thisArg))
  }

  pick(indices: Iterable<number>): this {
    return derived.pick(checked(this), indices)
  }

  distinct(key?: unknown): this {
    return derived.distinct(checked(this), key)
  }

  smallest(count: number, ...keys: (SortKey<T> | undefined)[]): this {
    return extremes.top(checked(this), count, keys, false)
  }

  largest(count: number, ...keys: (SortKey<T> | undefined)[]): this {
    return extremes.top(checked(this), count, keys, true)
  }

  smallestIndices(count: number, ...keys: (SortKey<T> | undefined)[]): Uint32Array<ArrayBuffer> {
    return extremes.topIndices(checked(this), count, keys, false)
  }

  largestIndices(count: number, ...keys: (SortKey<T> | undefined)[]): Uint32Array<ArrayBuffer> {
    return extremes.topIndices(checked(this), count, keys, true)
  }

  min(compare?: KeyOrComparator<T> | null): T {
    return extremes.extreme(checked(this), compare, false)
  }

  max(compare?: KeyOrComparator<T> | null): T {
    return extremes.extreme(checked(this), compare, true)
  }

  minBy(key: SortKey<T>): T {
    return extremes.extremeBy(checked(this), key, false)
  }

  maxBy(key: SortKey<T>): T {
    return extremes.extremeBy(checked(this), key, true)
  }

  variance(key?: unknown): number {
    return variance(this, key, false)
  }

  deviation(key?: unknown): number {
    return variance(this, key, true)
  }

  median(key?: unknown): number {
    return quantiles(checked(this), [0.5], key)[0]
  }

  quantile(p: number, key?: unknown): number {
    return quantiles(checked(this), [p], key)[0]
  }

  quantiles(ps: Iterable<number>, key?: unknown): number[] {
    return quantiles(checked(this), ps, key)
  }

  histogram(edges: Iterable<number | bigint>, key?: unknown): Uint32Array<ArrayBuffer> {
    return histogram(checked(this), edges, key)
  }

  indicesBetween(
    low: number | bigint,
    high: number | bigint,
    key?: unknown,
  ): Uint32Array<ArrayBuffer> {
    return indicesBetween(checked(this), low, high, key)
  }

  subList(from: number, to: number): List<T> {
    const { $$store: store, $$View: View } = this
    const size = store.checkedSize()
    if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= size))
      refuseSubList(from, to, size)
    return new View(subListOf(this, store, from | 0, to | 0))
  }

  reversed(): List<T> {
    const { $$store: store, $$View: View } = this
    return new View(viewOf(this, store, -1, false))
  }

  asReadonly(): ReadonlyList<T> {
    const { $$store: store, $$View: View } = this
    return new View(viewOf(this, store, 1, true))
  }

  equals(other: unknown): boolean {
    return equals(this.$$store, other)
  }

  hashCode(): number {
    let hash = 1
    this.$$forEach((value) => (hash = (Math.imul(hash, 31) + hashOf(value)) | 0))
    return hash
  }

  toArray(target?: (T | null)[]): T[] {
    const store = readable(this.$$store)
    return target === undefined ? toArray(store.slice(0, store.size)) : toTarget(this, target)
  }

  toJSON(): T[] {
    const store = readable(this.$$store)
    return toArray(store.slice(0, store.size))
  }

  join(separator: string = ','): string {
    const between = `${separator}`
    return text.join(readable(this.$$store), between)
  }

  override toString(): string {
    return text.toString(readable(this.$$store))
  }

  [text.INSPECT](
    depth: number | null,
    options: text.InspectOptions,
    show: text.Inspect,
  ): string | this {
    const store = this.$$store
    // Node also calls this for an object that merely inherits from a list class.
    if (store === undefined) return this
    return text.inspect(store, text.nameOf(this, store), depth, options, show)
  }
}

function toTarget<T>(list: ListBase<T>, target: (T | null)[]): T[] {
  const store = list.$$store
  const { size } = store
  if (!Array.isArray(target)) throw wrongType('an array', target)
  if (target.length < size) return toArray(store.slice(0, size))
  list.$$forEach((value, i) => (target[i] = value))
  if (target.length > size) target[size] = null
  return target as T[]
}

/** Java's `RandomAccess` marker: true for array lists and their views. */
export function isRandomAccess(list: ReadonlyList<any>): boolean {
  return passportOf(list)?.randomAccess === true
}

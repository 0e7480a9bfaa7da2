// The members that work on a whole list; `elements.per-kind.ts` has those that take one element.
// They are documented in `types.ts`. Here each checks the list and its arguments, and then runs a
// loop of the list's kind, or hands over to the file for its family.

import { checkFunction, checkPosition, clamped, relative } from '../checks'
import { IndexOutOfBoundsError, wrongType } from '../errors'
import type { ArrayStore } from '../stores/array-store'
import { inOrder, type Range, remove } from '../stores/range'
import { toArray } from '../stores/runs'
import { touch } from '../stores/store'
import type {
  ArrayListOf,
  Callback,
  Comparator,
  Iteration,
  List,
  ReadonlyList,
  SortKey,
  Sum,
} from '../types'
import { hashOf } from '../values/equality'
import * as bulk from './bulk'
import * as derived from './derived'
import { elementAt, Host, type Kind, notice, passportOf, readable, writable } from './host'
import { collect, hostOf } from './iterables'
import { borrowMarks } from './membership'
import { equals, search, sought } from './search'
import * as sorting from './sorting'
import * as statistics from './statistics'
import * as text from './text'
import { windowOf } from './windows'

type Reducer<T, U> = (accumulator: U, value: T, index: number) => U

/** The members that `elementMembers` adds. */
export type ElementMembers<T> = Pick<
  List<T>,
  | 'size'
  | 'isEmpty'
  | 'get'
  | 'at'
  | 'getFirst'
  | 'getLast'
  | 'set'
  | 'swap'
  | 'add'
  | 'addFirst'
  | 'addLast'
  | 'removeAt'
  | 'removeFirst'
  | 'removeLast'
  | 'swapRemove'
  | 'iterator'
  | 'listIterator'
  | typeof Symbol.iterator
>

/** Every concrete class is a `List`, with the help of `elementMembers`. */
function asList<T, L = List<T>>(host: Host<T>): L {
  return host as unknown as L
}

function checked<T>(list: Host<T>): Host<T> {
  list.$$range.check()
  return list
}

/** The first value of a reduction that was given none. */
function seed<T>(kind: Kind<T>, range: Range<T>, index: number): T {
  if (range.length === 0) throw new TypeError('Reduce of an empty list with no initial value')
  return elementAt(kind, range, index)
}

/** Makes the checks of a member that takes a callback. False if `rebound` must take over. */
function ready(range: Range<unknown>, fn: unknown, thisArg?: unknown): boolean {
  range.check()
  checkFunction(fn)
  return thisArg === undefined
}

/** Starts a member again with its callback bound. V8 would not inline one that is only sometimes so. */
function rebound<T, R>(
  list: Host<T>,
  member: keyof AbstractList<T>,
  fn: Callback<T, unknown>,
  thisArg: unknown,
): R {
  return Reflect.apply(AbstractList.prototype[member] as () => R, list, [fn.bind(thisArg)])
}

const addHash = (hash: number, value: unknown): number => (Math.imul(hash, 31) + hashOf(value)) | 0

export abstract class AbstractList<T> extends Host<T> {
  get modCount(): number {
    return readable(this.$$range).store.modCount
  }

  addAll(first: number | Iterable<T>, second?: Iterable<T>): boolean {
    const range = writable(this.$$range)
    const appends = arguments.length < 2
    if (!appends) checkPosition(first as number, range.length)
    const index = appends ? range.length : (first as number) | 0
    const changed = bulk.addAll(range, index, appends ? (first as Iterable<T>) : second!)
    notice(this, range.store)
    return changed
  }

  remove(value: T): boolean {
    const { $$range: range, $$kind: kind } = this
    const index = search(kind, range, value, 0, writable(range).length, false)
    if (index >= 0) remove(readable(range), index, index + 1)
    return index >= 0
  }

  removeRange(from: number, to: number): void {
    const range = writable(this.$$range)
    checkPosition(from, range.length)
    checkPosition(to, range.length)
    if (from > to) throw new IndexOutOfBoundsError(`From Index: ${from} > To Index: ${to}`)
    bulk.removeRange(range, from | 0, to | 0, 'removeRange')
  }

  removeAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(this.$$kind, writable(this.$$range), values, false)
  }

  retainAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(this.$$kind, writable(this.$$range), values, true)
  }

  removeIf(test: Callback<T, unknown>): boolean {
    const { $$range: range, $$kind: kind } = this
    range.checkWritable()
    ready(range, test)
    const marks = borrowMarks(range.length)
    return bulk.removeMarked(range, marks, kind.count(range, test, marks), true)
  }

  clear(): void {
    const range = writable(this.$$range)
    bulk.removeRange(range, 0, range.length, 'clear')
  }

  contains(value: T): boolean {
    const { $$range: range, $$kind: kind } = this
    return search(kind, range, value, 0, readable(range).length, false) >= 0
  }

  containsAll(values: Iterable<T>): boolean {
    return bulk.containsAll(this.$$kind, readable(this.$$range), values)
  }

  indexOf(value: T, from?: number): number {
    const { $$range: range, $$kind: kind } = this
    const { length } = readable(range)
    return search(
      kind,
      range,
      value,
      from === undefined ? 0 : clamped(from, length, 0),
      length,
      false,
    )
  }

  lastIndexOf(value: T, from?: number): number {
    const { $$range: range, $$kind: kind } = this
    const { length } = readable(range)
    return search(kind, range, value, 0, Math.min(relative(from, length, length) + 1, length), true)
  }

  binarySearch(value: T, compare?: Comparator<T> | null): number {
    const { $$range: range, $$kind: kind } = this
    return kind.binarySearch(range, sought(readable(range), value, compare), compare)
  }

  sort(compare?: Comparator<T> | null): void {
    sorting.sort(this.$$kind, writable(this.$$range), compare)
  }

  sortBy(...keys: SortKey<T>[]): void {
    sorting.sortBy(this.$$kind, writable(this.$$range), keys)
  }

  sortedIndices(...keys: SortKey<T>[]): Uint32Array<ArrayBuffer> {
    const order = sorting.orderBy(this.$$kind, readable(this.$$range), keys)
    return Array.isArray(order) ? new Uint32Array(order) : (order as Uint32Array<ArrayBuffer>)
  }

  reverse(): void {
    sorting.reverse(this.$$kind, writable(this.$$range))
  }

  shuffle(random: () => number = Math.random): void {
    sorting.shuffle(this.$$kind, writable(this.$$range), random)
  }

  fill(value: T, from?: number, to?: number): void {
    const { $$range: range, $$kind: kind } = this
    const { length } = writable(range)
    sorting.fill(kind, range, value, clamped(from, length, 0), clamped(to, length, length))
    notice(this, range.store)
  }

  replaceAll(fn: Callback<T, T>): void {
    const { $$range: range, $$kind: kind } = this
    const { store } = writable(range)
    checkFunction(fn)
    // Before as well, because `fn` may throw halfway.
    touch(store)
    kind.replaceAll(range, fn)
    touch(store)
    store.check()
    range.idle('replaceAll')
    notice(this, store)
  }

  values(): Iteration<T> {
    return asList(this)[Symbol.iterator]()
  }

  keys(): Iteration<number> {
    const { $$range: range, $$kind: kind } = this
    return new kind.Indexed(new kind.Iterator(readable(range)), false)
  }

  entries(): Iteration<[number, T]> {
    const { $$range: range, $$kind: kind } = this
    return new kind.Indexed(new kind.Iterator(readable(range)), true)
  }

  forEach(fn: Callback<T, unknown>, thisArg?: unknown): void {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, fn, thisArg)) return rebound(this, 'forEach', fn, thisArg)
    kind.forEach(range, fn)
  }

  reduce<U>(fn: Reducer<T, U>, initial?: U): U {
    const { $$range: range, $$kind: kind } = this
    const given = arguments.length > 1
    ready(range, fn)
    return kind.reduce(range, fn, (given ? initial : seed(kind, range, 0)) as U, given ? 0 : 1, 1)
  }

  reduceRight<U>(fn: Reducer<T, U>, initial?: U): U {
    const { $$range: range, $$kind: kind } = this
    const given = arguments.length > 1
    ready(range, fn)
    const last = range.length - 1
    const total = given ? initial : seed(kind, range, last)
    return kind.reduce(range, fn, total as U, given ? last : last - 1, -1)
  }

  find(test: Callback<T, unknown>, thisArg?: unknown): T | undefined {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'find', test, thisArg)
    return kind.scan(range, test, true, 0, 1, true)
  }

  findIndex(test: Callback<T, unknown>, thisArg?: unknown): number {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'findIndex', test, thisArg)
    return kind.scan(range, test, true, 0, 1)
  }

  findLast(test: Callback<T, unknown>, thisArg?: unknown): T | undefined {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'findLast', test, thisArg)
    return kind.scan(range, test, true, range.length - 1, -1, true)
  }

  findLastIndex(test: Callback<T, unknown>, thisArg?: unknown): number {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'findLastIndex', test, thisArg)
    return kind.scan(range, test, true, range.length - 1, -1)
  }

  some(test: Callback<T, unknown>, thisArg?: unknown): boolean {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'some', test, thisArg)
    return kind.scan(range, test, true, 0, 1) >= 0
  }

  every(test: Callback<T, unknown>, thisArg?: unknown): boolean {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'every', test, thisArg)
    return kind.scan(range, test, false, 0, 1) < 0
  }

  count(test: Callback<T, unknown>): number {
    const { $$range: range, $$kind: kind } = this
    ready(range, test)
    return kind.count(range, test)
  }

  map<U>(fn: Callback<T, U>, thisArg?: unknown): ArrayListOf<U> {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, fn, thisArg)) return rebound(this, 'map', fn, thisArg)
    const result = derived.mapped(kind, kind.mapFirst(range, fn), range.length)
    const target = result.$$range.store as ArrayStore<U>
    kind.map(range, fn, target)
    notice(result, target)
    return asList(result)
  }

  flatMap<U>(fn: Callback<T, unknown>, thisArg?: unknown): ArrayListOf<U> {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, fn, thisArg)) return rebound(this, 'flatMap', fn, thisArg)
    return asList(derived.flatMap<T, U>(kind, range, fn))
  }

  filter(test: Callback<T, unknown>, thisArg?: unknown): List<T> {
    const { $$range: range, $$kind: kind } = this
    if (!ready(range, test, thisArg)) return rebound(this, 'filter', test, thisArg)
    const result = derived.started(this, range.length)
    const target = result.$$range.store
    kind.filter(range, test, target)
    return asList(derived.settled(result, target))
  }

  slice(from?: number, to?: number): List<T> {
    const { length } = readable(this.$$range)
    const start = clamped(from, length, 0)
    return asList(derived.slice(this, start, Math.max(clamped(to, length, length), start), false))
  }

  toReversed(): List<T> {
    return asList(derived.slice(this, 0, readable(this.$$range).length, true))
  }

  toSorted(compare?: Comparator<T> | null): List<T> {
    return asList(derived.toSorted(checked(this), compare))
  }

  pick(indices: Iterable<number>): List<T> {
    return asList(derived.pick(checked(this), indices))
  }

  distinct(): List<T> {
    return asList(derived.distinct(checked(this)))
  }

  smallest(count: number, key?: Callback<T, unknown>): List<T> {
    return asList(derived.top(checked(this), count, key, false))
  }

  largest(count: number, key?: Callback<T, unknown>): List<T> {
    return asList(derived.top(checked(this), count, key, true))
  }

  sum(): Sum<T> {
    return statistics.sum(readable(this.$$range)) as Sum<T>
  }

  mean(): number {
    return statistics.mean(readable(this.$$range))
  }

  min(compare?: Comparator<T> | null): T {
    return statistics.extreme(this.$$kind, readable(this.$$range), compare, false)
  }

  max(compare?: Comparator<T> | null): T {
    return statistics.extreme(this.$$kind, readable(this.$$range), compare, true)
  }

  minBy(key: Callback<T, unknown>): T {
    const { $$range: range, $$kind: kind } = this
    ready(range, key)
    return kind.extreme(range, key, false)
  }

  maxBy(key: Callback<T, unknown>): T {
    const { $$range: range, $$kind: kind } = this
    ready(range, key)
    return kind.extreme(range, key, true)
  }

  median(): number {
    return statistics.quantiles(readable(this.$$range), [0.5])[0]
  }

  quantile(p: number): number {
    return statistics.quantiles(readable(this.$$range), [p])[0]
  }

  quantiles(ps: Iterable<number>): number[] {
    return statistics.quantiles(readable(this.$$range), ps)
  }

  subList(from: number, to: number): List<T> {
    const { $$range: range, $$kind: kind } = this
    return asList(new kind.View(range.part(this, windowOf(range, from, to), 1, false)))
  }

  reversed(): List<T> {
    const { $$range: range, $$kind: kind } = this
    return asList(new kind.View(range.part(this, undefined, -1, false)))
  }

  asReadonly(): ReadonlyList<T> {
    const { $$range: range, $$kind: kind } = this
    return asList(new kind.View(range.part(this, undefined, 1, true)))
  }

  equals(other: unknown): boolean {
    const { $$range: range, $$kind: kind } = this
    const alike = (other as Host<T> | undefined)?.$$kind === kind && !kind.snapshot
    const theirs = alike ? (other as Host<T>) : importList(kind, other)
    range.check()
    return theirs !== undefined && equals(kind, range, theirs)
  }

  hashCode(): number {
    return this.$$kind.reduce(readable(this.$$range), addHash, 1, 0, 1)
  }

  toArray(target?: (T | null)[]): T[] {
    const range = readable(this.$$range)
    return target === undefined ? toArray(inOrder(range)) : toTarget(this, target)
  }

  toJSON(): T[] {
    return toArray(inOrder(readable(this.$$range)))
  }

  join(separator: string = ','): string {
    const between = `${separator}`
    return text.join(readable(this.$$range), between)
  }

  override toString(): string {
    return text.toString(readable(this.$$range))
  }

  [text.INSPECT](
    depth: number | null,
    options: text.InspectOptions,
    show: text.Inspect,
  ): string | this {
    const range = this.$$range
    // Node also calls this for an object that merely inherits from a list class.
    if (range === undefined) return this
    const name = `${(range.root ?? this).constructor.name}${range.root ? ' view' : ''}`
    return text.inspect(range, name, depth, options, show)
  }
}

/** A list that can be read in place, even if `other` is from another copy of this package. */
function importList<T>(kind: Kind<T>, other: unknown): Host<T> | undefined {
  const list = hostOf<T>(other)
  if (list !== undefined || passportOf(other) === undefined) return list
  return derived.assign(kind.newArrayList<T>(), collect<T, T>(other as Iterable<T>))
}

function toTarget<T>(list: Host<T>, target: (T | null)[]): T[] {
  const range = list.$$range
  const { length } = range
  if (!Array.isArray(target)) throw wrongType('an array', target)
  if (target.length < length) return toArray(inOrder(range))
  list.$$kind.forEach(range, (value, i) => (target[i] = value))
  if (target.length > length) target[length] = null
  return target as T[]
}

/** Java's `RandomAccess` marker: true for array lists and their views. */
export function isRandomAccess(list: ReadonlyList<unknown>): boolean {
  return passportOf(list)?.randomAccess === true
}

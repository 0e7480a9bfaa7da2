// The list contract, written once over a store. Members are documented on the interfaces in
// `list.ts`. Here each checks its arguments and hands over to the store or to a file beside this.

import { checkFunction, checkIndex, checkPosition } from '../checks'
import {
  IllegalArgumentError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  wrongType,
} from '../errors'
import type { ArrayList } from '../lists/array-list'
import { type RootStore, STORE, type Store } from '../stores/store'
import { copyValues } from '../stores/values'
import { ViewStore } from '../stores/view-store'
import * as bulk from './bulk'
import { StoreCursor } from './cursor'
import { storeOf } from './iterables'
import { entryAt, iterate, keyAt, valueAt } from './iterator'
import type {
  Callback,
  Comparator,
  Cursor,
  Iteration,
  List,
  ListCursor,
  ReadonlyList,
} from './list'
import * as reorder from './reorder'
import * as search from './search'
import * as text from './text'
import * as traversal from './traversal'

/** `map` makes an `ArrayList`, which is built on this file and so has to announce itself. */
export const mapped = {} as { Class: new <T>() => ArrayList<T> }

function readable<T>(list: AbstractList<T>): Store<T> {
  const store = list[STORE]
  store.check()
  return store
}

function writable<T>(list: AbstractList<T>): Store<T> {
  const store = list[STORE]
  store.checkWritable()
  return store
}

export function lastIndex(store: Store<unknown>): number {
  if (store.size === 0) throw new NoSuchElementError('The list is empty')
  return store.size - 1
}

/** `add` with its arguments counted, for the classes that try a faster way first. */
export function add<T>(store: Store<T>, count: number, first: number | T, second?: T): true | void {
  store.checkWritable()
  if (count === 1) {
    store.insert(store.size, first as T)
    return true
  }
  if (count !== 2)
    throw new TypeError(`add takes a value, or an index and a value, not ${count} arguments`)
  checkPosition(first as number, store.size)
  store.insert(first as number, second as T)
}

export abstract class AbstractList<T> implements List<T> {
  /** Each class assigns this itself: an assignment shared by all of them would be slow. */
  declare [STORE]: Store<T>

  get size(): number {
    return readable(this).size
  }

  get modCount(): number {
    return readable(this).modCount
  }

  isEmpty(): boolean {
    return this.size === 0
  }

  get(index: number): T {
    const store = readable(this)
    checkIndex(index, store.size)
    return store.get(index)
  }

  at(index: number): T | undefined {
    const whole = Math.trunc(index) || 0
    const store = readable(this)
    const at = whole < 0 ? whole + store.size : whole
    return at >= 0 && at < store.size ? store.get(at) : undefined
  }

  getFirst(): T {
    const store = readable(this)
    lastIndex(store)
    return store.get(0)
  }

  getLast(): T {
    const store = readable(this)
    return store.get(lastIndex(store))
  }

  set(index: number, value: T): T {
    const store = writable(this)
    checkIndex(index, store.size)
    const old = store.get(index)
    store.set(index, value)
    return old
  }

  add(value: T): true
  add(index: number, value: T): void
  add(first: number | T, second?: T): true | void {
    return add(this[STORE], arguments.length, first, second)
  }

  addFirst(value: T): void {
    writable(this).insert(0, value)
  }

  addLast(value: T): void {
    const store = writable(this)
    store.insert(store.size, value)
  }

  addAll(values: Iterable<T>): boolean
  addAll(index: number, values: Iterable<T>): boolean
  addAll(first: number | Iterable<T>, second?: Iterable<T>): boolean {
    const store = writable(this)
    if (arguments.length < 2) return bulk.addAll(store, store.size, first as Iterable<T>)
    checkPosition(first as number, store.size)
    return bulk.addAll(store, first as number, second!)
  }

  removeAt(index: number): T {
    const store = writable(this)
    checkIndex(index, store.size)
    return store.removeAt(index)
  }

  remove(value: T): boolean {
    const store = writable(this)
    const index = search.indexOf(store, value, false)
    if (index >= 0) store.removeAt(index)
    return index >= 0
  }

  removeFirst(): T {
    const store = writable(this)
    lastIndex(store)
    return store.removeAt(0)
  }

  removeLast(): T {
    const store = writable(this)
    return store.removeAt(lastIndex(store))
  }

  swapRemove(index: number): T {
    const store = writable(this)
    checkIndex(index, store.size)
    const value = store.get(index)
    const last = store.removeAt(store.size - 1)
    if (index < store.size) store.set(index, last)
    return value
  }

  removeRange(from: number, to: number): void {
    const store = writable(this)
    checkPosition(from, store.size)
    checkPosition(to, store.size)
    if (from > to) throw new IndexOutOfBoundsError(`From Index: ${from} > To Index: ${to}`)
    bulk.removeRange(store, from, to, 'removeRange')
  }

  removeAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(writable(this), values, false)
  }

  retainAll(values: Iterable<T>): boolean {
    return bulk.removeMembers(writable(this), values, true)
  }

  removeIf(test: Callback<T, unknown>): boolean {
    return bulk.removeIf(writable(this), test)
  }

  clear(): void {
    const store = writable(this)
    bulk.removeRange(store, 0, store.size, 'clear')
  }

  contains(value: T): boolean {
    return search.indexOf(readable(this), value, false) >= 0
  }

  containsAll(values: Iterable<T>): boolean {
    return bulk.containsAll(readable(this), values)
  }

  indexOf(value: T): number {
    return search.indexOf(readable(this), value, false)
  }

  lastIndexOf(value: T): number {
    return search.indexOf(readable(this), value, true)
  }

  binarySearch(value: T, compare?: Comparator<T> | null): number {
    return search.binarySearch(readable(this), value, compare)
  }

  sort(compare?: Comparator<T> | null): void {
    reorder.sort(writable(this), compare)
  }

  sortBy(key: Callback<T, unknown>): void {
    reorder.sortBy(writable(this), key)
  }

  reverse(): void {
    reorder.reverse(writable(this))
  }

  swap(i: number, j: number): void {
    const store = writable(this)
    checkIndex(i, store.size)
    checkIndex(j, store.size)
    reorder.swap(store, i, j)
  }

  fill(value: T): void {
    reorder.fill(writable(this), value)
  }

  replaceAll(fn: Callback<T, T>): void {
    traversal.replaceAll(writable(this), fn)
  }

  [Symbol.iterator](): Iteration<T> {
    return iterate(readable(this), valueAt)
  }

  values(): Iteration<T> {
    return this[Symbol.iterator]()
  }

  keys(): Iteration<number> {
    return iterate(readable(this), keyAt)
  }

  entries(): Iteration<[number, T]> {
    return iterate(readable(this), entryAt)
  }

  forEach(fn: Callback<T, unknown>): void {
    traversal.forEach(readable(this), fn)
  }

  iterator(): Cursor<T> {
    return new StoreCursor(readable(this), 0)
  }

  listIterator(index: number = 0): ListCursor<T> {
    const store = readable(this)
    checkPosition(index, store.size)
    return new StoreCursor(store, index)
  }

  map<U>(fn: Callback<T, U>): ArrayList<U> {
    const list = new mapped.Class<U>()
    traversal.map(readable(this), fn, list[STORE])
    return list
  }

  filter<S extends T>(test: (value: T, index: number) => value is S): List<S>
  filter(test: Callback<T, unknown>): List<T>
  filter(test: Callback<T, unknown>): List<T> {
    return build(classOf(this), traversal.filter(readable(this), test))
  }

  reduce(fn: (accumulator: T, value: T, index: number) => T): T
  reduce<U>(fn: (accumulator: U, value: T, index: number) => U, initial: U): U
  reduce<U>(fn: (accumulator: U, value: T, index: number) => U, initial?: U): U {
    const store = readable(this)
    checkFunction(fn)
    if (arguments.length > 1) return traversal.reduce(store, fn, initial as U, 0)
    if (store.size === 0) throw new TypeError('Reduce of an empty list with no initial value')
    return traversal.reduce(store, fn, store.get(0) as unknown as U, 1)
  }

  find<S extends T>(test: (value: T, index: number) => value is S): S | undefined
  find(test: Callback<T, unknown>): T | undefined
  find(test: Callback<T, unknown>): T | undefined {
    return traversal.find(readable(this), test)
  }

  findIndex(test: Callback<T, unknown>): number {
    return traversal.findIndex(readable(this), test, true)
  }

  some(test: Callback<T, unknown>): boolean {
    return traversal.findIndex(readable(this), test, true) >= 0
  }

  every(test: Callback<T, unknown>): boolean {
    return traversal.findIndex(readable(this), test, false) < 0
  }

  join(separator: string = ','): string {
    const between = `${separator}`
    return text.join(readable(this), between)
  }

  subList(from: number, to: number): List<T> {
    const store = readable(this)
    // As in Java, a range that is merely backwards is an illegal argument, not a bad index.
    const backwards = Number.isInteger(from) && Number.isInteger(to) && from > to
    if (backwards && from >= 0 && to <= store.size) {
      throw new IllegalArgumentError(`fromIndex(${from}) > toIndex(${to})`)
    }
    checkPosition(from, store.size)
    checkPosition(to, store.size)
    return new ListView(ViewStore.of(store).subList(from | 0, to | 0), classOf(this))
  }

  reversed(): List<T> {
    return new ListView(ViewStore.of(readable(this)).reversed(), classOf(this))
  }

  asReadonly(): ReadonlyList<T> {
    return new ListView(ViewStore.of(readable(this)).asReadonly(), classOf(this))
  }

  equals(other: unknown): boolean {
    const store = readable(this)
    const otherStore = storeOf(other)
    return otherStore !== undefined && traversal.equals(store, otherStore)
  }

  hashCode(): number {
    return traversal.hashCode(readable(this))
  }

  toArray(): T[]
  toArray(target: (T | null)[]): (T | null)[]
  toArray(target?: (T | null)[]): (T | null)[] {
    const store = readable(this)
    if (target !== undefined && !Array.isArray(target)) throw wrongType('an array', target)
    if (target === undefined || target.length < store.size) return traversal.toArray(store)
    traversal.forEach(store, (value, i) => (target[i] = value))
    if (target.length > store.size) target[store.size] = null
    return target
  }

  toJSON(): T[] {
    return traversal.toArray(readable(this))
  }

  toString(): string {
    return text.toString(readable(this))
  }

  [text.INSPECT](
    depth: number | null,
    options: text.InspectOptions,
    show: text.Inspect,
  ): string | this {
    // Node also calls this for an object that merely inherits from a list class.
    if (this[STORE] === undefined) return this
    const name = `${classOf(this).name}${this instanceof ListView ? ' view' : ''}`
    return text.inspect(this[STORE], name, depth, options, show)
  }
}

export type ListClass<T> = new () => AbstractList<T>

/** What `subList`, `reversed` and `asReadonly` return. */
class ListView<T> extends AbstractList<T> {
  readonly #rootClass: ListClass<T>

  constructor(store: ViewStore<T>, rootClass: ListClass<T>) {
    super()
    this[STORE] = store
    this.#rootClass = rootClass
  }

  static classOf<T>(list: AbstractList<T>): ListClass<T> {
    return list instanceof ListView ? list.#rootClass : (list.constructor as ListClass<T>)
  }
}

/** The class of a list, or of a view's root. */
const { classOf } = ListView

/** A new list of the class, which may be a subclass, that holds a copy of `values`. */
export function build<T, L extends AbstractList<T>>(Class: new () => L, values: ArrayLike<T>): L {
  const list = new Class()
  const store = list[STORE] as RootStore<T>
  store.reset(copyValues(store.type, values))
  return list
}

/** Java's `RandomAccess` marker: true for array lists and their views. */
export function isRandomAccess(list: ReadonlyList<unknown>): boolean {
  return list instanceof AbstractList && list[STORE].randomAccess
}

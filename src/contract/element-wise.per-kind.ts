// The members that go from element to element. They are written once here, over a storage's
// accessors, and compiled for each kind of storage. `types.ts` documents them.
//
// Each loop stands in its own member, where V8 can inline the callback. It reads `modCount` just
// before and after each call, so that the comparison vanishes unless the callback writes. A `thisArg`
// is bound by starting the member again: V8 would not inline a callback that is only sometimes bound.

import {
  checkAnswers,
  checkElement,
  checkFunction,
  checkIndex,
  checkModCount,
  checkPosition,
} from '../checks'
import type { ArrayStore } from '../stores/array-store'
import { DATA } from '../stores/slots'
import type { RootStore, Store } from '../stores/store'
import type {
  ArrayListOf,
  Callback,
  Comparator,
  Iteration,
  List,
  ListCursor,
  SortKey,
} from '../types'
import { difference, sideOfTie } from '../values/comparators'
import { type AbstractList, replaceAt } from './abstract-list'
import { removeMarked } from './bulk'
import { finishFilling, startFilling, startMapping } from './derived'
import { bestFinder, boundFinder, keyWriter } from './key-loops.per-kind'
import type { Kind } from './kind'
import { type ClassOf, type ListBase, updateHint } from './list-base'
import { borrowMarks } from './membership'
import { asStored, checkSought } from './search'
import { mean, sum } from './sums'

type Reducer<T, U> = (accumulator: U, value: T, index: number) => U
type Test<T> = Callback<T, unknown>

function checkCallback(store: Store<unknown>, fn: unknown): void {
  store.check()
  checkFunction(fn)
}

function checkTest(store: Store<unknown>, test: unknown): void {
  store.check()
  checkAnswers(test)
}

/** Calls a member again, with its callback bound to `thisArg`. */
function bound<T, U, R>(
  member: (fn: Callback<T, U>) => R,
  list: object,
  fn: Callback<T, U>,
  thisArg: unknown,
): R {
  return member.call(list, fn.bind(thisArg))
}

function refuseEmptyReduce(): never {
  throw new TypeError('Reduce of an empty list with no initial value')
}

/**
 * Completes a class that has the primitives of that kind of storage.
 * @internal
 */
export function withElementWise<T, S extends Store<T>, B extends ClassOf<AbstractList<T>>>(
  Base: B,
  kind: Kind<T, S>,
) {
  const { hintFor, read, write, append, iterators, newArrayList } = kind
  const [writeForSum, writeForMean] = [keyWriter(kind), keyWriter(kind)]
  const [findLeast, findGreatest] = [bestFinder(kind, false), bestFinder(kind, true)]
  const findBound = boundFinder(kind)

  abstract class Complete extends Base implements List<T> {
    declare $$store: S

    isEmpty(): boolean {
      return this.$$store.checkedSize() === 0
    }

    at(index: number): T | undefined {
      const store = this.$$store
      const hint = hintFor(this)
      const offset = Math.trunc(index) || 0
      const size = store.readableSize()
      const at = offset < 0 ? offset + size : offset
      return at >= 0 && at < size ? read(store, at, hint) : undefined
    }

    getFirst(): T {
      const store = this.$$store
      const hint = hintFor(this)
      checkElement(store.readableSize() > 0)
      return read(store, 0, hint)
    }

    getLast(): T {
      const store = this.$$store
      const hint = hintFor(this)
      const size = store.readableSize()
      checkElement(size > 0)
      return read(store, size - 1, hint)
    }

    pollFirst(): T | undefined {
      return this.$$store.writableSize() > 0 ? super.removeFirst() : undefined
    }

    pollLast(): T | undefined {
      return this.$$store.writableSize() > 0 ? super.removeLast() : undefined
    }

    swapRemove(index: number): T {
      const store = this.$$store
      const hint = hintFor(this)
      checkIndex(index, store.writableSize())
      const value = read(store, index, hint)
      const last = super.removeLast()
      // The removal has left any finger stale.
      if (index < store.size) write(store, index, last, hintFor(this))
      return value
    }

    [Symbol.iterator](): Iteration<T> {
      const store = this.$$store
      const hint = hintFor(this)
      return new (iterators(hint).Iterator)(store, hint)
    }

    values(): Iteration<T> {
      return this[Symbol.iterator]()
    }

    keys(): Iteration<number> {
      const store = this.$$store
      const hint = hintFor(this)
      const { Indexed, Iterator } = iterators(hint)
      store.check()
      return new Indexed(new Iterator(store, hint), false)
    }

    entries(): Iteration<[number, T]> {
      const store = this.$$store
      const hint = hintFor(this)
      const { Indexed, Iterator } = iterators(hint)
      store.check()
      return new Indexed(new Iterator(store, hint), true)
    }

    iterator(): ListCursor<T> {
      const store = this.$$store
      const hint = hintFor(this)
      store.check()
      return new (iterators(hint).Cursor)(this, store, 0, hint)
    }

    listIterator(index: number = 0): ListCursor<T> {
      const store = this.$$store
      const hint = hintFor(this)
      store.check()
      checkPosition(index, store.size)
      return new (iterators(hint).Cursor)(this, store, index, hint)
    }

    forEach(fn: Test<T>, thisArg?: unknown): void {
      const store = this.$$store
      const hint = hintFor(this)
      checkCallback(store, fn)
      if (thisArg !== undefined) return bound(members.forEach, this, fn, thisArg)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        fn(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
      }
    }

    find(test: Test<T>, thisArg?: unknown): T | undefined {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.find, this, test, thisArg)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        const value = read(store, i, hint)
        const passed = test(value, i)
        checkModCount(store.modCount, modCount)
        if (passed) return value
      }
      return undefined
    }

    findIndex(test: Test<T>, thisArg?: unknown): number {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.findIndex, this, test, thisArg)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        const passed = test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        if (passed) return i
      }
      return -1
    }

    findLast(test: Test<T>, thisArg?: unknown): T | undefined {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.findLast, this, test, thisArg)
      for (let i = store.size - 1; i >= 0; i--) {
        const { modCount } = store
        const value = read(store, i, hint)
        const passed = test(value, i)
        checkModCount(store.modCount, modCount)
        if (passed) return value
      }
      return undefined
    }

    findLastIndex(test: Test<T>, thisArg?: unknown): number {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.findLastIndex, this, test, thisArg)
      for (let i = store.size - 1; i >= 0; i--) {
        const { modCount } = store
        const passed = test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        if (passed) return i
      }
      return -1
    }

    some(test: Test<T>, thisArg?: unknown): boolean {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.some, this, test, thisArg)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        const passed = test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        if (passed) return true
      }
      return false
    }

    every(test: Test<T>, thisArg?: unknown): boolean {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.every, this, test, thisArg)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        const passed = test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        if (!passed) return false
      }
      return true
    }

    count(test: Test<T>): number {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      let count = 0
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        count += +!!test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
      }
      return count
    }

    reduce<U>(fn: Reducer<T, U>, initial?: U): U {
      const store = this.$$store
      const hint = hintFor(this)
      checkCallback(store, fn)
      const { size } = store
      let i = 0
      let total = initial as U
      if (arguments.length < 2)
        total = (size > 0 ? read(store, i++, hint) : refuseEmptyReduce()) as T & U
      for (; i < size; i++) {
        const { modCount } = store
        total = fn(total, read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
      }
      return total
    }

    reduceRight<U>(fn: Reducer<T, U>, initial?: U): U {
      const store = this.$$store
      const hint = hintFor(this)
      checkCallback(store, fn)
      const { size } = store
      let i = size - 1
      let total = initial as U
      if (arguments.length < 2)
        total = (size > 0 ? read(store, i--, hint) : refuseEmptyReduce()) as T & U
      for (; i >= 0; i--) {
        const { modCount } = store
        total = fn(total, read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
      }
      return total
    }

    map<U>(fn: Callback<T, U>, thisArg?: unknown): ListBase<U> & ArrayListOf<U> {
      const store = this.$$store
      const hint = hintFor(this)
      checkCallback(store, fn)
      if (thisArg !== undefined) return bound(members.map<U>, this, fn, thisArg)
      const { size, modCount } = store
      const first = size > 0 ? fn(read(store, 0, hint), 0) : undefined
      checkModCount(store.modCount, modCount)
      const result = startMapping(newArrayList, first as U, size)
      const target = result.$$store as ArrayStore<U>
      for (let i = 1; i < size; i++) {
        const { modCount } = store
        const value = fn(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        // Each kind of array has a site of its own.
        if (target.type === undefined) target[DATA][i] = value
        else if (typeof value === 'number') target[DATA][(target.head + i) | 0] = value
        else replaceAt(result, i, value)
      }
      return result
    }

    filter(test: Test<T>, thisArg?: unknown): this {
      const store = this.$$store
      const hint = hintFor(this)
      checkTest(store, test)
      if (thisArg !== undefined) return bound(members.filter, this, test, thisArg) as this
      const { size } = store
      const result = startFilling(this, size)
      const target = result.$$store as S & RootStore<T>
      for (let i = 0; i < size; i++) {
        const { modCount } = store
        const value = read(store, i, hint)
        if (test(value, i) && !append(target, value)) target.insert(target.size, value)
        checkModCount(store.modCount, modCount)
      }
      return finishFilling(result)
    }

    removeIf(test: Test<T>): boolean {
      const store = this.$$store
      const hint = hintFor(this)
      store.checkWritable()
      checkAnswers(test)
      const { size } = store
      const marks = borrowMarks(size)
      let count = 0
      for (let i = 0; i < size; i++) {
        const { modCount } = store
        count += marks[i] = +!!test(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
      }
      return removeMarked(store, marks, count)
    }

    replaceAll(fn: Callback<T, T>): void {
      const store = this.$$store
      let hint = hintFor(this)
      store.checkWritable()
      checkFunction(fn)
      for (let i = 0, { size } = store; i < size; i++) {
        const { modCount } = store
        const value = fn(read(store, i, hint), i)
        checkModCount(store.modCount, modCount)
        if (write(store, i, value, hint)) continue
        updateHint(this)
        hint = hintFor(this)
      }
      store.check()
      store.recordNoOp('replaceAll')
    }

    /** Probes the same elements as Java does, so it picks the same one among equals. */
    binarySearch(sought: T, compare?: Comparator<T> | null): number {
      const store = this.$$store
      const hint = hintFor(this)
      store.check()
      checkSought(store, sought, compare)
      const value = asStored(store, sought)
      let low = 0
      let high = store.size - 1
      while (low <= high) {
        const { modCount } = store
        const middle = ((low + high) >>> 1) | 0
        const element = read(store, middle, hint)
        let order = (compare ? compare(element, value) : difference(element, value)) as number
        // Anything but a sign or a plain zero needs a closer look, and so do the two zeros.
        const settled = order === 0 ? compare || value !== 0 : order < 0 ? true : order > 0
        if (!settled) order = sideOfTie(order, element, value, compare)
        checkModCount(store.modCount, modCount)
        if (order < 0) low = (middle + 1) | 0
        else if (order > 0) high = (middle - 1) | 0
        else return middle
      }
      return -low - 1
    }

    lowerBound(value: unknown, key?: SortKey<T>): number {
      return findBound(this, value, key, false)
    }

    upperBound(value: unknown, key?: SortKey<T>): number {
      return findBound(this, value, key, true)
    }

    /** Its type follows from the type of the elements, which only a subclass names. */
    sum(key?: unknown): any {
      return sum(this, key, writeForSum)
    }

    mean(key?: unknown): number {
      return mean(this, key, writeForMean)
    }

    override $$bestBy(key: Callback<T, unknown>, greatest: boolean): T {
      return greatest ? findGreatest(this, key) : findLeast(this, key)
    }

    override $$forEach(fn: Test<T>): void {
      members.forEach.call(this, fn)
    }

    override $$map<U>(fn: Callback<T, U>): ListBase<U> {
      return (members.map<U>).call(this, fn)
    }

    override $$filter(test: Test<T>): this {
      return members.filter.call(this, test) as this
    }

    override $$newArrayList<U>(): ListBase<U> & ArrayListOf<U> {
      return newArrayList()
    }

    override $$sibling(): this {
      const root = this.$$store.rootList as this | undefined
      return root ? root.$$sibling() : new (this.constructor as new () => this)()
    }
  }

  const members: Complete = Complete.prototype
  return Complete
}

// Everything that runs a caller's code once for each element.

import { checkFunction } from '../checks'
import type { Values } from '../memory'
import { ArrayStore } from '../stores/array-store'
import { checkUnchanged, type Store } from '../stores/store'
import { hashOf, isEqual } from './equality'
import { contentsOf } from './iterables'
import type { Callback } from './list'

export function forEach<T>(store: Store<T>, fn: Callback<T, unknown>): void {
  checkFunction(fn)
  const { size, modCount } = store
  const walk = store.fork()
  for (let i = 0; i < size; i++) {
    fn(walk.get(i), i)
    checkUnchanged(store, modCount)
  }
}

/** The first index at which the truth of `test` is `wanted`, or -1. */
export function findIndex<T>(store: Store<T>, test: Callback<T, unknown>, wanted: boolean): number {
  checkFunction(test)
  const { size, modCount } = store
  const walk = store.fork()
  for (let i = 0; i < size; i++) {
    const passed = Boolean(test(walk.get(i), i))
    checkUnchanged(store, modCount)
    if (passed === wanted) return i
  }
  return -1
}

export function find<T>(store: Store<T>, test: Callback<T, unknown>): T | undefined {
  checkFunction(test)
  let tested: T | undefined
  return findIndex(store, (value, i) => test((tested = value), i), true) < 0 ? undefined : tested
}

export function reduce<T, U>(
  store: Store<T>,
  fn: (accumulator: U, value: T, index: number) => U,
  initial: U,
  from: number,
): U {
  const { size, modCount } = store
  const walk = store.fork()
  let accumulator = initial
  for (let i = from; i < size; i++) {
    accumulator = fn(accumulator, walk.get(i), i)
    checkUnchanged(store, modCount)
  }
  return accumulator
}

export function replaceAll<T>(store: Store<T>, fn: Callback<T, T>): void {
  checkFunction(fn)
  const { size, modCount } = store
  const walk = store.fork()
  for (let i = 0; i < size; i++) {
    const value = fn(walk.get(i), i)
    checkUnchanged(store, modCount)
    walk.set(i, value)
  }
  store.idle('replaceAll')
}

/** The results of `fn`, in a store of exactly their size. */
export function map<T, U>(
  store: Store<T>,
  fn: Callback<T, U>,
  results: ArrayStore<U>,
): ArrayStore<U> {
  checkFunction(fn)
  const { size, modCount } = store
  const walk = store.fork()
  results.setCapacity(size)
  for (let i = 0; i < size; i++) {
    results.insert(i, fn(walk.get(i), i))
    checkUnchanged(store, modCount)
  }
  results.modCount = 0
  return results
}

export function filter<T>(store: Store<T>, test: Callback<T, unknown>): Values<T> {
  checkFunction(test)
  const { size, modCount } = store
  const walk = store.fork()
  const kept = new ArrayStore<T>(store.type)
  for (let i = 0; i < size; i++) {
    const value = walk.get(i)
    if (test(value, i)) kept.insert(kept.size, value)
    checkUnchanged(store, modCount)
  }
  return contentsOf(kept)
}

export function toArray<T>(store: Store<T>): T[] {
  const packed = store.packed(0, store.size)
  if (packed === undefined) return store.slice(0, store.size) as T[]
  const array = packed.type.toArray(packed.block, packed.from, packed.to)
  return packed.reversed ? array.reverse() : array
}

export function equals(store: Store<unknown>, other: Store<unknown>): boolean {
  if (store === other) return true
  if (store.size !== other.size) return false
  const { modCount } = other
  const walk = other.fork()
  const differs = (value: unknown, i: number): boolean => {
    const equal = isEqual(value, walk.get(i))
    checkUnchanged(other, modCount)
    return !equal
  }
  return findIndex(store, differs, true) < 0
}

export function hashCode(store: Store<unknown>): number {
  return reduce(store, (hash: number, value) => (Math.imul(hash, 31) + hashOf(value)) | 0, 1, 0)
}

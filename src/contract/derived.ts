// The members that give a new list.

import { checkIndex } from '../checks'
import { outOfLine } from '../out-of-line'
import { ArrayStore, scratch } from '../stores/array-store'
import { gather } from '../stores/gather'
import { type BlockSlice, copyReferences, referenceArray, sliceOfCopy } from '../stores/slices'
import type { RootStore } from '../stores/store'
import type { ArrayListOf, Callback, Comparator } from '../types'
import { ValueSet } from '../values/value-set'
import { readAll } from './iterables'
import { assign, type ListBase, hinted, type NewArrayList, passportOf, sibling } from './list-base'
import { readMeasure } from './measures'
import { sort } from './sorting'

type AnyList = ListBase<any>

/** Below this many elements, a `Set` is quicker to make than a table for the backend. */
const HASH_UNBOXED_FROM = 32
/** Up to this many, a linked list walks to each index instead of being copied. */
const WALK_UP_TO = 4

/** An empty list of the root's class, for up to `count` of the store's elements to be appended. */
export const startFilling = outOfLine(<L extends AnyList>(list: L, count: number): L => {
  const result = sibling(list)
  result.$$store.root.startFilling(list.$$store.type, count)
  return result
})

export const finishFilling = outOfLine(<L extends AnyList>(list: L): L => {
  const store = list.$$store as RootStore<unknown>
  store.finishFilling()
  return hinted(list, store)
})

/** Gives a new `ArrayList` `count` results, stored as suits the first. The caller writes the others. */
export const startMapping = outOfLine(<U>(newArrayList: NewArrayList, first: U, count: number) => {
  const result = newArrayList<U>()
  const store = result.$$store as ArrayStore<U>
  store.startWith(first, count)
  return hinted(result, store)
})

/** `from` is at most `to`. */
export function slice<L extends AnyList>(list: L, from: number, to: number, turn: boolean): L {
  const store = list.$$store
  const result = assign(sibling(list), store.rootSlice(from, to))
  if (turn === store.step > 0) result.$$store.reverse(0, to - from)
  return result
}

export function toSorted<T, L extends ListBase<T>>(list: L, compare?: Comparator<T> | null): L {
  const store = list.$$store
  const { size, modCount } = store
  const result = slice(list, 0, size, false)
  sort(result, compare)
  store.checkUnchanged(modCount)
  return finishFilling(result)
}

export function flatMap<T, U>(list: ListBase<T>, fn: Callback<T, unknown>): ArrayListOf<U> {
  const result = list.$$newArrayList<U>()
  list.$$forEach((element, index) => {
    const value = fn(element, index)
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) if (i in value) result.addLast(value[i])
    } else if (passportOf(value)) {
      const { data, from, to } = readAll(value as Iterable<U>)
      for (let i = from; i < to; i++) result.addLast(data[i])
    } else result.addLast(value as U)
  })
  return finishFilling(result)
}

export function pick<L extends AnyList>(list: L, source: Iterable<number>): L {
  const store = list.$$store
  const { size, modCount } = store
  const given = readAll(source)
  // Reading an array can run the caller's code, where reading a typed array cannot.
  const indices = ArrayBuffer.isView(given.data) ? given : sliceOfCopy(copyReferences(given))
  store.checkUnchanged(modCount)
  const result = sibling(list)
  const { data, from, to } = indices
  const { contiguous } = store.root
  // A few elements are quicker to fetch one by one than all are to copy.
  if ((contiguous && store.step > 0) || to - from > (contiguous ? size >> 3 : WALK_UP_TO)) {
    const target = result.$$store
    const picked = gather(
      store.slice(0, size),
      indices,
      target instanceof ArrayStore ? target : undefined,
    )
    return contiguous ? hinted(result, target) : assign(result, picked)
  }
  const values = referenceArray(to - from)
  for (let i = from; i < to; i++) {
    checkIndex(data[i], size)
    values[i - from] = store.get(data[i])
  }
  return assign(result, sliceOfCopy(values))
}

export function distinct<L extends AnyList>(list: L, key: unknown): L {
  const store = list.$$store
  const { select } = readMeasure(store, key)
  const { size, type } = store
  if (select || type === undefined || size < HASH_UNBOXED_FROM) {
    const seen = new ValueSet()
    return list.$$filter((value, i) => seen.addOnce(select ? select(value, i) : value))
  }
  const { data, from, to } = store.slice(0, size) as BlockSlice<unknown>
  const firsts = scratch(type, size) as BlockSlice<unknown>
  const count = type.backend.distinct(data, from, to, firsts.data.subarray(firsts.from, firsts.to))
  return assign(sibling(list), { ...firsts, to: firsts.from + count })
}

// The members that give a new list.

import { checkCount, checkFunction, checkIndex } from '../checks'
import { outOfLine } from '../out-of-line'
import { Best } from '../order/best'
import type { ArrayStore } from '../stores/array-store'
import { inOrder, inPlace, type Range } from '../stores/range'
import { copyReferences } from '../stores/runs'
import { isPacked, type Run, runOf } from '../stores/slots'
import type { Store } from '../stores/store'
import type { Callback, Comparator } from '../types'
import { ValueSet } from '../values/value-set'
import { type Host, type Kind, sibling, notice, passportOf, recheck } from './host'
import { anyStore, readAll } from './iterables'
import { reverse, sort } from './sorting'

/** Below this many elements, a `Set` is quicker to make than a table for the backend. */
const HASH_UNBOXED_FROM = 32
/** Up to this many, a linked list walks to each index instead of being copied. */
const WALK_UP_TO = 4

/** Replaces the contents of a list that nobody has seen yet. */
export function assign<T, L extends Host<T>>(list: L, run: Run<T>): L {
  const { store } = list.$$range
  store.replaceWith(run)
  notice(list, store)
  return list
}

export const settled = outOfLine(<T>(list: Host<T>, store: Store<T>): Host<T> => {
  store.settle()
  notice(list, store)
  return list
})

/** `from` is at most `to`. */
export function slice<T>(list: Host<T>, from: number, to: number, reversed: boolean): Host<T> {
  const range = list.$$range
  const result = assign(sibling(list), inPlace(range, from, to))
  if (reversed === range.step > 0) reverse(result.$$kind, result.$$range)
  return result
}

export function toSorted<T>(list: Host<T>, compare?: Comparator<T> | null): Host<T> {
  const range = list.$$range
  const { store, length } = range
  const { modCount } = store
  const result = slice(list, 0, length, false)
  sort(result.$$kind, result.$$range, compare)
  recheck(store, modCount)
  return settled(result, result.$$range.store)
}

/** An `ArrayList` for `count` results, of which the kind's `map` has yet to store all but the first. */
export const mapped = outOfLine(<T, U>(kind: Kind<T>, first: U, count: number): Host<U> => {
  const result = kind.newArrayList<U>()
  const store = result.$$range.store as ArrayStore<U>
  store.startWith(first, count)
  notice(result, store)
  return result
})

export function flatMap<T, U>(kind: Kind<T>, range: Range<T>, fn: Callback<T, unknown>): Host<U> {
  const result = kind.newArrayList<U>()
  const { $$range: target, $$kind: targetKind } = result
  const { store } = target
  const append = (value: unknown): void => {
    if (!targetKind.access.appendReference(store, value as U)) store.insert(store.size, value as U)
  }
  kind.forEach(range, (element, index) => {
    const value = fn(element, index)
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) if (i in value) append(value[i])
    } else if (passportOf(value)) {
      const { data, from, to } = readAll(value as Iterable<U>)
      for (let i = from; i < to; i++) append(data[i])
    } else append(value)
  })
  return settled(result, store)
}

/** An empty list, for `settled` to finish once up to `count` of the range's elements are appended. */
export const started = outOfLine(<T>(list: Host<T>, count: number): Host<T> => {
  const { store } = list.$$range
  const result = sibling(list)
  result.$$range.store.restart(store.packing, count)
  return result
})

export function pick<T>(list: Host<T>, source: Iterable<number>): Host<T> {
  const { $$range: range, $$kind: kind } = list
  const { store, length } = range
  const { modCount } = store
  const run = readAll(source)
  // Reading an array can run the caller's code, where reading a typed array cannot.
  const whole = ArrayBuffer.isView(run.data) && run.to - run.from === run.data.length
  const indices = whole ? run.data : copyReferences(run)
  recheck(store, modCount)
  if (!store.contiguous && indices.length > WALK_UP_TO) {
    const { data, from } = inOrder(range)
    const values = copyReferences(runOf<unknown>(indices))
    for (let i = 0; i < values.length; i++) {
      checkIndex(indices[i], length)
      values[i] = data[from + indices[i]]
    }
    return assign(sibling(list), runOf(values as T[]))
  }
  const result = started(list, indices.length)
  const target = result.$$range.store
  kind.pick(range, indices, target)
  return settled(result, target)
}

export function distinct<T>(list: Host<T>): Host<T> {
  const { $$range: range, $$kind: kind } = list
  const run = range.store.packing && range.length >= HASH_UNBOXED_FROM && inOrder(range)
  if (!run || !isPacked(run)) {
    const seen = new ValueSet()
    const result = started(list, range.length)
    const target = result.$$range.store
    kind.filter(range, (value) => seen.addOnce(value), target)
    return settled(result, target)
  }
  const { data, from, to, packing } = run
  const scratch = anyStore<T>()
  scratch.reserve(packing, to - from)
  const target = (scratch.data as typeof data).subarray(scratch.start, scratch.end)
  const count = packing.backend.distinct(data, from, to, target)
  return assign(sibling(list), scratch.run(0, count))
}

/** `smallest`, or `largest`. */
export function top<T>(
  list: Host<T>,
  wanted: number,
  key: Callback<T, unknown> | undefined,
  greatest: boolean,
): Host<T> {
  const { $$range: range, $$kind: kind } = list
  if (wanted !== Infinity) checkCount(wanted, 'Count')
  if (key !== undefined) checkFunction(key)
  const { store, length } = range
  const { modCount, packing } = store
  const count = Math.min(wanted, length)
  if (count === 0) return slice(list, 0, 0, false)
  const run = !COMPACT && packing && key === undefined && inPlace(range)
  const block =
    run && isPacked(run) && packing.backend.top(run.data, run.from, run.to, greatest, count)
  if (block) return assign(sibling(list), runOf(block, packing))
  const best = new Best<T>(count, greatest, length)
  kind.forEach(range, (value, i) => best.offer(value, key ? key(value, i) : value))
  const values = best.prune()
  recheck(store, modCount)
  return assign(sibling(list), runOf(values))
}

// Sorting and otherwise reordering in place. Whatever runs the caller's code works on a copy, so an
// error leaves the list as it was.

import { checkFunction } from '../checks'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import { allocate, type Block, part } from '../memory'
import { type Column, stableOrder } from '../order/keys'
import { mergeSort } from '../order/merge-sort'
import { copyDoubles, sortByValue } from '../order/numbers'
import type { ArrayStore } from '../stores/array-store'
import { copyFor, inOrder, inPlace, type Range } from '../stores/range'
import { copyReferences, referenceArray } from '../stores/runs'
import { type BlockRun, BORROWED, isPacked, type Run, runOf } from '../stores/slots'
import { touch } from '../stores/store'
import type { Callback, Comparator, SortKey } from '../types'
import { precedence } from '../values/comparators'
import { compareNaturally, familyOf } from '../values/natural-order'
import { type Kind, recheck } from './host'
import { anyStore } from './iterables'

/** Below this many elements, a loop beats a call to a built-in or to the backend. */
const BULK_FROM = 32
/** Up to here, positions are kept in an engine array, which is quicker to make. */
const SHORT_ORDER = 256

/** The block of a range that is about to be overwritten where it lies, if it has one. */
function overwritten<T>(range: Range<T>, from?: number, to?: number): BlockRun<T> | undefined {
  const store = range.store as ArrayStore<T>
  if (store.packing === undefined) return undefined
  // The engine refuses such writes itself, but Rust goes round it.
  if (store.access === BORROWED && Reflect.get((store.data as Block<T>).buffer, 'immutable'))
    throw new TypeError('The wrapped array is immutable')
  return inPlace(range, from, to) as BlockRun<T>
}

function rewrite<T>(
  kind: Kind<T>,
  range: Range<T>,
  values: Run<T>,
  order?: ArrayLike<number>,
): void {
  const target = overwritten(range)
  if (target && isPacked(values) && order === undefined) {
    const sorted = part(values.data, values.from, values.to)
    target.data.set(range.step > 0 ? sorted : sorted.reverse(), target.from)
  } else kind.rewrite(range, values, order)
  touch(range.store)
}

function permute<T>(kind: Kind<T>, range: Range<T>, order: ArrayLike<number>): void {
  const { store, step } = range
  const run = inPlace(range)
  // A linked store's run is a copy already, and references need not be unboxed for this.
  const plain = step > 0 && !isPacked(run)
  rewrite(kind, range, plain ? runOf(copyReferences(run)) : copyFor(store, run, step < 0), order)
}

export function reverse<T>(kind: Kind<T>, range: Range<T>): void {
  const run = range.length < BULK_FROM ? undefined : overwritten(range)
  if (run) part(run.data, run.from, run.to).reverse()
  else kind.reverse(range)
  touch(range.store)
}

export function fill<T>(kind: Kind<T>, range: Range<T>, value: T, from: number, to: number): void {
  const { traits, packing } = range.store
  if (traits.type?.holds(value) === false) throw traits.type.refusal(value)
  const run = to - from >= BULK_FROM && packing?.holds(value) && overwritten(range, from, to)
  if (run) run.data.fill(value, run.from, run.to)
  else kind.fill(range, value, from, to)
  touch(range.store)
}

export function shuffle<T>(kind: Kind<T>, range: Range<T>, random: () => number): void {
  checkFunction(random)
  const { store, length } = range
  const { modCount } = store
  const order =
    length > SHORT_ORDER ? allocate(Uint32Array, length) : referenceArray<number>(length).fill(0)
  for (let i = 1; i < length; i++) {
    const draw = random()
    if (typeof draw !== 'number') throw wrongType('a number from random()', draw)
    if (!(draw >= 0 && draw < 1))
      throw new IllegalArgumentError(`random() must give a number from 0 up to 1, not ${draw}`)
    const other = Math.floor(draw * (i + 1))
    order[i] = order[other]
    order[other] = i
  }
  recheck(store, modCount)
  permute(kind, range, order)
}

function sortNaturally<T>(kind: Kind<T>, range: Range<T>): void {
  const { store, length } = range
  const { modCount } = store
  const block = overwritten(range)
  if (block) {
    block.packing.backend.sort(block.data, block.from, block.to)
    return range.step < 0 ? reverse(kind, range) : touch(store)
  }
  const keys = inOrder(range)
  if (length === 1) familyOf(keys.data[keys.from])
  if (length < BULK_FROM) return sortWith(kind, range, compareNaturally)
  const numbers = copyDoubles(keys)
  numbers?.packing.backend.sort(numbers.data, numbers.from, numbers.to)
  if (numbers) return rewrite(kind, range, numbers as Run<unknown> as Run<T>)
  const order = stableOrder([{ keys, greatestFirst: false }], length)
  recheck(store, modCount)
  permute(kind, range, order)
}

function sortWith<T>(kind: Kind<T>, range: Range<T>, compare: Comparator<T>): void {
  const { store, length } = range
  const { modCount } = store
  const precedes = precedence(compare)
  let sorted = COMPACT || length < BULK_FROM ? undefined : sortByValue(inPlace(range), precedes)
  recheck(store, modCount)
  sorted ??= runOf(mergeSort(copyReferences(inOrder(range)), precedes))
  recheck(store, modCount)
  rewrite(kind, range, sorted)
}

export function sort<T>(kind: Kind<T>, range: Range<T>, compare?: Comparator<T> | null): void {
  if (compare === undefined || compare === null) sortNaturally(kind, range)
  else {
    checkFunction(compare)
    sortWith(kind, range, compare)
  }
  range.idle('sort')
}

function keyFunction<T>(key: SortKey<T>): Callback<T, unknown> {
  const fn = typeof key === 'function' ? key : key?.descending
  if (typeof fn === 'function') return fn
  throw new TypeError(`Expected a function or { descending: function }, got ${describe(key)}`)
}

/** The positions in the order of the keys; with none, in that of the elements. */
export function orderBy<T>(
  kind: Kind<T>,
  range: Range<T>,
  keys: SortKey<T>[],
): number[] | Uint32Array {
  const { store, length } = range
  const { modCount } = store
  const functions = keys.map(keyFunction)
  recheck(store, modCount)
  const columns = functions.map((fn, i): Column => {
    const results = anyStore()
    results.startWith(kind.mapFirst(range, fn), length)
    kind.map(range, fn, results)
    return { keys: results.run(0, length), greatestFirst: fn !== keys[i] }
  })
  store.check()
  if (keys.length === 0) columns.push({ keys: inOrder(range), greatestFirst: false })
  const order = stableOrder(columns, length)
  recheck(store, modCount)
  return order
}

export function sortBy<T>(kind: Kind<T>, range: Range<T>, keys: SortKey<T>[]): void {
  if (keys.length === 0) throw new TypeError('sortBy needs at least one key')
  permute(kind, range, orderBy(kind, range, keys))
  range.idle('sort')
}

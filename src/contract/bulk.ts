// Adding, removing and testing many elements. Removal first marks and then compacts, so a callback
// that throws has removed nothing.

import { checkFunction } from '../checks'
import { allocate, type Block, typedArrayName } from '../memory'
import type { ElementType } from '../stores/element-type.per-class'
import { checkUnchanged, type IdleCall, type Store } from '../stores/store'
import { admit } from '../stores/values'
import { readAll } from './iterables'
import type { Callback } from './list'
import { indexOf } from './search'
import { forEach } from './traversal'
import { ValueSet } from './value-set'

/** Up to this many values, searching for each beats hashing the whole list. */
const SEARCH_EACH_UP_TO = 16

/** Checks again after reading an argument, which may have run the caller's code. */
function recheck(store: Store<unknown>, modCount: number): void {
  checkUnchanged(store, modCount)
  store.check()
}

export function addAll<T>(store: Store<T>, index: number, source: Iterable<T>): boolean {
  const { type, modCount } = store
  const values = admit(type, readAll(source, type))
  recheck(store, modCount)
  const changes = values.length > 0
  if (changes) store.insertAll(index, values)
  else store.idle('addAll')
  return changes
}

export function removeRange(store: Store<unknown>, from: number, to: number, call: IdleCall): void {
  if (from < to) store.removeRange(from, to)
  else store.idle(call)
}

function removeMarked(store: Store<unknown>, marks: Uint8Array): boolean {
  let count = 0
  for (let i = 0; i < marks.length; i++) count += marks[i]
  store.check()
  if (count > 0) store.removeMarked(0, marks, count)
  return count > 0
}

export function removeIf<T>(store: Store<T>, test: Callback<T, unknown>): boolean {
  checkFunction(test)
  const marks = allocate(Uint8Array, store.size)
  forEach(store, (value, i) => (marks[i] = test(value, i) ? 1 : 0))
  return removeMarked(store, marks)
}

/** A new block of those values that `type` holds. No element can equal one of the others. */
function holdable<T>(type: ElementType<T>, values: ArrayLike<T>): Block<T> {
  const { length } = values
  if (typedArrayName(values) === type.Block.name) return type.copy(values as Block<T>, 0, length)
  const all = type.convert(values)
  if (typeof all !== 'number') return all
  const block = type.allocate(length)
  let count = 0
  for (let i = 0; i < length; i++) {
    const value = values[i]
    if (type.holds(value)) block[count++] = value
  }
  return block.subarray(0, count)
}

/** `removeAll`, or `retainAll` if `retain` is set. */
export function removeMembers<T>(store: Store<T>, source: Iterable<T>, retain: boolean): boolean {
  const { size, modCount } = store
  const values = readAll(source)
  recheck(store, modCount)
  const type = store.packed(0, size)?.type
  const members = type && holdable(type, values)
  recheck(store, modCount)
  const packed = store.packed(0, size)
  if (members === undefined || packed === undefined) {
    const set = new ValueSet(values)
    recheck(store, modCount)
    return removeIf(store, (value) => set.has(value) !== retain)
  }
  const marks = allocate(Uint8Array, size)
  packed.type.backend.mark(packed.block, packed.from, packed.to, members, marks)
  if (packed.reversed) marks.reverse()
  if (retain) for (let i = 0; i < size; i++) marks[i] ^= 1
  return removeMarked(store, marks)
}

export function containsAll<T>(store: Store<T>, source: Iterable<T>): boolean {
  const { size, modCount } = store
  const values = readAll(source)
  const { length } = values
  recheck(store, modCount)
  const packed = store.packed(0, size)
  if (length > SEARCH_EACH_UP_TO && packed !== undefined) {
    const { type, block, from, to } = packed
    const sought = holdable(type, values)
    recheck(store, modCount)
    if (sought.length < length) return false
    const marks = allocate(Uint8Array, length)
    type.backend.mark(sought, 0, length, block.subarray(from, to), marks)
    return !marks.includes(0)
  }
  const set = length > SEARCH_EACH_UP_TO ? new ValueSet(store.slice(0, size)) : undefined
  for (let i = 0; i < length; i++) {
    const found = set === undefined ? indexOf(store, values[i], false) >= 0 : set.has(values[i])
    recheck(store, modCount)
    if (!found) return false
  }
  return true
}

// Adding, removing and testing many elements. Removal first marks and then compacts, so a callback
// that throws has removed nothing.

import { checkFunction } from '../checks'
import { allocate, part } from '../memory'
import { checkUnchanged, type IdleCall, type Store } from '../stores/store'
import { admit, copyValues } from '../stores/values'
import { readAll } from './iterables'
import type { Callback } from './list'
import { holdable, markUnboxed, markValues } from './membership'
import { indexOf } from './search'
import { forEach } from './traversal'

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

/** `removeAll`, or `retainAll` if `retain` is set. */
export function removeMembers<T>(store: Store<T>, source: Iterable<T>, retain: boolean): boolean {
  const { size, modCount } = store
  const values = readAll(source)
  recheck(store, modCount)
  const type = store.packed(0, size)?.type
  const members = type && holdable(type, values)
  recheck(store, modCount)
  const packed = store.packed(0, size)
  let marks: Uint8Array
  if (members === undefined || packed === undefined) {
    marks = markValues(size, values, (mark) => {
      recheck(store, modCount)
      forEach(store, mark)
    })
  } else {
    marks = markUnboxed(packed.type, part(packed.block, packed.from, packed.to), members)
    if (packed.reversed) marks.reverse()
  }
  if (retain) for (let i = 0; i < size; i++) marks[i] ^= 1
  return removeMarked(store, marks)
}

export function containsAll<T>(store: Store<T>, source: Iterable<T>): boolean {
  const { size, modCount } = store
  const values = copyValues(undefined, readAll(source))
  const { length } = values
  recheck(store, modCount)
  if (length <= SEARCH_EACH_UP_TO)
    return (values as T[]).every((value) => indexOf(store, value, false) >= 0)
  const packed = store.packed(0, size)
  if (packed !== undefined) {
    const { type, block, from, to } = packed
    const sought = holdable(type, values)
    return sought.length === length && !markUnboxed(type, sought, part(block, from, to)).includes(0)
  }
  const marks = markValues(length, store.slice(0, size), (mark) => {
    for (let i = 0; i < length; i++) mark(values[i], i)
  })
  recheck(store, modCount)
  return !marks.includes(0)
}

// Adding, removing and testing many elements. Removal first marks and then compacts, so a callback
// that throws has removed nothing.

import type { Block } from '../memory'
import { outOfLine } from '../out-of-line'
import type { ArrayStore } from '../stores/array-store'
import { FLOAT64 } from '../stores/element-types'
import { copyFor, inPlace, type Range, remove } from '../stores/range'
import { copyReferences } from '../stores/runs'
import { type BlockRun, isPacked, PRIVATE, type Run, runOf } from '../stores/slots'
import { asRead, type IdleCall, isWatched, type Store } from '../stores/store'
import { Host, type Kind, recheck } from './host'
import { readAll } from './iterables'
import { countMarks, holdable, markUnboxed, markValues, returnMarks } from './membership'
import { search } from './search'

/** Up to this many values, searching for each beats hashing the whole list. */
const SEARCH_EACH_UP_TO = 16

/** Whether the store can take the source's run as it lies: checked, and not about to shift. */
function fitsAsItIs<T>(store: Store<T>, source: Iterable<T>, run: Run<T>): boolean {
  const { type } = store.traits
  const other = source instanceof Host ? source.$$range.store : undefined
  // This spots the same store behind a proxy too.
  if (other?.modCount === store.modCount && other.size === store.size) return false
  if (!isPacked(run)) return run.own && type === undefined
  const { access, data } = store as ArrayStore<T>
  const shifts = access > PRIVATE && (data as Block<T>).buffer === run.data.buffer
  return run.packing.Block === (type ?? FLOAT64).Block && !shifts
}

export function addAll<T>(range: Range<T>, index: number, source: Iterable<T>): boolean {
  const { store, step } = range
  const { modCount } = store
  let run = readAll(source, store.traits.type)
  if (step < 0 || !fitsAsItIs(store, source, run)) run = copyFor(store, run, step < 0)
  recheck(store, modCount)
  const count = run.to - run.from
  if (count === 0) range.idle('addAll')
  else {
    store.insertAll(range.lowest(index, index), run)
    range.resized(count)
  }
  return count > 0
}

export function removeRange(range: Range<unknown>, from: number, to: number, call: IdleCall): void {
  if (from < to) remove(range, from, to)
  else range.idle(call)
}

/** The marks are in the store's order, unless they came from a loop over the range. */
export const removeMarked = outOfLine(
  (range: Range<unknown>, marks: Uint8Array, count: number, looped: boolean): boolean => {
    const { store, length } = range
    store.check()
    if (count > 0) {
      const from = range.lowest(0, length)
      if (looped && range.step < 0) marks.subarray(0, length).reverse()
      store.removeMarked(from, from + length, marks, count)
      range.resized(-count)
    }
    returnMarks(marks)
    return count > 0
  },
)

/** The values to look for, as the list's elements would be read: see `asRead`. */
function readSought<T>(store: Store<T>, source: Iterable<T>): Run<T> {
  const values = readAll(source)
  return isWatched(store)
    ? runOf(copyReferences(values).map((value) => asRead(store, value)))
    : values
}

/** `removeAll`, or `retainAll` if `retain` is set. */
export function removeMembers<T>(
  kind: Kind<T>,
  range: Range<T>,
  source: Iterable<T>,
  retain: boolean,
): boolean {
  const { store, length } = range
  const { modCount } = store
  const values = readSought(store, source)
  const members = store.packing && holdable(store.packing, values)
  recheck(store, modCount)
  const looped = members === undefined || store.packing === undefined
  const marks = looped
    ? markValues(length, values, (isMember, into) => {
        recheck(store, modCount)
        kind.count(range, isMember, into)
      })
    : markUnboxed(inPlace(range) as BlockRun<T>, members)
  if (retain) for (let i = 0; i < length; i++) marks[i] ^= 1
  return removeMarked(range, marks, countMarks(marks, length), looped)
}

export function containsAll<T>(kind: Kind<T>, range: Range<T>, source: Iterable<T>): boolean {
  const { store, length } = range
  const { modCount } = store
  const values = readSought(store, source)
  const { data, from, to } = values
  const count = to - from
  if (count <= SEARCH_EACH_UP_TO) {
    recheck(store, modCount)
    for (let i = from; i < to; i++) {
      const value = data[i]
      recheck(store, modCount)
      if (search(kind, range, value, 0, length, false) < 0) return false
    }
    return true
  }
  const sought = store.packing && holdable(store.packing, values)
  recheck(store, modCount)
  const members = inPlace(range)
  if (sought && isPacked(members) && sought.to - sought.from < count) return false
  const marks =
    sought && isPacked(members)
      ? markUnboxed(sought, members)
      : markValues(count, members, (isMember, into) => {
          for (let i = 0; i < count; i++) into[i] = Number(isMember(data[from + i]))
        })
  recheck(store, modCount)
  const all = countMarks(marks, count) === count
  returnMarks(marks)
  return all
}

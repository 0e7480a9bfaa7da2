// Adding, removing and testing many elements. Removal first marks and then compacts, so a callback
// that throws has removed nothing.

import type { Block } from '../memory'
import { outOfLine } from '../out-of-line'
import { type ArrayStore, storeOf } from '../stores/array-store'
import { FLOAT64 } from '../stores/numeric-types'
import { asRead, isWatched } from '../stores/reactivity'
import { type BlockSlice, copyReferences, isUnboxed, type Slice, sliceOf } from '../stores/slices'
import { PRIVATE } from '../stores/slots'
import type { RootStore, Store } from '../stores/store'
import type { Callback } from '../types'
import { readAll } from './iterables'
import { ListBase, writable } from './list-base'
import { countMarks, holdable, markUnboxed, markValues, returnMarks } from './membership'
import { search, type Searchable } from './search'

/** Up to this many values, searching for each beats hashing the whole list. */
const SEARCH_EACH_UP_TO = 16

/** Whether the store can take the source's values as they lie: checked, and not about to shift. */
function fitsAsItIs<T>(store: RootStore<T>, source: Iterable<T>, values: Slice<T>): boolean {
  const { type } = store.traits
  const other = source instanceof ListBase ? source.$$store.root : undefined
  // This spots the same store behind a proxy too.
  if (other?.modCount === store.modCount && other.size === store.size) return false
  if (!isUnboxed(values)) return values.fromStore && type === undefined
  const { ownership, data } = store as ArrayStore<T>
  const shifts = ownership > PRIVATE && (data as Block<T>).buffer === values.data.buffer
  return values.type.Block === (type ?? FLOAT64).Block && !shifts
}

export function addAll<T>(store: Store<T>, index: number, source: Iterable<T>): boolean {
  const { modCount, traits } = store
  let values = readAll(source, traits)
  const count = values.to - values.from
  if (!fitsAsItIs(store.root, source, values)) values = storeOf(values, traits).slice(0, count)
  store.checkUnchanged(modCount)
  if (count === 0) store.recordNoOp('addAll')
  else store.insertAll(index, values)
  return count > 0
}

export const removeMarked = outOfLine(
  (store: Store<unknown>, marks: Uint8Array, count: number): boolean => {
    store.check()
    if (count > 0) store.removeMarked(0, store.size, marks, count)
    returnMarks(marks)
    return count > 0
  },
)

/** The values to look for, as the list's elements would be read. */
function readSought<T>({ root }: Searchable<T>, source: Iterable<T>): Slice<T> {
  const values = readAll(source)
  return isWatched(root)
    ? sliceOf(copyReferences(values).map((value) => asRead(root, value)))
    : values
}

/** Marks what `removeAll` removes, or `retainAll` if `retain` is set. `forEach` must fail fast. */
export function markMembers<T>(
  store: Searchable<T>,
  source: Iterable<T>,
  retain: boolean,
  forEach: (fn: Callback<T, unknown>) => void,
): Uint8Array {
  const { size, modCount } = store
  const values = readSought(store, source)
  const members = store.type && holdable(store.type, values)
  store.checkUnchanged(modCount)
  const marks =
    members === undefined || store.type === undefined
      ? markValues(size, values, (isMember, into) => {
          store.checkUnchanged(modCount)
          forEach((value, i) => (into[i] = +isMember(value)))
        })
      : markUnboxed(store.slice(0, size) as BlockSlice<T>, members)
  if (retain) for (let i = 0; i < size; i++) marks[i] ^= 1
  return marks
}

export function removeMembers<T>(list: ListBase<T>, source: Iterable<T>, retain: boolean): boolean {
  const store = writable(list.$$store)
  const marks = markMembers(store, source, retain, (fn) => list.$$forEach(fn))
  return removeMarked(store, marks, countMarks(marks, store.size))
}

export function containsAll<T>(store: Searchable<T>, source: Iterable<T>): boolean {
  const { size, modCount } = store
  const values = readSought(store, source)
  const { data, from, to } = values
  const count = to - from
  if (count <= SEARCH_EACH_UP_TO) {
    store.checkUnchanged(modCount)
    for (let i = from; i < to; i++) {
      const value = data[i]
      store.checkUnchanged(modCount)
      if (search(store, value, 0, size, false) < 0) return false
    }
    return true
  }
  const sought = store.type && holdable(store.type, values)
  store.checkUnchanged(modCount)
  const members = store.rootSlice(0, size)
  if (sought && isUnboxed(members) && sought.to - sought.from < count) return false
  const marks =
    sought && isUnboxed(members)
      ? markUnboxed(sought, members)
      : markValues(count, members, (isMember, into) => {
          for (let i = 0; i < count; i++) into[i] = Number(isMember(data[from + i]))
        })
  store.checkUnchanged(modCount)
  const all = countMarks(marks, count) === count
  returnMarks(marks)
  return all
}

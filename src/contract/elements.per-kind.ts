// The members that a caller's loop runs once for each element. They are documented in `types.ts`.
// Each is small enough for the optimiser to inline.

import { checkElement, checkIndex, checkPosition } from '../checks'
import { type Range, remove, STORE } from '../stores/range'
import type { Store } from '../stores/store'
import type { Iteration, ListCursor } from '../types'
import type { ElementMembers } from './abstract-list'
import { type Host, type HostClass, type Kind, notice, readable } from './host'
import { addAt, append, insertInto } from './insertion'

/** Completes `Base`: as a list of that kind if `whole` is set, and else as a view of one. */
export function elementMembers<T>(
  Base: abstract new () => Host<T>,
  ownKind: Kind<T>,
  whole: boolean,
): HostClass<T> {
  // The range's own getter is shared by all classes, and so has seen both sorts of store.
  const sizeOf = whole
    ? (_: Range<T>, store: Store<T>): number => store.size
    : (range: Range<T>): number => range.size

  class Members extends Base implements ElementMembers<T> {
    constructor(range: Range<T>) {
      super()
      this.$$range = range
    }

    get size(): number {
      const range = this.$$range
      return sizeOf(range, range[STORE])
    }

    isEmpty(): boolean {
      const range = this.$$range
      return sizeOf(range, range[STORE]) === 0
    }

    get(index: number): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      void store.revision
      checkIndex(index, sizeOf(range, store))
      return access.read(store, access.seek(store, range.at(index)))
    }

    at(index: number): T | undefined {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const offset = Math.trunc(index) || 0
      const store = range[STORE]
      const size = sizeOf(range, store)
      void store.revision
      const at = offset < 0 ? offset + size : offset
      return at >= 0 && at < size ? access.read(store, access.seek(store, range.at(at))) : undefined
    }

    getFirst(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      void store.revision
      checkElement(sizeOf(range, store) > 0)
      return access.read(store, access.seek(store, range.at(0)))
    }

    getLast(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      const size = sizeOf(range, store)
      void store.revision
      checkElement(size > 0)
      return access.read(store, access.seek(store, range.at(size - 1)))
    }

    set(index: number, value: T): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      range.checkWritable()
      checkIndex(index, sizeOf(range, store))
      const place = access.seek(store, range.at(index))
      const old = access.read(store, place)
      if (!access.write(store, place, value)) notice(this, store)
      access.wrote(store)
      return old
    }

    swap(i: number, j: number): void {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      range.checkWritable()
      checkIndex(i, sizeOf(range, store))
      checkIndex(j, sizeOf(range, store))
      access.swap(store, access.seek(store, range.at(i)), access.seek(store, range.at(j)))
      access.wrote(store)
    }

    add(value: T): true
    add(index: number, value: T): void
    add(first: number | T, second?: T): true | void {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      if (arguments.length !== 1) return addAt(this, arguments.length, first as number, second as T)
      const store = range[STORE]
      if (!whole) insertInto(this, range.length, first as T)
      else if (
        !access.appendUnboxed(store, first as T) &&
        !access.appendReference(store, first as T)
      )
        append(this, store, first as T)
      return true
    }

    addLast(value: T): void {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      if (!whole) insertInto(this, range.length, value)
      else if (!access.appendUnboxed(store, value) && !access.appendReference(store, value))
        append(this, store, value)
    }

    addFirst(value: T): void {
      insertInto(this, 0, value)
    }

    removeAt(index: number): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      range.checkWritable()
      checkIndex(index, sizeOf(range, store))
      const value = access.read(store, access.seek(store, range.at(index)))
      remove(range, index | 0, (index + 1) | 0)
      return value
    }

    removeFirst(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const store = range[STORE]
      range.checkWritable()
      checkElement(sizeOf(range, store) > 0)
      const value = access.read(store, access.seek(store, range.at(0)))
      if (whole) access.drop(store, true)
      else remove(range, 0, 1)
      return value
    }

    removeLast(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      range.checkWritable()
      const store = range[STORE]
      const size = sizeOf(range, store)
      checkElement(size > 0)
      const value = access.read(store, access.seek(store, range.at(size - 1)))
      if (whole) access.drop(store, false)
      else remove(range, size - 1, size)
      return value
    }

    swapRemove(index: number): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      range.checkWritable()
      const store = range[STORE]
      const size = sizeOf(range, store)
      checkIndex(index, size)
      const value = access.read(store, access.seek(store, range.at(index)))
      const last = access.read(store, access.seek(store, range.at(size - 1)))
      if (whole) access.drop(store, false)
      else remove(range, size - 1, size)
      if (index < size - 1) access.write(store, access.seek(store, range.at(index)), last)
      return value
    }

    [Symbol.iterator](): Iteration<T> {
      const { $$range: range, $$kind: kind } = this
      return new kind.Iterator(range)
    }

    iterator(): ListCursor<T> {
      const { $$range: range, $$kind: kind } = this
      return new kind.Cursor(readable(range), 0)
    }

    listIterator(index: number = 0): ListCursor<T> {
      const { $$range: range, $$kind: kind } = this
      checkPosition(index, readable(range).length)
      return new kind.Cursor(range, index)
    }
  }
  Object.defineProperty(Members.prototype, '$$kind', { value: ownKind, writable: true })
  return Members
}

// The members that a caller's loop runs once for each element. They are documented in `types.ts`.
// Each is small enough to inline, and reaches the memory in one further call, which is as deep as
// V8's middle tier inlines.

import { checkElement, checkIndex, checkPosition } from '../checks'
import { type Range, remove } from '../stores/range'
import type { Iteration, ListCursor } from '../types'
import type { ElementMembers } from './abstract-list'
import { type Host, type HostClass, type Kind, notice, readable } from './host'
import { addAt, insertInto } from './insertion'

/** Completes `Base`: as a list of that kind if `whole` is set, and else as a view of one. */
export function elementMembers<T>(
  Base: abstract new () => Host<T>,
  ownKind: Kind<T>,
  whole: boolean,
): HostClass<T> {
  class Members extends Base implements ElementMembers<T> {
    constructor(range: Range<T>) {
      super()
      this.$$range = range
    }

    get size(): number {
      return this.$$range.size
    }

    isEmpty(): boolean {
      return this.$$range.size === 0
    }

    get(index: number): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store } = range
      void store.revision
      checkIndex(index, range.size)
      return access.read(store, access.seek(store, range.at(index)))
    }

    at(index: number): T | undefined {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const offset = Math.trunc(index) || 0
      const { store, size } = range
      void store.revision
      const at = offset < 0 ? offset + size : offset
      return at >= 0 && at < size ? access.read(store, access.seek(store, range.at(at))) : undefined
    }

    getFirst(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store } = range
      void store.revision
      checkElement(range.size > 0)
      return access.read(store, access.seek(store, range.at(0)))
    }

    getLast(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store, size } = range
      void store.revision
      checkElement(size > 0)
      return access.read(store, access.seek(store, range.at(size - 1)))
    }

    set(index: number, value: T): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store } = range
      range.checkWritable()
      checkIndex(index, range.size)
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
      const { store } = range
      range.checkWritable()
      checkIndex(i, range.size)
      checkIndex(j, range.size)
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
      if (!(whole && access.tryAppend(range.store, first as T)))
        insertInto(this, range.length, first as T)
      return true
    }

    addLast(value: T): void {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      if (!(whole && access.tryAppend(range.store, value))) insertInto(this, range.length, value)
    }

    addFirst(value: T): void {
      insertInto(this, 0, value)
    }

    removeAt(index: number): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store } = range
      range.checkWritable()
      checkIndex(index, range.size)
      const value = access.read(store, access.seek(store, range.at(index)))
      remove(range, index | 0, (index + 1) | 0)
      return value
    }

    removeFirst(): T {
      const {
        $$range: range,
        $$kind: { access },
      } = this
      const { store } = range
      range.checkWritable()
      checkElement(range.size > 0)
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
      const { store, size } = range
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
      const { store, size } = range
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

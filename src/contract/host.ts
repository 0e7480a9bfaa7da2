// What the members know of a list: the range that it covers, and the kind of storage under that.

import { checkModCount } from '../checks'
import { outOfLine } from '../out-of-line'
import type { Access } from '../stores/access'
import type { CursorClass } from '../stores/cursor.per-kind'
import type { IndexedClass } from '../stores/indexed.per-kind'
import type { IteratorClass } from '../stores/iterator.per-kind'
import type { Loops } from '../stores/loops.per-kind'
import type { Range } from '../stores/range'
import { showElements } from '../stores/shown'
import type { Store } from '../stores/store'
import { isObject } from '../values/equality'

export type ListClass<T> = new () => Host<T>
export type HostClass<T> = new (range: Range<T>) => Host<T>

/** The code for one kind of storage, and the classes that go with it. */
export interface Kind<T> extends Loops<T> {
  access: Access<T>
  Iterator: IteratorClass<T>
  Indexed: IndexedClass
  Cursor: CursorClass<T>
  View: HostClass<T>
  /** For `map`: the class is built on this folder, which therefore cannot name it. */
  newArrayList: <U>() => Host<U>
  /** A new list for the root's class. It may be a subclass whose constructor adds elements. */
  construct(Class: ListClass<T>): Host<T>
  /** A private copy of a list that other lists must not read in place. */
  snapshot?(list: Host<T>): Host<T>
  /** Called with a root list whose store has moved into a block, or out of one. */
  notice?(list: Host<T>, packed: boolean): void
}

/** What a class gives to `kindOf`. */
export interface Hooks<T> extends Pick<Kind<T>, 'newArrayList' | 'snapshot' | 'notice'> {
  construct?: Kind<T>['construct']
  /** Gives the class to use for views in place of the plain one. */
  views?(View: HostClass<T>): HostClass<T>
}

/** All that one copy of this package needs to know of a list from another. Fields are only ever added. */
export interface Passport {
  javaClass: string
  randomAccess: boolean
  float: boolean
  box: string | undefined
  increment: number
}

const PASSPORT: unique symbol = Symbol.for('native-arraylist.passport')

showElements()

/**
 * The two properties have names, not symbols, because V8 then finds them without a lookup in code
 * that it has inlined, however many classes that code has seen. That holds only up to the first
 * branch or call, so a member reads both before it does anything else, and passes them on.
 */
export abstract class Host<T> {
  /** @internal Each class assigns this itself: an assignment shared by all of them would be slow. */
  declare $$range: Range<T>
  /** @internal On the prototype, where V8 folds it to a constant. */
  declare readonly $$kind: Kind<T>

  /** @internal */
  get [PASSPORT](): Passport {
    const { store, root } = this.$$range
    const { javaClass, type, box, increment } = store.traits
    const randomAccess = store.contiguous
    return {
      javaClass: root ? 'ArrayList' : javaClass,
      randomAccess,
      float: !!type?.float,
      box,
      increment,
    }
  }
}

/** `undefined` unless the value is a list, from any copy of this package. */
export function passportOf(value: unknown): Passport | undefined {
  return isObject(value) ? (value as Host<unknown>)[PASSPORT] : undefined
}

export function readable<T>(range: Range<T>): Range<T> {
  range.check()
  return range
}

export function writable<T>(range: Range<T>): Range<T> {
  range.checkWritable()
  range.check()
  return range
}

const tell = outOfLine((list: Host<unknown>, store: Store<unknown>): void => {
  const root = (list.$$range.root as Host<unknown> | undefined) ?? list
  store.noticed = store.packing
  root.$$kind.notice?.(root, store.packing !== undefined)
})

/** Follows any call that stores values. */
export function notice<T>(list: Host<T>, store: Store<T>): void {
  if (store.packing !== store.noticed) tell(list as Host<unknown>, store)
}

/** A new list of the root's class. */
export function sibling<T>(list: Host<T>): Host<T> {
  const { $$range: range, $$kind: kind } = list
  const { store } = range
  const { modCount } = store
  const result = kind.construct((range.root ?? list).constructor as ListClass<T>)
  recheck(store, modCount)
  return result
}

/** Checks again after the caller's code has run. */
export function recheck(store: Store<unknown>, modCount: number): void {
  checkModCount(store.modCount, modCount)
  store.check()
}

export function elementAt<T>(kind: Kind<T>, range: Range<T>, index: number): T {
  const { store } = range
  return kind.access.read(store, kind.access.seek(store, range.at(index)))
}

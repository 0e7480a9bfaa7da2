// What the members know of a list, beyond its public members.

import { outOfLine } from '../out-of-line'
import { supportDeepEquality } from '../stores/deep-equality'
import type { Slice } from '../stores/slices'
import { inheritTag, type RootStore, type Store } from '../stores/store'
import type { ViewStore } from '../stores/view-store'
import type { ArrayListOf, Callback, List } from '../types'
import { isObject } from '../values/equality'

export type ViewClass<T> = new (store: ViewStore<T>) => ListBase<T> & List<T>
/** Any list's class, as a mixin takes it. */
export type ClassOf<L> = abstract new (...args: any[]) => L
/** The class is built on this folder, which therefore cannot name it. */
export type NewArrayList = <U>() => ListBase<U> & ArrayListOf<U>

/** All that one copy of this package needs to know of a list from another. Fields are only ever added. */
export interface Passport {
  javaClass: string
  randomAccess: boolean
  float: boolean
  /** The name of the list's tag. */
  box: string | undefined
  increment: number
}

const PASSPORT: unique symbol = Symbol.for('native-arraylist.passport')

supportDeepEquality()

/**
 * The internal members have names, not symbols, because V8 then finds them without a lookup in code
 * that it has inlined, however many classes that code has seen. That holds only up to the first
 * branch or call, so a member reads them before it does anything else.
 */
export abstract class ListBase<T> {
  /** @internal Each class assigns this itself: an assignment shared by all of them would be slow. */
  declare $$store: Store<T>
  /** @internal See `updateHint`. */
  declare readonly $$unboxed: object | undefined
  /** @internal This list, or a private copy if other lists must not read it in place. */
  $$snapshot(): ListBase<T> {
    return this
  }
  /** @internal The class of this list's views. */
  abstract get $$View(): ViewClass<T>
  /**
   * @internal A new list of the root's class, which for a view is only some `List`. A subclass's
   * constructor may have added elements.
   */
  abstract $$sibling(): this
  /** @internal */
  abstract $$newArrayList<U>(): ListBase<U> & ArrayListOf<U>
  /** @internal The first element whose key no other's comes before, or after if `greatest` is set. */
  abstract $$bestBy(key: Callback<T, unknown>, greatest: boolean): T
  /** @internal The public member of this name, whatever a subclass has put in its place. */
  abstract $$forEach(fn: Callback<T, unknown>): void
  /** @internal Likewise. */
  abstract $$map<U>(fn: Callback<T, U>): ListBase<U>
  /** @internal Likewise. */
  abstract $$filter(test: Callback<T, unknown>): this

  /** @internal */
  get [PASSPORT](): Passport {
    const { root, rootList, traits } = this.$$store
    const { javaClass, type, tag, increment } = traits
    return {
      javaClass: rootList ? 'ArrayList' : javaClass,
      randomAccess: root.contiguous,
      float: !!type?.float,
      box: tag?.name,
      increment,
    }
  }
}

/** `undefined` unless the value is a list, from any copy of this package. */
export function passportOf(value: unknown): Passport | undefined {
  return isObject(value) ? (value as ListBase<unknown>)[PASSPORT] : undefined
}

export function readable<S extends Store<unknown>>(store: S): S {
  store.check()
  return store
}

export function writable<S extends Store<unknown>>(store: S): S {
  store.checkWritable()
  return store
}

export const UNBOXED: object = Object.freeze({})

/**
 * Follows any call that stores values. An `ArrayList` that has moved into a block gains the hidden
 * field `$$unboxed`. That changes its shape, so V8 compiles each caller for the kind of list that it
 * meets; code that is ready for both boxes every double. It is only a hint: a list that cannot
 * be extended goes without it, and is slower.
 */
export const updateHint = outOfLine(<T>(listOrView: ListBase<T>): void => {
  const { type, traits, root, rootList } = listOrView.$$store
  const list = (rootList as ListBase<unknown> | undefined) ?? listOrView
  if (traits.type !== undefined || !root.contiguous) return
  if ((type === undefined) === (list.$$unboxed === undefined)) return
  // Only a first hint is writable. Later ones then have another shape, and V8 goes on knowing that
  // the field of this one is never `undefined`.
  const writable = !Object.hasOwn(list, '$$unboxed')
  Reflect.defineProperty(list, '$$unboxed', {
    value: type && UNBOXED,
    writable,
    configurable: true,
  })
})

/** For a new list that has been given its elements. */
export function hinted<T, L extends ListBase<T>>(list: L, store: Store<T>): L {
  if (store.type !== store.traits.type) updateHint(list)
  return list
}

/** Replaces the contents of a list that nobody has seen yet. */
export function assign<T, L extends ListBase<T>>(list: L, values: Slice<T>): L {
  const store = list.$$store as RootStore<T>
  store.assign(values)
  return hinted(list, store)
}

/** A new list of the root's class. */
export function sibling<L extends ListBase<any>>(list: L): L {
  const store = list.$$store
  const { modCount } = store
  const result = list.$$sibling()
  store.checkUnchanged(modCount)
  inheritTag(result.$$store.root, store)
  return result
}

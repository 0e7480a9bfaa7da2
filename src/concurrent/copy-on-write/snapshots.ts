// How a copy-on-write list lends its elements to traversals, and takes them back for a write.
//
// A snapshot is a second store over the very same slots. Nothing ever writes to it, so the contract's
// loops never see its `modCount` change. The list leaves slots that are on loan exactly as they are:
// it neither recuts them nor gives them back to their slab.

import { type ListBase, updateHint } from '../../contract/list-base'
import { ArrayStore, storeOf } from '../../stores/array-store'
import { trackRead } from '../../stores/reactivity'
import { DATA } from '../../stores/slots'
import { Bounds, ViewStore } from '../../stores/view-store'

/** The slots that a list has had since its last write. */
export interface Loan {
  snapshot: ArrayStore<unknown>
  /** How many traversals may still read them. One that cannot tell when it ends never leaves. */
  readers: number
}

export interface Lender {
  loan: Loan | undefined
}

/** A copy-on-write list or one of its views. */
export interface Lending extends ListBase<unknown> {
  /**
   * Not in the store, which has one shape for all classes. Behind a function, because reading writes
   * to it: a deep freeze must not reach it, and a reactive framework must not watch it.
   */
  readonly $$lender: () => Lender
}

const ofFrozenLists = /* @__PURE__ */ new WeakMap<object, () => Lender>()

/** Gives a root list its lender, hidden from deep comparisons. */
export function attachLender(list: object): () => Lender {
  const lender: Lender = { loan: undefined }
  const value = (): Lender => lender
  if (Reflect.defineProperty(list, '$$lender', { value, configurable: true })) return value
  if (!ofFrozenLists.has(list)) ofFrozenLists.set(list, value)
  return ofFrozenLists.get(list)!
}

export function rootOf(list: ListBase<unknown>): ArrayStore<unknown> {
  return list.$$store.root as ArrayStore<unknown>
}

/** What the list covers, but in `root`, and with bounds that no other sublist depends on. */
export function sameViewOn(
  root: ArrayStore<unknown>,
  list: ListBase<unknown>,
  readonly: boolean,
): ViewStore<unknown> {
  const { rootList, bounds, step } = list.$$store as Partial<ViewStore<unknown>>
  const own = bounds && new Bounds(bounds.offset, bounds.size, root.modCount, undefined)
  return new ViewStore(root, rootList ?? list, own, step!, readonly)
}

function useSlots(store: ArrayStore<unknown>, source: ArrayStore<unknown>): ArrayStore<unknown> {
  store.type = source.type
  store.data = source.data
  store.head = source.head
  store.size = source.size
  store.start = source.start
  store.end = source.end
  store.ownership = source.ownership
  store.capacity = source.capacity
  return store
}

function lend(lender: Lender, store: ArrayStore<unknown>): Loan {
  const snapshot = useSlots(new ArrayStore(store.traits), store)
  // The readers carry over, because these may be the same slots, seen through a proxy.
  if (lender.loan === undefined) lender.loan = { snapshot, readers: 0 }
  else lender.loan.snapshot = snapshot
  return lender.loan
}

/** Adds a reader. Until it leaves, the slots of the loan's snapshot stay as they are now. */
export function borrow(store: ArrayStore<unknown>, lender: Lender): Loan {
  let { loan } = lender
  const lent = loan?.snapshot
  trackRead(store)
  // A new list is filled with no write, perhaps after a subclass's constructor has read it.
  if (lent?.[DATA] !== store[DATA] || lent.head !== store.head || lent.size !== store.size)
    loan = lend(lender, store)
  loan!.readers++
  return loan!
}

export function copyOf(store: ArrayStore<unknown>): ArrayStore<unknown> {
  return storeOf(store.slice(0, store.size), store.traits)
}

/** Moves the root into the slots of `copy`, and leaves its old ones to their readers. */
export function moveInto(list: Lending, copy: ArrayStore<unknown>): void {
  useSlots(rootOf(list), copy)
  list.$$lender().loan = undefined
  updateHint(list)
}

/** Makes the slots safe to write to. None of the caller's code may run between this and the write. */
export function reclaim(list: Lending): void {
  const lender = list.$$lender()
  if (lender.loan === undefined) return
  if (lender.loan.readers > 0) moveInto(list, copyOf(rootOf(list)))
  else lender.loan = undefined
}

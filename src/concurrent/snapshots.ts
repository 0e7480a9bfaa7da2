// How a copy-on-write list lends its elements to traversals, and takes them back for a write.
//
// A snapshot is a second store over the very same slots. Nothing ever writes to it, so the contract's
// loops never see its `modCount` change. The list leaves slots that are on loan exactly as they are:
// it neither recuts them nor gives them back to their slab.

import { type Host, notice } from '../contract/host'
import { outOfLine } from '../out-of-line'
import { ArrayStore } from '../stores/array-store'
import { Part, type Range, Whole, Window } from '../stores/range'

/** The slots that a list has had since its last write. */
export class Loan {
  /** How many traversals may still read them. One that cannot tell when it ends never leaves. */
  readers = 0

  /** `whole` covers all of `snapshot`. */
  constructor(
    public snapshot: ArrayStore<unknown>,
    public whole: Range<unknown>,
  ) {}
}

export interface Lender {
  loan: Loan | undefined
}

/** A copy-on-write list or one of its views. */
export interface Lending extends Host<unknown> {
  /**
   * Not in the store, which has one shape for all classes. Behind a function, because reading writes
   * to it: a deep freeze must not reach it, and a reactive framework must not watch it.
   */
  readonly $$lender: () => Lender
}

const ofFrozenLists = new WeakMap<object, () => Lender>()

/** Gives a root list its lender, hidden from deep comparisons. */
export function equip(list: object): () => Lender {
  const lender: Lender = { loan: undefined }
  const value = (): Lender => lender
  if (Reflect.defineProperty(list, '$$lender', { value, configurable: true })) return value
  if (!ofFrozenLists.has(list)) ofFrozenLists.set(list, value)
  return ofFrozenLists.get(list)!
}

export function storeOf(range: Range<unknown>): ArrayStore<unknown> {
  return range.store as ArrayStore<unknown>
}

/** What the list covers, but in `store`, and with a window that no other depends on. */
export function reframed(
  list: Host<unknown>,
  store: ArrayStore<unknown>,
  readonly: boolean,
): Part<unknown> {
  const { root, window, step } = list.$$range
  const own = window && new Window(window.offset, window.size, store.modCount, undefined)
  return new Part(store, root ?? list, own, step, readonly)
}

function useSlots(store: ArrayStore<unknown>, source: ArrayStore<unknown>): void {
  store.packing = source.packing
  store.data = source.data
  store.head = source.head
  store.size = source.size
  store.start = source.start
  store.end = source.end
  store.access = source.access
  store.capacity = source.capacity
}

const lend = /* @__PURE__ */ outOfLine((lender: Lender, store: ArrayStore<unknown>): Loan => {
  const snapshot = new ArrayStore(store.traits)
  useSlots(snapshot, store)
  const whole = new Whole(snapshot)
  const { loan } = lender
  if (loan === undefined) return (lender.loan = new Loan(snapshot, whole))
  // The readers carry over, because these may be the same slots, seen through a proxy.
  return Object.assign(loan, { snapshot, whole })
})

/** Adds a reader. Until it leaves, the slots of the loan's snapshot stay as they are now. */
export function borrow(store: ArrayStore<unknown>, lender: Lender): Loan {
  let { loan } = lender
  const lent = loan?.snapshot
  void store.revision
  // A new list is filled with no write, perhaps after a subclass's constructor has read it.
  if (
    loan === undefined ||
    lent!.data !== store.data ||
    lent!.head !== store.head ||
    lent!.size !== store.size
  )
    loan = lend(lender, store)
  loan.readers++
  return loan
}

export function copyOf(store: ArrayStore<unknown>): ArrayStore<unknown> {
  const copy = new ArrayStore(store.traits)
  copy.replaceWith(store.run(0, store.size))
  return copy
}

/** Moves the root into the slots of `copy`, and leaves its old ones to their readers. */
export function moveInto(list: Lending, copy: ArrayStore<unknown>): void {
  const store = storeOf(list.$$range)
  list.$$lender().loan = undefined
  useSlots(store, copy)
  notice(list, store)
}

const moveAway = /* @__PURE__ */ outOfLine((list: Lending): void =>
  moveInto(list, copyOf(storeOf(list.$$range))),
)

/** Makes the slots safe to write to. None of the caller's code may run between this and the write. */
export function reclaim(list: Lending, lender: Lender): void {
  const { loan } = lender
  if (loan === undefined) return
  if (loan.readers > 0) moveAway(list)
  else lender.loan = undefined
}

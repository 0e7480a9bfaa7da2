// Decorators that run a read-only member of the contract on a snapshot.

import type { Host, HostClass } from '../contract/host'
import { outOfLine } from '../out-of-line'
import type { Range } from '../stores/range'
import type { Iteration } from '../types'
import type { Member } from './intercept'
import { type SnapshotIterator, snapshotIterator } from './snapshot-iterator.per-kind'
import { borrow, type Lender, type Lending, type Loan, reframed, storeOf } from './snapshots'

/**
 * The `this` of a member that runs on a snapshot, with only what members look at. There is one for
 * each kind, because V8 inlines a member's loop and callback only if it knows the receiver's kind.
 * A traversal puts back what it found there, so traversals nest.
 */
interface StandIn {
  $$range: Range<unknown> | undefined
  list: object | undefined
}

/** What a kind needs for snapshots. It is kept on the kind's `View`, where V8 folds it to constants. */
interface Readers extends HostClass<unknown> {
  standIn: StandIn
  SnapshotIterator: SnapshotIterator
}

/** A copy of the code for each of the two kinds. */
const spareIterators = [/* @__PURE__ */ snapshotIterator(), /* @__PURE__ */ snapshotIterator()]

export function addReaders(View: HostClass<unknown>): void {
  const prototype = {
    $$kind: View.prototype.$$kind,
    /** For the members that give a new list of the root's class. */
    get constructor(): unknown {
      return standIn.list!.constructor
    },
  }
  const standIn: StandIn = Object.create(prototype)
  standIn.$$range = standIn.list = undefined
  Object.assign(View, { standIn, SnapshotIterator: spareIterators.pop() })
}

/** Out of line, to leave V8's budget for inlining to the member's loop and callback. */
const enter = /* @__PURE__ */ outOfLine(
  (standIn: StandIn, list: Lending, range: Range<unknown>, lender: () => Lender): Loan => {
    const { root } = range
    if (root !== undefined) range.check()
    const loan = borrow(storeOf(range), lender())
    standIn.$$range = root === undefined ? loan.whole : reframed(list, loan.snapshot, true)
    standIn.list = list
    return loan
  },
)

/** For a member that is done with the elements when it returns. */
export function reading(member: Member): Member {
  return function (this: Lending): unknown {
    const { $$range: range, $$kind: kind, $$lender: lender } = this
    const { standIn } = kind.View as Readers
    const { $$range: outerRange, list: outerList } = standIn
    const loan = enter(standIn, this, range, lender)
    try {
      return Reflect.apply(member, standIn, arguments)
    } finally {
      standIn.$$range = outerRange
      standIn.list = outerList
      loan.readers--
    }
  }
}

/** For a reader that never says when it is done. The next write copies. */
export function keptSnapshot(host: Host<unknown>): Host<unknown> {
  const list = host as Lending
  const { $$range: range, $$kind: kind, $$lender: lender } = list
  range.check()
  return new kind.View(reframed(list, borrow(storeOf(range), lender()).snapshot, true))
}

/** For a member that gives a cursor, which can turn round at its end. */
export function keeping(member: Member): Member {
  return function (this: Lending): unknown {
    return Reflect.apply(member, keptSnapshot(this), arguments)
  }
}

const beingPrinted = new Map<Range<unknown>, Range<unknown>>()

/** The contract notices a cycle by meeting a range again, so a list in one keeps its snapshot. */
export function printing(member: Member): Member {
  function remembering(this: Host<unknown>, range: Range<unknown>, args: unknown[]): unknown {
    beingPrinted.set(range, this.$$range)
    try {
      return Reflect.apply(member, this, args)
    } finally {
      beingPrinted.delete(range)
    }
  }
  const print = reading(remembering)
  return function (this: Lending, ...args: unknown[]): unknown {
    const { $$range: range, $$kind: kind } = this
    const outer = beingPrinted.get(range)
    return outer
      ? Reflect.apply(member, new kind.View(outer), args)
      : Reflect.apply(print, this, [range, args])
  }
}

function iterateRoot(this: Lending): Iteration<unknown> {
  const { $$range: range, $$kind: kind, $$lender: lender } = this
  const { store } = range
  const loan = borrow(store as Loan['snapshot'], lender())
  return new (kind.View as Readers).SnapshotIterator(loan, 0, store.size, 1)
}

function iterateView(this: Lending): Iteration<unknown> {
  const { $$range: range, $$kind: kind, $$lender: lender } = this
  const { size, step } = range
  const loan = borrow(storeOf(range), lender())
  return new (kind.View as Readers).SnapshotIterator(loan, range.at(0), size, step)
}

/** For `[Symbol.iterator]`, `keys` and `entries`. */
export function iterating(_: Member, name: string | symbol, whole: boolean): Member {
  const iterate = whole ? iterateRoot : iterateView
  if (name === Symbol.iterator) return iterate
  return function (this: Lending): Iteration<unknown> {
    return new this.$$kind.Indexed(iterate.call(this), name === 'entries')
  }
}

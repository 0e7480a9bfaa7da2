// One thread's hold on a shared list, and the wrapper that runs a member under the lock.

import { IllegalStateError } from '../../errors'
import { DATA } from '../../stores/slots'
import type { Store } from '../../stores/store'
import type { Member } from '../intercept'
import {
  AWAITS_ELEMENT,
  AWAITS_ROOM,
  CAPACITY,
  CHANGING,
  END,
  HEAD,
  LOCK,
  MOD_COUNT,
  TAIL,
} from './layout'
import { awaitLock, FREE, heldByThisThread, offerLock, WANTED } from './lock'
import { refresh, type SharedSlots } from './shared-store'

export interface Monitor extends SharedSlots {
  readonly lockTimeout: number
  /** What this thread writes to the lock's word. */
  readonly heldState: number
  /** The same for every monitor of one list, once it has a handle. */
  key: string | undefined
  /** Whether the thread has the lock, and this monitor's store is up to date. */
  held: boolean
  /** The function that took the lock last, and is to let it go. */
  entry: Member | undefined
  /** The monitor that had taken another list's lock when this one took its own. */
  outer: Monitor | undefined
  /** The other monitor of this list that is using the lock which this one took. */
  borrower: Monitor | undefined
}

/** A list, view, iterator or cursor. That of a deep copy has private memory, and no monitor. */
export interface Guarded {
  /** A name and not a symbol, for the reason given in `ListBase`. */
  readonly $$monitor?: Monitor
}

/** The member changes nothing. */
export const READ = 0
/** It takes effect all at once, unless it moves elements: see `shared-store.ts`. */
export const STEP = 1
/** A death anywhere in it may leave the list half changed. */
export const CHANGE = 2
export type Effect = typeof READ | typeof STEP | typeof CHANGE

/** By each store's own `enlarge`: Vue hands out a proxy for the store, but a function as it is. */
const monitors = /* @__PURE__ */ new WeakMap<object, Monitor>()

/** The monitor that took the latest of the locks which this thread holds. */
let innermost: Monitor | undefined

export function newMonitor(slots: SharedSlots, lockTimeout: number): Monitor {
  const { header, store, maxSize, ballast } = slots
  // Reactive frameworks leave alone what cannot be extended.
  const monitor: Monitor = Object.preventExtensions({
    header,
    store,
    maxSize,
    ballast,
    lockTimeout,
    heldState: heldByThisThread(),
    key: undefined,
    held: false,
    entry: undefined,
    outer: undefined,
    borrower: undefined,
  })
  monitors.set(store.traits.enlarge!, monitor)
  return monitor
}

/** Puts the `locked` members of `object` under the lock of that store. */
export function guard(object: object, store: Store<unknown>): void {
  const { enlarge } = store.traits
  const monitor = enlarge && monitors.get(enlarge)
  if (enlarge && !monitor)
    throw new IllegalStateError("The shared list's lock cannot be reached through this proxy")
  Object.defineProperty(object, '$$monitor', { value: monitor })
}

export function monitorOf(list: object): Monitor {
  const monitor = (list as Guarded).$$monitor
  if (monitor === undefined) throw new IllegalStateError('A copy of a shared list is not shared')
  return monitor
}

export function holdsAnyLock(): boolean {
  return innermost !== undefined
}

/** The monitor through which this thread has taken the list's lock, if it has. */
export function takerOf(monitor: Monitor): Monitor | undefined {
  let taker = innermost
  while (taker && taker !== monitor && (!taker.key || taker.key !== monitor.key))
    taker = taker.outer
  return taker
}

/** Drops this thread's record of a call that took the lock and will never end. */
export function disown(taker: Monitor): void {
  if (innermost === taker) innermost = taker.outer
  for (let inner = innermost; inner; inner = inner.outer)
    if (inner.outer === taker) inner.outer = taker.outer
  if (taker.borrower) taker.borrower.held = false
  taker.held = false
  taker.outer = taker.borrower = undefined
}

function copyPicture({ store: from }: Monitor, { store: to }: Monitor): void {
  to[DATA] = from[DATA]
  to.head = from.head
  to.size = from.size
  to.end = from.end
  to.capacity = from.capacity
  to.modCount = from.modCount
}

/**
 * Each `attach` makes a monitor, and each must be usable while another of its thread has the lock.
 * The flags change with no call between them, which could overflow the stack.
 */
function borrowing(taker: Monitor, member: Member): Member {
  return function (this: Guarded, ...args: unknown[]): unknown {
    const monitor = this.$$monitor!
    const lender = taker.borrower ?? taker
    copyPicture(lender, monitor)
    lender.held = false
    monitor.held = true
    taker.borrower = monitor
    try {
      return Reflect.apply(member, this, args)
    } finally {
      monitor.held = false
      lender.held = true
      taker.borrower = lender === taker ? undefined : lender
      copyPicture(monitor, lender)
    }
  }
}

/** For a thread that has just taken the lock. */
function begin(monitor: Monitor, effect: Effect, entry: Member): void {
  refresh(monitor)
  monitor.held = true
  monitor.entry = entry
  monitor.outer = innermost
  innermost = monitor
  if (effect === CHANGE) monitor.header[CHANGING] = 1
}

/** Wakes all that sleep on the flag, because one alone might die or give up before it acts. */
function lower(header: Int32Array, flag: number): void {
  if (Atomics.exchange(header, flag, 0) !== 0) Atomics.notify(header, flag)
}

/** For a thread that has just let go of the lock, which was in that state. */
function wakeOthers({ header, store, maxSize }: Monitor, state: number): void {
  if ((state & WANTED) !== 0) offerLock(header)
  if (header[AWAITS_ELEMENT] !== 0 && store.size > 0) lower(header, AWAITS_ELEMENT)
  if (header[AWAITS_ROOM] !== 0 && store.size < maxSize) lower(header, AWAITS_ROOM)
}

/**
 * The member as one atomic step of whichever guarded object it is called on. If `acquire` is given, it
 * is called in place of waiting for a lock that is not free.
 */
export function locked<M extends Member>(
  member: M,
  effect: Effect,
  acquire: (header: Int32Array, timeout: number) => void = awaitLock,
): M {
  /** Takes the lock, or else gives what is to run without taking it. */
  function enter(monitor: Monitor | undefined): Member | undefined {
    if (monitor === undefined) return member
    const { header } = monitor
    if (monitor.held) {
      // A callback's changes are part of a larger step.
      if (effect !== READ) header[CHANGING] = 1
      return member
    }
    if (Atomics.compareExchange(header, LOCK, FREE, monitor.heldState) === FREE) return undefined
    const taker = takerOf(monitor)
    if (taker !== undefined) return borrowing(taker, step)
    acquire(header, monitor.lockTimeout)
    return undefined
  }

  // This is kept short enough for V8 to inline, which makes a call a fifth quicker.
  function step(this: Guarded, ...args: unknown[]): unknown {
    const monitor = this.$$monitor!
    const nested = enter(monitor)
    if (nested !== undefined) return Reflect.apply(nested, this, args)
    const { header, store } = monitor
    try {
      begin(monitor, effect, step)
      return Reflect.apply(member, this, args)
    } finally {
      // Written out, because a call could overflow the stack and leave the lock taken for good.
      if (monitor.held) {
        // In this order, the header is valid after each write of a `STEP`.
        header[END] = store.end
        header[CAPACITY] = store.capacity
        header[MOD_COUNT] = store.modCount
        header[HEAD] = store.head
        header[TAIL] = store.head + store.size
        header[CHANGING] = 0
        monitor.held = false
        innermost = monitor.outer
        monitor.outer = undefined
      }
      let released = false
      try {
        const state = Atomics.exchange(header, LOCK, FREE)
        released = true
        wakeOthers(monitor, state)
      } catch {
        // Even those calls can overflow the stack. The waiters will look up by themselves.
        if (!released) header[LOCK] = FREE
      }
    }
  }
  // It passes on whatever it is given, so it has the member's own signature.
  return step as unknown as M
}

/** As `locked`, for a caller that has just taken the lock itself. */
export function releasing<M extends Member>(member: M, effect: Effect): M {
  return locked(member, effect, () => {})
}

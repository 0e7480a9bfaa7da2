// The members that wait for an element, or for room.
//
// A thread that finds none raises a flag while it has the lock, lets go, and sleeps on the flag. The
// holder that ends the shortage lowers the flag and wakes the sleepers, so no wake-up is lost.

import { now } from '../../backend/native'
import { takeAt } from '../../contract/abstract-list'
import type { ListBase } from '../../contract/list-base'
import {
  IllegalArgumentError,
  IllegalStateError,
  UnsupportedOperationError,
  wrongType,
} from '../../errors'
import { isObject } from '../../values/equality'
import { AWAITS_ELEMENT, AWAITS_ROOM } from './layout'
import { hasLine, waitInLine } from './line'
import { endNaps, tryLock } from './lock'
import { holdsAnyLock, locked, monitorOf, releasing, STEP } from './monitor'
import { append } from './append'
import { LONGEST_SLEEP_MS, sleep } from './sleep'
import { overdueTurn } from './turns'
import type { TakeOptions } from './shared-types'

/** A busy partner answers within these, which is sooner than a thread can sleep and be woken. */
const SPINS = 1000

function checkTimeout(timeout: number): void {
  if (typeof timeout !== 'number') throw wrongType('a number for timeout', timeout)
  if (!(timeout >= 0)) throw new IllegalArgumentError(`Illegal timeout: ${timeout}`)
}

function checkNoLock(): void {
  if (holdsAnyLock())
    throw new IllegalStateError("Cannot wait inside synchronized or a shared list's callback")
}

function pollOrAsk(this: ListBase<unknown>, header: Int32Array, timeout: number): unknown {
  checkTimeout(timeout)
  const store = this.$$store
  if (store.writableSize() > 0) return takeAt(store, 0)
  header[AWAITS_ELEMENT] = 1
  return undefined
}

function addOrAsk(this: ListBase<unknown>, value: unknown, timeout: number): boolean {
  const { header, store, maxSize } = monitorOf(this)
  if (!store.type!.holds(value)) throw store.type!.refusal(value)
  checkTimeout(timeout)
  const fits = store.size < maxSize
  if (fits) append(this, value)
  else header[AWAITS_ROOM] = 1
  return fits
}

const tryTake = /* @__PURE__ */ locked(pollOrAsk, STEP)
const tryTakeAndRelease = /* @__PURE__ */ releasing(pollOrAsk, STEP)
const tryOffer = /* @__PURE__ */ locked(addOrAsk, STEP)

/** Blocks the thread until it is worth trying again. It gives false if the deadline has passed. */
function awaitFlag(header: Int32Array, flag: number, deadline: number): boolean {
  const left = deadline - now()
  if (left <= 0) return false
  checkNoLock()
  endNaps(header)
  for (let i = 0; i < SPINS; i++) if (Atomics.load(header, flag) === 0) return true
  if (sleep(header, [flag, 1, Math.min(left, LONGEST_SLEEP_MS)])) return true
  throw new UnsupportedOperationError(
    "Atomics.wait is not allowed on this thread, as on a browser's main thread; " +
      'use takeAsync, or offer with no timeout',
  )
}

export function take(list: ListBase<unknown>, timeout: number): unknown {
  const { header } = monitorOf(list)
  for (let deadline; ;) {
    const value = tryTake.call(list, header, timeout)
    if (value !== undefined) return value
    deadline ??= now() + timeout
    if (!awaitFlag(header, AWAITS_ELEMENT, deadline)) return undefined
  }
}

export function offer(list: ListBase<unknown>, value: unknown, timeout: number): boolean {
  const { header } = monitorOf(list)
  for (let deadline; ;) {
    if (tryOffer.call(list, value, timeout)) return true
    deadline ??= now() + timeout
    if (!awaitFlag(header, AWAITS_ROOM, deadline)) return false
  }
}

export async function takeAsync(list: ListBase<unknown>, options: TakeOptions): Promise<unknown> {
  const monitor = monitorOf(list)
  const { header } = monitor
  if (!isObject(options as unknown)) throw wrongType('an options object', options)
  const { timeout = Infinity, signal } = options
  checkTimeout(timeout)
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw wrongType('an AbortSignal', signal)
  checkNoLock()
  // On a fresh stack, no overflow can come between taking the lock and letting it go.
  await Promise.resolve()
  if (signal?.aborted) throw signal.reason
  if (!hasLine(monitor) && !overdueTurn(header) && tryLock(header, monitor.heldState)) {
    const value = tryTakeAndRelease.call(list, header, timeout)
    if (value !== undefined || timeout === 0) return value
  }
  return waitInLine(monitor, tryTakeAndRelease.bind(list, header, timeout), timeout, signal)
}

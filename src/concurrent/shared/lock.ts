// Waiting for the lock of a shared list. `monitor.ts` takes it when it is free, and lets it go.
//
// A thread that finds the lock taken first spins, because most members are done in nanoseconds. Next
// it naps without telling anyone, which lets a busy holder run at full speed. Then it queues, and
// the holder must pass the lock on instead of taking it again. A thread in the queue takes the lock
// from a holder that is known to have died, unless that one was changing the list.

import { hasDied, now, threadId } from '../../backend/native'
import { IllegalStateError, UnsupportedOperationError } from '../../errors'
import { CHANGING, IDLE, LOCK, TURN } from './layout'
import { type Sleep, sleep } from './sleep'

export const FREE = 0
/** The bit of a lock that is held. The holder's id stands above the two bits. */
export const HELD = 1
/** The bit that says that a thread may be in the queue. */
export const WANTED = 2
/** Free, but only for a thread that has been in the queue. */
const OFFERED = WANTED
const HOLDER_SHIFT = 2

const SPINS = 40
/** Threads that collide this often do little but use the list, and are faster one at a time. */
const MOST_COLLISIONS = 16
const COLLISION_WINDOW_MS = 0.02
const NAPS = 2
const NAP_MS = 0.05
/** How long an offer is left to the thread that was woken for it, which may have died. */
const OFFER_MS = 10
/** A thread in the queue looks up this often, because a death wakes nobody. */
const LOOK_UP_MS = 25
/** How long a thread that may not sleep tries without rest. */
const MOST_BUSY_MS = 200

let collisions = 0
let windowEnd = 0

/** The state of a lock that this thread holds. */
export function heldByThisThread(): number {
  return (threadId() << HOLDER_SHIFT) | HELD
}

export function tryLock(header: Int32Array, held: number): boolean {
  return Atomics.compareExchange(header, LOCK, FREE, held) === FREE
}

/** Passes a lock that has just been let go to the first thread in the queue. */
export function offerLock(header: Int32Array): void {
  Atomics.compareExchange(header, LOCK, FREE, OFFERED)
  Atomics.add(header, TURN, 1)
  if (Atomics.notify(header, LOCK, 1) > 0) return
  Atomics.compareExchange(header, LOCK, OFFERED, FREE)
  // A thread may have begun to wait for the offer to be taken.
  Atomics.notify(header, LOCK, 1)
}

/** For a thread that is about to wait for another, which may be napping to leave it the lock. */
export function endNaps(header: Int32Array): void {
  Atomics.notify(header, IDLE)
}

/** Whether it got the lock. */
function spin(header: Int32Array, held: number): boolean {
  const time = now()
  if (time > windowEnd) {
    windowEnd = time + COLLISION_WINDOW_MS
    collisions = 0
  }
  if (++collisions > MOST_COLLISIONS) return false
  for (let i = 0; i < SPINS; i++)
    if (Atomics.load(header, LOCK) === FREE && tryLock(header, held)) return true
  return false
}

function lostLock(dead: boolean, timeout: number): Error {
  const subject = "The shared list's lock"
  return new IllegalStateError(
    dead
      ? `${subject} will not be let go within the lockTimeout of ${timeout} ms: its holder was ` +
          'terminated partway through a change, so the elements may be wrong. recover() reopens it'
      : `${subject} was not let go within the lockTimeout of ${timeout} ms: its holder was ` +
          'terminated, is stuck, or is waiting for this thread. If it has died, call recover()',
  )
}

/**
 * Yields the sleeps on the way to the lock, and ends with the lock taken. If the holder has died in a
 * change, or has kept the lock for `timeout` milliseconds, it throws, unless it may use `force`.
 */
export function* contend(header: Int32Array, timeout: number, force = false): Generator<Sleep> {
  const held = heldByThisThread()
  if (tryLock(header, held) || spin(header, held)) return
  for (let nap = 0; nap < NAPS; nap++) {
    yield [IDLE, 0, NAP_MS]
    if (tryLock(header, held)) return
  }
  if (Atomics.load(header, LOCK) === OFFERED) yield [LOCK, OFFERED, OFFER_MS]
  let turn = Atomics.load(header, TURN)
  let since = now()
  for (let slept = false; ;) {
    const time = now()
    const state = Atomics.load(header, LOCK)
    const latest = Atomics.load(header, TURN)
    const overdue = slept && latest === turn && time - since >= timeout
    if (latest !== turn) [turn, since] = [latest, time]
    const free = (state & HELD) === 0
    const dead = !free && hasDied(state >>> HOLDER_SHIFT)
    const takes = free || (dead && header[CHANGING] === 0) || (force && (dead || overdue))
    // Holders with no id all look alike, so of two threads that use force, the turn admits one.
    if (takes && overdue && Atomics.compareExchange(header, TURN, turn, turn + 1) !== turn) continue
    // This either takes the lock, for a holder that must then wake the rest of the queue, or asks
    // the present holder for it. If the state has changed meanwhile, so may all that was judged.
    if (Atomics.compareExchange(header, LOCK, state, (takes ? held : state) | WANTED) !== state)
      continue
    if (takes) return
    if (dead || overdue) throw lostLock(dead, timeout)
    yield [LOCK, state | WANTED, Math.min(Math.ceil(since + timeout - time), LOOK_UP_MS)]
    slept = true
  }
}

/** Blocks the thread until `contend` has ended. */
export function awaitLock(header: Int32Array, timeout: number, force = false): void {
  let busySince: number | undefined
  for (const next of contend(header, timeout, force)) {
    if (sleep(header, next)) continue
    busySince ??= now()
    if (now() - busySince > MOST_BUSY_MS) {
      throw new UnsupportedOperationError(
        'Another thread is using the shared list, and Atomics.wait is not allowed on this one, ' +
          "as on a browser's main thread; use the list from a worker",
      )
    }
  }
}

import { threadId } from '../../backend/native'
import { CHANGING, LOCK } from './layout'
import { awaitLock, HELD, WANTED } from './lock'
import { disown, monitorOf, READ, releasing, takerOf } from './monitor'
import { mendHeader } from './shared-store'
import { isRunning } from './running-calls'

/** Where no death can be seen, a holder that keeps the lock for this long is taken to have died. */
const PATIENCE_MS = 100
/** Where one can, a holder that seems to live is either busy or only now being stopped. */
const PATIENCE_WITH_THE_LIVING_MS = 1000

const release = /* @__PURE__ */ releasing(() => {}, READ)

function patienceWith(thisThread: boolean): number {
  // Without ids, every holder looks like this thread.
  if (threadId() === 0) return PATIENCE_MS
  return thisThread ? 0 : PATIENCE_WITH_THE_LIVING_MS
}

/** Takes the lock from its holder and lets it go. It gives whether the elements are whole. */
export function recover(list: object): boolean {
  const monitor = monitorOf(list)
  const { header, lockTimeout, heldState } = monitor
  const taker = takerOf(monitor)
  if (taker && isRunning(taker.entry!)) return true
  disown(taker ?? monitor)
  const state = Atomics.load(header, LOCK) & ~WANTED
  if ((state & HELD) === 0) return true
  awaitLock(header, Math.min(lockTimeout, patienceWith(state === heldState)), true)
  const whole = header[CHANGING] === 0
  if (!whole) mendHeader(header)
  release.call(list)
  return whole
}

// Promises that are ready at once never let the event loop turn, so `takeAsync` pauses now and then.

import { now } from '../../backend/native'
import { IDLE } from './layout'
import { endNaps } from './lock'
import { sleepAsync } from './sleep'

const MOST_MS_WITHOUT_A_TURN = 4
/** The clock costs a third of a call, so of calls this close together, only some read it. */
const BRISK_MS = 0.01
const BRISK_CALLS_PER_READ = 4

/** While it is pending, the loop has not turned since it was asked for. */
let turn: Promise<void> | undefined
let askedAt = -Infinity
let readAt = -Infinity
let callsUntilRead = 0

/** Node 20 can run one timer after another with no I/O between, so a notification comes second. */
async function awaitTurn(header: Int32Array): Promise<void> {
  await sleepAsync(header, [IDLE, 0, 1])
  const notified = sleepAsync(header, [IDLE, 0, 1])
  endNaps(header)
  await notified
  turn = undefined
}

/** The next turn of the event loop, if it is overdue. */
export function overdueTurn(header: Int32Array): Promise<void> | undefined {
  if (--callsUntilRead > 0) return undefined
  const time = now()
  callsUntilRead = time - readAt < BRISK_MS ? BRISK_CALLS_PER_READ : 1
  readAt = time
  if (time - askedAt < MOST_MS_WITHOUT_A_TURN) return undefined
  if (turn !== undefined) return turn
  askedAt = time
  turn = awaitTurn(header)
  return undefined
}

// The calls of `takeAsync` that wait in one thread for one list. They stand in a line, and a single
// loop sleeps for all of them, so an element costs the same however many are waiting.

import { now } from '../../backend/native'
import { onAbort, type Signal } from './aborts'
import { handleOf } from './handle'
import { AWAITS_ELEMENT } from './layout'
import { contend } from './lock'
import type { Monitor } from './monitor'
import { LONGEST_SLEEP_MS, sleepAsync, type Sleeper } from './sleep'
import { overdueTurn } from './turns'

interface Waiter {
  readonly ticket: number
  readonly signal: Signal | undefined
  deadline: number
  resolve(value: unknown): void
  reject(reason: unknown): void
}

interface Line extends Sleeper {
  /** By ticket, because a `Map` or `Set` is slow to find its first entry after many deletions. */
  readonly waiters: Map<number, Waiter>
  tickets: number
  /** When to look for waiters whose time is up. */
  due: number
}

/** A look at every deadline takes time, so a long line looks less often, and may be this late. */
const LATE_MS_PER_WAITER = 0.001
/** A longer delay makes `setTimeout` fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** By the monitor's key, so that every attachment of a list has the same line. */
const lines = /* @__PURE__ */ new Map<Monitor['key'], Line>()

export function hasLine(monitor: Monitor): boolean {
  return lines.size > 0 && lines.has(monitor.key)
}

function leave(line: Line, waiter: Waiter): Waiter {
  line.waiters.delete(waiter.ticket)
  if (line.waiters.size === 0) line.wake?.()
  return waiter
}

function isWaiting(line: Line, waiter: Waiter): boolean {
  if (waiter.signal?.aborted) leave(line, waiter).reject(waiter.signal.reason)
  return line.waiters.has(waiter.ticket)
}

function setDeadline(line: Line, waiter: Waiter, deadline: number): void {
  waiter.deadline = Math.min(waiter.deadline, deadline)
  if (deadline + line.waiters.size * LATE_MS_PER_WAITER >= line.due) return
  line.due = deadline
  line.wake?.()
}

function dismissOverdue(line: Line, time: number): void {
  let earliest = Infinity
  for (const waiter of line.waiters.values()) {
    if (waiter.deadline <= time) leave(line, waiter).resolve(undefined)
    else earliest = Math.min(earliest, waiter.deadline)
  }
  line.due = Math.max(earliest, time + line.waiters.size * LATE_MS_PER_WAITER)
}

/** Runs until the line is empty. `poll` is called with the lock taken, and lets it go. */
async function serve(line: Line, monitor: Monitor, poll: () => unknown): Promise<void> {
  const { header, lockTimeout, key } = monitor
  let ticket = 0
  const first = (): Waiter | undefined => {
    for (; ticket < line.tickets; ticket++) {
      const waiter = line.waiters.get(ticket)
      if (waiter && isWaiting(line, waiter)) return waiter
    }
    return undefined
  }
  try {
    serving: while (line.waiters.size > 0) {
      const turn = overdueTurn(header)
      if (turn) await turn
      let waiter = first()
      if (!waiter) break
      for (const next of contend(header, lockTimeout)) {
        await sleepAsync(header, next, line)
        if (!(waiter = first())) break serving
      }
      const value = poll()
      if (value !== undefined) {
        leave(line, waiter).resolve(value)
        continue
      }
      const time = now()
      if (line.due <= time) dismissOverdue(line, time)
      // Node's timers count whole milliseconds, so a shorter sleep would be a spin.
      const left = Math.min(Math.ceil(line.due - time), LONGEST_SLEEP_MS)
      if (line.waiters.size > 0) await sleepAsync(header, [AWAITS_ELEMENT, 1, left], line)
    }
  } catch (error) {
    for (const waiter of line.waiters.values()) waiter.reject(error)
  }
  lines.delete(key)
}

/** Gives what `poll` finds once the earlier waiters are served, or `undefined` after the timeout. */
export async function waitInLine(
  monitor: Monitor,
  poll: () => unknown,
  timeout: number,
  signal: Signal | undefined,
): Promise<unknown> {
  // A list has no key until it has a handle.
  handleOf(monitor)
  const line = lines.get(monitor.key) ?? { waiters: new Map(), tickets: 0, due: Infinity }
  const deadline = now() + timeout
  const { clearTimeout } = globalThis
  let stopListening: (() => void) | undefined
  let timer
  try {
    return await new Promise((resolve, reject) => {
      const waiter = { ticket: line.tickets++, signal, deadline, resolve, reject }
      stopListening = signal && onAbort(signal, () => isWaiting(line, waiter))
      // A test that moves fake timers forward ends the wait too. A real one can be 1 ms early.
      if (timeout <= LONGEST_TIMER_MS)
        timer = setTimeout(() => setDeadline(line, waiter, now() + 1), timeout)
      line.waiters.set(waiter.ticket, waiter)
      setDeadline(line, waiter, deadline)
      if (hasLine(monitor)) return
      lines.set(monitor.key, line)
      void serve(line, monitor, poll)
    })
  } finally {
    clearTimeout(timer)
    stopListening?.()
  }
}

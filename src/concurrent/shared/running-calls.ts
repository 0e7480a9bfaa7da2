// A `vm` timeout ends a call without running its `finally`. Only the stack then tells such a call
// from one that is still under way.

import { IllegalStateError } from '../../errors'
import type { Member } from '../intercept'

/** The trace from the caller of `fn`. It has no frames if `fn` is not running. */
function traceBelow(fn: Member): string {
  const limit = Error.stackTraceLimit
  const trace: { stack?: unknown } = {}
  Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace(trace, fn)
  Reflect.set(Error, 'stackTraceLimit', limit)
  return String(trace.stack)
}

export function isRunning(fn: Member): boolean {
  // An engine without this has no `vm` either.
  if (typeof Error.captureStackTrace !== 'function') return true
  const empty = traceBelow(() => {})
  if (traceBelow(traceBelow) === empty)
    throw new IllegalStateError(
      'Without stack traces, a thread cannot recover a lock that it holds',
    )
  return traceBelow(fn) !== empty
}

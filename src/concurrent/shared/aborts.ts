// All the waiters on a signal share one listener, because Node warns of more than ten, and takes
// longer to add each than the last.

import type { TakeOptions } from './shared-types'

export type Signal = NonNullable<TakeOptions['signal']>

const audiences = /* @__PURE__ */ new WeakMap<Signal, [Set<() => void>, listener: () => void]>()

/** Calls `react` on an abort, until the function that it gives is called. */
export function onAbort(signal: Signal, react: () => void): () => void {
  const [reactions, listener] = audiences.get(signal) ?? [
    new Set(),
    (): void => reactions.forEach((reaction) => reaction()),
  ]
  if (reactions.size === 0) signal.addEventListener('abort', listener)
  audiences.set(signal, [reactions.add(react), listener])
  return () => {
    reactions.delete(react)
    if (reactions.size === 0) signal.removeEventListener('abort', listener)
  }
}

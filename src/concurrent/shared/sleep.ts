// The two ways in which a thread sleeps on a word of the header. The engine times both, so fake
// timers stop neither.

/** It ends after that time, on a notification, or at once if the word has another value. */
export type Sleep = readonly [word: number, expected: number, milliseconds: number]

export interface Sleeper {
  /** Ends the latest sleep early. */
  wake?: () => void
}

type WaitAsync = (header: Int32Array, ...sleep: Sleep) => { value: string | Promise<string> }

/** One that waits for an element or for room looks up this often, in case its partner has died. */
export const LONGEST_SLEEP_MS = 500
/** An engine without `Atomics.waitAsync` cannot be woken, so it looks up this often. */
const POLL_MS = 4

// Fake timers that are installed later must not be asked to clear a real one.
const { setTimeout, clearTimeout } = globalThis

/** A pending `waitAsync` does not keep Node alive, and the timer beside it may be a fake. */
let anchor: { ref?(): void; unref?(): void } | undefined
let sleepers = 0

/** Blocks the thread. It gives false at once on one that may not block, as a page's main thread. */
export function sleep(header: Int32Array, [word, expected, milliseconds]: Sleep): boolean {
  try {
    Atomics.wait(header, word, expected, milliseconds)
    return true
  } catch (error) {
    if (error instanceof TypeError) return false
    throw error
  }
}

/** Leaves the thread free, and keeps the process alive. */
export async function sleepAsync(
  header: Int32Array,
  [word, expected, milliseconds]: Sleep,
  sleeper: Sleeper = {},
): Promise<void> {
  const atomics = Atomics as { waitAsync?: WaitAsync }
  const woken = atomics.waitAsync?.(header, word, expected, milliseconds).value
  anchor ??= typeof MessageChannel === 'function' ? new MessageChannel().port1 : {}
  if (sleepers++ === 0) anchor.ref?.()
  let timer
  await new Promise<unknown>((resolve) => {
    sleeper.wake = () => resolve(undefined)
    timer = setTimeout(resolve, woken ? milliseconds : Math.min(milliseconds, POLL_MS))
    if (woken) void Promise.resolve(woken).then(resolve)
  })
  clearTimeout(timer)
  if (--sleepers === 0) anchor.unref?.()
}

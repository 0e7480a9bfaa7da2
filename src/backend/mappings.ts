// Linux limits the memory mappings of a process, and V8 aborts when it cannot make one.

import { nodeFs } from './builtins'

/** This part of the limit is left to the engine and to the rest of the program. */
const KEPT_BACK = 1 / 8

function countLines(text: Buffer): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** How many more mappings the process can safely make. It takes a millisecond for each thousand. */
export function spareMappings(): number {
  // Deno would ask its user for a further permission.
  if (process.platform !== 'linux' || 'Deno' in globalThis) return Infinity
  try {
    const { readFileSync } = nodeFs()
    const limit = Number(readFileSync('/proc/sys/vm/max_map_count', 'latin1'))
    return limit * (1 - KEPT_BACK) - countLines(readFileSync('/proc/self/maps'))
  } catch {
    return Infinity
  }
}

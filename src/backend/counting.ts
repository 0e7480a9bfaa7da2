// The half of a counting sort that is the same for every kind of key.

import { allocate } from '../memory'

/** Codes have 16 bits, and `Backend.countOrder` keeps two of them for strays and for NaN. */
export const MOST_CATEGORIES = 2 ** 16 - 2

/** Turns the count of each code into its first place. Code 0 comes first in either direction. */
export function countsToStarts(counts: Uint32Array, descending: boolean): void {
  for (let i = 0, total = 0; i < counts.length; i++) {
    const code = descending && i > 0 ? counts.length - i : i
    const count = counts[code]
    counts[code] = total
    total += count
  }
}

/** Sorts `indices` stably by their codes, which moves each of `starts` to where its code ends. */
export function scatterByCodes(
  codes: Uint16Array,
  starts: Uint32Array,
  indices: Uint32Array,
  refine: boolean,
): void {
  const { length } = codes
  if (!refine) {
    for (let i = 0; i < length; i++) indices[starts[codes[i]]++] = i
    return
  }
  const before = allocate(Uint32Array, length)
  before.set(indices)
  for (let i = 0; i < length; i++) indices[starts[codes[before[i]]]++] = before[i]
}

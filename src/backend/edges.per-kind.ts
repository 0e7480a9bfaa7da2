import { allocate } from '../memory'

/** So many values are looked at between two checks for room. */
const PIECE = 4096

function resized(indices: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const copy = allocate(Uint32Array, length)
  for (let i = Math.min(length, indices.length) - 1; i >= 0; i--) copy[i] = indices[i]
  return copy
}

/** `Backend.histogram` by binary search, for numbers and bigints in any array. */
export function countByEdges<T>(
  values: ArrayLike<T>,
  from: number,
  to: number,
  edges: ArrayLike<T>,
  counts: Uint32Array,
): void {
  for (let i = from; i < to; i++) {
    const value = values[i]
    if (value !== value) continue
    // The number of steps does not depend on the value, so no branch is mispredicted.
    let bin = 0
    for (let left = edges.length; left > 0; left >>= 1)
      bin += -(edges[bin + ((left - 1) >> 1)] <= value) & ((left + 1) >> 1)
    counts[bin]++
  }
}

/** `Backend.between`, for numbers and bigints in any array. It has no branch on a value either. */
export function findBetween<T>(
  values: ArrayLike<T>,
  from: number,
  to: number,
  edges: ArrayLike<T>,
): Uint32Array<ArrayBuffer> {
  const low = edges[0]
  const high = edges.length > 1 ? edges[1] : (Infinity as T)
  let indices = allocate(Uint32Array, Math.min(to - from, PIECE))
  let found = 0
  for (let i = from | 0; i < to;) {
    const end = Math.min(i + PIECE, to)
    if (found + end - i > indices.length) indices = resized(indices, 2 * indices.length)
    for (; i < end; i++) {
      indices[found] = i - from
      found += +(values[i] >= low) & +(values[i] < high)
    }
  }
  return resized(indices, found)
}

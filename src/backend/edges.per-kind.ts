import { allocate } from '../memory'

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
  let count = 0
  for (let i = from; i < to; i++) count += +(values[i] >= low) & +(values[i] < high)
  const indices = allocate(Uint32Array, count)
  for (let i = from, found = 0; found < count && i < to; i++) {
    indices[found] = i - from
    found += +(values[i] >= low) & +(values[i] < high)
  }
  return indices
}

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

// The positions of the few least or greatest values. A heap holds the best so far with the worst of them at
// its root, and most values cost one comparison with that.

import { allocate } from '../memory'

/** A sample has this many values for each that is wanted. */
const SAMPLED = 32

/** The first position whose value is not behind `cut`, nor level with it if `tiesLose` is set, or `to`. */
function skipLosers<T>(
  values: ArrayLike<T>,
  from: number,
  to: number,
  cut: T,
  greatest: boolean,
  tiesLose: boolean,
): number {
  let i = from | 0
  if (greatest && tiesLose) while (i < to && values[i] <= cut) i++
  else if (tiesLose) while (i < to && values[i] >= cut) i++
  else if (greatest) while (i < to && values[i] < cut) i++
  else while (i < to && values[i] > cut) i++
  return i
}

/** `Backend.topIndices`, for at least one value. */
export function topPositions<T>(
  values: ArrayLike<T>,
  from: number,
  to: number,
  greatest: boolean,
  nanFirst: boolean,
  count: number,
): Uint32Array {
  const heap = allocate(Uint32Array, count)
  let size = 0

  function precedes(i: number, j: number): boolean {
    const a = values[i]
    const b = values[j]
    if (a < b) return !greatest
    if (a > b) return greatest
    if (Object.is(a, b)) return i < j
    return a === b ? Object.is(b, -0) === greatest : (a !== a) === nanFirst
  }

  function siftDown(position: number, end: number): void {
    let at = 0
    for (let child = 1; child < end; child = 2 * (at = child) + 1) {
      if (child + 1 < end && precedes(heap[child], heap[child + 1])) child++
      if (precedes(heap[child], position)) break
      heap[at] = heap[child]
    }
    heap[at] = position
  }

  function offer(position: number): void {
    if (size < count) {
      let at = size++
      for (; at > 0 && precedes(heap[(at - 1) >> 1], position); at = (at - 1) >> 1)
        heap[at] = heap[(at - 1) >> 1]
      heap[at] = position
    } else if (precedes(position, heap[0])) siftDown(position, count)
  }

  // A sample sets the first cut, or else values in the opposite order would all pass through the heap.
  const stride = Math.max(Math.floor((to - from) / (SAMPLED * count)), 1)
  for (let i = from; i < to; i += stride) offer(i)
  if (stride > 1) {
    let cut = values[heap[0]]
    let tiesLose = false
    size = 0
    for (let i = from; (i = skipLosers(values, i, to, cut, greatest, tiesLose)) < to; i++) {
      offer(i)
      if (size < count) continue
      const worst = values[heap[0]]
      if (worst !== worst && nanFirst) break
      if (worst !== worst || (greatest ? worst < cut : worst > cut)) continue
      cut = worst
      // The other zero is level with this one, and may yet beat it.
      tiesLose = !Object.is(cut, greatest ? -0 : 0)
    }
  }
  for (let end = count - 1; end >= 0; end--) {
    const worst = heap[0]
    siftDown(heap[end], end)
    heap[end] = worst - from
  }
  return heap
}

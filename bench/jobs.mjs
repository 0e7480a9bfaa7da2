// Work that is more than one call, for each contender that can do it.

import * as d3 from 'd3-array'
import FlatQueue from 'flatqueue'
import { PriorityQueue } from 'native-arraylist'
import TinyQueue from 'tinyqueue'

const byKey = (a, b) => a.key - b.key
const [LOW, HIGH, TOP] = [0.98, 0.99, 20]

/** Each gives a check of a time range's mean and deviation, and of the times in a band and at the top. */
export const TIME_SERIES = {
  lists({ times, values }, start, end) {
    const range = values.subList(times.lowerBound(start), times.lowerBound(end))
    const inBand = times.pick(values.indicesBetween(LOW, HIGH))
    const atTop = times.pick(values.largestIndices(TOP))
    return range.mean() + range.deviation() + inBand.size + inBand.getLast() + atTop.getLast()
  },

  d3({ times, values }, start, end) {
    const range = values.subarray(d3.bisectLeft(times, start), d3.bisectLeft(times, end))
    const inBand = []
    for (let i = 0; i < values.length; i++)
      if (values[i] < HIGH && values[i] >= LOW) inBand.push(times[i])
    const best = []
    for (let i = 0, cut = -Infinity; i < values.length; i++) {
      if (values[i] <= cut) continue
      best.push(i)
      best.sort((a, b) => values[b] - values[a]).length = Math.min(best.length, TOP)
      if (best.length === TOP) cut = values[best[TOP - 1]]
    }
    const atTop = best.map((i) => times[i])
    return d3.mean(range) + d3.deviation(range) + inBand.length + inBand.at(-1) + atTop.at(-1)
  },
}

const queueOf = (...order) => ({
  make: () => new PriorityQueue(...order),
  offer: (heap, item) => heap.offer(item),
  poll: (heap) => heap.poll(),
})

const tiny = {
  make: () => new TinyQueue([], byKey),
  offer: (heap, item) => heap.push(item),
  poll: (heap) => heap.pop(),
}

export const HEAPS = {
  native: { heapByKey: queueOf({ by: (item) => item.key }), heapByComparator: queueOf(byKey) },
  tinyqueue: { heapByKey: tiny, heapByComparator: tiny },
  flatqueue: {
    heapByKey: {
      make: () => new FlatQueue(),
      offer: (heap, item) => heap.push(item, item.key),
      poll: (heap) => heap.pop(),
    },
  },
}

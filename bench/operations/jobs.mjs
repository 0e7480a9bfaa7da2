// Work that is more than one call, for each contender that can do it.

import * as d3 from 'd3-array'
import FlatQueue from 'flatqueue'
import * as api from 'native-arraylist'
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

const [LONG, JUNE, SEPTEMBER] = [500, 6, 9]
const eachColumn = (columns, make) =>
  Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, make(values)]))

/**
 * Each adds up every carrier's 95th percentile of the delays of long flights in summer. `load` turns
 * columns of typed arrays into what the contender works on.
 */
export const TABLE = {
  lists: {
    load: (columns) =>
      eachColumn(columns, (values) => api[`${values.constructor.name}List`].from(values)),
    run({ months, distances, carriers, delays }) {
      const summer = api.Uint32ArrayList.wrap(months.indicesBetween(JUNE, SEPTEMBER))
      const rows = summer.pick(distances.pick(summer).indicesBetween(LONG, Infinity))
      const keys = carriers.pick(rows)
      const order = keys.sortedIndices()
      const [groups, values] = [keys.pick(order), delays.pick(rows).pick(order)]
      let sum = 0
      for (let from = 0, to; from < groups.size; from = to) {
        to = groups.upperBound(groups.get(from))
        sum += values.subList(from, to).quantile(0.95, { missing: 'skip' })
      }
      return sum
    },
  },

  d3: {
    load: ({ months, distances, carriers, delays }) =>
      Array.from(months, (month, i) => ({
        month,
        distance: distances[i],
        carrier: carriers[i],
        delay: delays[i],
      })),
    run(flights) {
      const chosen = flights.filter(
        (f) => f.month >= JUNE && f.month < SEPTEMBER && f.distance >= LONG,
      )
      const p95 = (group) => d3.quantile(group, 0.95, (f) => f.delay)
      return d3.sum(d3.rollup(chosen, p95, (f) => f.carrier).values())
    },
  },

  loops: {
    load: (columns) => columns,
    run({ months, distances, carriers, delays }) {
      const rows = new Uint32Array(months.length)
      const counts = new Uint32Array(256)
      let found = 0
      for (let i = 0; i < months.length; i++) {
        if (months[i] < JUNE || months[i] >= SEPTEMBER || distances[i] < LONG) continue
        if (Number.isNaN(delays[i])) continue
        rows[found++] = i
        counts[carriers[i]]++
      }
      const groups = Array.from(counts, (count) => new Float64Array(count))
      for (let i = 0; i < found; i++)
        groups[carriers[rows[i]]][--counts[carriers[rows[i]]]] = delays[rows[i]]
      return d3.sum(groups, (group) => d3.quantileSorted(group.sort(), 0.95))
    },
  },
}

const queueOf = (...order) => ({
  make: () => new api.PriorityQueue(...order),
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

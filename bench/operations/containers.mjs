// Each JavaScript contender, used as its best user would. A process loads only one, so these small
// functions are inlined and cost nothing. An operation that a container lacks is left out.

import * as d3 from 'd3-array'
import Denque from 'denque'
import { Vector } from 'js-sdsl'
import * as mnemonist from 'mnemonist'
// An earlier commit may lack a class, and a named import of that would fail.
import * as api from 'native-arraylist'
import { ARRAYS, EDGES, QUANTILES } from '../harness/data.mjs'
import { HEAPS, TABLE, TIME_SERIES } from './jobs.mjs'
import { countingOrder, greatestIndices, indicesWithin, numbered } from './loops.mjs'

const { ArrayDeque, ArrayList, LinkedList } = api
const SKIP = { missing: 'skip' }

const ascending = (a, b) => a - b
const descending = (a, b) => b - a
const total = (values) => values.reduce((sum, value) => sum + value, 0)
/** NumPy has no counts for the values outside the edges. */
const weighInnerCounts = (counts) => total(counts.slice(1, -1).map((count, i) => (i + 1) * count))
const byKey = (a, b) => a.key - b.key
const byCompareTo = (a, b) => a.compareTo(b)
const summarise = (indices) => indices.length + indices[indices.length >> 1]
const typedArrayFor = (kind) => (kind === 'number' ? Float64Array : ARRAYS[kind])

function list(List) {
  return {
    make: () => new List(),
    presized: (n) => new List(n),
    from: (values) => List.from(values),
    size: (c) => c.size,
    add: (c, value) => void c.add(value),
    get: (c, i) => c.get(i),
    iterable: true,
    cursor: (c) => c.iterator(),
    forEach: (c, fn) => c.forEach(fn),
    indexOf: (c, value) => c.indexOf(value),
    insert: (c, i, value) => c.add(i, value),
    removeAt: (c, i) => c.removeAt(i),
    shift: (c) => c.removeFirst(),
    remove: (c, value) => c.remove(value),
    sort: (c) => c.sort(),
    sortByKey: (c) => c.sortBy((item) => item.key),
    sortAscending: (c) => c.sort(ascending),
    sortDescending: (c) => c.sort(descending),
    sortText: (c) => c.sort(),
    sortByTwo: (c) => c.sortBy({ descending: (item) => item.group }, (item) => item.key),
    sortByComparator: (c) => c.sort(byKey),
    sortByCompareTo: (c) => c.sort(),
    variance: (c) => c.variance(),
    largestIndices: (c) => total(c.largestIndices(100)),
    fewBetween: (c) => summarise(c.indicesBetween(0.5, 0.51)),
    halfBetween: (c) => summarise(c.indicesBetween(0.25, 0.75)),
    sumByKey: (c) => c.sum((x) => x * x),
    meanByKey: (c) => c.mean((x) => Math.abs(x - 0.5)),
    minByKey: (c) => c.minBy((x) => Math.abs(x - 0.5)),
    timeSeries: TIME_SERIES.lists,
    table: TABLE.lists,
    copy: (c) => c.clone(),
    median: (c) => c.median(),
    meanOfGaps: (c) => c.mean(SKIP),
    varianceOfGaps: (c) => c.variance(SKIP),
    medianOfGaps: (c) => c.median(SKIP),
    quantiles: (c) => total(c.quantiles(QUANTILES)),
    largest: (c) => c.largest(100).sum(),
    largestByKey: (c) => c.largest(100, (item) => item.key),
    sortedIndices: (c) => c.sortedIndices()[c.size >> 1],
    distinct: (c) => c.distinct().size,
    pick: (c, order) => c.pick(order),
    histogram: (c) => weighInnerCounts(c.histogram(EDGES)),
    without: (c, values) => (c.removeAll(values), c),
    sum: (c) => c.sum(),
    min: (c) => c.min(),
    max: (c) => c.max(),
  }
}

const ours = (kind) => ({
  ...list(ARRAYS[kind] ? api[`${ARRAYS[kind].name}List`] : ArrayList),
  ...HEAPS.native,
  deque: {
    from: (values) => ArrayDeque.from(values),
    offer: (c, value) => c.offer(value),
    poll: (c) => c.poll(),
  },
})

const indexed = {
  size: (c) => c.length,
  get: (c, i) => c[i],
  iterable: true,
  forEach: (c, fn) => c.forEach(fn),
  indexOf: (c, value) => c.indexOf(value),
  without(c, values) {
    const set = new Set(values)
    return c.filter((value) => !set.has(value))
  },
  sum(c) {
    let sum = 0
    for (let i = 0; i < c.length; i++) sum += c[i]
    return sum
  },
  min(c) {
    let min = c[0]
    for (let i = 1; i < c.length; i++) if (c[i] < min) min = c[i]
    return min
  },
  max(c) {
    let max = c[0]
    for (let i = 1; i < c.length; i++) if (c[i] > max) max = c[i]
    return max
  },
}

export const CONTAINERS = {
  native: ours,
  typescript: ours,
  'native, one core': ours,
  LinkedList: () => list(LinkedList),
  tinyqueue: () => HEAPS.tinyqueue,
  flatqueue: () => HEAPS.flatqueue,

  Array: () => ({
    ...indexed,
    make: () => [],
    copy: (c) => c.slice(),
    from: (values) => values.slice(),
    add: (c, value) => void c.push(value),
    insert: (c, i, value) => c.splice(i, 0, value),
    removeAt: (c, i) => c.splice(i, 1)[0],
    shift: (c) => c.shift(),
    sort: (c) => c.sort(ascending),
    sortByKey: (c) => c.sort(byKey),
    sortByComparator: (c) => c.sort(byKey),
    sortByCompareTo: (c) => c.sort(byCompareTo),
    sortAscending: (c) => c.sort(ascending),
    sortDescending: (c) => c.sort(descending),
    sortText: (c) => c.sort(),
    sortByTwo: (c) => c.sort((a, b) => b.group - a.group || a.key - b.key),
    largestByKey: (c) => c.toSorted((a, b) => b.key - a.key).slice(0, 100),
    distinct: (c) => new Set(c).size,
  }),

  'd3-array': (kind) => ({
    ...indexed,
    from: (values) => (typedArrayFor(kind) ?? Array).from(values),
    timeSeries: TIME_SERIES.d3,
    table: TABLE.d3,
    variance: (c) => d3.variance(c),
    median: (c) => d3.median(c),
    quantiles: (c) => total(QUANTILES.map((p) => d3.quantile(c, p))),
    largest: (c) => total(d3.quickselect(c.slice(), c.length - 100).subarray(-100)),
    largestByKey(c) {
      const byFallingKey = (a, b) => b.key - a.key
      return d3
        .quickselect(c.slice(), 100, 0, c.length - 1, byFallingKey)
        .slice(0, 100)
        .sort(byFallingKey)
    },
    sortedIndices: (c) => d3.sort(d3.range(c.length), (i) => c[i])[c.length >> 1],
    distinct: (c) => d3.union(c).size,
  }),

  'typed array': (kind) =>
    typedArrayFor(kind) && {
      ...indexed,
      from: (values) => new (typedArrayFor(kind))(values),
      sort: (c) => c.sort(),
      table: TABLE.loops,
      largest: (c) => total(greatestIndices(c, 100).map((i) => c[i])),
      largestIndices: (c) => total(greatestIndices(c, 100)),
      fewBetween: (c) => summarise(indicesWithin(c, 0.5, 0.51)),
      halfBetween: (c) => summarise(indicesWithin(c, 0.25, 0.75)),
      sumByKey(c) {
        let sum = 0
        for (let i = 0; i < c.length; i++) sum += c[i] * c[i]
        return sum
      },
      meanByKey(c) {
        let sum = 0
        for (let i = 0; i < c.length; i++) sum += Math.abs(c[i] - 0.5)
        return sum / c.length
      },
      minByKey(c) {
        let best = 0
        for (let i = 0, least = Infinity; i < c.length; i++) {
          const key = Math.abs(c[i] - 0.5)
          if (key >= least) continue
          best = c[i]
          least = key
        }
        return best
      },
      pick(c, order) {
        const picked = new c.constructor(order.length)
        for (let i = 0; i < order.length; i++) picked[i] = c[order[i]]
        return picked
      },
      histogram(c) {
        const counts = new Uint32Array(EDGES.length + 1)
        for (let i = 0; i < c.length; i++) {
          let bin = 0
          while (bin < EDGES.length && c[i] >= EDGES[bin]) bin++
          counts[bin]++
        }
        return weighInnerCounts(counts)
      },
    },

  'counting sort': (kind) => ({
    from: (values) => (ARRAYS[kind] ?? Array).from(values),
    sortedIndices: (c) => countingOrder(ARRAYS[kind] ? c : numbered(c))[c.length >> 1],
  }),

  'js-sdsl': () => ({
    make: () => new Vector(),
    from: (values) => new Vector(values),
    size: (c) => c.size(),
    add: (c, value) => void c.pushBack(value),
    get: (c, i) => c.getElementByPos(i),
    iterable: true,
    forEach: (c, fn) => c.forEach(fn),
    insert: (c, i, value) => c.insert(i, value),
    removeAt: (c, i) => c.eraseElementByPos(i),
  }),

  mnemonist: (kind) =>
    typedArrayFor(kind) && {
      make: () => new mnemonist.Vector(typedArrayFor(kind), 0),
      presized: (n) => new mnemonist.Vector(typedArrayFor(kind), n),
      from: (values) => mnemonist.Vector.from(values, typedArrayFor(kind)),
      size: (c) => c.length,
      add: (c, value) => void c.push(value),
      get: (c, i) => c.get(i),
      iterable: true,
    },

  denque: () => ({
    make: () => new Denque(),
    from: (values) => new Denque(values),
    size: (c) => c.length,
    add: (c, value) => void c.push(value),
    get: (c, i) => c.peekAt(i),
    insert: (c, i, value) => c.splice(i, 0, value),
    removeAt: (c, i) => c.removeOne(i),
    shift: (c) => c.shift(),
    deque: {
      from: (values) => new Denque(values),
      offer: (c, value) => c.push(value),
      poll: (c) => c.shift(),
    },
  }),
}

// The work that is timed, written once over a container `c` from containers.mjs.
//
//   needs    the container operation without which it cannot run
//   input    makes the data for size n, once
//   setup    makes what `run` works on; with `consumes`, again for every run
//   run      the timed part; it returns a number or a container, which is checked

import {
  ELEMENTS,
  float64,
  generate,
  permutation,
  randomIndex,
  withGaps,
} from '../harness/data.mjs'

/** Inserts, and as many removals, in one run of `edit`. */
export const EDITS = 100
const PROBES = 1000
/** Operations that ask a question of a container and leave it as it is. */
const QUERIES = [
  'sum',
  'min',
  'max',
  'median',
  'quantiles',
  'largest',
  'largestByKey',
  'sortedIndices',
  'distinct',
  'histogram',
  'variance',
  'largestIndices',
  'fewBetween',
  'halfBetween',
  'sumByKey',
  'meanByKey',
  'minByKey',
]

function over(needs, run, extra) {
  return (c, { kind }) => ({
    needs,
    input: (n) => generate(n, ELEMENTS[kind]),
    setup: c.from,
    run: run(c, kind),
    ...extra,
  })
}

const sorting = (needs, extra) =>
  over(needs, (c) => (container) => (c[needs](container), container), { consumes: true, ...extra })

const TWO_RUNS = {
  input(n) {
    const values = Float64Array.from(generate(n, float64))
    for (const half of [values.subarray(0, n >> 1), values.subarray(n >> 1)]) half.sort()
    return values
  },
}

/** Fills a heap, and then takes each of its objects out and puts it back later, ten times over. */
const heap = (needs) => (c) => ({
  needs,
  input: (n) => generate(11 * n, float64),
  setup: (steps) => steps,
  run(steps, n) {
    const { make, offer, poll } = c[needs]
    const queue = make()
    for (let i = 0; i < n; i++) offer(queue, { key: steps[i] })
    for (let i = n; i < 11 * n; i++) {
      const item = poll(queue)
      item.key += steps[i]
      offer(queue, item)
    }
    return poll(queue).key
  },
})

function appending(needs) {
  return (c, { kind }) => ({
    needs,
    input: (n) => (kind === 'object' ? generate(n, ELEMENTS.object) : undefined),
    setup: (objects) => objects,
    consumes: true,
    run(objects, n) {
      const container = c[needs](n)
      if (kind === 'object') for (let i = 0; i < n; i++) c.add(container, objects[i])
      else for (let i = 0; i < n; i++) c.add(container, i + 0.5)
      return container
    },
  })
}

const valueOf = (kind) => (kind === 'object' ? (item) => item.key : (item) => item)

function removing(needs, run) {
  return (c, { kind }) => ({
    needs,
    consumes: true,
    input(n) {
      const values = generate(n, ELEMENTS[kind])
      return {
        values,
        unwanted: generate(Math.ceil(n / 10), (i) => values[10 * i + randomIndex(i, 10)]),
      }
    },
    setup: ({ values, unwanted }) => ({ container: c.from(values), unwanted }),
    run: ({ container, unwanted }) => run(c, container, unwanted),
  })
}

export const WORKLOADS = {
  append: appending('make'),
  appendPresized: appending('presized'),

  get: over('get', (c, kind) => {
    const value = valueOf(kind)
    return (container) => {
      let sum = 0
      for (let i = 0; i < c.size(container); i++) sum += value(c.get(container, i))
      return sum
    }
  }),

  randomGet: over('get', (c, kind) => {
    const value = valueOf(kind)
    return (container, n) => {
      let sum = 0
      for (let i = 0; i < PROBES; i++) sum += value(c.get(container, randomIndex(i, n)))
      return sum
    }
  }),

  forOf: over('iterable', (_, kind) => {
    const value = valueOf(kind)
    return (container) => {
      let sum = 0
      for (const item of container) sum += value(item)
      return sum
    }
  }),

  forEach: over('forEach', (c, kind) => {
    const value = valueOf(kind)
    return (container) => {
      let count = 0
      c.forEach(container, (item) => (count += Number(value(item) > 0.5)))
      return count
    }
  }),

  cursor: over('cursor', (c, kind) => {
    const value = valueOf(kind)
    return (container) => {
      let sum = 0
      for (const cursor = c.cursor(container); cursor.hasNext();) sum += value(cursor.next())
      return sum
    }
  }),

  indexOf: over('indexOf', (c) => (container) => c.indexOf(container, 0)),

  edit: over('insert', (c) => (container, n) => {
    const value = c.get(container, 0)
    for (let i = 0; i < EDITS; i++) {
      c.insert(container, randomIndex(2 * i, n), value)
      c.removeAt(container, randomIndex(2 * i + 1, n))
    }
    return container
  }),

  queue: over('shift', (c) => (container, n) => {
    for (let i = 0; i < n; i++) c.add(container, c.shift(container))
    return container
  }),

  deque: ({ deque }) => ({
    needs: 'deque',
    input: (n) => generate(n, ELEMENTS.object),
    setup: deque?.from,
    run(container, n) {
      let item
      for (let i = 0; i < n; i++) deque.offer(container, (item = deque.poll(container)))
      return item.key
    },
  }),
  heapByKey: heap('heapByKey'),
  heapByComparator: heap('heapByComparator'),

  timeSeries: (c) => ({
    needs: 'timeSeries',
    input: (n) => ({ times: generate(n, (i) => i + 0.5), values: generate(n, float64) }),
    setup: ({ times, values }) => ({ times: c.from(times), values: c.from(values) }),
    run: (columns, n) => c.timeSeries(columns, n / 4, (3 * n) / 4),
  }),

  table: ({ table }) => ({
    needs: 'table',
    input(n) {
      const column = (Type, value) => new Type(n).map((_, i) => value(i))
      return {
        months: column(Uint8Array, (i) => 1 + randomIndex(i + n, 12)),
        distances: column(Int32Array, (i) => 100 + randomIndex(i + 2 * n, 2400)),
        carriers: column(Uint8Array, (i) => randomIndex(i + 3 * n, 18)),
        delays: column(Float64Array, (i) => 90 * withGaps(i)),
      }
    },
    setup: table?.load,
    run: table?.run,
  }),

  clone: over('copy', (c) => c.copy),
  from: over('from', (c) => c.from, { setup: (values) => values }),

  sort: sorting('sort'),
  sortRuns: sorting('sort', TWO_RUNS),
  sortedIndicesOfRuns: over('sortedIndices', (c) => c.sortedIndices, TWO_RUNS),
  sortByComparator: sorting('sortByComparator'),
  sortByCompareTo: sorting('sortByCompareTo'),
  sortBy: sorting('sortByKey'),
  sortAscending: sorting('sortAscending'),
  sortDescending: sorting('sortDescending'),
  sortText: sorting('sortText'),
  sortByTwo: sorting('sortByTwo'),

  pick: (c, { kind }) => ({
    needs: 'pick',
    input: (n) => ({ values: generate(n, ELEMENTS[kind]), order: permutation(n) }),
    setup: ({ values, order }) => ({ container: c.from(values), order }),
    run: ({ container, order }) => c.pick(container, order),
  }),

  removeAll: removing('without', (c, container, unwanted) => c.without(container, unwanted)),
  removeEach: removing('remove', (c, container, unwanted) => {
    for (const value of unwanted) c.remove(container, value)
    return container
  }),

  ...Object.fromEntries(
    ['meanOfGaps', 'varianceOfGaps', 'medianOfGaps'].map((name) => [
      name,
      over(name, (c) => c[name], { input: (n) => generate(n, withGaps) }),
    ]),
  ),
  ...Object.fromEntries(QUERIES.map((name) => [name, over(name, (c) => c[name])])),
}

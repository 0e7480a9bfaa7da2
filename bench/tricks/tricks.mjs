// Each thing that is done for V8's sake, how to switch it off, and work that it is there for.
//
//   edits     pairs of a pattern and its replacement, for the source
//   shares    a per-kind module that gets one copy for all its callers
//   backend   the backend to run on, if it is not Rust
//   work      given the package, makes the function to time

const SIZE = 20_000
const scattered = (i) => (i * 7919) % 10_007
const many = (make, length = SIZE) => Array.from({ length }, (_, i) => make(scattered(i)))
const fractions = (length) => many((n) => n + 0.5, length)
const objects = () => many((n) => ({ n }))

/** Runs the work on every type of number first, as a program with many lists would, and keeps one. */
const onEveryType = (use) => (api) => {
  const listOf = (name) => api[name].from(many(name.startsWith('Big') ? BigInt : (n) => n % 100))
  const names = Object.keys(api).filter((name) => api[name].wrap)
  for (const list of names.map(listOf)) for (let i = 0; i < 20; i++) use(list)
  const list = api.Float64ArrayList.from(fractions())
  return () => use(list)
}

/** Gives the function a list of fractions. */
const on = (name, use) => (api) => {
  const list = api[name].from(fractions())
  return () => use(list)
}

function sumByIndex(list) {
  let sum = 0
  for (let i = 0; i < list.size; i++) sum += list.get(i)
  return sum
}

function sumByIterator(list) {
  let sum = 0
  for (const value of list) sum += value
  return sum
}

function sumByCursor(list) {
  let sum = 0
  for (const cursor = list.iterator(); cursor.hasNext();) sum += cursor.next()
  return sum
}

function smooth(list) {
  for (let i = 1; i < list.size - 1; i++) list.set(i, (list.get(i - 1) + list.get(i + 1)) / 2)
}

export const TRICKS = {
  '`outOfLine`': {
    edits: [[/const slot = \[fn\]/, 'return fn']],
    title: '`filter` of 500 doubles',
    work({ Float64ArrayList }) {
      const list = Float64ArrayList.from(fractions(500))
      const positives = () => list.filter((x) => x > 0).size
      return () => many(positives, 200)
    },
  },
  '`PASSED`': {
    edits: [[/\? PASSED : FAILED\)\.ok/g, ')']],
    title: 'a loop of `get`',
    work: on('Float64ArrayList', sumByIndex),
  },
  '`$$unboxed`': {
    edits: [
      [/(?<=const unboxed = this|=> list|return this)\.\$\$unboxed/g, '.$$$$store.type'],
      [/(?<=updateHint = outOfLine.*)\n/, ' return\n'],
    ],
    title: 'a stencil on an `ArrayList`',
    work: on('ArrayList', smooth),
  },
  Slabs: {
    edits: [[/if \(bytes > LARGE_BYTES\) /, '']],
    title: 'making short typed lists',
    work:
      ({ Float64ArrayList }) =>
      () =>
        many((n) => Float64ArrayList.of(n, 0.5).size),
  },
  'Copies of `typed-list-primitives`': {
    shares: 'typed-list-primitives',
    title: 'a stencil',
    work: on('Float64ArrayList', smooth),
  },
  'Copies of `array-list-primitives`': {
    shares: 'array-list-primitives',
    title: 'a stencil, beside a `Vector`',
    work(api) {
      for (const List of [api.Vector, api.Stack])
        for (const values of [objects(), fractions()]) {
          const list = List.from(values)
          for (let i = 0; i < 5; i++) list.set(i, sumByIndex(list) ? values[1] : values[0])
          list.forEach(() => {})
        }
      return on('ArrayList', (list) => [smooth(list), list.reduce((sum, x) => sum + x, 0)])(api)
    },
  },
  'Copies of `element-wise`': {
    shares: 'element-wise',
    title: '`reduce`',
    work(api) {
      onEveryType((list) => list.reduce((_, x) => x))(api)
      return on('Float64ArrayList', (list) => list.reduce((sum, x) => sum + x, 0))(api)
    },
  },
  'Copies of `key-loops`': {
    shares: 'key-loops',
    title: '`sum(key)`',
    work: onEveryType((list) => list.sum(Number)),
  },
  'Copies of `iterator`': {
    shares: 'iterator',
    title: '`for…of`',
    work: on('Float64ArrayList', sumByIterator),
  },
  'Copies of `cursor`': {
    shares: 'cursor',
    title: 'a loop of `next`',
    work: on('Float64ArrayList', sumByCursor),
  },
  'Copies of `view`': {
    shares: 'view',
    title: 'a stencil on a sublist',
    work: on('Float64ArrayList', (list) => smooth(list.subList(1, SIZE))),
  },
  'Copies of `define-type`': {
    shares: 'define-type',
    title: 'copying short lists',
    work: onEveryType((list) => many((n) => list.slice(n, n + 8).size, 2000)),
  },
  'Copies of `merge-sort`': {
    shares: 'merge-sort',
    title: '`sort()` by `compareTo`',
    work({ ArrayList, Float64ArrayList }) {
      Float64ArrayList.from(fractions(200_000)).sort((a, b) => (a % 7) - (b % 7))
      class Ranked {
        constructor(rank) {
          this.rank = rank
        }
        compareTo(other) {
          return this.rank - other.rank
        }
      }
      const list = ArrayList.from(many((n) => new Ranked(n)))
      return () => list.toSorted()
    },
  },
  ...Object.fromEntries(
    Object.entries({
      typescript: ['`min`', (list) => list.min()],
      pairwise: ['`sum`', (list) => list.sum()],
      edges: ['`histogram`', (list) => list.histogram([0, 10, 50, 5000, 20_000])],
      select: ['`median`', (list) => list.median()],
      deviations: ['`variance`', (list) => list.variance()],
    }).map(([shares, [title, use]]) => [
      `Copies of \`${shares}\``,
      { shares, backend: 'typescript', title: `${title} without Rust`, work: onEveryType(use) },
    ]),
  ),
}

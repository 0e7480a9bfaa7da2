// What is measured. `work` names a workload, `kind` its elements, and `baseline` is the
// contender that its speed is given against.

const K = 1000
const M = 1_000_000
const OURS = ['native', 'typescript']
const EVERYONE = [
  ...OURS,
  'Array',
  'typed array',
  'js-sdsl',
  'mnemonist',
  'denque',
  'Java',
  'Rust Vec',
  'NumPy',
]
// js-sdsl sorts with Array's `sort`.
const SORTERS = [...EVERYONE.filter((name) => name !== 'js-sdsl'), 'native, one core']
const AGAINST_ARRAY = [...OURS, 'Array']
const THREADED = [...AGAINST_ARRAY, 'native, one core']
const STATISTICS = [...OURS, 'NumPy', 'd3-array']
const COLUMNS = [...OURS, 'NumPy', 'typed array']

const row = (title, work, kind, n, baseline, contenders = EVERYONE) => ({
  title,
  work,
  kind,
  sizes: [n],
  baseline,
  contenders,
})

const ONE_CORE = [...OURS, 'NumPy', 'native, one core']
const HEAPS = ['native', 'tinyqueue', 'flatqueue']

const OPERATIONS = [
  row('A time-series job, 10M readings', 'timeSeries', 'float64', 10 * M, 'd3-array', [
    ...OURS,
    'd3-array',
  ]),
  row('A table job, 3M rows in columns', 'table', 'float64', 3 * M, 'typed array', [
    ...OURS,
    'typed array',
  ]),
  row('A table job, against rows of objects', 'table', 'float64', 3 * M, 'd3-array', [
    ...OURS,
    'd3-array',
  ]),
  row('Append 10M, Float64ArrayList', 'append', 'float64', 10 * M, 'Array'),
  row('Append 1M objects', 'append', 'object', M, 'Array'),
  row('Make a list of 8 objects', 'append', 'object', 8, 'Array'),
  row('Make a list of 15 fractions', 'append', 'number', 15, 'Array', AGAINST_ARRAY),
  ...[30, 100].flatMap((n) =>
    ['clone', 'from'].map((work) =>
      row(`${work}, ${n} fractions`, work, 'number', n, 'Array', AGAINST_ARRAY),
    ),
  ),
  ...[
    ['get', 'get loop'],
    ['forOf', 'for…of'],
  ].flatMap(([work, name]) => [
    row(`${name}, 100k float64`, work, 'float64', 100 * K, 'Array'),
    row(`${name}, 100k objects`, work, 'object', 100 * K, 'Array'),
  ]),
  row('indexOf miss, 100k int32', 'indexOf', 'int32', 100 * K, 'typed array'),
  row('indexOf miss, 100k float64', 'indexOf', 'float64', 100 * K, 'typed array'),
  row('100 inserts and removals, 1M int32', 'edit', 'int32', M, 'Array'),
  row('100 inserts and removals, 1M objects', 'edit', 'object', M, 'Array'),
  row('Cycle a queue of 100k objects', 'queue', 'object', 100 * K, 'denque', [...OURS, 'denque']),
  row('Cycle an ArrayDeque of 100k objects', 'deque', 'object', 100 * K, 'denque', [
    ...OURS,
    'denque',
  ]),
  row('A heap of 10k objects, by a key', 'heapByKey', 'object', 10 * K, 'tinyqueue', HEAPS),
  row(
    'A heap of 10k objects, by a comparator',
    'heapByComparator',
    'object',
    10 * K,
    'tinyqueue',
    HEAPS,
  ),
  row('Sort 1M float64', 'sort', 'float64', M, 'NumPy', SORTERS),
  row('Sort 1M int32', 'sort', 'int32', M, 'NumPy', SORTERS),
  row('Sort two runs of 500k float64', 'sortRuns', 'float64', M, 'NumPy', ONE_CORE),
  row('Sort 1M numbers, ArrayList', 'sort', 'number', M, 'Array', THREADED),
  row('Sort 1M numbers by a - b', 'sortAscending', 'number', M, 'Array', THREADED),
  row('Sort 1M words', 'sortText', 'word', M, 'Array', THREADED),
  row('Sort 1M URLs', 'sortText', 'url', M, 'Array', THREADED),
  row('Sort 200k sorted paths', 'sortText', 'sortedPath', 200 * K, 'Array', AGAINST_ARRAY),
  row(
    'Sort 200k nearly sorted paths',
    'sortText',
    'nearlySortedPath',
    200 * K,
    'Array',
    AGAINST_ARRAY,
  ),
  ...Object.entries({ '30k': 30 * K, '1M': M }).flatMap(([size, n]) => [
    row(`Sort ${size} objects by a comparator`, 'sortByComparator', 'object', n, 'Array', [
      'native',
      'Array',
    ]),
    row(`Sort ${size} objects by compareTo`, 'sortByCompareTo', 'comparable', n, 'Array', [
      'native',
      'Array',
    ]),
  ]),
  row('sortBy, 1M objects', 'sortBy', 'object', M, 'Array', THREADED),
  row('sortBy two keys, 1M objects', 'sortByTwo', 'record', M, 'Array', THREADED),
  row('sortedIndices, 1M float64', 'sortedIndices', 'float64', M, 'NumPy', [
    ...STATISTICS,
    'native, one core',
  ]),
  row('sortedIndices, two runs of 500k', 'sortedIndicesOfRuns', 'float64', M, 'NumPy', ONE_CORE),
  ...Object.entries({
    byteCategory: '12 values in Uint8',
    category: '300 values in Int32',
    wholeDouble: '300 values in Float64',
    wideCategory: '50,000 values in Int32',
    namedCategory: '300 strings',
  }).map(([kind, name]) =>
    row(`sortedIndices, 2M of ${name}`, 'sortedIndices', kind, 2 * M, 'counting sort', [
      ...OURS,
      'counting sort',
    ]),
  ),
  row('pick a permutation, 1M float64', 'pick', 'float64', M, 'NumPy', COLUMNS),
  row('histogram with 30 edges, 1M float64', 'histogram', 'float64', M, 'NumPy', COLUMNS),
  row('indicesBetween, 1% of 1M float64', 'fewBetween', 'float64', M, 'NumPy', COLUMNS),
  row('indicesBetween, half of 1M float64', 'halfBetween', 'float64', M, 'NumPy', COLUMNS),
  row('variance, 1M float64', 'variance', 'float64', M, 'NumPy', STATISTICS),
  row('median, 1M float64', 'median', 'float64', M, 'NumPy', STATISTICS),
  ...['mean', 'variance', 'median'].map((name) =>
    row(`${name}, 1M float64 with gaps`, `${name}OfGaps`, 'float64', M, 'NumPy', [
      ...OURS,
      'NumPy',
    ]),
  ),
  row('Four quantiles, 1M float64', 'quantiles', 'float64', M, 'NumPy', STATISTICS),
  row('largest 100 of 1M float64', 'largest', 'float64', M, 'NumPy', [...COLUMNS, 'd3-array']),
  row('largestIndices(100), 1M float64', 'largestIndices', 'float64', M, 'NumPy', COLUMNS),
  row('largest 100 of 1M objects', 'largestByKey', 'object', M, 'Array', [
    ...AGAINST_ARRAY,
    'd3-array',
  ]),
  row(
    'largest 100 of 1M rising objects',
    'largestByKey',
    'risingObject',
    M,
    'Array',
    AGAINST_ARRAY,
  ),
  row('distinct, 1M int32', 'distinct', 'int32', M, 'Array', [...AGAINST_ARRAY, 'd3-array']),
  row('removeAll, 100k of 1M int32', 'removeAll', 'int32', M, 'Array'),
  ...Object.entries({ 'sum(key)': 'sumByKey', 'mean(key)': 'meanByKey', minBy: 'minByKey' }).map(
    ([name, work]) =>
      row(`${name}, 1M float64`, work, 'float64', M, 'typed array', [...OURS, 'typed array']),
  ),
  ...['sum', 'min'].flatMap((work) =>
    ['int32', 'float64'].map((kind) =>
      row(`${work}, 100k ${kind}`, work, kind, 100 * K, 'typed array'),
    ),
  ),
]

const HEADLINES = [
  'A time-series job, 10M readings',
  'Make a list of 15 fractions',
  'Cycle an ArrayDeque of 100k objects',
  'get loop, 100k float64',
  'get loop, 100k objects',
  'Make a list of 8 objects',
  'Sort 1M float64',
  'Sort 1M numbers by a - b',
  'Sort 1M words',
  'median, 1M float64',
]
export const MAIN = OPERATIONS.map((each) => ({
  ...each,
  headline:
    HEADLINES.includes(each.title) ||
    /^A (heap|table)|^Sort \w+ objects|2M of|gaps|^(clone|from)/.test(each.title),
}))

const sweep = (sizes, contenders) => (title, work, kind) => ({
  title,
  work,
  kind,
  sizes,
  contenders,
})

const bySize = sweep([10, 100, K, 10 * K, 100 * K, M, 10 * M], AGAINST_ARRAY)
export const SCALING = [
  bySize('Append float64, by size', 'append', 'float64'),
  bySize('indexOf miss in int32, by size', 'indexOf', 'int32'),
  bySize('100 inserts and removals in int32, by size', 'edit', 'int32'),
  // Array takes a quarter of a minute to sort 10M, so the typed array stands in.
  { ...bySize('Sort float64, by size', 'sort', 'float64'), contenders: [...OURS, 'typed array'] },
  bySize('removeAll of a tenth of int32, by size', 'removeAll', 'int32'),
]

const crossing = sweep([16, 32, 64, 128, 256, 512], ['bare Rust call', 'typescript'])
export const CROSSOVER = [
  crossing('indexOf int32, crossover', 'indexOf', 'int32'),
  crossing('sum float64, crossover', 'sum', 'float64'),
  crossing('min float64, crossover', 'min', 'float64'),
  crossing('Sort float64, crossover', 'sort', 'float64'),
]

const classic = (title, work, kind, n, contenders = OURS) => ({
  title,
  work,
  kind,
  sizes: [n],
  contenders,
})
const WITH_LINKED = [...OURS, 'LinkedList']
export const CLASSICS = [
  classic('10M adds, growing', 'append', 'number', 10 * M),
  classic('10M adds, capacity given', 'appendPresized', 'number', 10 * M),
  classic('100k objects by index loop', 'get', 'object', 100 * K, WITH_LINKED),
  classic('100k objects by cursor', 'cursor', 'object', 100 * K, WITH_LINKED),
  classic('100k objects by for…of', 'forOf', 'object', 100 * K, WITH_LINKED),
  classic('100k objects by forEach', 'forEach', 'object', 100 * K, [...WITH_LINKED, 'Array']),
  classic('100k float64 by forEach', 'forEach', 'float64', 100 * K, AGAINST_ARRAY),
  classic('10k of 100k int32 by removeAll', 'removeAll', 'int32', 100 * K),
  classic('10k of 100k int32 by repeated remove', 'removeEach', 'int32', 100 * K),
  classic('1M numbers, sorted by b - a', 'sortDescending', 'number', M, AGAINST_ARRAY),
  classic('max of 100k float64', 'max', 'float64', 100 * K, [...OURS, 'typed array']),
  classic('Add 100k objects', 'append', 'object', 100 * K, WITH_LINKED),
  classic('1,000 random gets in 100k objects', 'randomGet', 'object', 100 * K, WITH_LINKED),
  classic('100 inserts and removals in 100k objects', 'edit', 'object', 100 * K, WITH_LINKED),
  classic('Queue of 100k objects, one cycle', 'queue', 'object', 100 * K, WITH_LINKED),
]

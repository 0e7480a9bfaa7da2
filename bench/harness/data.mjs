// Inputs and checksums. The programs in operations/foreign/ compute the same ones, so results compare
// across languages.

/** The `i`th random 32-bit integer. No two are equal, and none is 0. */
export function int32(i) {
  let x = Math.imul(i + 1, 0x9e3779b1)
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b)
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
  return x ^ (x >>> 16)
}

export const float64 = (i) => (int32(i) >>> 0) / 2 ** 32 + (int32(i + 2 ** 30) >>> 11) / 2 ** 53
export const randomIndex = (i, size) => (int32(i + 2 ** 29) >>> 1) % size

function word(i) {
  const letter = (_, at) => 97 + ((int32(11 * i + at) >>> 1) % 26)
  return String.fromCharCode(...Array.from({ length: 3 + randomIndex(i, 8) }, letter))
}

/** Paths that rise with `i`: 50 files in a folder, and 40 folders in a project. */
function path(i) {
  const name = (number, digits) => `${`${number}`.padStart(digits, '0')}-${word(number)}`
  const [project, folder] = [Math.floor(i / 2000), Math.floor(i / 50)]
  return ['/srv/projects', name(project, 3), 'src', name(folder, 5), `${name(i, 6)}.ts`].join('/')
}

const NAMES = Array.from({ length: 300 }, (_, i) => word(i))

class Comparable {
  constructor(key) {
    this.key = key
  }

  compareTo(other) {
    return this.key < other.key ? -1 : this.key > other.key ? 1 : 0
  }
}

/** How to make element `i` of each kind. `number` is doubles in a list that takes any value. */
export const ELEMENTS = {
  int32,
  float64,
  number: float64,
  object: (i) => ({ key: float64(i) }),
  comparable: (i) => new Comparable(float64(i)),
  record: (i) => ({ key: float64(i), group: randomIndex(i, 1000) }),
  word,
  byteCategory: (i) => randomIndex(i, 12),
  category: (i) => randomIndex(i, 300),
  wideCategory: (i) => randomIndex(i, 50_000),
  wholeDouble: (i) => randomIndex(i, 300),
  namedCategory: (i) => NAMES[randomIndex(i, NAMES.length)],
  risingObject: (i) => ({ key: i + 0.5 }),
  // Joined, which gives a flat string, as reading one from a file does.
  url: (i) => ['https://www.example.org/catalogue/2026/products', word(i), i].join('/'),
  sortedPath: path,
  nearlySortedPath: (i, n) => path(randomIndex(i + n, 100) === 0 ? randomIndex(i, n) : i),
}

/** The typed array for each kind of element that has one. */
export const ARRAYS = {
  int32: Int32Array,
  float64: Float64Array,
  byteCategory: Uint8Array,
  category: Int32Array,
  wideCategory: Int32Array,
  wholeDouble: Float64Array,
}

/** Three in a hundred are missing. */
export const withGaps = (i) => (randomIndex(i, 100) < 3 ? NaN : float64(i))

export const QUANTILES = [0.5, 0.9, 0.99, 0.999]

/** Unevenly spaced, as the buckets for latencies are, so that no division finds a value's bin. */
export const EDGES = Array.from({ length: 30 }, (_, k) => (k + 1) ** 2 / 31 ** 2)

/** The numbers below `n`, shuffled. */
export function permutation(n) {
  const order = new Uint32Array(n)
  for (let i = 0; i < n; i++) {
    const other = randomIndex(i, i + 1)
    order[i] = order[other]
    order[other] = i
  }
  return order
}

export const PATTERNS = {
  sorted: (i) => i,
  reversed: (i, n) => n - i,
  'all equal': () => 7,
  'few distinct': (i) => int32(i) & 7,
  'organ pipe': (i, n) => Math.min(i, n - i),
  periodic: (i) => i % 4096,
}

export function generate(n, element) {
  // Objects and unboxed numbers each get an allocation site, or V8 would box the numbers too.
  const values =
    typeof element(0, n) === 'number'
      ? Array.from(new Float64Array(n).map((_, i) => element(i, n)))
      : []
  for (let i = values.length; i < n; i++) values.push(element(i, n))
  return values
}

/** A weighted sum of 64 evenly spaced elements. */
export function checksum(size, get) {
  let sum = size
  for (let k = 0; k < 64 && size > 0; k++) {
    const value = get(Math.floor((k * size) / 64))
    sum += (k + 1) * (typeof value === 'string' ? value.length : (value.key ?? value))
  }
  return sum
}

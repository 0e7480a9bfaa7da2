// Bounds, indices and variance, against plain loops and exact arithmetic.

import assert from 'node:assert/strict'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import {
  assertHolds,
  assertThrows,
  CLASSES,
  CONCURRENT_LISTS,
  limitsOf,
  range,
  TYPED_LISTS,
} from './support/lists'
import { natural, seeded, VIEWS } from './support/shapes'

const { ArrayList, BigInt64ArrayList, Float32ArrayList, Float64ArrayList, LinkedList } = api
const SIZES = [0, 1, 2, 33, 90, 300, 5000]

const indicesWhere = (values, test) =>
  Uint32Array.from(range(values.length).filter((i) => test(values[i])))

/** The sample variance of integers, which is rounded only at the end. */
function exactVariance(integers) {
  const n = BigInt(integers.length)
  const sum = integers.reduce((total, x) => total + x, 0n)
  const squares = integers.reduce((total, x) => total + x * x, 0n)
  return Number(((n * squares - sum * sum) << 80n) / (n * (n - 1n))) / 2 ** 80
}

function assertClose(actual, expected) {
  assert.ok(Math.abs(actual - expected) <= 2e-14 * expected, `${actual}, not ${expected}`)
}

for (const { name, List, e } of [...CLASSES, ...CONCURRENT_LISTS]) {
  for (const [shape, view] of Object.entries(VIEWS)) {
    const make = (values) => view(List, values, e(50))
    const random = seeded(11)
    const samples = () => SIZES.map((size) => range(size, () => e(Math.floor(random() * 100))))

    describe(`${name}, ${shape}`, () => {
      test('the bounds enclose all the elements that tie', () => {
        const tens = (x) => Math.floor(Number(x) / 10)
        for (const values of samples()) {
          const [rising, falling] = [make(values.sort(natural)), make(values.toReversed())]
          const count = (test) => values.filter(test).length
          for (const x of [-1, 0, 5, 5.5, 50n, 99, Infinity]) {
            assert.deepEqual(
              [
                rising.lowerBound(x),
                rising.upperBound(x),
                rising.lowerBound(x, tens),
                falling.upperBound(x, { descending: tens }),
              ],
              [
                count((v) => v < x),
                count((v) => v <= x),
                count((v) => tens(v) < x),
                count((v) => tens(v) >= x),
              ],
            )
          }
          assert.equal(
            rising.lowerBound(30, (_, i) => i),
            Math.min(30, values.length),
          )
        }
      })

      test('the indices of the least and greatest are those of a stable sort', () => {
        for (const values of samples()) {
          const list = make(values)
          const order = (sign) =>
            range(values.length).sort((i, j) => sign * natural(values[i], values[j]))
          for (const count of [0, 1, 20, values.length >> 1, Infinity]) {
            for (const keys of [[], [Number], [{ compare: natural }]]) {
              assert.deepEqual(
                list.smallestIndices(count, ...keys),
                Uint32Array.from(order(1).slice(0, count)),
              )
              assert.deepEqual(
                list.largestIndices(count, ...keys),
                Uint32Array.from(order(-1).slice(0, count)),
              )
            }
          }
        }
      })

      test('indicesBetween filters, and variance is that of exact arithmetic', () => {
        for (const values of samples()) {
          const list = make(values)
          for (const [low, high] of [
            [10, 11],
            [9.5, 60n],
            [-Infinity, Infinity],
            [50, 1e30],
            [1e30, 1e40],
            [7, 7],
            [9, 2],
          ]) {
            assert.deepEqual(
              list.indicesBetween(low, high),
              indicesWhere(values, (x) => x >= low && x < high),
            )
            assert.deepEqual(
              list.indicesBetween(low, high, (x) => -x),
              indicesWhere(values, (x) => -x >= low && -x < high),
            )
          }
          if (values.length < 2) continue
          const variance = exactVariance(values.map(BigInt))
          assertClose(list.variance(), variance)
          assertClose(
            list.deviation((x) => Number(x) * 2),
            2 * Math.sqrt(variance),
          )
        }
      })
    })
  }

  test(`${name} refuses what makes no sense for a column`, () => {
    const list = List.of(e(1))
    assert.deepEqual([list.variance(), list.deviation('ignored')], [NaN, NaN])
    for (const member of ['variance', 'deviation'])
      assertThrows(() => new List()[member](), api.NoSuchElementError)
    for (const call of [
      () => list.indicesBetween(NaN, 1),
      () => list.indicesBetween(0, NaN),
      () => list.largestIndices(-1),
    ])
      assertThrows(call, api.IllegalArgumentError)
    for (const call of [
      () => list.indicesBetween('0', 1),
      () => list.indicesBetween(0),
      () => list.indicesBetween(0, 1, 'x'),
      () => list.indicesBetween(0, 1, String),
      () => list.variance(String),
      () => list.lowerBound('1'),
      () => list.upperBound(null),
      () => list.upperBound(1, 'x'),
    ])
      assertThrows(call, TypeError)
  })
}

test('bounds follow natural order, the place of missing keys, and the rounding of the list', () => {
  const odd = Float64ArrayList.of(-1, -0, 0, 0, Infinity, NaN)
  assert.deepEqual(
    [-0, 0, NaN].flatMap((x) => [odd.lowerBound(x), odd.upperBound(x)]),
    [1, 2, 2, 4, 5, 6],
  )
  const tenths = Float32ArrayList.of(0.1, 0.1, 0.7)
  assert.deepEqual(
    [tenths.lowerBound(0.1), tenths.upperBound(0.1), tenths.lowerBound(0.7)],
    [0, 2, 2],
  )
  const rows = ArrayList.of({ name: null }, { name: 'a' }, { name: 'B' })
  const key = { by: (row) => row.name, missing: 'first', compare: new Intl.Collator('en').compare }
  assert.deepEqual([rows.upperBound(undefined, key), rows.lowerBound('b', key)], [1, 2])
})

test('indicesBetween compares exactly at the ends of each type, and leaves NaN out', () => {
  for (const { name, List, e } of TYPED_LISTS) {
    const [least, greatest] = limitsOf(name)
    const odd = name.startsWith('Float') ? [NaN, -0, Infinity, -Infinity, 0.1] : []
    for (const repeats of [1, 200]) {
      const list = List.from(range(repeats, () => [least, greatest, e(0), e(1), ...odd]).flat())
      const values = list.toArray()
      const bounds = [
        -Infinity,
        -1e300,
        least,
        -0,
        0.1,
        1n,
        2n ** 53n + 1n,
        greatest,
        2n ** 64n,
        Infinity,
      ]
      for (const low of bounds)
        for (const high of bounds)
          assert.deepEqual(
            list.indicesBetween(low, high),
            indicesWhere(values, (x) => x >= low && x < high),
          )
    }
  }
  assert.deepEqual(
    ArrayList.of(1, 2n ** 70n, NaN, 3n).indicesBetween(2, Infinity),
    Uint32Array.of(1, 3),
  )
})

test('a large offset or a wild value costs a variance no accuracy, wherever it is stored', () => {
  const random = seeded(2)
  for (const size of [3, 70, 20_000]) {
    for (const wild of [0, 2 ** 40]) {
      const small = range(size, (i) => Math.floor(random() * 1000) + (i === size >> 1 ? wild : 0))
      const exact = exactVariance(small.map(BigInt))
      const eighths = small.map((x) => 1e14 + x / 8)
      const shifted = (offset) => small.map((x) => BigInt(x) + offset)
      const found = [
        Float64ArrayList.from(eighths).variance() * 64,
        LinkedList.from(eighths).variance() * 64,
        BigInt64ArrayList.from(shifted(-(2n ** 63n))).variance(),
        api.BigUint64ArrayList.from(shifted(2n ** 63n - 500n)).variance(),
        ArrayList.from(shifted(10n ** 40n)).variance(),
      ]
      assertClose(found[0], exact)
      assert.deepEqual(
        found,
        range(5, () => found[0]),
      )
    }
  }
  assertClose(BigInt64ArrayList.of(-(2n ** 63n), 2n ** 63n - 1n).variance(), 2 ** 127)
})

test('both backends round a variance alike', () => {
  const list = Float64ArrayList.from(range(12_345, (i) => ((i * 7919) % 1013) / 7))
  assert.equal(list.variance(), 1745.5140731264723)
})

test('a deviation is right wherever it is in range, and NaN if a value is not finite', () => {
  for (const size of [1, 100]) {
    const listOf = (...values) => Float64ArrayList.from(range(size, () => values).flat())
    const unit = listOf(-1, 1).deviation()
    for (const scale of [1e300, 1e-200])
      assertClose(listOf(-scale, scale).deviation(), unit * scale)
    assert.deepEqual(
      [listOf(-1e300, 1e300).variance(), listOf(1e300, 1e300).variance()],
      [Infinity, 0],
    )
    for (const odd of [NaN, Infinity, -Infinity])
      assert.deepEqual(
        [listOf(1, odd).variance(), listOf(odd, odd).variance(), listOf(1, odd).mean()],
        [NaN, NaN, odd],
      )
  }
})

test('a sum of keys is that of a list of them, and their mean does not overflow', () => {
  const key = (x) => x / 7
  for (const size of [0, 5, 1024, 1025, 9999]) {
    const list = Float64ArrayList.from(range(size, (i) => (i * 7919) % 1013))
    assert.equal(list.sum(key), list.map(key).sum())
    assert.equal(
      list.sum(() => list.subList(0, 3).sum(() => 1)),
      3 * size,
    )
    if (size === 0) continue
    assert.equal(list.sum(BigInt), BigInt(list.sum()))
    assertClose(
      list.mean(() => 1e308),
      1e308,
    )
    assertThrows(() => list.sum((x, i) => (i === size - 1 ? 1n : x)), TypeError)
  }
})

test('sorts merge the runs that are there', () => {
  const random = seeded(4)
  for (const { List, e } of CLASSES) {
    for (const lengths of [
      [1500, 1500],
      [3000, 3],
      [2, 3000],
      [700, 1, 900, 600, 800],
    ]) {
      const values = lengths.flatMap((length, run) =>
        range(length, () => e(Math.floor(random() * 120))).sort(
          run === 2 ? (a, b) => natural(b, a) : natural,
        ),
      )
      const list = List.from(values)
      assert.deepEqual(
        [...list.sortedIndices()],
        range(values.length).sort((i, j) => natural(values[i], values[j])),
      )
      assertHolds(list.toSorted(), values.toSorted(natural))
    }
  }
})

// Statistics that skip missing values.

import assert from 'node:assert/strict'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertThrows, CONCURRENT_LISTS, range } from './support/lists'
import { seeded, VIEWS } from './support/shapes'

const { ArrayList, BigInt64ArrayList, Float32ArrayList, Float64ArrayList, LinkedList } = api
const SKIP = { missing: 'skip' }
const STATISTICS = [
  ...['sum', 'mean', 'variance', 'deviation', 'median'].map(
    (name) => (list, key) => list[name](key),
  ),
  (list, key) => list.quantile(0.95, key),
  (list, key) => list.quantiles([1, 0, 0.3], key),
  (list, key) => list.histogram([0.2, 0.7], key),
]

function outcomes(list, key?) {
  return STATISTICS.map((statistic) => {
    try {
      return statistic(list, key)
    } catch (error) {
      return error.name
    }
  })
}

const isPresent = (x) => x !== null && x !== undefined && x === x

for (const [shape, view] of Object.entries(VIEWS)) {
  describe(shape, () => {
    test('the result is that of the list without its gaps, to the last bit', () => {
      const random = seeded(9)
      for (const size of [0, 1, 2, 30, 300, 5000]) {
        for (const share of [0, 0.03, 0.9, 1]) {
          const column = (value, gaps) =>
            range(size, (i) => (random() < share ? gaps[i % gaps.length] : value()))
          const anyGap = [NaN, null, undefined]
          for (const [List, values] of [
            [Float64ArrayList, column(random, [NaN])],
            [Float32ArrayList, column(random, [NaN])],
            [Float64ArrayList, column(() => 1e308 * random(), [NaN])],
            [ArrayList, column(random, [NaN])],
            [ArrayList, column(random, anyGap)],
            [ArrayList, column(() => BigInt(Math.floor(random() * 9)) << 60n, anyGap)],
            [LinkedList, column(random, anyGap)],
            [CONCURRENT_LISTS[2].List, column(random, anyGap)],
          ]) {
            const list = view(List, values, 5)
            const held = list.toArray()
            const expected = outcomes(List.from(held.filter(isPresent)))
            assert.deepEqual(outcomes(list, SKIP), expected)
            assertHolds(list, held)
            const rows = view(
              ArrayList,
              held.map((value) => ({ value })),
              {},
            )
            assert.deepEqual(outcomes(rows, { by: (row) => row.value, ...SKIP }), expected)
          }
        }
      }
    })
  })
}

test("a sort key's object serves, and without missing a gap is still NaN or an error", () => {
  const rows = ArrayList.of({ age: 30 }, { age: null }, { age: 20 }, { age: NaN })
  const age = (row) => row.age
  const expected = outcomes(ArrayList.of(30, 20))
  assert.deepEqual(outcomes(rows, { by: age, missing: 'first' }), expected)
  assert.deepEqual(outcomes(rows, { descending: age, missing: 'last', compare: null }), expected)
  assert.deepEqual(outcomes(rows, { by: age }), outcomes(rows, age))
  assert.deepEqual(outcomes(rows.subList(2, 4), { by: age }), outcomes(ArrayList.of(20, NaN)))
  assertHolds(rows.distinct({ by: (row) => row.age > 0 }).map(age), [30, null])
  assertHolds(rows.distinct({ descending: age, missing: 'last' }), rows.toArray())
  assert.deepEqual(
    [new BigInt64ArrayList().sum(SKIP), BigInt64ArrayList.of(2n).sum(SKIP)],
    [0n, 2n],
  )
})

test('a slip in the object is refused, and any other argument is ignored', () => {
  const list = ArrayList.of(1, 2, 2)
  for (const statistic of STATISTICS) {
    for (const bad of [{ missing: 'drop' }, { by: 'age' }, { by: Number, descending: Number }])
      assertThrows(() => statistic(list, bad), TypeError)
    assertThrows(() => statistic(ArrayList.of(1, null, '2'), SKIP), TypeError)
    const meddler = ArrayList.of(1, 2)
    const by = (x) => meddler.add(x) && x
    assertThrows(() => statistic(meddler, { by, ...SKIP }), api.ConcurrentModificationError)
  }
  for (const other of [0, 'skip', null, [1], { size: 3 }]) {
    assert.deepEqual(outcomes(list, other), [...outcomes(list).slice(0, -1), 'TypeError'])
    assertHolds(list.distinct(other), [1, 2])
  }
})

test('a key may itself take a statistic with gaps', () => {
  const column = (n) => Float64ArrayList.from(range(3000, (i) => (i % 2 ? NaN : n)))
  const columns = ArrayList.from(range(2000, (i) => (i < 3 ? column(i) : null)))
  assert.equal(columns.mean({ by: (list) => list?.mean(SKIP), ...SKIP }), 1)
})

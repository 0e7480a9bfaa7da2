// Sort keys with missing values and comparators, and the members that take a key.

import assert from 'node:assert/strict'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, CONCURRENT_LISTS, range } from './support/lists'
import { isMissing, modelOrder, seeded, VIEWS } from './support/shapes'

const { ArrayList, Float32ArrayList, Float64ArrayList, Int32ArrayList, LinkedList } = api
const ANY_VALUES = [ArrayList, LinkedList, ...CONCURRENT_LISTS.map(({ List }) => List)]
const SIZES = [1, 2, 9, 45, 1500]

function assertOrdersAsModel(make, values, keys) {
  const sorted = (turned) => modelOrder(values, keys, turned).map((at) => values[at])
  const list = make(values)
  assert.deepEqual([...list.sortedIndices(...keys)], modelOrder(values, keys))
  for (const count of [1, 3, values.length >> 1, Infinity]) {
    assertHolds(list.smallest(count, ...keys), sorted(false).slice(0, count))
    assertHolds(list.largest(count, ...keys), sorted(true).slice(0, count))
  }
  if (keys.length === 1)
    assert.deepEqual(
      [list.minBy(keys[0]), list.maxBy(keys[0])],
      [sorted(false)[0], sorted(true)[0]],
    )
  list.sortBy(...keys)
  assertHolds(list, sorted(false))
}

function refuseMissing(a, b) {
  assert.ok(!isMissing(a) && !isMissing(b))
  return b.length - a.length
}

for (const [shape, view] of Object.entries(VIEWS)) {
  describe(shape, () => {
    test('rows with gaps order as a model does', () => {
      const random = seeded(5)
      const below = (n) => Math.floor(random() * n)
      const sometimes = (value, gaps) => (below(4) ? value : gaps[below(gaps.length)])
      const row = (id) => ({
        id,
        score: sometimes(below(20) / 2, [null, undefined, NaN]),
        name: sometimes('abc'.repeat(below(4)) + below(5), [null, undefined]),
        due: sometimes(new Date(below(9)), [null, new Date(NaN)]),
        none: undefined,
      })
      for (const List of ANY_VALUES) {
        for (const size of SIZES) {
          for (const keys of [
            [{ by: (r) => r.score, missing: 'last' }],
            [{ descending: (r) => r.score, missing: 'last' }],
            [{ descending: (r) => r.name, missing: 'first' }],
            [{ by: (r) => r.name, compare: refuseMissing, missing: 'first' }],
            [{ descending: (r) => r.id % 7, compare: (a, b) => (a % 3) - (b % 3) }],
            [{ compare: (a, b) => (a.id % 5) - (b.id % 5) }],
            [{ descending: (r) => r.id % 5 }],
            [
              { by: (r) => r.none, missing: 'first' },
              { by: (r) => r.due, missing: 'last' },
              { descending: (r) => r.name, compare: refuseMissing, missing: 'last' },
            ],
          ])
            assertOrdersAsModel((values) => view(List, values, {}), range(size, row), keys)
        }
      }
    })

    test('NaN stands where missing says, among unboxed numbers too', () => {
      for (const List of [ArrayList, Float32ArrayList, Float64ArrayList]) {
        for (const size of SIZES) {
          for (const every of [1, 3, 700, Infinity]) {
            const values = range(size, (i) =>
              i % every === every - 1 ? NaN : ((i * 37) % 101) + 0.5,
            )
            for (const missing of ['first', 'last', undefined])
              assertOrdersAsModel((each) => view(List, each, 0), values, [{ missing }])
          }
        }
      }
    })

    test('statistics and distinct go by a key', () => {
      for (const List of [...ANY_VALUES, Int32ArrayList, Float64ArrayList]) {
        const list = view(List, [1, 2, 3, 6], 0)
        const tenfold = (x) => x * 10
        assert.deepEqual(
          [list.sum(tenfold), list.mean(tenfold), list.median(tenfold), list.quantile(1, tenfold)],
          [120, 30, 25, 60],
        )
        assert.deepEqual([list.sum(BigInt), list.quantiles([0, 1], (_, i) => i)], [12n, [0, 3]])
        assert.deepEqual([[0, 1].map(list.quantile, list), list.sum('x')], [[1, 6], 12])
        assert.deepEqual([list.min((x) => -x), list.max((x) => x % 3)], [6, 2])
        assertHolds(
          list.distinct((x) => x % 2),
          [1, 2],
        )
        assertThrows(() => list.sum(() => null), TypeError)
      }
    })
  })
}

test('a missing key without a place is an error that names the field', () => {
  for (const size of SIZES) {
    const list = ArrayList.from(range(size, (i) => ({ name: i === 0 ? undefined : 'a' })))
    for (const member of ['sortBy', 'sortedIndices', 'minBy', 'maxBy'])
      assertRefused(list, () => list[member]((row) => row.name), TypeError, /missing: 'last'/)
    assertThrows(() => list.largest(1, (row) => row.name), TypeError, /missing: 'last'/)
  }
})

test('a key with a slip in it is refused', () => {
  const list = ArrayList.of(2, 1)
  const f = (x) => x
  for (const key of [
    { by: f, descending: f },
    { by: 'x' },
    { descending: true },
    { compare: 1 },
    { missing: 'end' },
    { desc: f },
    [f],
    null,
  ])
    for (const call of [() => list.sortBy(key), () => list.largest(1, key), () => list.minBy(key)])
      assertRefused(list, call, TypeError)
})

test('a key that changes the list fails fast', () => {
  for (const member of ['sum', 'mean', 'median', 'distinct', 'max']) {
    const list = ArrayList.of(1, 2)
    assertThrows(() => list[member]((x) => (list.add(x), x)), api.ConcurrentModificationError)
  }
})

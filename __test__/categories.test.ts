// Columns of few distinct keys, which are counted and not compared, and columns in awkward orders.

import assert from 'node:assert/strict'
import { ArrayList, Float64ArrayList, LinkedList } from 'native-arraylist'
import { test } from 'vitest'
import { assertHolds, assertThrows, range, TYPED_LISTS } from './support/lists'
import { modelOrder, seeded, VIEWS } from './support/shapes'

const SIZE = 4200
const random = seeded(8)
const below = (n) => Math.floor(random() * n)
const itself = (x) => x
const WAYS = [{}, { descending: itself }]
const WAYS_WITH_GAPS = ['first', 'last'].flatMap((missing) =>
  WAYS.map((way) => ({ ...way, missing })),
)

function assertOrders(list, keys) {
  const values = list.toArray()
  assert.deepEqual([...list.sortedIndices(...keys)], modelOrder(values, keys))
}

function withStrays(values, strays, each) {
  const mixed = [...values]
  for (const stray of strays) for (let i = 0; i < each; i++) mixed[below(mixed.length)] = stray
  return mixed
}

test('whole numbers order stably in every typed list, with strays of its widest values', () => {
  for (const { List, Block, e } of TYPED_LISTS) {
    const widest = [...Block.of(e(-1), e(127), e(-128), e(2 ** 31), e(2 ** 15))]
    for (const distinct of [1, 5, 100]) {
      const values = range(SIZE, () => e(below(distinct)))
      for (const column of [values, withStrays(values, widest, 3)])
        for (const view of Object.values(VIEWS))
          for (const way of WAYS) assertOrders(view(List, column, e(1)), [way])
    }
  }
})

test('fractions, gaps, zeros and far values stand where they belong among whole doubles', () => {
  const strays = [-0, 0.5, -0.5, 1e-300, 7.25, NaN, Infinity, -Infinity, 1e15, -9999, 2 ** 53]
  for (const base of [0, -20, 1.7e12, 2 ** 52]) {
    const values = range(SIZE, () => base + below(40))
    for (const column of [
      ...strays.map((stray) => withStrays(values, [stray], 1)),
      withStrays(values, [...strays, base + 3.5], 9),
      withStrays(values, [NaN], SIZE),
    ])
      for (const way of [...WAYS, ...WAYS_WITH_GAPS])
        assertOrders(Float64ArrayList.from(column), [way])
  }
})

test('as many categories as a code has room for, and more', () => {
  for (const distinct of [50_000, 65_534, 70_000]) {
    const list = Float64ArrayList.from(range(270_000, () => below(distinct)))
    assertOrders(list, [{}])
  }
  // The sample is of the common word, and the others use up the codes.
  for (const rare of [10, 9000])
    assertOrders(ArrayList.from(range(30_000, (i) => (i % 3 ? 'common' : `${below(rare)}`))), [{}])
})

test('repeated keys order by their distinct values, as any of several keys', () => {
  const names = ['b', 'A', 'a', 'B', '', 'é', 'x'.repeat(5000)]
  const rows = range(SIZE, (i) => ({
    name: names[i === 77 ? 6 : below(6)],
    city: ['Oslo', 'Lima', null, undefined, NaN][below(5)],
    level: i % 500 ? below(4) : 0.5,
    open: below(2) === 0,
    zero: [0, -0, null][below(3)],
  }))
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' })
  const keys = [
    { by: (r) => r.name },
    { descending: (r) => r.name.slice(0, 1), compare },
    { by: (r) => r.city, missing: 'first' },
    { descending: (r) => r.city, missing: 'last' },
    { descending: (r) => r.level },
    { by: (r) => r.open },
  ]
  for (const List of [ArrayList, LinkedList])
    for (const first of keys)
      for (const second of keys) assertOrders(List.from(rows), [first, second])
  assertOrders(
    ArrayList.from(rows, (r) => r.zero),
    [{ missing: 'last' }],
  )

  const words = ArrayList.from(rows, (r) => r.name.slice(0, 2))
  assertHolds(words.toSorted(), words.toArray().sort())
  for (const stray of [null, 1, true]) {
    words.set(1234, stray)
    assertThrows(() => words.sortedIndices(), TypeError)
  }
})

test('a comparator meets only the distinct keys of a column of categories', () => {
  let calls = 0
  const compare = (a, b) => (calls++, a.localeCompare(b))
  ArrayList.from(range(SIZE, () => `c${below(10)}`)).sortBy({ compare })
  assert.ok(calls < 100, `${calls}`)
})

test('the best few are right whatever the order of the input', () => {
  const size = 9000
  for (const column of [
    range(size),
    range(size, (i) => -i),
    range(size, (i) => (i % 3 ? 0 : -0)),
    range(size, (i) => i % 281),
    range(size, (i) => (i % 31 ? random() : NaN)),
    range(size, (i) => (i % 3000 ? NaN : i)),
  ]) {
    const list = VIEWS.subList(Float64ArrayList, column, 1e9)
    for (const key of [{}, { by: itself }]) {
      for (const missing of [undefined, 'first', 'last']) {
        const keys = [{ ...key, missing }]
        const [rising, falling] = [false, true].map((turned) => modelOrder(column, keys, turned))
        for (const count of [1, 7, 200]) {
          assert.deepEqual([...list.smallestIndices(count, ...keys)], rising.slice(0, count))
          assert.deepEqual([...list.largestIndices(count, ...keys)], falling.slice(0, count))
        }
      }
    }
  }
  const mixed = ArrayList.from(range(size, (i) => (i === 5000 ? 10n ** 30n : i + 0.5)))
  assertHolds(mixed.largest(2, itself), [10n ** 30n, size - 0.5])
})

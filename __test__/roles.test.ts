// A bare function is a key or a comparator, and neither may silently pass for the other.

import assert from 'node:assert/strict'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, CONCURRENT_LISTS, range } from './support/lists'
import { natural, seeded, VIEWS } from './support/shapes'

const { ArrayList, BigInt64ArrayList, Float64ArrayList, LinkedList, PriorityQueue } = api
const ANY_VALUES = [ArrayList, LinkedList, ...CONCURRENT_LISTS.map(({ List }) => List)]
const CURE = /\{ compare/

const drain = (queue) => range(queue.size, () => queue.poll())
const wrapped =
  (fn) =>
  (...args) =>
    fn(...args)

/** Columns whose elements differ early, late, in the middle only, or nowhere. */
const COLUMNS = [1, 2, 9, 45, 1500].flatMap((size) => [
  range(size, (i) => ((i * 37) % 11) - 5),
  range(size, (i) => (i === size - 1 ? -2 : -1)),
  range(size, (i) => (i === size >> 1 ? 1 : 0)),
  range(size, () => -1),
])
const rowsOf = (column) => column.map((a, id) => ({ a, id }))

const KEYS = [
  (r) => r.a,
  (r) => `k${r.a}`,
  (r) => `${r.a}`,
  (r) => r.a > 0,
  (r) => BigInt(r.a),
  (r) => new Date(r.a),
  (r) => (r.a === 1 ? NaN : r.a),
  (r) => ({ a: r.a, compareTo: (other) => r.a - other.a }),
]
const COMPARATORS = [
  (x, y) => x.a - y.a,
  (x, y) => x.a > y.a,
  (x, y) => x.a >= y.a,
  (x, y) => (x.a < y.a ? -1 : 1),
  (x, y) => (x.a > y.a ? 1 : -1),
  (x, y) => BigInt(y.a - x.a),
  (x, y) => (x.a === y.a ? undefined : x.a - y.a),
  (x, y) => x.a === 1 || (y.a !== 1 && x.a > y.a),
  (x, y) => (x.a === -1 ? 1 : y.a === -1 ? -1 : x.a - y.a),
]
const disguises = (fn) => [(x, y = {}) => fn(x, y), (x, ...rest) => fn(x, rest[0]), wrapped(fn)]

for (const [shape, view] of Object.entries(VIEWS)) {
  describe(shape, () => {
    test('a function that ignores its second argument is a key', () => {
      for (const List of ANY_VALUES) {
        for (const rows of COLUMNS.map(rowsOf)) {
          for (const key of List === ArrayList ? KEYS : KEYS.slice(0, 2)) {
            const list = view(List, rows, {})
            const expected = list.smallest(Infinity, key).toArray()
            assert.deepEqual([list.min(key), list.max(key)], [expected[0], list.maxBy(key)])
            assert.equal(list.max(wrapped(key)), list.maxBy(key))
            assertHolds(list.toSorted(key), expected)
            assertHolds(
              list.toSorted(wrapped(key)).map(key).map(String),
              expected.map(key).map(String),
            )
            list.sort(key)
            assertHolds(list, expected)
          }
        }
      }
      for (const List of [Float64ArrayList, api.Int8ArrayList])
        assertHolds(
          view(List, [1, -3, 2], 0).toSorted((x) => x * x),
          [1, 2, -3],
        )
    })

    test('a comparator keeps its result, however it declares its parameters', () => {
      for (const rows of COLUMNS.map(rowsOf)) {
        const list = view(ArrayList, rows, {})
        const results = (fn) => [list.toSorted(fn).toArray(), list.min(fn).a, list.max(fn).a]
        for (const compare of COMPARATORS)
          for (const fn of disguises(compare)) assert.deepEqual(results(fn), results(compare))
      }
      for (const values of [[0, 0, 0], [NaN, 3, 1, 2], [Infinity, 1, 0], range(50, (i) => -i)]) {
        const list = view(Float64ArrayList, values, 0)
        assertHolds(
          list.toSorted((a, b = 0) => a - b),
          list.toSorted((a, b) => a - b).toArray(),
        )
        assert.equal(
          list.max((a, b = 0) => a - b),
          list.max((a, b) => a - b),
        )
      }
    })
  })
}

test('a queue tells them apart too, down to the order of ties', () => {
  function history(rows, ...order) {
    const queue = new PriorityQueue(...order)
    const polled = rows.map((row, i) => queue.add(row) && i % 5 === 4 && queue.poll())
    queue.removeIf((row) => row.id % 7 === 3)
    return [polled, drain(new PriorityQueue(queue)), drain(PriorityQueue.from(rows, ...order))]
  }
  for (const rows of COLUMNS.map(rowsOf)) {
    for (const key of KEYS) assert.deepEqual(history(rows, key), history(rows, { by: key }))
    // While all the rows are gaps, the last comparator never looks at its second argument.
    for (const compare of COMPARATORS.slice(0, -1))
      for (const fn of disguises(compare))
        assert.deepEqual(history(rows, fn), history(rows, compare))
  }
  const rows = rowsOf([0, 0, 0, 2, -1, 1])
  assert.deepEqual(history(rows, wrapped(KEYS[0])), history(rows, KEYS[0]))
})

test('a key with no order is an error, also where it is the same for every element', () => {
  for (const key of [(r) => r.typo, (r) => [r.a, r.id], (r) => r, (r) => r.a.b.c]) {
    const rows = rowsOf([2, 1, 3])
    const list = ArrayList.from(rows)
    for (const member of ['sort', 'toSorted', 'min', 'max'])
      assertRefused(list, () => list[member](key), TypeError)
    assertThrows(() => new PriorityQueue(key).add(rows[0]), TypeError)
  }
})

test('a key that never repeats an answer is a key', () => {
  let now = 0
  const list = ArrayList.of(3000, 1000, 2000)
  const wait = (due) => due - now++
  assert.deepEqual([list.min(wait), list.toSorted(wait).toArray()], [1000, [1000, 2000, 3000]])
})

test('a sort calls a comparator of two parameters only to compare', () => {
  const list = ArrayList.from(rowsOf([2, 1, 1, 3]))
  const compare = (x, y) => (assert.notEqual(x.id, y.id), x.a - y.a)
  assert.deepEqual(
    [list.toSorted(compare).get(0).a, new PriorityQueue(list, compare).peek().a],
    [1, 1],
  )
  assertHolds(
    ArrayList.of(1, 2, 3).toSorted(() => -1),
    [3, 2, 1],
  )
})

const { compare: collate } = new Intl.Collator('en')
const word = (a) => `w${a + 5}`
/** Each comparator with what makes its elements. */
const MISPLACED = [
  [collate, word],
  [wrapped(collate), word],
  [(a, b) => a.localeCompare(b), word],
  [(a, b) => (a < b ? -1 : 1), word],
  [(a, b) => new Date(a) - new Date(b), (a) => new Date(a * 1e9).toISOString()],
  [(a, b) => a - b, (a) => new Date(a + 9)],
  [(a, b) => a - b, BigInt],
  [(a, b) => (a < b ? -1 : a > b ? 1 : 0), BigInt],
  [(x, y) => x.name.localeCompare(y.name), (a) => ({ name: word(a) })],
  [(x, y) => x.in.a - y.in.a, (a) => ({ in: { a } })],
  [(x, y) => (x.a ?? 0) - (y.a ?? 0), (a) => ({ a })],
  [(x, y) => x.a - y.a, (a) => (a === -5 ? {} : { a })],
  ...COMPARATORS.slice(0, -3).map((compare) => [compare, (a) => ({ a })]),
]

test('a comparator of anything but numbers in the place of a key is an error that gives the cure', () => {
  for (const [compare, make] of MISPLACED) {
    for (const column of COLUMNS.filter((values) => new Set(values).size > 1)) {
      const list = ArrayList.from(column, make)
      for (const call of [
        ...['sortBy', 'sortedIndices', 'minBy', 'maxBy', 'distinct', 'variance'].map(
          (name) => () => list[name](compare),
        ),
        () => list.sortBy({ descending: compare }),
        () => list.smallest(1, compare),
        () => list.largestIndices(1, () => 0, compare),
        () => new PriorityQueue({ by: compare }).addAll(list),
      ])
        assertRefused(list, call, TypeError, CURE)
    }
  }
  const words = ArrayList.of('a', 'b', 'c', 'd')
  assertThrows(() => words.lowerBound(0, collate), TypeError, CURE)
  const tied = ArrayList.from(rowsOf([1, 1]))
  assertThrows(() => tied.sum(COMPARATORS[0]), TypeError, CURE)
  const gapFirst = ArrayList.from(rowsOf([-1, 2, 1]))
  assertThrows(() => gapFirst.sortBy(COMPARATORS.at(-1)), TypeError, CURE)
})

test('a key that uses its index keeps working', () => {
  const random = seeded(3)
  const weights = range(45, (i) => (i === 0 ? NaN : Math.floor(random() * 3) - 1))
  const keys = [
    (_, i) => -i,
    (_, i) => i % 2,
    (_, i) => (i % 3) - 1,
    (_, i) => (i % 2 ? 1 : -1),
    (_, i) => i > 20,
    (_, i) => i * NaN,
    (_, i) => weights[i],
    (_, i) => weights[i] ?? 0,
    (_, i) => weights[i].toFixed(),
    (x, i) => `${x}`.length * i,
  ]
  for (const make of [word, String, BigInt, (a) => ({ a }), (a) => new Date(a)]) {
    const values = range(45, (i) => make((i * 7) % 11))
    for (const key of keys)
      assert.deepEqual(
        [...ArrayList.from(values).sortedIndices(key)],
        range(45).sort((i, j) => natural(key(values[i], i), key(values[j], j))),
        `${key} of ${make}`,
      )
  }
  assert.equal(
    BigInt64ArrayList.of(5n, 4n, 9n).minBy((x, i) => x - BigInt(i)),
    4n,
  )
})

test('such a key gets only a few more calls', () => {
  const scores = range(500, (i) => i % 7)
  for (const make of [word, (a) => ({ a }), (a) => [a]]) {
    for (const key of [(i) => scores[i], (i) => scores[i] ?? 0, (i) => i > 2]) {
      let calls = 0
      ArrayList.from(range(500, make)).sortBy((_, i) => (calls++, key(i)))
      assert.ok(calls < 530, `${key} of ${make}: ${calls}`)
    }
  }
})

test('subtraction puts NaN last among equal numbers too, and a true tie leaves it', () => {
  for (const List of [ArrayList, Float64ArrayList, LinkedList]) {
    for (const value of [5, 0, -Infinity]) {
      const same = range(40, () => value)
      const list = List.from([NaN, ...same])
      for (const compare of [(a, b) => a - b, (a, b) => b - a])
        assertHolds(list.toSorted(compare), [...same, NaN])
      assertHolds(
        list.toSorted((a, b) => Number(a > b)),
        [NaN, ...same],
      )
    }
  }
})

// Values and functions that are not what they first seem.

import assert from 'node:assert/strict'
import {
  ArrayList,
  Float32ArrayList,
  Float64ArrayList,
  LinkedList,
  BigInt64ArrayList,
} from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, CONCURRENT_LISTS, range } from './support/lists'
import { natural, seeded, VIEWS } from './support/shapes'

const ANY_VALUES = [ArrayList, LinkedList, ...CONCURRENT_LISTS.map(({ List }) => List)]

/** As Day.js and Luxon are. */
class Moment {
  constructor(time) {
    this.time = time
  }
  valueOf() {
    return this.time
  }
}

/** As Temporal's classes are. */
class Day {
  constructor(time) {
    this.time = time
  }
  static compare(a, b) {
    assert.equal(this, Day)
    return a.time - b.time
  }
  valueOf() {
    throw new TypeError('Use compare')
  }
}

const memoize =
  (fn, cache = new Map()) =>
  (...args) =>
    cache.get(args[0]) ?? cache.set(args[0], fn(...args)).get(args[0])

for (const [shape, view] of Object.entries(VIEWS)) {
  describe(shape, () => {
    test('a sort by subtraction keeps the order of the zeros, and puts NaN last', () => {
      const random = seeded(3)
      for (const List of [ArrayList, Float32ArrayList, Float64ArrayList]) {
        for (const size of [50, 3000]) {
          const numbers = range(size, () => Math.round(random() * 6 - 3))
          for (const compare of [(a, b) => a - b, (a, b) => b - a, (a, b) => a > b]) {
            const sorted = numbers.toSorted((a, b) => compare(a, b) - compare(b, a))
            assertHolds(view(List, numbers, 0).toSorted(compare), sorted)
            const list = view(List, [NaN, ...numbers, NaN], 0)
            list.sort(compare)
            assertHolds(list, [...sorted, NaN, NaN])
          }
          const nanFirst = (a, b) => (b !== b) - (a !== a) || a - b || 0
          const values = [...numbers, NaN]
          assertHolds(view(List, values, 0).toSorted(nanFirst), values.toSorted(nanFirst))
        }
      }
    })

    test('min and max tell a wrapped key from a wrapped comparator', () => {
      for (const List of ANY_VALUES) {
        for (const values of [
          [3, 9, 1, 9],
          [0, 4, -2],
          [-3, -1, -7],
          [-2, -2],
          [5],
          ['b', 'c', 'a'],
          [2, 3, 1].map((t) => new Date(t)),
        ]) {
          const rows = values.map((v) => ({ v }))
          const list = view(List, rows, {})
          const expected = [list.minBy((r) => r.v), list.maxBy((r) => r.v)].map((row) =>
            rows.indexOf(row),
          )
          const wrapped =
            (fn) =>
            (...args) =>
              fn(...args)
          for (const fn of [
            memoize((r) => r.v),
            (r, _index) => (r.v instanceof Date ? new Date(r.v) : r.v),
            wrapped((a, b) => natural(a.v, b.v)),
            wrapped((a, b) => (a.v < b.v ? -1 : 1)),
            wrapped((a, b) => a.v > b.v),
            wrapped((a, b) => (a === b ? assert.fail() : natural(a.v, b.v))),
          ])
            assert.deepEqual(
              [list.min(fn), list.max(fn)].map((row) => rows.indexOf(row)),
              expected,
              `${values}`,
            )
        }
        const nullsLast = (...[a, b]) => (a === null ? 1 : b === null || a <= b ? -1 : 1)
        const gaps = view(List, [null, 5, 3, 8], 0)
        assert.deepEqual([gaps.min(nullsLast), gaps.max(nullsLast)], [3, null])
      }
    })

    test('an async function is refused wherever its promise would pass for an answer', () => {
      const members =
        'removeIf filter find findIndex findLast findLastIndex some every count sort toSorted min max sortBy distinct'
      for (const List of [...ANY_VALUES, Float64ArrayList]) {
        const list = view(List, [2, 1], 0)
        for (const fn of [async () => false, (async () => false).bind(null), function* () {}]) {
          for (const member of members.split(' '))
            assertRefused(list, () => list[member](fn), TypeError, /async/)
          assertRefused(list, () => list.binarySearch(1, fn), TypeError, /async/)
          assertRefused(list, () => list.sortBy({ compare: fn }), TypeError, /async/)
          list.forEach(fn)
          assert.equal(list.map(fn).size, 2)
        }
      }
    })

    test('objects order by their valueOf, or by the static compare of their class', () => {
      for (const List of ANY_VALUES) {
        for (const size of [1, 9, 2500]) {
          const times = range(size, (i) => (i * 37) % 101)
          const order = range(size).sort((i, j) => times[i] - times[j])
          for (const wrap of [
            (t) => new Moment(t),
            (t) => new Moment(BigInt(t) << 50n),
            (t) => new Moment(BigInt(t) << 90n),
            (t) => new Day(t),
          ]) {
            const objects = times.map(wrap)
            const list = view(List, objects, objects[0])
            assert.deepEqual([...view(List, times, 0).sortedIndices(wrap)], order)
            assert.deepEqual([...list.smallestIndices(3)], order.slice(0, 3))
            assert.equal(list.min(), objects[order[0]])
            list.sort()
            assert.ok(list.every((object, i) => object === objects[order[i]]))
            assert.equal(list.upperBound(wrap(50)), times.filter((t) => t <= 50).length)
          }
        }
      }
    })
  })
}

test('compareTo comes first, kinds do not mix, and an invalid moment is missing', () => {
  class Backwards extends Moment {
    compareTo(other) {
      return other.time - this.time
    }
  }
  class Hour {
    static compare = () => 0
  }
  for (const size of [2, 50]) {
    const list = ArrayList.from(range(size))
    assert.equal(list.sortedIndices((t) => new Backwards(t))[0], size - 1)
    for (const [first, other] of [
      [new Day(0), new Hour()],
      [new Moment(0), 1],
      [new Moment(0), new Date(1)],
      [new Moment(0), new Moment('1')],
    ])
      assertThrows(() => list.sortBy((t) => (t === 0 ? first : other)), TypeError)
    const by = (t) => new Moment(t === 1 ? NaN : t)
    assert.deepEqual(
      [list.sortedIndices(by).at(-1), list.sortedIndices({ by, missing: 'first' })[0]],
      [1, 1],
    )
  }
})

test('an array as a key is an error that advises several keys', () => {
  for (const size of [1, 50])
    assertThrows(() => ArrayList.from(range(size)).sortBy((x) => [x, x]), TypeError, /several keys/)
})

test('long typed lists give the same results off the heap', () => {
  const random = seeded(8)
  for (const [List, e] of [
    [Float64ArrayList, (x) => x + 0.5],
    [BigInt64ArrayList, BigInt],
  ]) {
    const values = range(70_000, () => e(Math.floor(random() * 1e5)))
    const list = List.from(values)
    const digit = (x) => Number(x) % 10
    const compare = (a, b) => digit(a) - digit(b)
    const sorted = values.toSorted(compare)
    assertHolds(list.toSorted(compare), sorted)
    assertHolds(list.pick(list.sortedIndices({ compare })), sorted)
    assertHolds(list.smallest(5000, digit), sorted.slice(0, 5000))
    assertHolds(
      list.distinct((x) => x),
      [...new Set(values)],
    )
    assertHolds(list.largest(35_000), values.toSorted(natural).slice(-35_000).reverse())
    assert.equal(list.sortedIndices((x, i) => (i === 60_000 ? -(2n ** 70n) : x))[0], 60_000)
  }
})

// A walk from an end for each element would take 10¹⁰ steps, and never finish.
test('work at the ends of a LinkedList does not lose it its place', () => {
  const size = 300_000
  const list = LinkedList.from(range(size))
  for (let i = 0; i < size; i++) {
    assert.equal(list.get(i), i)
    list.addAll([-1, -2])
    list.addFirst(list.get(list.size - 2))
    assert.deepEqual([list.get(i + 1), list.removeFirst(), list.removeLast()], [i, -1, -2])
  }
})

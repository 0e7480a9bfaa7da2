import assert from 'node:assert/strict'
import {
  DEFAULT_CAPACITY,
  IllegalArgumentError,
  MAX_ARRAY_SIZE,
  newCapacity,
  OutOfMemoryError,
} from 'native-arraylist'
import { describe, test } from 'vitest'
import { ARRAY_LISTS, assertHolds, assertRefused, assertThrows, range } from './support/lists'

test('newCapacity follows the growth rule to the top', () => {
  assert.deepEqual([DEFAULT_CAPACITY, MAX_ARRAY_SIZE], [10, 2147483639])
  const cases = [
    [0, 1, 1],
    [10, 11, 15],
    [10, 100, 100],
    [1_796_357_452, 1_796_357_453, MAX_ARRAY_SIZE],
    [0, MAX_ARRAY_SIZE, MAX_ARRAY_SIZE],
    [MAX_ARRAY_SIZE, MAX_ARRAY_SIZE + 1, 2 ** 31 - 1],
  ]
  for (const [old, min, expected] of cases) assert.equal(newCapacity(old, min), expected)
  assertThrows(() => newCapacity(10, 2 ** 31), OutOfMemoryError)
  assertThrows(() => newCapacity(-1, 1), IllegalArgumentError)
  assertThrows(() => newCapacity(1, '2'), TypeError)
})

for (const { name, List, e } of ARRAY_LISTS) {
  describe(name, () => {
    function capacities(list, adds) {
      const seen = new Set([list.capacity])
      for (let i = 0; i < adds; i++) seen.add(list.add(e(1)) && list.capacity)
      return [...seen]
    }

    test('grows as Java does', () => {
      assert.deepEqual(
        capacities(new List(), 1000),
        [0, 10, 15, 22, 33, 49, 73, 109, 163, 244, 366, 549, 823, 1234],
      )
      assert.deepEqual(capacities(new List(0), 5), [0, 1, 2, 3, 4, 6])
      assert.deepEqual(capacities(List.of(), 2), [0, 1, 2])
    })

    if (name === 'ArrayList' || name === 'Int32ArrayList') {
      test('reaches 13,845,150 after 10M adds', () => {
        const list = new List()
        for (let i = 0; i < 10_000_000; i++) list.add(i)
        assert.deepEqual(
          [list.capacity, list.get(5_000_000), list.getLast()],
          [13_845_150, 5_000_000, 9_999_999],
        )
        assert.equal(
          list.findIndex((value, i) => value !== i),
          -1,
        )
      })
    }

    test('ensures capacity', () => {
      const after = (...mins) => {
        const list = new List()
        for (const min of mins) list.ensureCapacity(min)
        return list.capacity
      }
      assert.deepEqual(
        [after(-1), after(10), after(11), after(11, 12), after(200_000)],
        [0, 0, 11, 16, 200_000],
      )
    })

    test('trims, and keeps its capacity when cleared', () => {
      const values = range(3000, (i) => e(i % 100))
      const list = new List(5000)
      list.addAll(values)
      list.removeFirst()
      list.trimToSize()
      assertHolds(list, values.slice(1))
      list.clear()
      assert.equal(list.capacity, 2999)
    })

    test('refuses a bad capacity', () => {
      assertThrows(() => new List(-1), IllegalArgumentError, /^Illegal Capacity: -1$/)
      const list = List.of(e(1))
      for (const [bad, Class] of [
        [1.5, IllegalArgumentError],
        [NaN, IllegalArgumentError],
        [2 ** 31, OutOfMemoryError],
        [1e300, OutOfMemoryError],
        [5n, TypeError],
      ]) {
        assertThrows(() => new List(bad), Class)
        assertRefused(list, () => list.ensureCapacity(bad), Class)
      }
    })

    test('a queue at its capacity keeps that capacity, in either direction', () => {
      const values = range(50_000, (i) => e(i % 127))
      const list = List.from(values)
      for (let i = 0; i < 3 * values.length; i++) list.addLast(list.removeFirst())
      for (let i = 0; i < 3 * values.length; i++) list.addFirst(list.removeLast())
      assertHolds(list, values)
      assert.equal(list.capacity, values.length)
    })
  })
}

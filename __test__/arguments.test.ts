// Arguments that the twins in Array and Java take, and answers that a comparator may give.

import assert from 'node:assert/strict'
import { createSecretKey } from 'node:crypto'
import { ArrayList, IndexOutOfBoundsError, LinkedList } from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, CLASSES, range } from './support/lists'
import { VIEWS } from './support/shapes'

const POSITIONS = [-Infinity, -9, -4, -1, -0, 0, 1, 3, 4, 9, 2 ** 40, Infinity]

/** Each means ascending order, by the key. */
const ascendingBy = (key) => [
  (a, b) => key(a) - key(b),
  (a, b) => BigInt(key(a)) - BigInt(key(b)),
  (a, b) => key(a) > key(b),
  (a, b) => (key(a) < key(b) ? -1 : key(a) > key(b)),
  (a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : undefined),
]

for (const { name, List, e } of CLASSES) {
  for (const [shape, build] of Object.entries(VIEWS)) {
    const make = (values) => build(List, values, e(7))
    describe(`${name}, ${shape}`, () => {
      test("positions are Array's", () => {
        const values = [7, 8, 7, 9].map(e)
        for (const from of POSITIONS) {
          for (const member of ['indexOf', 'lastIndexOf'])
            assert.equal(make(values)[member](e(7), from), values[member](e(7), from) + 0)
          for (const to of [...POSITIONS, undefined]) {
            const list = make(values)
            assertHolds(list.slice(from, to), values.slice(from, to))
            list.fill(e(0), from, to)
            assertHolds(list, values.slice().fill(e(0), from, to))
          }
        }
        const long = make(range(300, () => e(1)))
        long.fill(e(7), 100, -50)
        assert.deepEqual(
          [long.indexOf(e(7)), long.indexOf(e(1), 100), long.lastIndexOf(e(1), -60)],
          [100, 250, 99],
        )
        const list = make(values)
        assert.equal(list.lastIndexOf(e(7), undefined), 2)
        assert.deepEqual([e(9), e(1), e(7)].filter(list.contains, list), [e(9), e(7)])
        for (const bad of [0.5, NaN, '1', null, 1n]) {
          const calls = [
            () => list.indexOf(e(7), bad),
            () => list.lastIndexOf(e(7), bad),
            () => list.fill(e(0), bad),
            () => list.fill(e(0), 0, bad),
            () => list.slice(bad),
          ]
          for (const call of calls) assertRefused(list, call, IndexOutOfBoundsError)
        }
      })

      test('callbacks get a thisArg where those of Array do', () => {
        const members = [
          'forEach',
          'map',
          'flatMap',
          'filter',
          'find',
          'findIndex',
          'findLast',
          'findLastIndex',
          'some',
          'every',
        ]
        const seen = []
        function record(x) {
          seen.push(this)
          return x
        }
        for (const member of members) make([e(1)])[member](record, member)
        List.from([e(1)], record, 'from')
        assert.deepEqual(seen, [...members, 'from'])
      })

      test('a comparator may answer with a boolean, a bigint or nothing', () => {
        for (const size of [3, 100]) {
          const values = range(size, (i) => e((i * 37 + 2) % 50))
          for (const key of [Number, (x) => Number(x) >> 2]) {
            const sorted = values.toSorted((a, b) => key(a) - key(b))
            const oneSided = [
              (a, b) => (key(a) > key(b) ? 1 : 0),
              (a, b) => (key(a) < key(b) ? -1 : 1),
            ]
            for (const compare of [...ascendingBy(key), ...oneSided]) {
              const list = make(values)
              list.sort(compare)
              assertHolds(list, sorted)
            }
          }
        }
      })

      test('binarySearch reports no match that is none', () => {
        const list = make([1, 3, 5].map(e))
        for (const compare of ascendingBy(Number))
          assert.deepEqual(
            range(7, (x) => list.binarySearch(e(x), compare)),
            [-1, 0, -2, 1, -3, 2, -4],
          )
        assertThrows(() => list.binarySearch(NaN, (a, b) => Number(a) - b), TypeError)
        assertThrows(() => list.binarySearch(e(2), () => 'less'), TypeError)
      })
    })
  }
}

test('binarySearch by subtraction finds an infinity', () => {
  assert.equal(
    ArrayList.of(1, Infinity).binarySearch(Infinity, (a, b) => a - b),
    1,
  )
})

for (const List of [ArrayList, LinkedList]) {
  test(`in a ${List.name}, an equals that refuses other classes means unequal`, () => {
    for (const make of [() => Buffer.from('a'), () => createSecretKey(Buffer.from('a'))]) {
      const list = List.of(ArrayList.of(1), make(), ArrayList.of(2))
      assert.deepEqual(
        [list.indexOf(make()), list.lastIndexOf(make()), list.indexOf(make(), 2)],
        [1, 1, -1],
      )
      assert.equal(List.of(make()).equals(List.of(ArrayList.of(1))), false)
      assert.equal(list.distinct().size, 3)
      assert.equal(list.containsAll(range(20, make)), true)
      list.removeAll(range(20, (i) => ArrayList.of(i)))
      assert.equal(list.size, 1)
    }
    const broken = () => ({ equals: () => null.x })
    assertThrows(() => List.of(broken()).contains(broken()), TypeError)
  })

  test(`a long ${List.name} has no holes`, () => {
    const sparse = range(100)
    delete sparse[50]
    assertHolds(List.from(sparse), Array.from(sparse))
  })
}

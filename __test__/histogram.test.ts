// Histograms, against a count by plain comparisons.

import assert from 'node:assert/strict'
import { ArrayList, Float64ArrayList, IllegalArgumentError } from 'native-arraylist'
import { describe, test } from 'vitest'
import {
  assertThrows,
  CLASSES,
  CONCURRENT_LISTS,
  limitsOf,
  range,
  TYPED_LISTS,
} from './support/lists'
import { VIEWS } from './support/shapes'

function modelCounts(values, edges) {
  const counts = new Uint32Array(edges.length + 1)
  for (const x of values) if (x === x) counts[edges.filter((edge) => edge <= x).length]++
  return counts
}

for (const { name, List, e } of [...CLASSES, ...CONCURRENT_LISTS]) {
  describe(name, () => {
    for (const [shape, view] of Object.entries(VIEWS)) {
      test(`${shape}: histogram counts as a model does`, () => {
        for (const size of [0, 5, 3000]) {
          const values = range(size, (i) => e((i * 37) % 101))
          const list = view(List, values, e(0))
          for (const edges of [
            [],
            [50],
            [-Infinity, -1, 0, 2.5, 3n, 3, 100, 1e30],
            range(300, (i) => i / 2),
          ])
            assert.deepEqual(list.histogram(edges), modelCounts(values, edges))
          assert.deepEqual(
            list.histogram([2], (_, i) => i),
            modelCounts(range(size), [2]),
          )
        }
      })
    }
  })
}

test('histogram compares exactly at the ends of each type, and between its values', () => {
  for (const { name, List } of TYPED_LISTS) {
    const [least, greatest] = limitsOf(name)
    const between = name.startsWith('Float') ? [0.1, -0.1, 2 ** 24, 2 ** 53, -0, NaN, Infinity] : []
    for (const copies of [1, 50]) {
      const list = List.from(range(copies, () => [least, greatest, ...between]).flat())
      const near = [BigInt(least), BigInt(greatest), 2n ** 24n, 2n ** 53n].flatMap((x) => [
        x - 1n,
        x,
        x + 1n,
      ])
      for (const edge of [
        ...near,
        0.1,
        -0.1,
        0,
        5e-324,
        -5e-324,
        -1e300,
        Infinity,
        -Infinity,
        10n ** 400n,
        -(10n ** 400n),
      ])
        assert.deepEqual(list.histogram([edge]), modelCounts(list, [edge]), `${name} ${edge}`)
    }
  }
  assert.deepEqual([...ArrayList.of(1n, 1.5, NaN, 2n ** 70n).histogram([1.5, 2 ** 70])], [1, 1, 1])
})

test('histogram refuses bad edges and values', () => {
  for (const edges of [[NaN], [2, 1], [1, 3n, 2]])
    assertThrows(() => new Float64ArrayList().histogram(edges), IllegalArgumentError)
  for (const edges of [['1'], 5, [null]])
    assertThrows(() => ArrayList.of(1).histogram(edges), TypeError)
  assertThrows(() => ArrayList.of(1, null).histogram([1]), TypeError)
  assertThrows(() => ArrayList.of(1).histogram([1], 'x'), TypeError)
})

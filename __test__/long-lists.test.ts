// Lists that are long enough to give up their pages when they move.

import assert from 'node:assert/strict'
import { ArrayList, backend, Float64ArrayList, newCapacity, Uint8ArrayList } from 'native-arraylist'
import { describe, test } from 'vitest'

const BYTES = 12e6

for (const [List, Block] of [
  [Float64ArrayList, Float64Array],
  [ArrayList, Float64Array],
  [Uint8ArrayList, Uint8Array],
]) {
  const size = BYTES / Block.BYTES_PER_ELEMENT
  // It is never 0, which is what a page that was given up reads as.
  const element = (i) => 1 + (i % 251)
  const values = new Block(size).map((_, i) => element(i))

  function assertHoldsValues(list, from = 0, first = 0, count = size) {
    const expected = List.from(values.subarray(first, first + count))
    assert.ok(list.subList(from, from + count).equals(expected))
  }

  describe(`a long ${List.name}`, () => {
    test('keeps its elements and the growth rule, wherever it grows', () => {
      for (const index of [0, 1, size >> 2, size - 1, size]) {
        const list = List.from(values)
        list.add(index, 0)
        assert.deepEqual([list.get(index), list.capacity], [0, newCapacity(size, size + 1)])
        assertHoldsValues(list, 0, 0, index)
        assertHoldsValues(list, index + 1, index, size - index)
      }
    })

    test('keeps them through ensureCapacity, addAll and trimToSize', () => {
      const list = List.from(values)
      list.ensureCapacity(size + 1)
      list.addAll(list)
      list.removeRange(0, 3)
      list.trimToSize()
      assert.equal(list.capacity, 2 * size - 3)
      assertHoldsValues(list, 0, 3, size - 3)
      assertHoldsValues(list, size - 3)
    })

    test('slides as a window, either way', () => {
      const list = List.from(values)
      const step = size / 10
      for (let i = 0; i < 20; i++) {
        const leaving = list.slice(0, step)
        list.removeRange(0, step)
        list.addAll(leaving)
      }
      assertHoldsValues(list)
      for (let i = 0; i < 20; i++) {
        const leaving = list.slice(-step)
        list.removeRange(size - step, size)
        list.addAll(0, leaving)
      }
      assertHoldsValues(list)
    })

    if (List === ArrayList) return

    test('takes no pages from a wrapped array or a view, and pads with zeros', () => {
      const list = List.wrap(values)
      list.add(1)
      const view = list.view()
      list.resize(2 * size)
      list.resize(4 * size)
      assertHoldsValues(list)
      assert.deepEqual([values.indexOf(0), view.indexOf(0)], [-1, -1])
      assert.equal(list.subList(size + 1, list.size).max(), 0)
    })
  })
}

test('Rust makes the move when an addition at one end shifts the whole of a long list', () => {
  const { copyWithin } = Float64Array.prototype
  for (const end of ['addFirst', 'addLast']) {
    const values = new Float64Array(100_000).map((_, i) => i)
    const list = new Float64ArrayList(2 * values.length)
    list.addAll(values)
    if (end === 'addLast') {
      list.addAll(values)
      list.removeRange(0, values.length)
    }
    let moves = 0
    Float64Array.prototype.copyWithin = function (...args) {
      moves++
      return copyWithin.apply(this, args)
    }
    try {
      list[end](-1)
    } finally {
      delete Float64Array.prototype.copyWithin
    }
    assert.equal(moves > 0, backend === 'typescript')
    assert.deepEqual([list.remove(-1), list.toTypedArray()], [true, values])
  }
})

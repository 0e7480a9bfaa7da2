import assert from 'node:assert/strict'
import {
  BigUint64ArrayList,
  Float32ArrayList,
  Float64ArrayList,
  IllegalArgumentError,
  Int32ArrayList,
  NoSuchElementError,
  Uint32ArrayList,
} from 'native-arraylist'
import { describe, test } from 'vitest'
import {
  assertHolds,
  assertRefused,
  assertThrows,
  limitsOf,
  range,
  TYPED_LISTS,
} from './support/lists'

for (const { name, List, e, Block } of TYPED_LISTS) {
  describe(name, () => {
    const es = (...numbers) => numbers.map(e)

    test('never wraps or coerces', () => {
      const [min, max] = limitsOf(name)
      const outside = name.startsWith('Float')
        ? []
        : [min - e(1), max + e(1), ...(e === Number ? [1.5, NaN, Infinity] : [])]
      const mistyped = ['1', null, undefined, true, [1], e === Number ? 1n : 1]
      const list = List.from([min, max, ...range(300, () => e(1))])
      assert.deepEqual([list.get(0), list.get(1)], [min, max])
      for (const bad of [...outside, ...mistyped]) {
        const calls = [
          () => list.add(bad),
          () => list.add(0, bad),
          () => list.addFirst(bad),
          () => list.addLast(bad),
          () => list.set(0, bad),
          () => list.reversed().addAll([e(1), bad]),
          () => list.addAll(new Set([e(1), bad])),
          () => list.replaceAll(() => bad),
          () => list.listIterator().add(bad),
          () => list.subList(0, 0).fill(bad),
          () => List.of(bad),
        ]
        for (const call of calls)
          assertRefused(list, call, outside.includes(bad) ? IllegalArgumentError : TypeError)
        assert.deepEqual(
          [list.indexOf(bad), list.lastIndexOf(bad), list.removeAll([bad])],
          [-1, -1, false],
        )
      }
    })

    test('view shares memory, and toTypedArray does not', () => {
      const list = List.from(es(0, 1, 2, 3))
      list.removeFirst()
      const [view, copy] = [list.view(), list.toTypedArray()]
      view[0] = e(7)
      list.set(1, e(8))
      assert.deepEqual([view, copy], [Block.from(es(7, 8, 3)), Block.from(es(1, 2, 3))])
      list.ensureCapacity(20)
      list.addAll(1, list.view())
      assertHolds(list, es(7, 7, 8, 3, 8, 3))
    })

    test('wrap shares memory until the size or capacity changes', () => {
      const changes = [
        (list) => list.add(e(9)),
        (list) => list.removeFirst(),
        (list) => list.removeLast(),
        (list) => list.removeAt(1),
        (list) => list.swapRemove(0),
        (list) => list.removeIf((_, i) => i === 0),
        (list) => list.clear(),
        (list) => list.resize(1),
        (list) => list.ensureCapacity(4),
        (list) => list.transfer().fill(e(9)),
      ]
      for (const change of changes) {
        const whole = Block.from(es(0, 3, 2, 1, 0))
        const list = List.wrap(whole.subarray(1, 4))
        list.trimToSize()
        list.sort()
        assert.deepEqual([list.size, list.capacity], [3, 3])
        change(list)
        list.addFirst(e(9))
        list.fill(e(9))
        assert.deepEqual(whole, Block.from(es(0, 1, 2, 3, 0)))
      }
      for (const bad of [[], new Uint8ClampedArray(1), new Block(new SharedArrayBuffer(8)), null]) {
        assertThrows(() => List.wrap(bad), TypeError)
      }
    })

    test('a wrapped array whose buffer is immutable is not sorted', () => {
      const array = Block.from(range(100, (i) => e(99 - i)))
      // Only the newest engines have such buffers.
      const buffer =
        array.buffer.transferToImmutable?.() ?? Object.assign(array.buffer, { immutable: true })
      const list = List.wrap(new Block(buffer))
      for (const view of [list, list.reversed().subList(0, 99)]) {
        assertRefused(list, () => view.sort(), TypeError)
        assertRefused(list, () => view.sort((a, b) => a - b), TypeError)
      }
      assert.equal(list.median(), 49.5)
      list.removeFirst()
      list.sort()
      assertHolds(list, range(99, e))
    })

    test('transfer hands the memory over', () => {
      const list = List.from(es(1, 2, 3))
      const { buffer } = list.view()
      const { modCount } = list
      const array = list.transfer()
      assert.equal(array.buffer, buffer)
      assert.deepEqual([list.size, list.capacity, list.modCount === modCount], [0, 0, false])
      list.add(e(9))
      assert.deepEqual([array, list.capacity], [Block.from(es(1, 2, 3)), 1])
    })

    test('resize truncates, or pads with zeros', () => {
      const list = List.from(es(1, 2, 3))
      list.resize(1)
      list.resize(3)
      assertHolds(list, es(1, 0, 0))
      list.resize(5000)
      assert.deepEqual([list.capacity, list.sum()], [5000, e(1)])
      assertRefused(list, () => list.resize(-1), IllegalArgumentError)
    })

    test('reduces', () => {
      const list = List.from(es(3, 1, 2))
      assert.deepEqual([list.sum(), list.min(), list.max(), new List().sum()], es(6, 1, 3, 0))
      assertThrows(() => new List().min(), NoSuchElementError)
      assertThrows(() => new List().max(), NoSuchElementError)
    })

    test('holds no more than its capacity and 4 KB', () => {
      const list = new List()
      for (let i = 0; i < 20_000; i++) {
        list.add(e(1))
        assert.ok(list.view().buffer.byteLength <= list.capacity * Block.BYTES_PER_ELEMENT + 4096)
      }
    })
  })
}

test('Float32ArrayList rounds what it stores and what it searches for', () => {
  const list = Float32ArrayList.of(0.1, 0.2)
  assert.deepEqual(
    [list.get(0), list.indexOf(0.2), list.binarySearch(0.2), list.removeAll([0.1])],
    [Math.fround(0.1), 1, 1, true],
  )
})

test('a typed array of another type is checked element by element', () => {
  assertHolds(Int32ArrayList.from(Float64Array.of(1, -0)), [1, 0])
  assertThrows(() => Int32ArrayList.from(Uint32Array.of(2 ** 31)), IllegalArgumentError)
})

test('an integer list takes -0 as 0', () => {
  const list = Int32ArrayList.of(-0)
  assert.deepEqual([list.get(0), list.indexOf(-0), list.binarySearch(-0)], [0, 0, 0])
})

test('integer sums are exact, then rounded once', () => {
  const count = 2 ** 22 + 3
  const list = Uint32ArrayList.wrap(new Uint32Array(count).fill(2 ** 32 - 1))
  assert.equal(list.sum(), Number(BigInt(count) * (2n ** 32n - 1n)))
  assert.equal(
    BigUint64ArrayList.from(range(500, () => 2n ** 64n - 1n)).sum(),
    500n * (2n ** 64n - 1n),
  )
})

test('float sums do not drift, and round alike on both backends', () => {
  assert.ok(Math.abs(Float64ArrayList.wrap(new Float64Array(1e6).fill(0.1)).sum() - 1e5) < 3e-11)
  // Adding in any other order changes the last digits of some of these.
  const sums = range(1200, (n) =>
    Float64ArrayList.from(range(n, (i) => ((i * 7919) % 1013) / 7 - 70)).sum(),
  )
  assert.equal(Float64ArrayList.from(sums).hashCode(), 1969017845)
})

test('sort, min and max tell the zeros and NaN apart in a run that is nearly in order', () => {
  const ascending = [...range(40, (i) => i - 40), -0, -0, 0, ...range(40, (i) => i + 1), NaN]
  const zerosSwapped = ascending.with(41, 0).with(42, -0)
  for (const values of [ascending, zerosSwapped, [NaN, ...ascending.slice(0, -1)]]) {
    for (const input of [values, values.toReversed()]) {
      const list = Float64ArrayList.from(input)
      assert.deepEqual([list.min(), list.max()], [NaN, NaN])
      list.sort()
      assertHolds(list, ascending)
    }
  }
  for (const zeros of [Float64ArrayList.of(0, -0, 0), Float64ArrayList.of(-0, 0, -0)]) {
    assert.deepEqual([zeros.min(), zeros.max()], [-0, 0])
  }
})

test('a NaN with any bits is the one NaN', () => {
  for (const size of [5, 100, 5000]) {
    const bits = new BigUint64Array(size).fill(0x3ff0n << 48n)
    bits.set([0xffffffffffffffffn, 0xfff7fffffff7ffffn, 0x7ff0000000000001n], 1)
    const list = Float64ArrayList.wrap(new Float64Array(bits.buffer))
    assert.deepEqual(
      [list.sum(), list.min(), list.max(), list.lastIndexOf(NaN)],
      [NaN, NaN, NaN, 3],
    )
    assertHolds(
      list.filter((x) => x !== 1),
      [NaN, NaN, NaN],
    )
    list.sort()
    assert.equal(list.indexOf(NaN), size - 3)
    list.removeAll([NaN])
    assert.equal(list.size, size - 3)
  }
})

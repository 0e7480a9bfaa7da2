import assert from 'node:assert/strict'
import {
  arraycopy,
  copyOf,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  OutOfMemoryError,
} from 'native-arraylist'
import { test } from 'vitest'
import { assertThrows } from './support/lists'

test('arraycopy is safe on overlap', () => {
  for (const Type of [Array, Int32Array]) {
    const [up, down] = [Type.of(1, 2, 3, 4), Type.of(1, 2, 3, 4)]
    arraycopy(up, 0, up, 1, 3)
    arraycopy(down, 1, down, 0, 3)
    assert.deepEqual([up, down], [Type.of(1, 1, 2, 3), Type.of(2, 3, 4, 4)])
  }
})

test('arraycopy checks before it writes', () => {
  const dest = [0, 0]
  for (const [from, to, length] of [
    [0, 1, 2],
    [2, 0, 2],
    [-1, 0, 1],
    [0, 0, -1],
    [0.5, 0, 1],
    [0, '0', 1],
  ]) {
    assertThrows(() => arraycopy([1, 2, 3], from, dest, to, length), IndexOutOfBoundsError)
  }
  for (const src of [Int8Array.of(1), 'a', null])
    assertThrows(() => arraycopy(src, 0, dest, 0, 1), TypeError)
  assertThrows(() => arraycopy(Int8Array.of(1), 0, Uint8Array.of(0), 0, 1), TypeError)
  assert.deepEqual(dest, [0, 0])
})

test('copyOf cuts or pads', () => {
  assert.deepEqual([copyOf([1, 2], 1), copyOf([1], 3)], [[1], [1, null, null]])
  assert.deepEqual(copyOf(BigInt64Array.of(1n), 2), BigInt64Array.of(1n, 0n))
  assertThrows(() => copyOf([], -1), IllegalArgumentError)
  assertThrows(() => copyOf([], 2 ** 31), OutOfMemoryError)
  assertThrows(() => copyOf(new Int8Array(), 2 ** 60), OutOfMemoryError)
})

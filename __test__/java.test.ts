// The stream format on its own. oracle/ exchanges streams with a real JVM.

import assert from 'node:assert/strict'
import fc from 'fast-check'
import {
  ArrayList,
  Float32ArrayList,
  IllegalArgumentError,
  LinkedList,
  SerializationError,
} from 'native-arraylist'
import { readObject, writeObject } from 'native-arraylist/java'
import { test } from 'vitest'
import { assertHolds, assertThrows, range } from './support/lists'

const hex = (bytes) => Buffer.from(bytes).toString('hex')
const text = (list, options) => Buffer.from(writeObject(list, options)).toString('latin1')
const nested = (depth) => range(depth - 1).reduce((inner) => ArrayList.of(inner), ArrayList.of())

// What a JVM writes for new ArrayList<>(List.of("a")).
const STREAM =
  'aced0005737200136a6176612e7574696c2e41727261794c6973747881d21d99c7619d03000149000473697a657870000000017704000000017400016178'

test("reads and writes a JVM's stream", () => {
  assert.equal(hex(writeObject(ArrayList.of('a'))), STREAM)
  assertHolds(readObject(Buffer.from(`ff${STREAM}`, 'hex').subarray(1)), ['a'])
})

test('round-trips any supported values', () => {
  const units = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes))
  const value = fc.oneof(
    fc.constant(null),
    fc.boolean(),
    fc.double(),
    fc.integer(),
    units,
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  )
  const property = fc.property(
    fc.constantFrom(ArrayList, LinkedList),
    fc.array(value),
    (List, values) => {
      const copy = readObject(writeObject(List.from(values)))
      assert.equal(copy.constructor, List)
      assertHolds(copy, values)
    },
  )
  fc.assert(property, { seed: 3 })
  const long = '€'.repeat(30_000)
  assertHolds(readObject(writeObject(ArrayList.of(undefined, long, long))), [null, long, long])
})

test('keeps shared and cyclic lists', () => {
  const inner = LinkedList.of()
  const list = ArrayList.of(inner, inner)
  inner.add(list)
  const copy = readObject(writeObject(list))
  assert.equal(copy.get(0), copy.get(1))
  assert.equal(copy.get(0).get(0), copy)
  assert.deepEqual([copy.capacity, copy.modCount], [2, 0])
})

test('chooses the box for numbers', () => {
  assert.match(text(ArrayList.of(1)), /Integer/)
  for (const list of [
    ArrayList.of(1, -0),
    ArrayList.of(2 ** 31),
    Float32ArrayList.of(1).reversed(),
  ]) {
    assert.doesNotMatch(text(list), /Integer/)
  }
  assertHolds(readObject(writeObject(ArrayList.of(2 ** 53), { numbers: 'Long' })), [2n ** 53n])
  for (const [value, numbers] of [
    [2 ** 31, 'Integer'],
    [0.5, 'Long'],
    [2 ** 63, 'Long'],
    [NaN, 'Integer'],
  ]) {
    assertThrows(
      () => writeObject(ArrayList.of(value), { numbers }),
      SerializationError,
      /does not fit/,
    )
  }
  assertThrows(() => writeObject(ArrayList.of(), { numbers: 'Float' }), IllegalArgumentError)
})

test('names what it cannot write, and where', () => {
  assertThrows(
    () => writeObject(ArrayList.of(0, ArrayList.of(new Date()))),
    SerializationError,
    /list\[1\]\[0\].*Date/,
  )
  assertThrows(
    () => writeObject(ArrayList.of(2n ** 63n)),
    SerializationError,
    /9223372036854775808n/,
  )
  assertThrows(() => writeObject([1]), TypeError)
  assertThrows(() => readObject([1]), TypeError)
})

test('refuses more than 256 levels, in either direction', () => {
  const deepest = hex(writeObject(nested(256)))
  assert.equal(hex(writeObject(readObject(Buffer.from(deepest, 'hex')))), deepest)
  assertThrows(() => writeObject(nested(257)), SerializationError, /256/)
  const level = '7371007e000000000001770400000001'
  assertThrows(
    () => readObject(Buffer.from(deepest.replace(level, level.repeat(50_000)), 'hex')),
    SerializationError,
    /256/,
  )
})

test('does not trust a length', () => {
  const huge = STREAM.replaceAll('00000001', '77359400')
  assertThrows(() => readObject(Buffer.from(huge, 'hex')), SerializationError, /2000000000/)
  assertThrows(
    () => readObject(Buffer.from(STREAM.replace('740001', '7c7fffffffffffffff'), 'hex')),
    SerializationError,
  )
})

test('a damaged stream gives a list or a SerializationError', () => {
  const whole = writeObject(ArrayList.of(1, 'é', 'é', 2n, true, null, LinkedList.of(0.5)))
  for (let length = 0; length < whole.length; length++) {
    assertThrows(() => readObject(whole.subarray(0, length)), SerializationError)
  }
  assertThrows(() => readObject(Uint8Array.of(...whole, 0)), SerializationError, /trailing/)
  const damage = fc.tuple(
    fc.noBias(fc.nat(whole.length - 1)),
    fc.oneof(fc.nat(255), fc.integer({ min: 0x70, max: 0x7e })),
  )
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (edits) => {
    const bytes = whole.slice()
    for (const [at, byte] of edits) bytes[at] = byte
    try {
      return readObject(bytes) instanceof ArrayList
    } catch (error) {
      return error instanceof SerializationError
    }
  })
  fc.assert(property, { seed: 4, numRuns: 5000 })
})

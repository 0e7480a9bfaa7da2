// The stream format on its own. oracle/ exchanges streams with a real JVM.

import assert from 'node:assert/strict'
import fc from 'fast-check'
import {
  ArrayDeque,
  ArrayList,
  Float32ArrayList,
  IllegalArgumentError,
  LinkedList,
  SerializationError,
} from 'native-arraylist'
import { CopyOnWriteArrayList, Stack, Vector } from 'native-arraylist/concurrent'
import { readObject, writeObject } from 'native-arraylist/java'
import { test } from 'vitest'
import { hex, int } from './support/java-bytes'
import { EVERY_CLASS } from './support/java-streams.mjs'
import { assertHolds, assertThrows, range } from './support/lists'

const text = (list, options) => Buffer.from(writeObject(list, options)).toString('latin1')
const read = (stream) => readObject(Buffer.from(stream, 'hex'))
const boxesIn = (list, options) =>
  text(list, options).match(/(?<=java\.lang\.)(Double|Float|Short|Byte|Character|Integer|Long)/g)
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
    fc.constantFrom(ArrayList, LinkedList, Vector, Stack, CopyOnWriteArrayList),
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

test("reads the JDK's other lists", () => {
  const lists = read(EVERY_CLASS).toArray()
  assert.deepEqual(
    lists.map((list) => [list.constructor, list.toArray(), list.modCount]),
    [
      [ArrayList, ['a', 'a']],
      [ArrayList, [1]],
      [ArrayList, [2n, null]],
      [ArrayList, []],
      [ArrayList, [-1]],
      [ArrayList, [-300, -300]],
      [LinkedList, [1]],
      [ArrayList, [1]],
      [ArrayList, [1]],
      [ArrayList, ['c']],
      [Vector, [true]],
      [Stack, ['a']],
      [CopyOnWriteArrayList, ['é', 1]],
    ].map((row) => [...row, 0]),
  )
  assert.equal(lists[7], lists[8], 'wrappers of one list share one copy of it')
  assert.deepEqual([lists[10].capacity, lists[11].capacity], [3, 10])
})

test("keeps a Vector's capacity and increment", () => {
  for (const increment of [0, 7]) {
    const vector = new Vector(4, increment)
    vector.add('a')
    const copy = readObject(writeObject(vector))
    assert.equal(copy.capacity, 4)
    assert.equal(hex(writeObject(copy)), hex(writeObject(vector)))
    assert.ok(hex(writeObject(copy)).includes(`7870${int(increment)}${int(1)}`))
  }
  assert.equal(readObject(writeObject(new Vector([1]).subList(0, 1))).constructor, ArrayList)
})

test('accepts resets around the list, and nothing else', () => {
  assertHolds(read(`${STREAM.replace('aced0005', 'aced000579')}7979`), ['a'])
  assertThrows(() => read(`${STREAM}7970`), SerializationError, /trailing/)
  assertThrows(() => read(STREAM.replace('740001', '79740001')), SerializationError, /0x79/)
})

/** A box, its list in `EVERY_CLASS`, a value that fits, and misfits with the boxes they lead to. */
// prettier-ignore
const BOXED = [
  ['Character', 0, 'z', [['zz', null], ['', null], [1, ['Character', 'Integer']]]],
  ['Float', 1, 2 ** 24, [[0.1, ['Double']], [2 ** 24 + 1, ['Integer']]]],
  ['Byte', 4, 127, [[128, ['Integer']], [-129, ['Integer']], [-0, ['Double']]]],
  ['Short', 5, -32768, [[32768, ['Integer']], [0.5, ['Double']]]],
  ['Double', 6, 3, [['a', ['Double']]]],
  ['Double', 7, 3, [[1n, ['Double', 'Long']]]],
]

test('writes a list back in the box that it came in, while its elements fit', () => {
  for (const [box, index, fitting, misfits] of BOXED) {
    const list = read(EVERY_CLASS).get(index)
    list.addAll([fitting, null])
    assert.deepEqual(boxesIn(list), [box])
    assertHolds(readObject(writeObject(list)), list.toArray())
    assert.deepEqual(boxesIn(list, { numbers: 'Double' }), [box === 'Character' ? box : 'Double'])
    for (const [misfit, boxes] of misfits) {
      list.add(misfit)
      assert.deepEqual(boxesIn(list), boxes)
      assertHolds(readObject(writeObject(list)), list.toArray())
      list.removeLast()
    }
    assert.deepEqual(boxesIn(list), [box])
  }
})

test('the option comes before the box that a list came in', () => {
  const doubles = readObject(writeObject(ArrayList.of(1, 2), { numbers: 'Double' }))
  assert.deepEqual(boxesIn(doubles), ['Double'])
  assert.deepEqual(boxesIn(doubles, { numbers: 'Integer' }), ['Integer'])
})

test('a list that is made from another keeps its box', () => {
  for (const [box, index] of [...BOXED, ['Long', 2]]) {
    const list = read(EVERY_CLASS).get(index).slice(0, 1)
    for (const other of [
      list.subList(0, 1),
      list.reversed().asReadonly(),
      list.clone(),
      list.filter(() => true),
      list.toSorted(),
      list.distinct(),
      LinkedList.from(list),
    ])
      assert.deepEqual(boxesIn(other), [box])
  }
})

test('a whole number that is added to Longs is a Long', () => {
  const longs = readObject(writeObject(ArrayList.of(1n))).filter(() => false)
  longs.add(3)
  assertHolds(readObject(writeObject(longs)), [3n])
})

test('an ArrayDeque travels both ways, but without null', () => {
  assert.deepEqual(readObject(writeObject(ArrayDeque.of(1, 'a'))), ArrayDeque.of(1, 'a'))
  assertThrows(() => writeObject(ArrayDeque.of(1, null)), SerializationError, /list\[1\].*null/)
})

test('names what it cannot write, and where', () => {
  assertThrows(
    () => writeObject(ArrayList.of(0, ArrayList.of({}))),
    SerializationError,
    /list\[1\]\[0\].*JavaObject\.like/,
  )
  assertThrows(
    () => writeObject(ArrayList.of(2n ** 63n)),
    SerializationError,
    /9223372036854775808n/,
  )
  assertThrows(() => writeObject([1]), TypeError)
  assertThrows(() => readObject([1]), TypeError)
})

test('refuses more than 1,000 levels, in either direction', () => {
  const deepest = hex(writeObject(nested(1000)))
  assert.equal(hex(writeObject(readObject(Buffer.from(deepest, 'hex')))), deepest)
  assertThrows(() => writeObject(nested(1001)), SerializationError, /1000/)
  const level = '7371007e000000000001770400000001'
  assertThrows(
    () => readObject(Buffer.from(deepest.replace(level, level.repeat(50_000)), 'hex')),
    SerializationError,
    /1000/,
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

test('does not trust the length of an array, a Vector or a List.of', () => {
  const vector = hex(writeObject(new Vector(3, 0)))
  for (const claim of [2_000_000_000, -1]) {
    for (const [stream, before, length, after] of [
      [EVERY_CLASS, '7870', 2, '737200136a6176612e6c616e672e4368'],
      [EVERY_CLASS, '000000047704', 2, ''],
      [vector, '7870', 3, '707070'],
      [vector, '787000000000', 0, '75'],
    ]) {
      const damaged = stream.replace(before + int(length) + after, before + int(claim) + after)
      assertThrows(() => read(damaged), SerializationError, /claims|expected null/)
    }
  }
})

test('expands nCopies up to a million elements', () => {
  const copies = (count) => read(EVERY_CLASS.replace(/00000002(?=7372000f.{20}53686f)/, int(count)))
  assert.equal(copies(1_000_000).get(5).size, 1_000_000)
  for (const count of [1_000_001, 2 ** 31 - 1, -1])
    assertThrows(() => copies(count), SerializationError, /list\[5\].*nCopies/)
})

test('refuses wrappers that never reach a list', () => {
  const name = Buffer.from('java.util.Collections$UnmodifiableList').toString('hex')
  const start = `aced0005${EVERY_CLASS.match(new RegExp(`73720026${name}.*?7870`))[0]}`
  const another = '7371007e0000'
  assertThrows(() => read(start + another.repeat(50_000)), SerializationError, /1000 deep/)
  assertThrows(() => read(`${start}71007e0004`), SerializationError, /no element/)
  assertThrows(() => read(`${start}7070`), SerializationError, /expected a list/)
})

test('a back reference to anything else gives a list that can be written, or an error', () => {
  const references = [...EVERY_CLASS.matchAll(/71007e00../g)]
  assert.ok(references.length > 15)
  for (const { index } of references) {
    for (let handle = 0; handle < 100; handle++) {
      const reference = `71${int(0x7e0000 + handle)}`
      let list
      try {
        list = read(EVERY_CLASS.slice(0, index) + reference + EVERY_CLASS.slice(index + 10))
      } catch (error) {
        assert.ok(error instanceof SerializationError, error)
        continue
      }
      assert.equal(readObject(writeObject(list)).size, list.size)
    }
  }
})

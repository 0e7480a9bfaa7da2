// What `Vector` has beyond the contract. `oracle/oracle.mjs` compares it with the JVM's call by call.

import assert from 'node:assert/strict'
import {
  ArrayList,
  ConcurrentModificationError,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  OutOfMemoryError,
} from 'native-arraylist'
import { Vector } from 'native-arraylist/concurrent'
import { test } from 'vitest'
import {
  assertHolds,
  assertRefused,
  assertThrows,
  DEEP_COMPARISONS,
  observed,
  range,
} from './support/lists'

function capacities(vector, count, element = (i) => i) {
  const seen = new Set([vector.capacity])
  for (let i = 0; i < count; i++) {
    vector.add(element(i))
    seen.add(vector.capacity)
  }
  return [...seen]
}

test('a Vector is no ArrayList, but maps to one', () => {
  assert.ok(!(new Vector() instanceof ArrayList))
  assert.equal(Vector.of(1).map(String).constructor, ArrayList)
})

test('a Vector doubles, or grows by its increment, however it is stored', () => {
  for (const element of [String, (i) => i, (i) => i + 0.5]) {
    assert.deepEqual(
      capacities(new Vector(), 3000, element),
      range(10, (i) => 10 << i),
    )
    assert.deepEqual(capacities(new Vector(5, 700), 2000, element), [5, 705, 1405, 2105])
  }
  for (const increment of [undefined, 0, -0, -1, -(2 ** 31)])
    assert.deepEqual(capacities(new Vector(0, increment), 5), [0, 1, 2, 4, 8])
  assert.deepEqual(capacities(new Vector([1, 2, 3]), 1), [3, 6])
  assert.deepEqual(capacities(new Vector(0, 2 ** 31 - 1), 1, String), [0, 2147483639])
})

test('a Vector grows at least as far as it must, and its clone keeps the increment', () => {
  const vector = new Vector(2, 3)
  const after = (call) => (call(), vector.capacity)
  assert.deepEqual(
    [
      after(() => vector.addAll(range(9))),
      after(() => vector.ensureCapacity(10)),
      after(() => vector.setSize(13)),
      after(() => vector.setSize(4)),
      after(() => vector.trimToSize()),
    ],
    [9, 12, 15, 15, 4],
  )
  assert.deepEqual(capacities(vector.clone(), 1), [4, 7])
  assert.deepEqual(capacities(vector.slice(), 1), [4, 8])
  assertRefused(vector, () => vector.ensureCapacity(2 ** 31), OutOfMemoryError)
  assertRefused(vector, () => vector.setSize(2 ** 31), OutOfMemoryError)
})

test('a Vector refuses a bad capacity or increment', () => {
  for (const args of [[-1], [1.5], [-1, 1], [1, 0.5], [1, 2 ** 31], [1, NaN]])
    assertThrows(() => new Vector(...args), IllegalArgumentError)
  for (const args of [[1, '1'], [1, null], [[1], 1], ['1']])
    assertThrows(() => new Vector(...args), TypeError)
})

test("a Vector counts the idle calls that Java's does", () => {
  const vector = Vector.of(1, 2)
  const counts = (call) => {
    const { modCount } = vector
    call()
    return vector.modCount !== modCount
  }
  assert.deepEqual(
    [
      () => vector.remove(9),
      () => vector.removeElement(9),
      () => vector.ensureCapacity(1),
      () => vector.setSize(2),
      () => vector.ensureCapacity(0),
      () => vector.subList(0, 2).remove(9),
      () => vector.setElementAt(5, 0),
    ].map(counts),
    [true, true, true, true, false, false, false],
  )
  assertThrows(() => vector.forEach(() => vector.remove(9)), ConcurrentModificationError)
})

test('a Vector has the members from before List', () => {
  const vector = Vector.of('a', 'b')
  assert.equal(vector.addElement('c'), undefined)
  vector.insertElementAt('d', 1)
  assert.equal(vector.setElementAt('e', 0), undefined)
  assert.deepEqual([vector.firstElement(), vector.elementAt(1), vector.lastElement()], [...'edc'])
  assert.deepEqual([vector.removeElement('b'), vector.removeElement('b')], [true, false])
  assert.equal(vector.removeElementAt(0), undefined)
  assertHolds(vector, ['d', 'c'])
  for (const index of [-1, 3, 0.5, undefined]) {
    for (const method of ['elementAt', 'removeElementAt'])
      assertRefused(vector, () => vector[method](index), IndexOutOfBoundsError)
    for (const method of ['insertElementAt', 'setElementAt'])
      assertRefused(vector, () => vector[method]('x', index), IndexOutOfBoundsError)
  }
  assert.deepEqual([vector.indexOf('c', -1), vector.lastIndexOf('c', 9)], [1, 1])
  vector.removeAllElements()
  for (const method of ['firstElement', 'lastElement'])
    assertRefused(vector, () => vector[method](), NoSuchElementError)
})

test('setSize truncates, or pads with null', () => {
  for (const values of [[1, 2], range(2000)]) {
    const vector = Vector.from(values)
    vector.setSize(values.length - 1)
    vector.setSize(values.length + 1)
    assertHolds(vector, [...values.slice(0, -1), null, null])
    assertRefused(vector, () => vector.setSize(-1), IndexOutOfBoundsError)
    assertRefused(vector, () => vector.setSize(0.5), IllegalArgumentError)
    assertRefused(vector, () => vector.setSize('1'), TypeError)
  }
})

test('copyInto writes the elements and no more', () => {
  const [long, short] = [range(4), range(1)]
  Vector.of('a', 'b').copyInto(long)
  assertThrows(() => Vector.of('a', 'b').copyInto(short), IndexOutOfBoundsError)
  assert.deepEqual([long, short], [['a', 'b', 2, 3], [0]])
  assertThrows(() => new Vector().copyInto({ length: 1 }), TypeError)
})

test('an enumeration follows the Vector as it changes', () => {
  const vector = Vector.of(1, 2, 3)
  const elements = vector.elements()
  assert.equal(elements.nextElement(), 1)
  vector.removeElementAt(0)
  vector.addElement(4)
  assert.deepEqual([...elements], [3, 4])
  assert.equal(elements.hasMoreElements(), false)
  assertThrows(() => elements.nextElement(), NoSuchElementError)
  vector.addElement(5)
  assert.deepEqual([elements.hasMoreElements(), elements.nextElement()], [true, 5])
})

test('a Vector works behind a proxy', () => {
  for (const vector of [new Proxy(new Vector(1, 2), {}), observed(new Vector(1, 2))]) {
    vector.addAll(range(2000))
    vector.setSize(2001)
    assert.deepEqual([vector.capacity, ...vector.elements()], [2002, ...range(2000), null])
  }
})

test('Vectors are deeply equal by their elements', () => {
  const vector = new Vector(50, 7)
  vector.addAll([1, 2])
  for (const [same, different] of DEEP_COMPARISONS) {
    same(vector, Vector.of(1, 2))
    different(vector, Vector.of(1, 3))
  }
})

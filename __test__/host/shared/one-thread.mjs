import assert from 'node:assert/strict'
import { test } from 'node:test'
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { ArrayList, Float64ArrayList, Int32ArrayList, isRandomAccess } from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { runInChild } from '../../support/child.mjs'
import { memoryOf, range, seeded, sharedOf } from './support.mjs'

test('takes the array type of any realm, and no other value', () => {
  const list = new SharedArrayList(runInNewContext('BigInt64Array'))
  list.add(1n)
  assert.deepEqual(list.toTypedArray(), BigInt64Array.of(1n))
  const impostor = function Int8Array() {}
  for (const type of [undefined, 'Int8Array', Array, Uint8ClampedArray, DataView, {}, impostor])
    assert.throws(() => new SharedArrayList(type), { name: 'TypeError', message: /array type/ })
})

test('checks its options', () => {
  const refuses = (options, name) =>
    assert.throws(() => new SharedArrayList(Float64Array, options), { name })
  for (const options of [null, 5, { maxSize: '5' }, { maxSize: 5n }, { lockTimeout: null }])
    refuses(options, 'TypeError')
  for (const maxSize of [-1, 1.5, NaN, Infinity, 2 ** 31])
    refuses({ maxSize }, 'IllegalArgumentError')
  for (const lockTimeout of [-1, NaN, Infinity]) refuses({ lockTimeout }, 'IllegalArgumentError')
  assert.equal(sharedOf([]).lockTimeout, 30_000)
  assert.equal(SharedArrayList.attach(sharedOf([], { lockTimeout: 5 }).handle).lockTimeout, 5)
})

test('a maxSize that the engine cannot reserve is an OutOfMemoryError', () => {
  const make = () => new SharedArrayList(Float64Array, { maxSize: 2 ** 31 - 1 })
  try {
    assert.equal(make().add(1), true)
  } catch (error) {
    assert.match(`${error}`, /^OutOfMemoryError.*lower maxSize/)
  }
})

test('uses memory only as it grows', () => {
  const list = new SharedArrayList(Float64Array)
  list.ensureCapacity(10)
  assert.deepEqual([list.capacity, list.modCount], [0, 0])
  list.addAll(range(1000))
  assert.ok(memoryOf(list.handle).byteLength < 10_000)
})

test('a full list throws and keeps its elements', () => {
  for (const maxSize of [0, 1, 7, 10, 100]) {
    const list = sharedOf([], { maxSize })
    for (const value of range(maxSize)) list.add(value)
    const { modCount } = list
    for (const call of [
      () => list.add(1),
      () => list.addFirst(1),
      () => list.addAll([1, 2]),
      () => list.subList(0, 0).add(1),
      () => list.listIterator().add(1),
      () => list.ensureCapacity(maxSize + 1),
    ])
      assert.throws(call, { name: 'OutOfMemoryError', message: /maxSize/ })
    assert.deepEqual(list.toArray(), range(maxSize))
    assert.deepEqual([list.capacity, list.modCount], [maxSize, modCount])
  }
})

test('a queue at maxSize moves each element only a few times', (t) => {
  const maxSize = 1000
  const moves = t.mock.method(Object.getPrototypeOf(Int32Array.prototype), 'copyWithin')
  const list = sharedOf(range(maxSize), { maxSize })
  for (let i = 0; i < 10 * maxSize; i++) {
    assert.equal(list.poll(), i)
    list.add(i + maxSize)
  }
  for (let i = 0; i < 10 * maxSize; i++) list.addFirst(list.removeLast())
  const count = moves.mock.callCount()
  assert.ok(count > 0 && count < 300, `${count} moves`)
  list.clear()
  assert.equal(list.poll(), undefined)
})

test('attach refuses anything but an intact handle', () => {
  const list = sharedOf([1])
  const { handle } = list
  const memory = memoryOf(handle)
  const others = [
    undefined,
    'Float64Array',
    5,
    new SharedArrayBuffer(64),
    new SharedArrayBuffer(0, { maxByteLength: 64 }),
    new ArrayBuffer(64, { maxByteLength: 128 }),
    Object.create(SharedArrayBuffer.prototype),
    memoryOf(sharedOf([2]).handle),
  ]
  const forged = Object.keys(handle).flatMap((key) =>
    others.map((other) => ({ ...handle, [key]: other })),
  )
  for (const value of [null, {}, list, memory, ...others, ...forged])
    assert.throws(() => SharedArrayList.attach(value), { name: 'TypeError', message: /handle/ })
})

test('two attachments in one thread nest', () => {
  const first = sharedOf([1], { lockTimeout: 0 })
  const second = SharedArrayList.attach(structuredClone(first.handle))
  const sizes = first.synchronized(() => {
    first.add(2)
    second.addAll(range(1000))
    return [first.size, second.synchronized(() => first.add(3) && second.size)]
  })
  assert.deepEqual(sizes, [1002, 1003])
  assert.throws(() => first.forEach(() => second.add(4)), { name: 'ConcurrentModificationError' })
  assert.equal(
    first.count((x, i) => second.get(i) === x),
    1004,
  )
})

test('a stack overflow at any depth leaves both attachments with the same elements', () => {
  const first = sharedOf(range(20_000), { lockTimeout: 100 })
  const second = SharedArrayList.attach(structuredClone(first.handle))
  for (const call of [() => first.poll(), () => first.synchronized(() => second.poll())]) {
    const dive = () => {
      try {
        dive()
      } catch {
        call()
      }
    }
    for (let warm = 0; warm < 5; warm++) {
      dive()
      for (let i = 0; i < 100; i++) call()
    }
    second.add(second.getLast() + 1)
    assert.deepEqual(first.toArray(), second.toArray())
    assert.equal(first.getLast() - first.getFirst() + 1, first.size)
  }
})

test('for…in meets no member', () => {
  const list = sharedOf([1])
  const keys = []
  for (const key in list) keys.push(key)
  assert.deepEqual(keys, Object.keys(list))
})

test("a subclass's new lists are ordinary typed lists too", () => {
  class Samples extends SharedArrayList {
    constructor() {
      super(Float64Array)
    }
  }
  const samples = new Samples()
  samples.add(1)
  assert.equal(inspect(samples), 'Samples(1) [ 1 ]')
  assert.deepEqual(samples.clone(), Float64ArrayList.of(1))
})

test('synchronized refuses a promise, and anything but a function', () => {
  const list = sharedOf([])
  assert.throws(() => list.synchronized(async () => {}), { name: 'TypeError', message: /promise/ })
  assert.throws(() => list.synchronized(5), { name: 'TypeError', message: /function/ })
  assert.equal(
    list.synchronized(() => null),
    null,
  )
})

test('is an argument like any other list', () => {
  const values = range(5000)
  const list = sharedOf(values)
  assert.ok(isRandomAccess(list))
  assert.deepEqual(new Int32ArrayList(list).toArray(), values)
  assert.deepEqual(ArrayList.from(list.reversed()).toArray(), values.toReversed())
  assert.deepEqual(
    ArrayList.of(0)
      .flatMap(() => list)
      .toArray(),
    values,
  )
  assert.deepEqual(list.pick(sharedOf([4, 2])).toArray(), [4, 2])
  assert.ok(sharedOf(list.values()).equals(list))
  const other = Int32ArrayList.of(-1, 7)
  other.removeAll(list)
  assert.deepEqual(other.toArray(), [-1])
})

test('deep comparison sees the elements alone', () => {
  const roomy = sharedOf([0, 1, 2], { maxSize: 100 })
  roomy.poll()
  assert.deepEqual(roomy, sharedOf([1, 2]))
  assert.notDeepEqual(roomy, sharedOf([1, 3]))
  assert.notDeepEqual(roomy.reversed(), sharedOf([1, 3]).reversed())
})

test('a deep copy is a list of its own, which is not shared', () => {
  const deepCopy = (value) => {
    if (typeof value !== 'object' || Array.isArray(value)) return value
    Object.prototype.toString.call(value)
    const copy = Object.create(Object.getPrototypeOf(value))
    for (const key of Reflect.ownKeys({ ...value })) copy[key] = deepCopy(value[key])
    return copy
  }
  const list = sharedOf([2, 1])
  const copy = deepCopy(list)
  copy.add(0)
  copy.sort()
  assert.deepEqual([...copy, ...list], [0, 1, 2, 2, 1])
  assert.throws(() => copy.handle, { name: 'IllegalStateError', message: /not shared/ })
})

test('any bytes in the memory give wrong values or an error', () => {
  const random = seeded(1)
  const below = (n) => Math.floor(random() * n)
  const errors = new Set()
  for (let round = 0; round < 400; round++) {
    const list = new SharedArrayList(Float64Array, { maxSize: 5000, lockTimeout: 0 })
    list.addAll(range(300))
    const view = list.subList(100, 300)
    const cursor = list.listIterator(200)
    const words = new Int32Array(memoryOf(list.handle))
    const word = () => [below(400), -below(4), 2 ** 31 - below(2), below(2 ** 32)][below(4)]
    for (let i = below(3); i >= 0; i--) words[below(16)] = word()
    for (let i = 16; i < words.length; i++) words[i] = word()
    for (const call of [
      () => cursor.next(),
      () => view.sort(),
      () => view.removeAll([0, NaN]),
      () => view.clear(),
      () => list.some(() => false),
      () => list.addAll(5, range(500)),
      () => list.sort(),
      () => list.distinct().median() + list.median() + list.indexOf(NaN),
    ]) {
      try {
        call()
      } catch (error) {
        errors.add(error.message)
      }
    }
    assert.match(inspect(list), /^SharedArrayList/)
  }
  assert.match([...errors].join(), /overwritten from outside/)
})

test('says so where shared memory is missing, or cannot grow', () => {
  const backend = process.env.NATIVE_ARRAYLIST_BACKEND
  runInChild(
    () => {
      const Real = SharedArrayBuffer
      delete globalThis.SharedArrayBuffer
      const { SharedArrayList } = require('native-arraylist/concurrent')
      const name = 'UnsupportedOperationError'
      assert.throws(() => new SharedArrayList(Int8Array), { name, message: /isolated/ })
      assert.throws(() => SharedArrayList.attach({}), { name, message: /isolated/ })
      globalThis.SharedArrayBuffer = Real
      delete Real.prototype.grow
      assert.throws(() => new SharedArrayList(Int8Array), { name, message: /growable/ })
    },
    { backend },
  )
})

test('takeAsync keeps the process alive until it is settled', () => {
  runInChild(
    () => {
      const { SharedArrayList } = require('native-arraylist/concurrent')
      const list = new SharedArrayList(Int32Array)
      process.exitCode = 1
      setTimeout(() => list.add(0), 700).unref()
      list.takeAsync().then((code) => (process.exitCode = code))
    },
    { backend: process.env.NATIVE_ARRAYLIST_BACKEND },
  )
})

// npm run test:jvm: exchanges serialized lists with a real JVM.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ArrayList, Float64ArrayList, LinkedList, SerializationError } from 'native-arraylist'
import { CopyOnWriteArrayList, Vector } from 'native-arraylist/concurrent'
import { readObject, writeObject } from 'native-arraylist/java'
import { EVERY_CLASS } from '../support/java-streams.mjs'
import './beans.mjs'
import './edits.mjs'
import './entities.mjs'
import { java } from './jvm.mjs'

function vector(capacity, increment, ...values) {
  const list = new Vector(capacity, increment)
  for (const value of values) list.add(value)
  return list
}

function samples() {
  const shared = ArrayList.of(7)
  const cyclic = ArrayList.of(1)
  cyclic.add(LinkedList.of(cyclic))
  let deep = ArrayList.of()
  for (let depth = 1; depth < 256; depth++) deep = ArrayList.of(deep)
  const vectorCycle = vector(1, 0)
  vectorCycle.add(vectorCycle)
  return {
    empty: ArrayList.of(),
    integers: ArrayList.of(1, -(2 ** 31), 2 ** 31 - 1),
    doubles: ArrayList.of(1, -0, NaN, -Infinity, 0.1),
    mixed: ArrayList.of(null, true, false, -(2n ** 63n), 'a', 'a', ''),
    text: ArrayList.of('\0é€😀\ud800', 'x'.repeat(65535), 'é'.repeat(40000)),
    linked: LinkedList.of(1, 'b', LinkedList.of()),
    shared: ArrayList.of(shared, shared, ArrayList.of(0.5)),
    cyclic,
    deep,
    vector: vector(5, 2, 'a', null, 1, new Vector(), vector(0, 0)),
    vectorCycle,
    copyOnWrite: new CopyOnWriteArrayList(['a', null, 1, new CopyOnWriteArrayList()]),
  }
}

const hex = (list) => Buffer.from(writeObject(list)).toString('hex')
const read = (stream) => readObject(Buffer.from(stream, 'hex'))

const streams = {}
for (const line of java('Streams.java', ['write'])) {
  const [group, name, stream] = line.split(' ')
  ;(streams[group] ??= {})[name] = stream
}

test("writes Java's very bytes, and reads them back", () => {
  for (const [name, list] of Object.entries(samples())) {
    assert.equal(hex(list), streams.samples[name], name)
    assert.equal(hex(read(streams.samples[name])), streams.samples[name], name)
  }
  assert.deepEqual(read(streams.single.narrow).toArray(), [-1, -300, 0.5, 'c', 1, 1])
})

test('writes a list back in the box that it came in', () => {
  for (const [name, stream] of Object.entries(streams.boxes))
    assert.equal(hex(read(stream)), stream, name)
})

test('Java reads what was written', () => {
  const large = Float64ArrayList.from(Array(5000).keys())
  const edited = Object.values(streams.boxes).map(read)
  for (const list of edited) list.add(list.getFirst())
  const lists = [...Object.values(samples()), large, large.subList(5, 9).reversed(), ...edited]
  const written = lists.map(hex)
  // A JVM writes a Vector's increment, but leaves it at 0 when it reads one.
  const withoutIncrement = (stream) => stream.replace('3b787000000002', '3b787000000000')
  assert.deepEqual(
    java('Streams.java', ['echo'], written.join('\n')),
    written.map(withoutIncrement),
  )
})

test("reads the JDK's other lists as ArrayLists", () => {
  const print = (value) => {
    if (value === null || typeof value !== 'object') return String(value)
    assert.deepEqual(
      [value.constructor, value.capacity, value.modCount],
      [ArrayList, value.size, 0],
    )
    return `[${value.toArray().map(print)}]`
  }
  for (const [name, stream] of Object.entries(streams.others))
    assert.equal(print(read(stream)), name.split('#')[0])
})

test('keeps cycles that pass through them', () => {
  for (const [name, stream] of Object.entries(streams.cycles)) {
    const list = read(stream)
    const first = list.get(0)
    assert.equal(first.constructor, ArrayList, name)
    assert.equal(first.size, 1, name)
    assert.equal(first.get(0), ['immutable', 'singleton'].includes(name) ? list : first, name)
    if (name.startsWith('outer')) assert.equal(first, list, name)
  }
})

test('reads a list between two resets', () => {
  assert.deepEqual(read(streams.single.reset).toArray(), ['a'])
})

test("the stream in the portable tests is this JVM's", () => {
  assert.equal(EVERY_CLASS, streams.single.every)
})

test('refuses what is no list, or too many copies', () => {
  for (const [name, stream] of Object.entries(streams.refused)) {
    assert.throws(
      () => read(stream),
      (error) => error instanceof SerializationError && error.message.includes(name),
      name,
    )
  }
})

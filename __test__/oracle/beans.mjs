// npm run test:jvm: sends objects from a real JVM through this package, and back.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import cloneDeep from 'lodash/cloneDeep.js'
import { ArrayDeque, ArrayList } from 'native-arraylist'
import { Stack } from 'native-arraylist/concurrent'
import { JavaObject, readObject, readObjects, writeObjects } from 'native-arraylist/java'
import { KINDS, ORDERS } from '../support/java-streams.mjs'
import { java } from './jvm.mjs'

const streams = Object.fromEntries(java('Beans.java', ['write']).map((line) => line.split(' ')))
const bytesOf = (name) => Buffer.from(streams[name], 'hex')
const read = (name) => readObjects(bytesOf(name))[0]
const hex = (values) => Buffer.from(writeObjects(values)).toString('hex')
const parse = (line) => JavaObject.parse(...line.split(' '))

function editedOrders() {
  const orders = read('orders')
  orders.removeIf((order) => String(order.status) === 'CANCELLED')
  const first = orders.get(0)
  first.customer = null
  first.placed.setTime(-5)
  first.fees.set('gift', 3)
  first.due = parse('java.time.LocalDateTime 2031-02-03T04:05:06.007')
  first.token = parse('java.util.UUID f81d4fae-7dec-11d0-a765-00a0c91e6bf6')
  first.signature[0] = 254
  first.lines.add(JavaObject.like(first.lines.get(0), { article: 'nut', weight: 2 }))
  const total = parse('java.math.BigDecimal 12.50')
  orders.add(
    JavaObject.like(first, { id: 7, total, status: JavaObject.enumOf('Beans$Status', 'OPEN') }),
  )
  return orders
}

function edited(name, edit) {
  const value = read(name)
  edit(value)
  return value
}

function addKeys(keyed) {
  for (const key of [9, 1]) {
    if (keyed instanceof Map) keyed.set(key, 1)
    else keyed.add(key)
  }
}

/** The first key is added again, which puts it last. */
function dropMiddle(set) {
  set.delete('a')
  set.delete('bb')
  set.add('a')
}

/** Replaces the elements with equal ones that the set has never seen, in the wrong order. */
function refill(set) {
  const values = [...set].reverse()
  set.clear()
  for (const value of values) set.add(JavaObject.parse(JavaObject.classOf(value), String(value)))
}

// prettier-ignore
const made = () => ArrayList.of(
  new Date(-1), new Map([['a', 1]]), new Set([0.5]), ArrayDeque.of(1), new Stack(), Buffer.of(255),
  Int16Array.of(1), Int32Array.of(1), BigInt64Array.of(1n), Float32Array.of(1), Float64Array.of(1),
  ['a', 1], JavaObject.enumOf('Beans$Status', 'PAID'),
)

test('the JVM finds equal what comes back, untouched or edited', () => {
  const untouched = Object.keys(streams).filter((name) =>
    /^(graph|orders|keyed|oddities|values)/.test(name),
  )
  const lines = [
    ...untouched.map((name) => [name, hex(readObjects(bytesOf(name)))]),
    ...[
      ['editedOrders', editedOrders()],
      ['editedKeyed', edited('keyed', (all) => all.forEach(addKeys))],
      ['editedByLength', edited('byLength', dropMiddle)],
      ['editedAnyCase', edited('anyCase', (set) => set.add('B'))],
      ['made', made()],
      ['values', read('texts').map(parse)],
      ['values', cloneDeep(read('values'))],
      ['sortedValues', edited('sortedValues', (sets) => sets.forEach(refill))],
    ].map(([name, value]) => [name, hex([value])]),
  ]
  const answers = java('Beans.java', ['compare'], lines.map((line) => line.join(' ')).join('\n'))
  assert.equal(answers.length, lines.length)
  assert.deepEqual(
    answers.filter((answer) => !answer.endsWith(' equal')),
    [],
  )
})

test("the value classes give Java's text", () => {
  const texts = read('values').map((value) => `${JavaObject.classOf(value)} ${value}`)
  assert.deepEqual(texts.toArray(), read('texts').toArray())
})

test("the JDK's maps and sets are Maps and Sets", () => {
  for (const keyed of read('keyed'))
    assert.deepEqual(keyed, keyed instanceof Map ? new Map([[5, 1n]]) : new Set([5]))
})

test('primitive data between objects is written back as it was', () => {
  const values = readObjects(bytesOf('several'))
  assert.deepEqual(values.slice(2), [2, Uint8Array.of(1), Uint8Array.of(0, 0, 0, 7)])
  assert.deepEqual(values[0], new Uint8Array(1500))
  assert.equal(hex(values), streams.several)
})

test('names the cause of what it refuses', () => {
  const refuses = (call, message) => assert.throws(call, { name: 'SerializationError', message })
  refuses(() => readObject(bytesOf('failed')), /list\[1\].*failed.*NotSerializableException/)
  refuses(() => read('protocol1'), /Beans\$External is Externalizable in protocol 1/)
  refuses(() => hex([read('byLength').add('dddd')]), /only Java knows how to order/)
  refuses(() => hex([read('anyCase').add('A')]), /two keys are equal/)
})

test("the streams in the portable tests are this JVM's", () => {
  assert.deepEqual([ORDERS, KINDS], [streams.orders, streams.kinds])
})

// Beans, maps, sets, arrays and values in Java streams. oracle/beans.mjs sends them to a real JVM.

import assert from 'node:assert/strict'
import { reactive } from '@vue/reactivity'
import cloneDeep from 'lodash/cloneDeep.js'
import { ArrayList, IllegalArgumentError, LinkedList, SerializationError } from 'native-arraylist'
import {
  JavaObject,
  readObject,
  readObjects,
  writeObject,
  writeObjects,
} from 'native-arraylist/java'
import { test } from 'vitest'
import { hex } from './support/java-bytes'
import { EVERY_CLASS, KINDS, ORDERS } from './support/java-streams.mjs'
import { assertThrows } from './support/lists'

const { classOf, enumOf, extrasOf, like, parse } = JavaObject
const read = (stream) => readObject(Buffer.from(stream, 'hex'))
const again = (value) => readObjects(writeObjects([value]))[0]
const refuses = (list, message) =>
  assertThrows(() => writeObject(list), SerializationError, message)
const boxesIn = (value) =>
  Buffer.from(writeObjects([value]))
    .toString('latin1')
    .match(/(?<=java\.lang\.)(Double|Float|Short|Byte|Character|Integer|Long)/g)

const KIND_NAMES =
  'node appends skips skipsObjects prepends external page tree wrapper shorts chars'
const kinds = () =>
  Object.fromEntries(read(KINDS).map((each, at) => [KIND_NAMES.split(' ')[at], each]))

test('reads a bean as its fields', () => {
  const order = read(ORDERS).get(0)
  assert.ok(order instanceof JavaObject)
  assert.deepEqual({ ...order.lines.get(0) }, { article: 'bolt', count: 1, weight: 0.5 })
  assert.deepEqual(Object.fromEntries(Object.entries(order)), {
    id: 1n,
    customer: 'customer 1',
    placed: new Date(1_700_000_000_001),
    total: parse('java.math.BigDecimal', '10.50'),
    status: enumOf('Beans$Status', 'PAID'),
    fees: new Map([['post', 2]]),
    due: parse('java.time.LocalDateTime', '2030-01-02T12:30'),
    token: parse('java.util.UUID', '00000000-0000-0001-ffff-ffffffffffff'),
    signature: Uint8Array.of(1, 255),
    lines: order.lines,
  })
  assert.deepEqual(read(ORDERS), read(ORDERS))
  assert.notDeepEqual(order.due, read(ORDERS).get(1).due)
})

test('what was not changed is written as it was read, from a deep copy too', () => {
  assert.equal(hex(writeObject(read(ORDERS))), ORDERS)
  assert.deepEqual(again(read(KINDS)), read(KINDS))
  const beans = read(KINDS).slice(1, 6)
  assert.equal(hex(writeObject(cloneDeep(beans))), hex(writeObject(beans)))
  assert.deepEqual(boxesIn(cloneDeep(read(ORDERS))), ['Double'])
})

test("beans are written from behind Vue's proxies", () => {
  assert.equal(hex(writeObject(reactive(read(ORDERS)))), ORDERS)
  const pages = ArrayList.of(kinds().page)
  assert.equal(hex(writeObject(reactive(pages))), hex(writeObject(pages)))
})

test('what was read does not share the memory of the stream', () => {
  const bytes = Buffer.from(ORDERS, 'hex')
  const orders = readObject(bytes)
  bytes.fill(0)
  assert.equal(hex(writeObject(orders)), ORDERS)
})

test('classOf names the class that an object was read as', () => {
  const { placed, due, status, fees, signature, lines } = read(ORDERS).get(0)
  const { page, wrapper, chars } = kinds()
  assert.deepEqual(
    [placed, due, status, fees, signature, lines, page, wrapper, chars].map(classOf),
    [
      'java.util.Date',
      'java.time.LocalDateTime',
      'Beans$Status',
      'java.util.HashMap',
      '[B',
      'java.util.ArrayList',
      'Beans$Page',
      'java.util.Collections$SynchronizedMap',
      '[C',
    ],
  )
  for (const value of [
    null,
    1,
    'a',
    {},
    new Map(),
    new Date(),
    ArrayList.of(),
    Object.create(null),
  ])
    assert.equal(classOf(value), undefined)
})

test('a field is data whatever its name, and a hidden one is kept', () => {
  const node = like(kinds().node, JSON.parse('{ "__proto__": 5, "same": "new" }'))
  node.toString = 'changed'
  const copy = again(node)
  assert.ok(copy instanceof JavaObject && Object.hasOwn(copy, '__proto__'))
  assert.deepEqual(
    [copy.__proto__, copy.same, copy.toString, copy.constructor, String(copy)],
    [5, 'new', 'changed', 'field', '[object Beans$Node]'],
  )
})

test('a field takes its declared type, or the box that it was read in', () => {
  const { node } = kinds()
  const copy = again(like(node, { other: 2, count: 3, small: 4n, link: 0.5 }))
  assert.deepEqual([copy.other, copy.count, copy.small, copy.link], [2n, 3n, 4, 0.5])
  assert.equal(again(like(node, { other: 'text' })).other, 'text')
  assert.equal(classOf(again(like(node, { tags: ['a'] })).tags), '[Ljava.lang.String;')
})

test('refuses a value that does not fit its field, with the path', () => {
  const order = read(ORDERS).get(0)
  for (const [bean, misfits] of [
    [kinds().node, { tiny: 128, small: 0.5, letter: 'ab', flag: 1, ratio: 0.1, count: 'a' }],
    [kinds().node, { amount: 0.5, other: 0.5, tags: [1], same: 1, tiny: null, unknown: 1 }],
    [order, { id: 2n ** 63n, total: 12.5, status: 'PAID', placed: new Date(NaN), fees: new Set() }],
    [order, { due: order.token, lines: [], signature: new Int32Array(1), total: {}, placed: 1 }],
    [kinds().skips, { count: 1 }],
  ]) {
    for (const [name, value] of Object.entries(misfits))
      refuses(
        ArrayList.of(bean, like(bean, { [name]: value })),
        new RegExp(`list\\[1\\]\\.${name}`),
      )
  }
  order.fees.set('gift', Symbol())
  refuses(ArrayList.of(order), /list\[0\]\.fees\.get\("gift"\)/)
})

test('like makes a shallow copy, of a JavaObject only', () => {
  const order = read(ORDERS).get(0)
  const copy = like(order, { id: 7n })
  assert.deepEqual([classOf(copy), copy.id, order.id], ['Beans$Order', 7n, 1n])
  assert.equal(copy.lines, order.lines)
  for (const call of [() => like({}), () => like(null), () => like(order, 1)])
    assertThrows(call, TypeError)
})

test('extrasOf gives what a class wrote by itself', () => {
  const { node, appends, skips, skipsObjects, prepends, external, page } = kinds()
  const zeros = (length) => new Uint8Array(length)
  assert.deepEqual([node, appends, skips, prepends, external, page].map(extrasOf), [
    [],
    [zeros(4), null, 'unshared'],
    [zeros(4)],
    [Uint8Array.of(0, 2)],
    [Uint8Array.of(0, 0, 0, 1), null],
    [],
  ])
  assert.deepEqual(Object.keys(skipsObjects), ['same', 'link'])
  assert.deepEqual([appends.stamp, prepends.count, 'count' in skips], [0n, 0, false])
  assert.equal(hex(writeObjects(extrasOf(prepends))), 'aced000577020002')
  assertThrows(() => extrasOf({}), TypeError)
})

test('enums and values print as in Java, and are equal across streams', () => {
  const [ours, theirs] = [read(ORDERS).get(0), read(ORDERS).get(0)]
  assert.equal(
    JSON.stringify([ours.status, ours.total, ours.due]),
    '["PAID","10.50","2030-01-02T12:30"]',
  )
  for (const name of ['status', 'total', 'due', 'token']) {
    assert.ok(ArrayList.of(ours[name]).contains(theirs[name]), name)
    assert.equal(ArrayList.of(ours[name], theirs[name]).distinct().size, 1)
  }
  assert.equal(ours.total.equals(parse('java.math.BigDecimal', '10.5')), false)
  assert.equal(ours.status.equals(enumOf('Other', 'PAID')), false)
  const [first, second] = again([ours.status, theirs.status])
  assert.equal(first, second)
})

test('parse takes the forms that Java takes, and refuses the rest', () => {
  for (const [name, text, printed] of [
    ['math.BigDecimal', '+.50e3', '5.0E+2'],
    ['math.BigInteger', '-007', '-7'],
    ['time.Instant', '2000-01-01T00:30:00+01:00', '1999-12-31T23:30:00Z'],
    ['time.LocalTime', '10:00:00.1', '10:00:00.100'],
    ['time.Duration', '-P1DT-0,5S', 'PT-23H-59M-59.5S'],
  ])
    assert.equal(String(parse(`java.${name}`, text)), printed)
  for (const [name, texts] of Object.entries({
    'math.BigDecimal': ['', '.', '1e', '1e9999999999', ' 1'],
    'math.BigInteger': ['1.0', '0x1'],
    'util.UUID': ['0'],
    'time.LocalDate': ['2023-02-29', '2023-13-01', '12023-01-01', '+1000000000-01-01'],
    'time.LocalTime': ['24:00', '10:60'],
    'time.OffsetDateTime': ['2000-01-01T00:00', '2000-01-01T00:00+19:00'],
    'time.Duration': ['P', 'PT', 'P1Y', `PT${2n ** 63n}S`],
    'util.Date': ['0'],
  }))
    for (const text of texts) assertThrows(() => parse(`java.${name}`, text), IllegalArgumentError)
  assertThrows(() => parse('java.math.BigDecimal', 1), TypeError)
  assertThrows(() => enumOf('', 'A'), IllegalArgumentError)
})

test('each element of a mixed list keeps its box, wherever it moves', () => {
  const { page } = kinds()
  const doubles = (list) => Buffer.from(writeObject(list)).includes('java.lang.Double')
  page.reverse()
  assert.deepEqual([page.subList(0, 1), page.subList(1, 3)].map(doubles), [true, false])
  page.reverse()
  page.set(2, 7)
  page.add(0, null)
  page.removeFirst()
  assert.deepEqual(boxesIn(page), ['Integer', 'Double'])
  assert.equal(classOf(again(page)), 'Beans$Page')
  const row = again(ArrayList.of('a', 1))
  row.add(0.5)
  assert.deepEqual(boxesIn(row), ['Integer', 'Double'])
})

test('maps and sets keep their boxes', () => {
  const { shorts, tree } = kinds()
  assert.deepEqual([boxesIn(shorts.add(2)), boxesIn(tree.set('c', 1))], [['Short'], ['Double']])
  const longs = again(new Map([[1n, 1n]])).set(2, 2)
  assert.deepEqual([...again(longs)].flat(), [1n, 1n, 2n, 2n])
  refuses(ArrayList.of(longs.set(1, 0)), /list\[0\]\.keys\[2\].*cannot tell/)
})

test('a sorted map is written in its order', () => {
  const { tree } = kinds()
  assert.deepEqual([...again(tree.set('c', 1).set('a', 1)).keys()], ['a', 'b', 'c'])
  refuses(ArrayList.of(tree.set(1, 1)), /how to order/)
  refuses(ArrayList.of(kinds().tree.set(null, 1)), /how to order|null/)
})

test('a wrapper parts from its map once they differ', () => {
  const { tree, wrapper } = kinds()
  wrapper.set('a', 1)
  const copies = again([tree, wrapper])
  assert.deepEqual(
    copies.map((map) => [...map.keys()]),
    [['b'], ['a', 'b']],
  )
  assert.deepEqual(copies.map(classOf), [tree, wrapper].map(classOf))
})

test('refuses two keys that JavaScript cannot tell apart', () => {
  const stream = hex(writeObject(ArrayList.of(new Set([1, 2]))))
  assertThrows(
    () => read(stream.replace(/000000027878$/, '000000017878')),
    SerializationError,
    /list\[0\]\.keys\[1\].*apart/,
  )
})

test("JavaScript's dates, maps, sets and arrays come back alike", () => {
  const cyclic = new Map()
  cyclic.set(cyclic, [cyclic, new Set([cyclic])])
  const typed = [Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array].map((Type) =>
    Type.of(1, -2),
  )
  for (const value of [
    new Date(-1),
    new Date(8.64e15),
    [1, 'a', [null]],
    BigInt64Array.of(-1n),
    ...typed,
  ])
    assert.deepEqual(again(value), value)
  const copy = again(cyclic)
  assert.ok(copy.get(copy)[1].has(copy))
  assert.deepEqual([copy, copy.get(copy), copy.get(copy)[1]].map(classOf), [
    'java.util.LinkedHashMap',
    '[Ljava.lang.Object;',
    'java.util.LinkedHashSet',
  ])
  refuses(ArrayList.of(new Uint32Array(1)), /Uint32Array has no Java counterpart/)
})

test('readObjects gives all that a stream holds, and readObject points to it', () => {
  const stream = Buffer.from('aced0005770101797702020370', 'hex')
  assert.deepEqual(readObjects(stream), [Uint8Array.of(1), Uint8Array.of(2, 3), null])
  assert.equal(hex(writeObjects(readObjects(stream))), 'aced00057701017702020370')
  assert.deepEqual(readObjects(writeObjects([])), [])
  assert.deepEqual(boxesIn(readObjects(writeObjects([1], { numbers: 'Double' }))), ['Double'])
  const list = LinkedList.of()
  for (const bytes of [stream, ...[[], [new Map()], [list, list]].map((all) => writeObjects(all))])
    assertThrows(() => readObject(bytes), SerializationError, /readObjects/)
  assertThrows(() => writeObjects('text'), TypeError)
  assertThrows(() => readObjects(EVERY_CLASS), TypeError, /hex/)
})

// Showing, sorting and editing a database entity. oracle/entities.mjs sends it to a real JVM.

import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { reactive } from '@vue/reactivity'
import cloneDeep from 'lodash/cloneDeep.js'
import { ArrayList, IllegalArgumentError, SerializationError } from 'native-arraylist'
import { JavaObject, readObject, readObjects, writeObjects } from 'native-arraylist/java'
import { test } from 'vitest'
import { bytesOf, hex } from './support/java-bytes'
import { INVOICES, KINDS, ORDERS } from './support/java-streams.mjs'
import { assertThrows, range } from './support/lists'

const { classOf, enumOf, like, parse, toPlain } = JavaObject
const invoice = () => readObject(bytesOf(INVOICES)).get(0)
const again = (value) => readObjects(writeObjects([value]))[0]
const status = (name) => enumOf('Entities$Status', name)

test('toPlain gives all of an entity', () => {
  const expected = {
    allowed: ['OPEN', 'PAID'],
    counts: { OPEN: '2' },
    created: '2024-03-01T10:00:00.123456789Z',
    cutOff: '17:30+01:00',
    day: '1970-01-02T00:00:00Z',
    history: ['OPEN'],
    id: '1',
    lineIds: ['7'],
    month: '2024-03',
    notes: null,
    offset: '-05:00',
    prices: [1, 2.5],
    reached: ['OPEN'],
    renewal: '--02-29',
    seen: '1969-12-31T23:59:59.999Z',
    shares: { PAID: 1 },
    size: null,
    status: 'OPEN',
    term: 'P1Y3D',
    time: '1970-01-01T00:00:01.500Z',
    year: '2024',
    zone: 'Europe/Paris',
  }
  for (const each of [invoice(), reactive(invoice()), cloneDeep(invoice())])
    assert.deepEqual(toPlain(each), expected)
})

test('toPlain gives extras, hidden fields and fields of any name', () => {
  const [node, appends] = toPlain(readObject(bytesOf(KINDS)))
  assert.deepEqual(appends['@extras'], ['AAAAAA==', null, 'unshared'])
  assert.deepEqual([node.same, node['Beans$Base.same']], ['own', 1])
  assert.match(JSON.stringify(node), /"__proto__":4,.*"toString":"field"/)
})

test('toPlain turns each kind of value into one that JSON has', () => {
  const bytes = Buffer.from(range(10_000, (at) => at % 251)).subarray(1)
  const [shared, cyclic] = [[1], new Map()]
  // prettier-ignore
  for (const [value, plain] of [
    [[NaN, -Infinity, 1n, undefined, true], ['NaN', '-Infinity', '1', null, true]],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new URL('a:b'), 'a:b'],
    [bytes, bytes.toString('base64')],
    [[BigInt64Array.of(1n), Float64Array.of(NaN), new Set([1])], [['1'], ['NaN'], [1]]],
    [new Map([[1, 'a'], [true, 'b'], ['__proto__', 'c']]), { 1: 'a', true: 'b', ['__proto__']: 'c' }],
    [new Map([[1, 'a'], [1n, 'b']]), [[1, 'a'], ['1', 'b']]],
    [new Map([[null, 'a']]), [[null, 'a']]],
    [new Map([[[1], 'a']]), [[[1], 'a']]],
    [cyclic.set('self', cyclic), { self: '[Circular]' }],
    [{ first: shared, second: shared }, { first: [1], second: [1] }],
  ])
    assert.deepEqual(toPlain(value), plain)
})

test('toPlain refuses what would be too large for JSON', () => {
  const doubled = (inner) => ArrayList.of(inner, inner)
  const bomb = again(range(60).reduce(doubled, null))
  assertThrows(() => toPlain(bomb), SerializationError, /value\[0\].*repeated too often/)
  const text = 'x'.repeat(100_000)
  assertThrows(() => toPlain(range(6000, () => text)), SerializationError, /too long/)
  const deepest = range(1000).reduce((inner) => new Map([[null, inner]]), null)
  assert.equal(JSON.stringify(toPlain(deepest)).length, 9004)
  assertThrows(() => toPlain([deepest]), SerializationError, /1000 deep/)
})

test('values sort as in Java, and the error for any other names the class that Java shows', () => {
  const decimals = ArrayList.from(['10', '9.50', '-1E+2'], (text) =>
    parse('java.math.BigDecimal', text),
  )
  assert.equal(String(decimals.toSorted()), '[-1E+2, 9.50, 10]')
  const orders = readObject(bytesOf(ORDERS))
  orders.sortBy({ descending: (order) => order.due })
  assert.deepEqual(orders.map(({ id }) => id).toArray(), [3n, 2n, 1n])
  const { created, day, term, zone, year, month, allowed } = invoice()
  assert.equal(ArrayList.of(created, day).min(), day)
  for (const [values, message] of [
    [[term, term], /java\.time\.Period/],
    [[zone, zone], /java\.time\.ZoneId/],
    [[allowed, allowed], /java\.util\.EnumSet;/],
    [[year, month], /(?=.*java\.time\.YearMonth)(?=.*java\.time\.Year\b)/],
    [[status('OPEN'), status('PAID')], /Entities\$Status.*no ordinals/],
  ])
    assertThrows(() => ArrayList.from(values).sort(), TypeError, message)
})

test('parse refuses what is no value of the class', () => {
  for (const [name, texts] of Object.entries({
    'sql.Timestamp': ['2024-03-01 10:00:00', '+999999999-01-01T00:00:00Z'],
    'sql.Date': ['2024-03-01', '2024-03-01T00:00:00.0001Z'],
    'time.Year': ['', '1000000000'],
    'time.YearMonth': ['2024-13', '24-01'],
    'time.MonthDay': ['--02-30', '--13-01', '02-01'],
    'time.Period': ['P', 'P1H', 'P2147483648D'],
    'time.OffsetTime': ['10:00'],
    'time.ZoneOffset': ['+19', 'UTC', '+1:00'],
    'time.ZoneId': ['', 'Europe Paris', 'UTC+19'],
  }))
    for (const text of texts) assertThrows(() => parse(`java.${name}`, text), IllegalArgumentError)
})

test('a Map or a Set replaces an EnumMap or an EnumSet, and stays shared', () => {
  const first = invoice()
  assert.deepEqual(new Map(first.counts), new Map([[status('OPEN'), 2n]]))
  assert.deepEqual([...first.allowed].map(String), ['OPEN', 'PAID'])
  const counts = new Map(first.counts).set(status('PAID'), 3)
  const [asMap, one, other] = again([counts, like(first, { counts }), like(first, { counts })])
  assert.deepEqual([asMap, one.counts].map(classOf), [
    'java.util.LinkedHashMap',
    'java.util.EnumMap',
  ])
  assert.deepEqual(toPlain(one.counts), { OPEN: '2', PAID: '3' })
  assert.equal(one.counts, other.counts)
})

test('a list in a field takes the box of the list that was there, unless it has its own', () => {
  const first = invoice()
  const written = (prices) => hex(writeObjects([like(first, { prices })]))
  const [double, integer] = [ArrayList.of(1, 2), again(ArrayList.of(1, 2))].map(written)
  assert.deepEqual(
    [double, integer].map((stream) => stream.includes(hex('java.lang.Integer'))),
    [false, true],
  )
})

test('refuses what the JVM would not take for a field, with the path', () => {
  const first = invoice()
  const other = enumOf('Entities$Size', 'SMALL')
  for (const [name, value, message] of [
    ['status', other, /Size does not fit Entities\$Status/],
    ['status', enumOf('Entities.Status', 'PAID'), /does not fit/],
    ['status', first, /does not fit/],
    ['history', [other], /history\[0\]/],
    ['counts', new Map([['OPEN', 1]]), /keys\[0\].*"OPEN"/],
    ['counts', new Map(first.counts).set(status('OPEN'), 1), /cannot tell/],
    ['counts', new Map([[status('OPEN'), {}]]), /counts\.get/],
    ['counts', new Set(), /does not fit/],
    ['counts', first.allowed, /EnumSet does not fit/],
    ['reached', new Set([other]), /Size does not fit/],
    ['notes', new Map(), /needs its enum/],
    ['created', new Date(NaN), /invalid/],
    ['created', first.day, /does not fit/],
    ['offset', first.zone, /ZoneId does not fit/],
    ['zone', first.year, /Year does not fit/],
  ]) {
    const write = () => writeObjects([like(first, { [name]: value })])
    assertThrows(write, SerializationError, message)
    assertThrows(write, SerializationError, new RegExp(`objects\\[0\\]\\.${name}`))
  }
})

test('the console shows the class, the fields and the extras', () => {
  const [, appends] = readObject(bytesOf(KINDS))
  appends.link = appends
  assert.equal(
    inspect(appends, { depth: null, breakLength: Infinity, compact: true }),
    "<ref *1> Beans$Appends { same: 1, link: [Circular *1], stamp: 0n, '@extras': [ Uint8Array(4) [ 0, 0, 0, 0 ], null, 'unshared' ] }",
  )
  const shown = inspect(invoice())
  assert.match(shown, /^Entities\$Invoice {[^]*zone: java\.time\.ZoneId { Europe\/Paris }/)
  assert.doesNotMatch(shown, /Symbol|Proxy/)
})

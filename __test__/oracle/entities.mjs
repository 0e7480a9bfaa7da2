// npm run test:jvm: sends a database entity through this package, and checks each value class.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JavaObject, readObject, writeObject, writeObjects } from 'native-arraylist/java'
import { INVOICES } from '../support/java-streams.mjs'
import { shownBy, streamsOf } from './jvm.mjs'

const { classOf, enumOf, like, parse } = JavaObject
const streams = streamsOf('Entities.java')
const invoice = () => readObject(streams.invoices).get(0)
const status = (name) => enumOf('Entities$Status', name)

/** For each field, edits of it: the new value, or what makes it of the old, and what the JVM reads. */
// prettier-ignore
const EDITS = [
  ['created', parse('java.sql.Timestamp', '1969-12-31T23:59:59.000000001Z'), 'Timestamp(1969-12-31T23:59:59.000000001Z)'],
  ['created', new Date(-1), 'Timestamp(1969-12-31T23:59:59.999Z)'],
  ['day', new Date(0), 'Date(1970-01-01T00:00:00Z)'],
  ['time', new Date(1), 'Time(1970-01-01T00:00:00.001Z)'],
  ['seen', new Date(1), 'Date(1970-01-01T00:00:00.001Z)'],
  ['year', parse('java.time.Year', '-5'), 'Year(-5)'],
  ['month', parse('java.time.YearMonth', '2025-12'), 'YearMonth(2025-12)'],
  ['renewal', parse('java.time.MonthDay', '--12-31'), 'MonthDay(--12-31)'],
  ['term', parse('java.time.Period', '-P1Y2W'), 'Period(P-1Y-14D)'],
  ['cutOff', parse('java.time.OffsetTime', '01:02:03Z'), 'OffsetTime(01:02:03Z)'],
  ['offset', parse('java.time.ZoneOffset', '+0530'), 'ZoneOffset(+05:30)'],
  ['zone', parse('java.time.ZoneId', 'Asia/Tokyo'), 'ZoneRegion(Asia/Tokyo)'],
  ['zone', parse('java.time.ZoneId', 'Z'), 'ZoneOffset(Z)'],
  ['counts', (old) => new Map([[status('PAID'), 3], ...old]), 'EnumMap(OPEN:Long(2),PAID:Long(3))'],
  ['counts', new Map(), 'EnumMap()'],
  ['shares', (old) => new Map(old), 'EnumMap(PAID:Double(1.0))'],
  ['notes', new Map([[status('OPEN'), null]]), 'EnumMap(OPEN:null)'],
  ['allowed', (old) => new Set([status('CANCELLED'), ...old]), 'RegularEnumSet(OPEN,PAID,CANCELLED)'],
  ['reached', new Set(), 'RegularEnumSet()'],
  ['prices', (old) => old.map((price) => price * 2), 'ArrayList(Double(2.0),Double(5.0))'],
  ['lineIds', (old) => old.map(Number), 'ArrayList(Long(7))'],
]

test('the JVM reads an entity as it was, but for the field that was edited', () => {
  const edited = EDITS.map(([field, edit]) => {
    const original = invoice()
    return like(original, { [field]: typeof edit === 'function' ? edit(original[field]) : edit })
  })
  const [original, untouched, ...others] = shownBy('Entities.java', [
    ['original', streams.invoices],
    ['untouched', writeObject(readObject(streams.invoices))],
    ...edited.map((each) => ['edited', writeObjects([each])]),
  ])
  assert.equal(untouched, original)
  const fields = original.slice('ArrayList('.length, -1).split('; ')
  EDITS.forEach(([name, , shown], at) => {
    const expected = fields.map((each) => (each.startsWith(`${name}=`) ? `${name}=${shown}` : each))
    assert.deepEqual(others[at].split('; '), expected)
  })
})

test("each value class has Java's text, bytes and order", () => {
  for (const [values, texts, signs] of readObject(streams.values)) {
    const name = classOf(values.get(0))
    assert.deepEqual(values.map(String).toArray(), texts.toArray(), name)
    for (const value of values)
      assert.deepEqual(
        writeObjects([parse(name, String(value))]),
        writeObjects([value]),
        `${value}`,
      )
    if (signs === null) assert.equal(values.get(0).compareTo, undefined, name)
    else {
      const ours = values.flatMap((a) => values.map((b) => a.compareTo(b)))
      assert.deepEqual(Int32Array.from(ours), signs, name)
    }
  }
})

test('a zone is parsed as by ZoneId.of', () => {
  for (const [id, zone] of readObject(streams.zones))
    assert.deepEqual(parse('java.time.ZoneId', id), zone, id)
})

test("the entity in the portable tests is this JVM's", () => {
  assert.equal(INVOICES, streams.invoices.toString('hex'))
})

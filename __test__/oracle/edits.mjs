// npm run test:jvm: boxes after an edit, unshared strings, sorted keys and classes that write themselves.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ArrayList } from 'native-arraylist'
import { JavaObject, readObject, readObjects, writeObjects } from 'native-arraylist/java'
import { shownBy, streamsOf } from './jvm.mjs'

const streams = streamsOf('Edits.java')
const read = (name) => readObjects(streams[name])[0]
const named = (prefix) => Object.keys(streams).filter((name) => name.startsWith(prefix))
const refuses = (value, message) =>
  assert.throws(() => writeObjects([value]), { name: 'SerializationError', message })

/** Makes an edit that gives nothing back into one that gives the edited value. */
const inPlace = (edit) => (value) => (edit(value), value)

/** A sample, what Node makes of it, and what the JVM must then read. */
// prettier-ignore
const EDITS = [
  ['session', (map) => map.set('userId', 6), '{userId=6L, visits=1}'],
  ['session', (map) => map.set('visits', 2).set('new', 3), '{userId=5L, visits=2, new=3}'],
  ['wrappedSession', (map) => map.set('userId', 6).set('ratio', 2), '{userId=6L, ratio=2.0}'],
  ['longAndInteger', inPlace((list) => list.set(0, 6)), '[6L, 1]'],
  ['longAndInteger', inPlace((list) => (list.set(0, 6), list.addFirst('x'))), '[x, 6L, 1]'],
  ['row', inPlace((row) => ((row[0] += 1), (row[1] *= 2))), '[2, 4.0]'],
  ['row', (row) => row.reverse(), '[2.0, 1]'],
  ['asList', inPlace((list) => list.fill(7)), '[7L, 7, 7.0f]'],
  ['twins', (list) => list.subList(1, 3), '[x, 1.0]'],
  ['twins', (list) => list.reversed(), '[1.0, x, 1]'],
  ['twins', (list) => list.slice(1), '[x, 1.0]'],
  ['twins', (list) => list.clone(), '[1, x, 1.0]'],
  ['twins', inPlace((list) => list.removeFirst()), '[x, 1.0]'],
  ['twins', inPlace((list) => list.removeLast()), '[1, x]'],
  ['letters', inPlace((list) => (list.set(0, 'b'), list.set(1, 'z'))), "['b', z, 'c']"],
  ['oneUnshared', inPlace((list) => (list.get(0).value = 'b')), '[b, b]'],
  ['oneUnshared', (list) => ArrayList.of(list.get(0), JavaObject.like(list.get(0))), '[a, a]'],
  ['dates', inPlace((map) => [...map.keys()][1].setTime(3)), `{@${-(2n ** 63n)}=min, @2=b, @3=a}`],
  ['anyCase', (set) => set.add('B'), '[a, B, ??]'],
  ['counter', inPlace((counter) => (counter.name = 'new')), 'new LongAdder'],
  ['annotated', inPlace((list) => list.add(new Set([true]))), '[1, 2.0, @3, [RED], {a=[4L]}, 5.0, [true]]'],
  ['annotated', (list) => ArrayList.of(6, list.get(2)), '[6, @3]'],
]

test('the JVM reads what was edited, in the boxes and the order that it expects', () => {
  const written = EDITS.map(([name, edit]) => [name, writeObjects([edit(read(name))])])
  assert.deepEqual(
    shownBy('Edits.java', written),
    EDITS.map(([, , expected]) => expected),
  )
})

test('what is unshared comes back in the very bytes that the JVM wrote', () => {
  for (const name of [...named('unshared'), 'topLevel'])
    assert.deepEqual(Buffer.from(writeObjects(readObjects(streams[name]))), streams[name], name)
})

test('a class that writes something before its fields opens, whatever their bytes', () => {
  for (const name of named('ids')) {
    const list = read(name)
    const [, beans, ids] = list
    assert.deepEqual(beans.map((bean) => bean.id).toArray(), ids.toArray(), name)
    assert.deepEqual(read(name), readObjects(writeObjects([list]))[0], name)
  }
})

test('a field keeps its name when another class stands in for its value', () => {
  assert.deepEqual(Object.keys(read('counter')), ['hits', 'name'])
})

test('the classes of a stream with annotations are converted', () => {
  const [one, two, date, vector, map, decimal] = readObject(streams.annotated)
  assert.deepEqual(
    [one, two, date, String(vector), map, String(decimal)],
    [1, 2, new Date(3), '[RED]', new Map([['a', ArrayList.of(4n)]]), '5.0'],
  )
})

test('refuses keys whose order it cannot know', () => {
  refuses(read('anyCase').add('Ａ'), /"Ａ" and "😀".*JDK 17/)
  const dates = read('datesByOwnRule')
  assert.deepEqual(Buffer.from(writeObjects([dates])), streams.datesByOwnRule)
  dates.keys().next().value.setTime(0)
  refuses(dates, /changed, and only Java knows/)
})

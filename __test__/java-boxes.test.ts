// Collections whose numbers came in several boxes. oracle/edits.mjs sends some to a real JVM.

import assert from 'node:assert/strict'
import { reactive } from '@vue/reactivity'
import fc from 'fast-check'
import cloneDeep from 'lodash/cloneDeep.js'
import { ArrayList, LinkedList } from 'native-arraylist'
import {
  JavaObject,
  readObject,
  readObjects,
  writeObject,
  writeObjects,
} from 'native-arraylist/java'
import { test } from 'vitest'
import { bytesOf, hex, int } from './support/java-bytes'
import { range } from './support/lists'

/** An element is given as in Java's source: `1`, `1.0` or `1L`. `@a` is an object, and all else a string. */
function elementOf(source) {
  const numbers = source.endsWith('L') ? 'Long' : source.includes('.') ? 'Double' : 'Integer'
  const value = /^-?\d/.test(source) ? parseFloat(source) : source
  const element = source[0] === '@' ? new Date(source.charCodeAt(1)) : value
  return hex(writeObjects([element], { numbers })).slice(8)
}

const LIST_HEAD = hex(writeObject(ArrayList.of())).slice(0, -22)
const split = (sources) => (typeof sources === 'string' ? sources.match(/\S+/g) : sources)

function streamOf(sources) {
  const size = int(split(sources).length)
  return `${LIST_HEAD}${size}7704${size}${split(sources).map(elementOf).join('')}78`
}

const listOf = (sources) => readObject(bytesOf(streamOf(sources)))

function assertWritten(list, sources) {
  assert.equal(hex(writeObject(list)), hex(writeObject(listOf(sources))), `${list} as ${sources}`)
}

// prettier-ignore
const EDITS = [
  ['5L 1', (list) => list.set(0, 6), '6L 1'],
  ['5L 1', (list) => list.set(1, 6n), '5L 6L'],
  ['1 2.0', (list) => list.set(0, 2), '2 2.0'],
  ['1 2.0', (list) => list.replaceAll((value) => value * 2), '2 4.0'],
  ['1 2.0', (list) => list.set(0, 0.5), '0.5 2.0'],
  ['1 2.0', (list) => list.swap(0, 1), '2.0 1'],
  ['1 2.0', (list) => list.add(3), '1 2.0 3'],
  ['5L 1 x', (list) => (list.set(0, 6), list.removeLast()), '6L 1'],
  ['x 1 2.0', (list) => (list.set(2, 3), list.addFirst('y')), 'y x 1 3.0'],
  ['1 x 2.0', (list) => (list.removeFirst(), list.add(5)), 'x 2.0 5.0'],
  ['1 x 1.0', (list) => list.set(1, 'y'), '1 y 1.0'],
  ['1 a 1.0 b', (list) => list.removeRange(0, 2), '1.0 b'],
  ['1 a 1.0 b', (list) => list.reverse(), 'b 1.0 a 1'],
  ['1 a 1.0 b', (list) => range(2, () => list.add(list.removeFirst())), '1.0 b 1 a'],
  ['a 1 b 1.0', (list) => (list.reverse(), list.removeFirst()), 'b 1 a'],
  ['a 1 b 1.0 c 1 d', (list) => (list.removeRange(5, 7), list.removeRange(0, 2)), 'b 1.0 c'],
  ['@a 1 @b 1.0 @c 1', (list) => (list.removeRange(4, 6), list.removeRange(0, 2)), '@b 1.0'],
  ['2.0 1 2 1.0 0', (list) => list.sort(), '0 1 1.0 2.0 2'],
]

test('each number keeps its box, or takes that of the one that it replaces', () => {
  assert.notEqual(hex(writeObject(listOf('1 1.0'))), hex(writeObject(listOf('1.0 1'))))
  for (const [before, edit, after] of EDITS) {
    const list = listOf(before)
    edit(list)
    assertWritten(list, after)
  }
})

test('a copy keeps each box, and only the list that was read has a Java class', () => {
  const list = listOf('1 x 1.0 2L')
  assert.equal(JavaObject.classOf(list), 'java.util.ArrayList')
  for (const copy of [
    list.clone(),
    list.clone().clone(),
    list.slice(),
    list.filter(() => true),
    list.toReversed().toReversed(),
    list.subList(0, 4),
    ArrayList.from(LinkedList.from(list)),
    cloneDeep(list),
    reactive(list).slice(),
  ]) {
    assertWritten(copy, '1 x 1.0 2L')
    assert.equal(JavaObject.classOf(copy), undefined)
  }
  assert.equal(JavaObject.classOf(listOf('1.0').clone()), undefined)
  assertWritten(reactive(list).subList(1, 3), 'x 1.0')
  assert.deepEqual(list, ArrayList.of(1, 'x', 1, 2n))
  assertWritten(cloneDeep(cloneDeep(list)), '1 x 1.0 2L')
})

const SOURCES = fc.array(fc.constantFrom('0', '0.0', '1', '1.0', '1L', '2', '2.0', 'x'), {
  minLength: 1,
  maxLength: 300,
  size: 'max',
})

test('views and filters keep each box among many equal numbers', () => {
  const property = fc.property(SOURCES, fc.nat(), fc.nat(), (sources, a, b) => {
    const [from, to] = [a % sources.length, b % sources.length].sort((x, y) => x - y)
    const list = listOf(sources)
    const part = sources.slice(from, to)
    assertWritten(list.subList(from, to), part)
    assertWritten(list.subList(from, to).reversed(), part.toReversed())
    assertWritten(
      list.filter((value) => value !== 0),
      sources.filter((source) => source[0] !== '0'),
    )
    list.replaceAll((value) => (typeof value === 'number' ? value + 1 : value))
    const raise = (source) => source.replace(/^\d(?!L)/, (digit) => Number(digit) + 1)
    assertWritten(list.subList(from, to), part.map(raise))
  })
  fc.assert(property, { seed: 5, numRuns: 40 })
})

test('a view or a slice of a long list costs its own length, also after an edit', () => {
  const sources = range(3000, (at) => (at % 3 ? `${at}.0` : `${at}`))
  const list = listOf(sources)
  let passes = 0
  const { map } = list
  list.map = (change) => (passes++, map.call(list, change))
  const checkParts = (part, expected) => {
    for (let from = 0; from + 100 <= list.size; from += 100)
      assertWritten(part(from, from + 100), expected.slice(from, from + 100))
  }
  checkParts((from, to) => list.subList(from, to), sources)
  checkParts((from, to) => list.slice(from, to), sources)
  list.reverse()
  checkParts((from, to) => list.subList(from, to), sources.toReversed())
  list.removeFirst()
  checkParts((from, to) => list.subList(from, to), sources.toReversed().slice(1))
  assert.equal(passes, 1)
})

test('the values of a stream keep their boxes', () => {
  const contents = (sources) => readObjects(bytesOf(`aced0005${sources.map(elementOf).join('')}`))
  const edited = contents(['5L', '1.0', '1']).fill(7)
  assert.equal(hex(writeObjects(edited)), hex(writeObjects(contents(['7L', '7.0', '7']))))
})

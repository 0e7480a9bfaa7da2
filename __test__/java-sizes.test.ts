// The work on a Java stream and the size of what is written follow the stream, whatever its data.

import assert from 'node:assert/strict'
import { ArrayList } from 'native-arraylist'
import {
  JavaObject,
  readObject,
  readObjects,
  writeObject,
  writeObjects,
} from 'native-arraylist/java'
import { test } from 'vitest'
import { bytesOf, described, hex, int, utf } from './support/java-bytes'
import { ORDERS } from './support/java-streams.mjs'
import { range } from './support/lists'

test('each long string is written once, however alike they are', () => {
  const texts = range(40, (at) => `${'a'.repeat(500 * at)}b`.padEnd(20_000, 'a'))
  const list = ArrayList.from([...texts, ...texts.toReversed(), ...texts])
  const bytes = writeObject(list)
  assert.ok(bytes.length < 41 * 20_000, `${bytes.length} bytes`)
  assert.ok(readObject(bytes).equals(list))
})

test('copies of a bean share its long string', () => {
  const order = readObject(bytesOf(ORDERS)).get(0)
  const template = readObjects(
    writeObjects([JavaObject.like(order, { customer: 'c'.repeat(9000) })]),
  )
  assert.ok(writeObjects(range(100, () => JavaObject.like(template[0]))).length < 18_000)
})

test('strings are still shared after a million others', () => {
  const list = ArrayList.from(range(2 ** 20, String))
  const before = writeObject(list).length
  for (const text of ['long'.repeat(2500), 'a frequent short one'])
    list.addAll(range(10_000, () => text))
  assert.ok(writeObject(list).length - before < 10_000 + 6 * 20_000)
})

test('a big number in many sets is decoded once', () => {
  const big = JavaObject.parse('java.math.BigInteger', '9'.repeat(500))
  const decimal = JavaObject.parse('java.math.BigDecimal', '1.0')
  let passes = 0
  big.magnitude[Symbol.iterator] = () => (passes++, big.magnitude.values())
  writeObjects(range(50, () => new Set([big, JavaObject.like(decimal, { intVal: big })])))
  assert.equal(passes, 1)
})

/** An object whose class calls `writeInt(2)`, and then writes its fields `id` and maybe `next`. */
const versioned = (name, next?) =>
  `73${described(name, '03', `000${next ? 2 : 1}4a${utf('id')}${next ? `4c${utf('next')}74${utf('LA;')}` : ''}`)}70` +
  `7704${int(2)}0102030405060708${next ?? ''}78`

test('many classes that write something before their fields open after much else', () => {
  const padding = hex(writeObjects([new Uint8Array(2_000_000)]))
  const [, ...beans] = readObjects(
    bytesOf(padding + range(200, (at) => versioned(`V${at}`)).join('')),
  )
  assert.deepEqual(
    beans.map(({ id }) => id),
    range(200, () => 0x0102030405060708n),
  )
})

test('and so do such classes within each other', () => {
  const stream = range(1000).reduce((inner, at) => versioned(`N${at}`, inner), '70')
  let depth = 0
  for (let [bean] = readObjects(bytesOf(`aced0005${stream}`)); bean; bean = bean.next) depth++
  assert.equal(depth, 1000)
})

test('a field that looks like one more block is still a field', () => {
  const [bean] = readObjects(bytesOf(`aced0005${versioned('Lone').replace('0102', '7706')}`))
  assert.equal(bean.id, 0x7706030405060708n)
})

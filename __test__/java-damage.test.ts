// Java streams that are cut, altered, encoded or built to do harm.

import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { ArrayList, LinkedList, SerializationError } from 'native-arraylist'
import {
  JavaObject,
  readObject,
  readObjects,
  writeObject,
  writeObjects,
} from 'native-arraylist/java'
import { test } from 'vitest'
import { bytesOf, described, handle, hex, int, objectField } from './support/java-bytes'
import { EVERY_CLASS, INVOICES, KINDS, ORDERS } from './support/java-streams.mjs'
import { assertThrows, range } from './support/lists'

const refuses = (body, message) =>
  assertThrows(() => readObjects(bytesOf(`aced0005${body}`)), SerializationError, message)

const STREAMS = [
  writeObject(ArrayList.of(1, 'é', 'é', 2n, true, null, LinkedList.of(0.5), [new Set([[]])])),
  ...[EVERY_CLASS, ORDERS, KINDS, INVOICES].map(bytesOf),
]

test('a stream that is cut gives an error with the byte and the path', () => {
  for (const whole of STREAMS) {
    for (let length = 0; length < whole.length; length++)
      assertThrows(
        () => readObject(whole.subarray(0, length)),
        SerializationError,
        /list.* at byte \d+/,
      )
    assertThrows(() => readObject(Uint8Array.of(...whole, 0)), SerializationError, /trailing/)
  }
  const cut = bytesOf(ORDERS.slice(0, ORDERS.indexOf(hex('customer 2'))))
  assertThrows(() => readObject(cut), SerializationError, /list\[1\]\.customer at byte/)
})

test('a stream that is altered gives an error, or what can be written and read again', () => {
  for (const whole of STREAMS) {
    const damage = fc.tuple(
      fc.noBias(fc.nat(whole.length - 1)),
      fc.oneof(fc.nat(255), fc.nat(0x40), fc.integer({ min: 0x70, max: 0x7e })),
    )
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = whole.slice()
      for (const [at, byte] of edits) bytes[at] = byte
      let values
      try {
        values = readObjects(bytes)
      } catch (error) {
        return error instanceof SerializationError
      }
      JSON.stringify(JavaObject.toPlain(values))
      return readObjects(writeObjects(values)).length === values.length
    })
    fc.assert(property, { seed: 4, numRuns: 1500 })
  }
})

test('says when a stream is encoded', () => {
  const bytes = Buffer.from(ORDERS, 'hex')
  for (const [encoded, message] of [
    [bytes.toString('base64'), /is base64,/],
    [ORDERS, /is hex,/],
    [`\\x${ORDERS.toUpperCase()}`, /is hex,/],
    [gzipSync(bytes), /is gzip/],
    [gzipSync(bytes).toString('base64'), /base64 of gzip/],
    [bytes.toString(), /UTF-8/],
    ['some text', /not a Java serialization stream$/],
  ])
    assertThrows(() => readObject(Buffer.from(encoded)), SerializationError, message)
})

test('trusts the length of no array, map, set or block', () => {
  for (const claim of [int(2_000_000_000), int(-1)]) {
    for (const name of ['[B', '[J', '[Z', '[Ljava.lang.Object;'])
      refuses(`75${described(name)}70${claim}00`, /claims/)
    for (const keyed of [new Map(), new Set()]) {
      const empty = hex(writeObjects([keyed])).slice(8)
      refuses(empty.replace(/00000000(?=78(00)?$)/, claim), /claims/)
    }
    refuses(`7a${claim}00`, /cut off/)
    refuses(`737d${claim}`, /claims/)
  }
})

test('objects of every kind nest 1,000 deep, and no more', () => {
  for (const flags of ['02', '03']) {
    const chain = (depth) =>
      `73${described('A', flags, objectField('next'))}70${`73${handle(0)}`.repeat(depth - 1)}70` +
      (flags === '03' ? '78'.repeat(depth) : '')
    const deepest = `aced0005${chain(1000)}`
    const values = readObjects(bytesOf(deepest))
    assert.equal(hex(writeObjects(values)), deepest)
    assertThrows(() => writeObjects([values]), SerializationError, /1000 deep/)
    refuses(chain(1001), /1000 deep/)
  }
  for (const wrap of [
    (inner) => [inner],
    (inner) => new Map([[1, inner]]),
    (inner) => new Set([inner]),
  ]) {
    const deepest = range(1000).reduce(wrap, null)
    const bytes = writeObjects([deepest])
    assert.equal(hex(writeObjects(readObjects(bytes))), hex(bytes))
    assertThrows(() => writeObjects([wrap(deepest)]), SerializationError, /1000 deep/)
  }
})

test('refuses classes without end', () => {
  refuses(`73${described('A').repeat(5000)}`, /superclasses/)
  refuses(`73${described('A')}${handle(0)}`, /expected a class/)
  refuses(described('A').slice(0, -2).repeat(5000), /superclasses/)
  refuses(
    range(300, (at) => described(`B${at}`) + (at ? handle(at - 1) : '70')).join(''),
    /superclasses/,
  )
})

test('refuses wrappers that would copy a map without end', () => {
  const map = hex(writeObjects([new Map(range(2000, (key) => [key, null]))])).slice(8)
  const wrapper = described('java.util.Collections$UnmodifiableMap', '02', objectField('m'))
  // The first wrapper's description, its field's type and the wrapper itself come before the map.
  const first = `73${wrapper}70${map.replace(/71007e000(.)/g, (_, at) => handle(Number(at) + 3))}`
  const more = (count) => `73${handle(0)}${handle(5)}`.repeat(count)
  assert.equal(readObjects(bytesOf(`aced0005${first}${more(9)}`))[9].size, 2000)
  refuses(first + more(1000), /wrappers.*more memory/)
})

// npm run test:limits: long Java streams in a small heap.

import { test } from 'node:test'
import { runInChild } from '../support/child.mjs'

const flags = ['--max-old-space-size=200']

test('ten million Doubles are read in a heap of 200 MB', () =>
  runInChild(
    () => {
      const { Vector } = require('native-arraylist/concurrent')
      const { readObject, writeObject } = require('native-arraylist/java')
      const doubles = Float64ArrayList.wrap(new Float64Array(1e7).map((_, i) => i + 0.5))
      // A Vector's spare capacity is written as nulls, which must not box the numbers.
      const vector = new Vector(doubles)
      vector.ensureCapacity(1e7 + 1)
      for (const list of [doubles, vector]) assert.ok(readObject(writeObject(list)).equals(doubles))
    },
    { flags },
  ))

test('a stream of ever new classes is refused in that heap', () =>
  runInChild(
    () => {
      const { readObjects } = require('native-arraylist/java')
      const object = (id) => `sr\0\x07${1e6 + id}${'\0'.repeat(8)}\x02\0\0xp`
      const stream = `\xac\xed\0\x05${Array.from({ length: 200_000 }, (_, id) => object(id)).join('')}`
      assert.throws(() => readObjects(Buffer.from(stream, 'latin1')), {
        name: 'SerializationError',
        message: /more than 20000 classes/,
      })
    },
    { flags },
  ))

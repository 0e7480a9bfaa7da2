// npm run test:jvm: compares the lists with a real JVM's, on the backend that the environment picks.

import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import * as api from 'native-arraylist'
import { readObject, writeObject } from 'native-arraylist/java'
import { findJava } from '../../scripts/lib/java.mjs'
import { capture, fail, root } from '../../scripts/lib/project.mjs'

const { ArrayList, LinkedList } = api
const executable =
  findJava() ?? fail('This needs a JDK, version 25 or later. Set JAVA_HOME to one.')

function java(file, args, input) {
  const open = ['--add-opens', 'java.base/java.util=ALL-UNNAMED']
  return capture(executable, [...open, join(root, '__test__', 'oracle', file), ...args], {
    input,
  }).split('\n')
}

function parse(word, element) {
  const n = Number(word.match(/-?\d+/))
  if (word.startsWith('=')) return element(n)
  if (word.startsWith('[')) return JSON.parse(word).map(element)
  if (word.startsWith('above')) return (x) => x > n
  if (word.startsWith('plus')) return (x) => element((Number(x) + n) % 20)
  if (word === 'byThirds') return (a, b) => Math.floor(Number(a) / 3) - Math.floor(Number(b) / 3)
  return n
}

function outcomeOf(targets, target, method, args) {
  try {
    if (method === 'forEachRemaining') {
      const rest = []
      target.forEachRemaining((value) => rest.push(value))
      return `[${rest}]`
    }
    const result = target[method](...args)
    return typeof result === 'object'
      ? `#${targets.push(result) - 1}`
      : `${result ?? null}`.replaceAll(' ', '')
  } catch (error) {
    return `!${error.name.replace('Error', '')}`
  }
}

function replay(List, lines) {
  const element = List.name.startsWith('Big') ? BigInt : Number
  let targets, start
  lines.forEach((line, at) => {
    const [call] = line.split('|')
    const [id, ...words] = call.trim().split(' ')
    if (id === 'new') {
      targets = [new List(...words.map((word) => parse(word, element)))]
      start = at
      return
    }
    const [list] = targets
    const { modCount } = list
    const [method, ...args] = words
    const outcome = outcomeOf(
      targets,
      targets[id],
      method,
      args.map((word) => parse(word, element)),
    )
    const ours = [
      call,
      outcome,
      list.capacity ?? 0,
      list.modCount !== modCount,
      list.hashCode(),
    ].join('|')
    if (ours === line) return
    const history = lines.slice(start, at).map((earlier) => earlier.slice(0, 100))
    assert.fail(
      `after\n${history.join('\n')}\nJava: ${line.slice(-200)}\nours: ${ours.slice(-200)}`,
    )
  })
}

const scripts = Object.fromEntries(
  ['ArrayList', 'LinkedList'].map((name) => [name, java('Calls.java', [name, '1500', '120'])]),
)

for (const [name, List] of Object.entries(api).filter(([name]) => name.endsWith('List'))) {
  const lines = scripts[name] ?? scripts.ArrayList
  test(`${name} follows ${lines.length} calls on the ${api.backend} backend`, () =>
    replay(List, lines))
}

function samples() {
  const shared = ArrayList.of(7)
  const cyclic = ArrayList.of(1)
  cyclic.add(LinkedList.of(cyclic))
  let deep = ArrayList.of()
  for (let depth = 1; depth < 256; depth++) deep = ArrayList.of(deep)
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
  }
}

const hex = (list) => Buffer.from(writeObject(list)).toString('hex')
const streams = Object.fromEntries(java('Streams.java', ['write']).map((line) => line.split(' ')))
const read = (name) => readObject(Buffer.from(streams[name], 'hex'))

test("writes Java's very bytes, and reads them back", () => {
  for (const [name, list] of Object.entries(samples())) {
    assert.equal(hex(list), streams[name], name)
    assert.equal(hex(read(name)), streams[name], name)
  }
  assert.deepEqual(read('narrow').toArray(), [-1, -300, 0.5, 'c', 1, 1])
})

test('Java reads what was written', () => {
  const large = api.Float64ArrayList.from(Array(5000).keys())
  const written = [...Object.values(samples()), large, large.subList(5, 9).reversed()].map(hex)
  assert.deepEqual(java('Streams.java', ['echo'], written.join('\n')), written)
})

test('refuses other classes by name', () => {
  for (const name of ['java.util.Date', 'java.util.HashMap', '[I', 'Streams$Colour']) {
    assert.throws(
      () => read(name),
      (error) => error instanceof api.SerializationError && error.message.includes(name),
    )
  }
  assert.throws(() => read('java.util.Date'), /list\[1\]\[0\]/)
})

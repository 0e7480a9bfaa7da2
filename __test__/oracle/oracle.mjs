// npm run test:jvm: compares the lists with a real JVM's, on the backend that the environment picks.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as api from 'native-arraylist'
import { CopyOnWriteArrayList, Stack, Vector } from 'native-arraylist/concurrent'
import { java } from './jvm.mjs'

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
    if (method === 'removeEvery') {
      const seen = []
      for (const cursor = target.iterator(); cursor.hasNext();)
        if (seen.push(cursor.next()) % args[0] === 0) cursor.remove()
      return `[${seen}]`
    }
    if (method === 'copyInto') {
      const array = Array(args[0]).fill(-1)
      target.copyInto(array)
      return `[${array}]`
    }
    if (method === 'clone') {
      const copy = target.clone()
      copy.addAll(args[0])
      return `${copy.capacity ?? 0}:${copy.hashCode()}`
    }
    const result = target[method](...args)
    return typeof result === 'object' && result !== null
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
  ['ArrayList', 'LinkedList', 'Vector', 'Stack', 'CopyOnWriteArrayList'].map((name) => [
    name,
    java('Calls.java', [name, name === 'Stack' ? '300' : '1500', '120']),
  ]),
)

const core = Object.entries(api).filter(([name]) => /(List|Deque)$/.test(name))

for (const [name, List] of [...core, ...Object.entries({ Vector, Stack, CopyOnWriteArrayList })]) {
  const lines = scripts[name] ?? scripts.ArrayList
  test(`${name} follows ${lines.length} calls on the ${api.backend} backend`, () =>
    replay(List, lines))
}

const third = (x) => Math.floor(x / 3)
const heap =
  (...order) =>
  (values) =>
    api.PriorityQueue.from(values, ...order)

/** The ways to say here what each kind of queue is in Java. */
const QUEUES = {
  deque: [(values) => new api.ArrayDeque(values)],
  natural: [heap(), heap({}), (values) => new api.PriorityQueue(values)],
  thirds: [
    heap((a, b) => third(a) - third(b)),
    heap((a, b) => third(a) > third(b)),
    heap((a, b = 0) => third(a) - third(b)),
    heap(third),
    heap({ by: third }),
    heap({ descending: (x) => `${9 - third(x)}` }),
    heap({ by: (x) => Math.floor(x / 9) }, { by: (x) => BigInt(third(x)) }),
  ],
  neverTied: [heap((a, b) => (third(a) < third(b) ? -1 : 1))],
}

test('ArrayDeque and PriorityQueue follow theirs, down to the order of ties', () => {
  let queues
  for (const line of java('Queues.java', [])) {
    const [call] = line.split('|')
    const [method, ...words] = call.split(' ')
    const args = words.map((word) => parse(word, Number))
    if (method === 'new') queues = QUEUES[words[0]].map((make) => make(args[1]))
    else {
      for (const queue of queues)
        assert.equal(`${call}|${outcomeOf([], queue, method, args)}|[${queue.toArray()}]`, line)
    }
  }
})

// The JVM oracle checks the order of ties. This checks the rest.

import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import {
  ArrayDeque,
  ArrayList,
  ConcurrentModificationError,
  EmptyStackError,
  IllegalArgumentError,
  IllegalStateError,
  NoSuchElementError,
  PriorityQueue,
} from 'native-arraylist'
import { Stack, Vector } from 'native-arraylist/concurrent'
import { test } from 'vitest'
import { assertRefused, assertThrows, DEEP_COMPARISONS, observed, range } from './support/lists'
import { natural, seeded } from './support/shapes'

const drain = (queue) => range(queue.size, () => queue.poll())
const ORDERS = [
  [],
  [natural],
  [(a, b) => a > b],
  [(x) => x],
  [(a, b = 0) => a - b],
  [{}],
  [{ by: (x) => x }, { by: () => 0 }],
  [{ compare: natural }],
]

test('gives its elements in order, however it was filled', () => {
  const values = range(200, (i) => (i * 37) % 101)
  for (const order of ORDERS) {
    const added = observed(new PriorityQueue(...order))
    assert.deepEqual(
      [added.peek(), added.poll(), added.isEmpty(), added.addAll([])],
      [undefined, undefined, true, false],
    )
    for (const member of ['element', 'remove'])
      assertThrows(() => added[member](), NoSuchElementError)
    assert.deepEqual(
      [added.add(7), added.offer(3), added.element(), added.remove(), added.peek()],
      [true, true, 3, 3, 7],
    )
    added.clear()
    assert.equal(added.addAll(new Set(values).values()), true)
    assert.deepEqual(drain(added), range(101))
    const loaded = PriorityQueue.from(values, ...order)
    assert.deepEqual(
      [loaded.contains(5), loaded.remove(500), loaded.remove(undefined)],
      [true, false, false],
    )
    assert.deepEqual(drain(PriorityQueue.from(loaded)), values.toSorted(natural))
    assert.equal(
      loaded.removeIf((x) => x > 49),
      true,
    )
    assert.deepEqual(drain(loaded), values.filter((x) => x < 50).sort(natural))
  }
})

test('a capacity or an iterable may come before the order', () => {
  const descending = (a, b) => b - a
  for (const source of [
    new Set([3, 1, 2]),
    [3, 1, 2],
    Int8Array.of(3, 1, 2),
    ArrayList.of(3, 1, 2),
  ]) {
    assert.deepEqual(drain(new PriorityQueue(source)), [1, 2, 3])
    assert.deepEqual(drain(new PriorityQueue(source, descending)), [3, 2, 1])
  }
  const queue = new PriorityQueue(11, descending)
  queue.addAll([1, 3, 2])
  assert.deepEqual(drain(new PriorityQueue(queue)), [3, 2, 1])
  assert.deepEqual(drain(new PriorityQueue(queue, null)), [1, 2, 3])
  assert.deepEqual([queue.size, new PriorityQueue(2 ** 31 - 1).size], [3, 0])
  for (const capacity of [0, -1, 1.5, NaN])
    assertThrows(() => new PriorityQueue(capacity), IllegalArgumentError)
  for (const order of [10, [2]]) assertThrows(() => PriorityQueue.from([1], order), TypeError)
})

test('the bulk members compare as a list does, and take the queue itself', () => {
  const point = (x) => ({ x, equals: (other) => other.x === x, hashCode: () => x })
  for (const size of [4, 100]) {
    const queue = new PriorityQueue(range(size, point), (p) => -p.x)
    const evens = range(size / 2, (i) => point(2 * i))
    assert.deepEqual(
      [evens, queue, [], [...evens, null]].map((values) => queue.containsAll(values)),
      [true, true, true, false],
    )
    assert.deepEqual([queue.retainAll(queue), queue.removeAll([point(-1)])], [false, false])
    assert.deepEqual([queue.retainAll(evens), queue.removeAll([point(0)])], [true, true])
    assert.deepEqual(
      drain(new PriorityQueue(queue)).map((p) => p.x),
      evens
        .slice(1)
        .map((p) => p.x)
        .reverse(),
    )
    for (const member of ['containsAll', 'removeAll', 'retainAll']) {
      assertRefused(queue, () => queue[member]('12'), TypeError)
      const meddler = { [Symbol.iterator]: () => (queue.add(point(1)), [].values()) }
      assertThrows(() => queue[member](meddler), ConcurrentModificationError)
    }
    assert.deepEqual([queue.removeAll(queue), queue.size], [true, 0])
  }
})

test('a cursor gives each element once, whatever it removes', () => {
  const random = seeded(7)
  for (const order of ORDERS) {
    const values = range(300, (i) => (i * 37) % 307)
    const queue = observed(new PriorityQueue(values, ...order))
    const cursor = queue.iterator()
    assertThrows(() => cursor.remove(), IllegalStateError)
    const [kept, removed] = [[], []]
    while (cursor.hasNext()) {
      const value = cursor.next()
      if (random() < 0.6) kept.push(value)
      else {
        cursor.remove()
        removed.push(value)
        assertThrows(() => cursor.remove(), IllegalStateError)
      }
    }
    assertThrows(() => cursor.next(), NoSuchElementError)
    assert.deepEqual([...kept, ...removed].sort(natural), values.sort(natural))
    const rest = []
    queue.iterator().forEachRemaining((value, i) => (rest[i] = value))
    assert.deepEqual(rest, queue.toArray())
    assert.deepEqual(drain(queue), kept.sort(natural))
    assertThrows(() => cursor.next(), ConcurrentModificationError)
  }
})

test('a last key that counts makes ties leave first in, first out', () => {
  let count = 0
  const queue = new PriorityQueue({ by: (job) => job.due }, { by: () => count++ })
  const jobs = range(50, (id) => ({ id, due: id % 3 }))
  queue.addAll(jobs)
  assert.deepEqual(
    drain(queue),
    jobs.toSorted((a, b) => a.due - b.due),
  )
})

test('keys of every kind order a queue as they order a list, and are computed once', () => {
  const random = seeded(6)
  const oneOf = (values) => values[Math.floor(random() * values.length)]
  const numbers = [-Infinity, -1, -0, 0, 0.5, 2 ** 53, 2n ** 53n + 1n, Infinity, NaN]
  const columns = [
    numbers,
    [1, 2, 3],
    ['a', 'b', ''],
    [true, false],
    [1, 2, NaN].map((t) => new Date(t)),
  ]
  for (const column of columns) {
    for (const missing of [undefined, 'first', 'last']) {
      for (const way of ['by', 'descending']) {
        const rows = range(300, (id) => ({ id, key: oneOf(missing ? [...column, null] : column) }))
        const first = { [way]: (row) => row.key, missing }
        for (const keys of [[first], [first, { descending: (row) => row.id }]]) {
          const expected = ArrayList.from(rows)
          expected.sortBy(...keys)
          let calls = 0
          const counted = { ...first, [way]: (row) => (calls++, row.key) }
          const queue = PriorityQueue.from(rows.slice(0, 100), counted, ...keys.slice(1))
          queue.addAll([...rows.slice(100), { id: -1, key: column[0] }])
          queue.removeIf((row) => row.id < 0)
          const shown = (row) =>
            keys.length > 1
              ? row.id
              : missing && /null|NaN|Invalid/.test(inspect(row.key))
                ? null
                : `${inspect(row.key)}`
          assert.deepEqual(drain(queue).map(shown), expected.map(shown).toArray())
          assert.equal(calls, 301)
        }
      }
    }
  }
})

test('refuses what has no order, and stays as it was', () => {
  for (const order of [[], [{}], [(x) => x], [{ by: (x) => x }]]) {
    const queue = PriorityQueue.from([2, 1, 3], ...order)
    for (const bad of [null, undefined, 'a', {}]) {
      assertRefused(queue, () => queue.add(bad), TypeError)
      assertRefused(queue, () => queue.addAll([0, 9, -1, bad]), TypeError)
      assertThrows(() => PriorityQueue.from([1, bad], ...order), TypeError)
    }
    assertThrows(() => new PriorityQueue(...order).add({}), TypeError)
    assertRefused(queue, () => queue.removeIf(async () => false), TypeError)
    assert.deepEqual(drain(queue), [1, 2, 3])
    assert.equal(queue.add('a'), true)
  }
  for (const order of [
    [10, 10],
    ['12'],
    [natural, natural],
    [{}, natural],
    [{ desc: natural }],
    [natural, [1]],
    [async () => 0],
  ])
    assertThrows(() => new PriorityQueue(...order), TypeError)
})

test('a comparator that throws at any call has changed nothing, and one that meddles is noticed', () => {
  const calls = [
    (q) => q.add(-1),
    (q) => q.addAll([9, -1, -2]),
    (q) => q.poll(),
    (q) => q.remove(1),
    (q) => q.removeIf((x) => x < 3),
  ]
  for (const asKey of [false, true]) {
    for (const call of calls) {
      for (let fatal = 0; fatal < 4; fatal++) {
        let left = Infinity
        let trouble = () => assert.fail()
        const compare = (a, b) => (left-- === 0 && trouble(), a - b)
        const queue = PriorityQueue.from(range(40), asKey ? { compare } : compare)
        left = fatal
        assertRefused(queue, () => call(queue), assert.AssertionError)
        left = fatal
        trouble = () => queue.add(100)
        assertThrows(() => call(queue), ConcurrentModificationError)
        // Only `removeIf` compares in a copy, and lets such a change stand.
        assert.deepEqual(drain(queue), call === calls[4] ? [...range(40), 100] : range(40))
      }
    }
  }
})

test('iterates, prints and compares by its elements, and fails fast', () => {
  const queue = PriorityQueue.from([3, 2, 1], { by: (x) => x })
  const seen = []
  queue.forEach(function (x, i) {
    this.push([x, i])
  }, seen)
  assert.deepEqual(seen, [
    [1, 0],
    [2, 1],
    [3, 2],
  ])
  assert.deepEqual(
    [[...queue], JSON.stringify(queue), `${queue}`, inspect(queue)],
    [[1, 2, 3], '[1,2,3]', '[1, 2, 3]', 'PriorityQueue(3) [ 1, 2, 3 ]'],
  )
  const used = PriorityQueue.from([0, 1, 3, 2], { by: (x) => x })
  used.poll()
  for (const [same, different] of DEEP_COMPARISONS) {
    same(queue, used)
    different(queue, PriorityQueue.from([1, 2, 4], { by: (x) => x }))
  }
  for (const change of [
    () => queue.add(0),
    () => queue.poll(),
    () => queue.removeIf((x) => x > 2),
    () => queue.clear(),
  ]) {
    const iterator = queue[Symbol.iterator]()
    assertThrows(() => queue.forEach(change), ConcurrentModificationError)
    assertThrows(() => iterator.next(), ConcurrentModificationError)
  }
})

test('an ArrayDeque is an ArrayList that works at the front, and a Stack is a Vector that works at the end', () => {
  const [deque, stack] = [ArrayDeque.of(1, null), Stack.of(1, null)]
  assert.deepEqual([deque instanceof ArrayList, stack instanceof Vector], [true, true])
  assert.deepEqual(
    [deque.push(0), deque.offer(2), deque.pop(), deque.poll(), deque.peek()],
    [undefined, true, 0, 1, null],
  )
  assert.deepEqual(
    [stack.push(2), stack.search(1), stack.search(9), stack.peek(), stack.pop(), stack.empty()],
    [2, 3, -1, 2, 2, false],
  )
  assert.deepEqual([new Stack().capacity, new Stack().empty()], [10, true])
  for (const member of ['pop', 'peek']) assertThrows(() => new Stack()[member](), EmptyStackError)
  assertThrows(() => new ArrayDeque().pop(), NoSuchElementError)
})

// Seeded random calls on a shared list and on the typed list of its type, which must agree.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { inspect } from 'node:util'
import * as api from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { writeObject } from 'native-arraylist/java'
import { seeded } from './support.mjs'

const TYPED = Object.keys(api).filter((name) => api[name].wrap)

/** For each member, its arguments. */
function callsFor(random, e, size) {
  const below = (n) => Math.floor(random() * n)
  const index = () => below(size + 2) - 1
  const value = () => (below(50) === 0 ? 'bad' : e(below(100)))
  const count = () => below([4, 40, 400, 400, 9000][below(5)])
  const values = () => Array.from({ length: count() }, () => e(below(100)))
  const key = (x) => Number(x) % 7
  const passes = (x, i) => (Number(x) + i) % 5 === 0
  const compare = () => [undefined, (a, b) => b - a, (a, b) => key(a) - key(b)][below(3)]
  const each = (names, args) => names.split(' ').map((name) => [name, args])
  return [
    ...each('isEmpty getFirst getLast removeFirst removeLast reverse toReversed', () => []),
    ...each('distinct sum mean median hashCode toArray toJSON toString join', () => []),
    ...each('values keys entries clone trimToSize toTypedArray sortedIndices', () => []),
    ...each('pollFirst pollLast', () => []),
    ...each('get at removeAt swapRemove', () => [index()]),
    ...each('add addFirst addLast remove contains binarySearch', () => [value()]),
    ...each('add set', () => [index(), value()]),
    ...each('indexOf lastIndexOf', () => [value(), index()]),
    ...each('swap removeRange slice', () => [index(), index()]),
    ...each('addAll addAll addAll containsAll retainAll', () => [values()]),
    ...each('addAll', () => [index(), values()]),
    ...each('removeAll', () => [values().slice(0, 20)]),
    ...each('removeIf find findIndex findLast findLastIndex some every count filter', () => [
      passes,
    ]),
    ...each('map flatMap forEach minBy maxBy sortBy sortedIndices', () => [key]),
    ...each('sum mean median distinct', () => [key]),
    ...each('variance deviation', () => [[undefined, key][below(2)]]),
    ...each('lowerBound upperBound', () => [value()]),
    ...each('indicesBetween', () => [value(), value()]),
    ...each('smallestIndices largestIndices', () => [count()]),
    ...each('histogram', () => [[10, 20.5, 70]]),
    ...each('sort toSorted min max', () => [compare()]),
    ...each('reduce reduceRight', () => [(a, b) => a - b]),
    ...each('smallest largest ensureCapacity', () => [count()]),
    ...each('fill', () => [value(), index(), index()]),
    ...each('replaceAll', () => [(x, i) => e((Number(x) + i) % 100)]),
    ...each('pick', () => [[index(), index()]]),
    ...each('quantile', () => [random()]),
    ...each('quantiles', () => [[random(), random()]]),
  ]
}

function outcome(call) {
  try {
    const result = call()
    return typeof result?.next === 'function' ? [...result] : result
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

function walk(list, start, value) {
  const cursor = list.listIterator(start)
  const steps = 'next set next remove remove add hasNext previous hasPrevious nextIndex'.split(' ')
  const seen = steps.map((name) => outcome(() => cursor[name](value)))
  cursor.forEachRemaining((x) => seen.push(x))
  return seen
}

test('the calls reach every member that a typed list has too', () => {
  const calledApart =
    'constructor size modCount capacity subList reversed asReadonly iterator listIterator shuffle clear equals'
  const called = [
    ...callsFor(seeded(1), Number, 1).map(([name]) => name),
    ...calledApart.split(' '),
  ]
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(SharedArrayList.prototype))
  assert.ok(members.includes('forEach'))
  assert.deepEqual(
    members.filter(
      (name) =>
        name in api.Int8ArrayList.prototype && !name.startsWith('$$') && !called.includes(name),
    ),
    [],
  )
})

for (const [seed, name] of TYPED.entries()) {
  test(`agrees with ${name}`, () => {
    const random = seeded(seed + 1)
    const below = (n) => Math.floor(random() * n)
    const e = name.startsWith('Big') ? BigInt : Number
    const { handle } = new SharedArrayList(globalThis[name.replace('List', '')])
    const roots = [SharedArrayList.attach(structuredClone(handle)), new api[name]()]
    let lists = roots
    const both = (what, call) => {
      const [ours, theirs] = lists.map((list) => outcome(() => call(list)))
      assert.deepEqual(ours, theirs, what)
    }
    for (let step = 0; step < 700; step++) {
      const size = outcome(() => lists[1].size)
      const roll = below(100)
      const from = below(size)
      if (roll < 8 || typeof size !== 'number') {
        both('size', (list) => list.size)
        lists = roots
      } else if (roll < 11) {
        const to = from + below(size - from + 1)
        lists = lists.map((list) => list.subList(from, to))
      } else if (roll < 14) lists = lists.map((list) => list.reversed())
      else if (roll < 15) lists = lists.map((list) => list.asReadonly())
      else if (roll < 16) roots.forEach((list) => list.add(e(1)))
      else if (roll < 18) both('cursor', (list) => walk(list, from, e(9)))
      else if (roll < 19) both('shuffle', (list) => list.shuffle(seeded(step)))
      else if (roll < 20) both('addAll of itself', (list) => list.addAll(list))
      else if (roll < 21) both('clear', (list) => list.clear())
      else if (roll < 22) both('writeObject', writeObject)
      else if (roll < 23) both('inspect', (list) => inspect(list).replace(/^\w+/, ''))
      else if (roll < 25) assert.ok(lists[0].equals(lists[1]) && lists[1].equals(lists[0]))
      else {
        const calls = callsFor(random, e, size)
        const [member, makeArguments] = calls[below(calls.length)]
        const args = makeArguments()
        both(`${member} at step ${step}`, (list) => list[member]?.(...args))
      }
      const [ours, theirs] = roots.map((list) => [
        list.toTypedArray(),
        list.capacity,
        list.modCount,
      ])
      assert.deepEqual(ours, theirs, `after step ${step}`)
    }
  })
}

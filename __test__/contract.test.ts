// The List contract, on every class and through every kind of view.

import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import {
  ArrayDeque,
  ArrayList,
  backend,
  ConcurrentModificationError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  isRandomAccess,
  LinkedList,
  NoSuchElementError,
  UnsupportedOperationError,
} from 'native-arraylist'
import { CopyOnWriteArrayList } from 'native-arraylist/concurrent'
import { describe, test } from 'vitest'
import {
  assertHolds,
  assertRefused,
  assertThrows,
  CLASSES,
  CONCURRENT_LISTS,
  range,
} from './support/lists'
import { MEMBERS, use } from './support/members'

test('runs on the backend that was asked for', () => {
  assert.equal(backend, process.env.NATIVE_ARRAYLIST_BACKEND)
})

const SHAPES = {
  root: (List, values) => List.from(values),
  subList: (List, values, pad) => List.of(pad, pad, ...values, pad).subList(2, 2 + values.length),
  reversed: (List, values) => List.from(values.toReversed()).reversed(),
  nested: (List, values, pad) =>
    List.of(pad, ...values.toReversed(), pad, pad, pad)
      .subList(0, values.length + 3)
      .reversed()
      .subList(2, 2 + values.length),
}

const CALLBACK_METHODS = [
  'forEach',
  'map',
  'filter',
  'find',
  'findIndex',
  'some',
  'every',
  'removeIf',
  'replaceAll',
  'sortBy',
]
const BULK_METHODS = ['addAll', 'removeAll', 'retainAll', 'containsAll']
const BAD_INDICES = [
  -1,
  4,
  1.5,
  NaN,
  Infinity,
  2 ** 32,
  '1',
  1n,
  null,
  Symbol('i'),
  Object.create(null),
]

/** What a copy-on-write list does where the others fail fast. */
function onSnapshots(make, holds) {
  test('outlives a structural change from any callback or iterable', () => {
    const rewritten = { replaceAll: [1, 1], sortBy: [1, 2], sort: [1, 2] }
    for (const method of [...CALLBACK_METHODS, 'reduce', 'sort']) {
      const list = make(1, 2)
      const call = () => list[method](() => (list.clear(), 1))
      if (method === 'removeIf') assertThrows(call, ConcurrentModificationError)
      else call()
      holds(list, ...(rewritten[method] ?? []))
    }
    for (const method of BULK_METHODS) {
      const list = make(1, 2)
      const meddler = {
        *[Symbol.iterator]() {
          yield list.removeLast()
        },
      }
      const call = () => list[method](meddler)
      if (method === 'addAll' || method === 'containsAll') assert.equal(call(), true)
      else assertThrows(call, ConcurrentModificationError)
      holds(list, ...(method === 'addAll' ? [1, 2] : [1]))
    }
  })

  test('for…of sees no change, and then stays finished', () => {
    for (const method of ['values', 'keys', 'entries']) {
      const list = make(1, 2, 3)
      const [running, finished] = [list[method](), list[method]()]
      assert.equal([...finished].length, 3)
      assert.deepEqual(finished.next(), { value: undefined, done: true })
      running.next()
      list.removeAt(1)
      assert.deepEqual([...running], [...[1, 2, 3][method]()].slice(1))
      assert.deepEqual(finished.next(), { value: undefined, done: true })
      const engineIterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()))
      assert.ok(Object.prototype.isPrototypeOf.call(engineIterator, running))
    }
  })

  test('a cursor sees no change, and makes none', () => {
    const list = make(1, 2, 3)
    const cursor = list.listIterator(1)
    assert.deepEqual([cursor.previousIndex(), cursor.nextIndex(), cursor.next()], [0, 1, 2])
    for (const method of ['remove', 'set', 'add'])
      assertRefused(list, () => cursor[method](5), UnsupportedOperationError)
    const rest = []
    cursor.forEachRemaining((x, i) => rest.push(x, i))
    assert.deepEqual(rest, [3, 2])
    assertThrows(() => cursor.next(), NoSuchElementError)
    list.clear()
    assert.deepEqual([cursor.previous(), cursor.previous(), cursor.previous()], [3, 2, 1])
    assertThrows(() => cursor.previous(), NoSuchElementError)
  })
}

function contract(List, e, shape) {
  const es = (...numbers) => numbers.map(e)
  const make = (...numbers) => SHAPES[shape](List, es(...numbers), e(99))
  const holds = (list, ...numbers) => assertHolds(list, es(...numbers))
  const copiesOnWrite = List === CopyOnWriteArrayList
  /** Each of these tests has a twin in `onSnapshots`. */
  const testFailFast = copiesOnWrite ? () => {} : test

  const members = MEMBERS.filter(({ name }) => name in make())
  const ofViews = members.filter(({ name }) => name in make().reversed())

  test('reads', () => {
    const list = make(5, 6, 7)
    assert.deepEqual([list.get(1), list.get(-0), list.getFirst(), list.getLast()], es(6, 5, 5, 7))
    assert.deepEqual(
      [-1, 0.9, NaN, '1'].map((i) => list.at(i)),
      es(7, 5, 5, 6),
    )
    assert.deepEqual([list.at(3), list.at(-4)], [undefined, undefined])
    assert.deepEqual([list.isEmpty(), make().isEmpty()], [false, true])
    assert.deepEqual([list.length, list[0]], [undefined, undefined])
    assert.equal(isRandomAccess(list), List !== LinkedList)
  })

  test('writes', () => {
    const list = make(1, 2)
    assert.equal(list.set(1, e(3)), e(2))
    assert.equal(list.add(e(4)), true)
    assert.equal(list.add(1, e(5)), undefined)
    list.addFirst(e(6))
    list.addLast(e(7))
    assert.equal(list.addAll(new Set(es(8, 9))), true)
    assert.equal(list.addAll(2, es(10, 11).values()), true)
    assert.equal(list.addAll([]), false)
    holds(list, 6, 1, 10, 11, 5, 3, 4, 7, 8, 9)
    assertRefused(list, () => es(1).forEach(list.add, list), TypeError)
    assertRefused(list, () => list.add(), TypeError)
  })

  test('removes', () => {
    const list = make(...range(12))
    assert.deepEqual(
      [list.removeAt(3), list.removeFirst(), list.removeLast(), list.swapRemove(1)],
      es(3, 0, 11, 2),
    )
    assert.deepEqual([list.remove(e(5)), list.remove(e(99))], [true, false])
    holds(list, 1, 10, 4, 6, 7, 8, 9)
    list.removeRange(1, 3)
    assert.deepEqual([list.removeAll(es(7, 50)), list.removeAll(es(99))], [true, false])
    assert.deepEqual([list.retainAll(es(1, 6, 8)), list.retainAll(list)], [true, false])
    assert.deepEqual([list.removeIf((_, i) => i === 0), list.removeIf(() => false)], [true, false])
    assert.equal(list.swapRemove(1), e(8))
    holds(list, 6)
    list.clear()
    for (const method of ['getFirst', 'getLast', 'removeFirst', 'removeLast']) {
      assertRefused(list, () => list[method](), NoSuchElementError)
    }
  })

  test('pollFirst and pollLast give undefined when it is empty', () => {
    const list = make(1, 2, 3)
    assertThrows(() => list.asReadonly().pollFirst(), UnsupportedOperationError)
    assert.deepEqual(
      [list.pollLast(), list.pollFirst(), list.pollLast(), list.pollFirst(), list.pollLast()],
      [e(3), e(1), e(2), undefined, undefined],
    )
  })

  test('no iterator or cursor prints any element', () => {
    const list = make(71, 72)
    const walkers = [
      'values',
      'keys',
      'entries',
      'iterator',
      'listIterator',
      'elements',
      'descendingIterator',
    ]
    for (const walker of walkers.map((member) => list[member]?.()).filter(Boolean))
      assert.match(JSON.stringify(walker) + inspect(walker, { depth: null }), /^\{\}\w+ \{\}$/)
    assert.doesNotMatch(inspect(list, { depth: null, showHidden: true }), /99/)
  })

  test('refuses bad indices', () => {
    const list = make(1, 2, 3)
    assertThrows(() => list.get(5), IndexOutOfBoundsError, /^Index: 5, Size: 3$/)
    const atElement = [
      (i) => list.get(i),
      (i) => list.set(i, e(0)),
      (i) => list.removeAt(i),
      (i) => list.swapRemove(i),
      (i) => list.swap(0, i),
    ]
    const between = [
      (i) => list.add(i, e(0)),
      (i) => list.addAll(i, es(0)),
      (i) => list.removeRange(0, i),
      (i) => list.subList(i, 4),
    ]
    for (const call of [...atElement, ...between]) {
      for (const i of [...BAD_INDICES, undefined])
        assertRefused(list, () => call(i), IndexOutOfBoundsError)
    }
    for (const call of atElement) assertRefused(list, () => call(3), IndexOutOfBoundsError)
    for (const i of BAD_INDICES) assertThrows(() => list.listIterator(i), IndexOutOfBoundsError)
    assertRefused(list, () => list.removeRange(2, 1), IndexOutOfBoundsError)
    assertRefused(
      list,
      () => list.subList(2, 1),
      copiesOnWrite ? IndexOutOfBoundsError : IllegalArgumentError,
    )
  })

  test('refuses arguments of the wrong type, when empty too', () => {
    for (const list of [make(), make(1)]) {
      for (const method of [...CALLBACK_METHODS, 'reduce', 'sort', 'toArray']) {
        assertRefused(list, () => list[method](1, 1), TypeError)
      }
      for (const method of BULK_METHODS) {
        for (const bad of ['12', '', 1, null, undefined, { length: 0 }])
          assertRefused(list, () => list[method](bad), TypeError)
      }
      assertRefused(list, () => list.binarySearch(e(1), 1), TypeError)
      assertRefused(list, () => list.iterator().forEachRemaining(), TypeError)
    }
  })

  test('searches', () => {
    const list = make(1, 3, 3, 7)
    assert.deepEqual(
      [list.indexOf(e(3)), list.lastIndexOf(e(3)), list.indexOf(e(99)), list.lastIndexOf(e(99))],
      [1, 2, -1, -1],
    )
    assert.deepEqual(
      [e(7), e(2), '7', null, undefined, {}].map((x) => list.contains(x)),
      [true, false, false, false, false, false],
    )
    assert.deepEqual(
      [[], es(7, 1), es(1, 2), range(40, () => e(3)), [...range(40, () => e(3)), 'x']].map((x) =>
        list.containsAll(x),
      ),
      [true, true, false, true, false],
    )
    assert.deepEqual(
      es(0, 3, 4, 8).map((x) => list.binarySearch(x)),
      [-1, 1, -4, -5],
    )
    assert.equal(
      list.reversed().binarySearch(e(1), (a, b) => Number(b) - Number(a)),
      3,
    )
    assertThrows(() => list.binarySearch('3'), TypeError)
  })

  test('reorders in place, and sorts stably', () => {
    const list = make(10, 9, 21, 2, 11)
    assert.equal(
      list.sortBy((x) => Number(x) % 10),
      undefined,
    )
    holds(list, 10, 21, 11, 2, 9)
    list.sort((a, b) => (Number(a) % 2) - (Number(b) % 2))
    holds(list, 10, 2, 21, 11, 9)
    list.sort()
    list.reverse()
    list.swap(0, 1)
    list.replaceAll((x, i) => x + e(i))
    holds(list, 11, 22, 12, 12, 6)
    list.fill(e(4))
    holds(list, 4, 4, 4, 4, 4)
  })

  test('iterates and derives', () => {
    const list = make(4, 5, 6)
    assert.deepEqual(
      [[...list], [...list.values()], [...list.keys()]],
      [es(4, 5, 6), es(4, 5, 6), [0, 1, 2]],
    )
    assert.deepEqual([...list.entries()], [...es(4, 5, 6).entries()])
    const mapped = list.map((x, i) => `${i}${x}`)
    assert.deepEqual(
      [mapped.constructor, mapped.capacity, mapped.toArray()],
      [ArrayList, 3, ['04', '15', '26']],
    )
    const filtered = list.filter((x) => x > 4)
    assert.deepEqual(
      [filtered.constructor, filtered.capacity ?? 2, filtered.toArray()],
      [List, 2, es(5, 6)],
    )
    assert.equal(
      list.reduce((a, x) => a + x),
      e(15),
    )
    assert.equal(
      list.reduce((a, x, i) => `${a} ${i}:${x}`, undefined),
      'undefined 0:4 1:5 2:6',
    )
    assertThrows(() => make().reduce((a) => a), TypeError)
    assert.deepEqual([list.find((x) => x > 4), list.find((x) => x > 6)], [e(5), undefined])
    assert.deepEqual(
      [list.findIndex((x) => x > 5), list.some((x) => x > 5), list.every((x) => x > 4)],
      [2, true, false],
    )
    assert.deepEqual(
      [list.join(), list.join(''), `${list}`, `${make()}`],
      ['4,5,6', '456', '[4, 5, 6]', '[]'],
    )
  })

  test('gives callbacks the value and index of this view, once each', () => {
    for (const method of CALLBACK_METHODS) {
      const calls = []
      const keepGoing = method === 'every' ? true : e(0)
      make(4, 5, 6)[method]((...args) => (calls.push(args), keepGoing))
      assert.deepEqual(
        calls,
        es(4, 5, 6).map((x, i) => [x, i]),
        method,
      )
    }
  })

  testFailFast('notices a structural change from any callback or iterable', () => {
    for (const method of [...CALLBACK_METHODS, 'reduce', 'sort']) {
      const list = make(1, 2)
      assertThrows(() => list[method](() => (list.clear(), 1)), ConcurrentModificationError)
      holds(list)
    }
    for (const method of BULK_METHODS) {
      const list = make(1, 2)
      const meddler = {
        *[Symbol.iterator]() {
          yield list.removeLast()
        },
      }
      assertThrows(() => list[method](meddler), ConcurrentModificationError)
      holds(list, 1)
    }
  })

  test('loses nothing when a callback or iterable throws', () => {
    const list = make(3, 2, 1)
    const failLate = (x) => (x === e(1) ? assert.fail() : e(9))
    for (const method of ['removeIf', 'sortBy'])
      assertRefused(list, () => list[method](failLate), assert.AssertionError)
    assertRefused(
      list,
      () => list.sort((a, b) => -Number(failLate(a) + failLate(b))),
      assert.AssertionError,
    )
    const broken = {
      *[Symbol.iterator]() {
        yield* es(3, 1)
        assert.fail()
      },
    }
    for (const method of BULK_METHODS)
      assertRefused(list, () => list[method](broken), assert.AssertionError)
    assert.throws(() => list.replaceAll(failLate))
    holds(list, ...(copiesOnWrite ? [3, 2, 1] : [9, 9, 1]))
  })

  testFailFast('for…of notices every structural change, and then stays finished', () => {
    for (const method of ['values', 'keys', 'entries']) {
      const list = make(1, 2, 3)
      const [running, finished] = [list[method](), list[method]()]
      assert.equal([...finished].length, 3)
      running.next()
      running.next()
      list.removeAt(1)
      assertThrows(() => running.next(), ConcurrentModificationError)
      assert.deepEqual(finished.next(), { value: undefined, done: true })
      const engineIterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()))
      assert.ok(Object.prototype.isPrototypeOf.call(engineIterator, running))
    }
  })

  test('only some calls are structural', () => {
    const list = make(1, 2, 3)
    const { modCount } = list
    list.set(0, e(5))
    list.swap(0, 1)
    list.reverse()
    list.fill(e(1))
    assert.equal(list.modCount, copiesOnWrite ? modCount + 4 : modCount)
    list.swapRemove(0)
    assert.notEqual(list.modCount, copiesOnWrite ? modCount + 4 : modCount)
  })

  testFailFast('edits through a cursor', () => {
    const list = make(1, 2, 3)
    const cursor = list.listIterator(1)
    assertThrows(() => cursor.remove(), IllegalStateError)
    assert.deepEqual([cursor.previousIndex(), cursor.nextIndex(), cursor.next()], [0, 1, e(2)])
    cursor.set(e(5))
    cursor.add(e(6))
    assertThrows(() => cursor.remove(), IllegalStateError)
    assert.deepEqual([cursor.previous(), cursor.previous()], es(6, 5))
    cursor.remove()
    const rest = []
    cursor.forEachRemaining((x, i) => rest.push(x, i))
    assert.deepEqual(rest, [e(6), 1, e(3), 2])
    assert.deepEqual([cursor.hasNext(), cursor.hasPrevious()], [false, true])
    assertThrows(() => cursor.next(), NoSuchElementError)
    assertThrows(() => list.listIterator().previous(), NoSuchElementError)
    holds(list, 1, 6, 3)
    const remover = list.iterator()
    assertThrows(
      () => remover.forEachRemaining(() => remover.remove()),
      ConcurrentModificationError,
    )
    holds(list, 6, 3)
    assertThrows(
      () => list.iterator().forEachRemaining(() => list.clear()),
      ConcurrentModificationError,
    )
  })

  if (copiesOnWrite) onSnapshots(make, holds)

  test('takes itself and its views as arguments', () => {
    const list = make(1, 2, 3)
    list.addAll(1, list)
    list.addAll(list.subList(0, 3).reversed())
    holds(list, 1, 1, 2, 3, 2, 3, 2, 1, 1)
    list.removeAll(list.subList(0, 3))
    holds(list, 3, 3)
  })

  test('the table says truly which members write', () => {
    for (const { name, writes } of members) {
      const list = make(3, 1, 2)
      const [{ modCount }, earlier] = [list, list.values()]
      use(list, name, e)
      assert.equal(`${list}` !== '[3, 1, 2]' || list.modCount !== modCount, writes, String(name))
      if (copiesOnWrite) assert.deepEqual([...earlier], [3, 1, 2], String(name))
    }
  })

  testFailFast('every member with a callback notices a structural change from it', () => {
    for (const { name } of members.filter((row) => row.callsBack)) {
      let calls = 0
      use(make(3, 1, 2), name, e, (x) => (calls++, x))
      // A change in the last call is the one that a loop's own checks would miss.
      for (const fatal of new Set([1, calls])) {
        const list = make(3, 1, 2)
        let left = fatal
        const meddle = (x) => (--left === 0 && list.addLast(e(4)), x)
        assert.throws(() => use(list, name, e, meddle), ConcurrentModificationError, name)
        assert.equal(list.size, 4, name)
        if (name !== 'replaceAll') holds(list, 3, 1, 2, 4)
      }
    }
  })

  test('a stale sublist throws from every member', () => {
    const list = make(1, 2, 3)
    const stale = list.subList(0, 2).reversed()
    list.removeLast()
    for (const { name } of ofViews)
      assertThrows(() => use(stale, name, e), ConcurrentModificationError)
    assert.match(inspect(stale), /structurally changed/)
  })

  test('a read-only view is live and refuses every write', () => {
    const list = make(1, 2)
    const view = list.asReadonly()
    list.add(e(3))
    holds(view, 1, 2, 3)
    assert.equal(view.modCount, list.modCount)
    for (const frozen of [view, view.reversed(), view.subList(0, 1)]) {
      const cursor = frozen.listIterator()
      const edits = ['remove', 'set', 'add'].map((method) => () => cursor[method](e(0)))
      const writes = ofViews
        .filter((row) => row.writes)
        .map((row) => () => use(frozen, row.name, e))
      const idle = [
        () => frozen.add(0, e(1)),
        () => frozen.addAll(0, []),
        () => frozen.removeRange(0, 0),
      ]
      for (const write of [...writes, ...idle, ...edits])
        assertRefused(list, write, UnsupportedOperationError)
    }
  })

  test('compares, hashes and copies as a whole', () => {
    const list = make(1, 2, 3)
    assert.deepEqual(
      [LinkedList.from(es(1, 2, 3)), list, make(1, 2), make(1, 2, 4), es(1, 2, 3), null].map((x) =>
        list.equals(x),
      ),
      [true, true, false, false, false, false],
    )
    assert.deepEqual([list.hashCode(), make().hashCode()], [30817, 1])
    assert.deepEqual(list.toJSON(), es(1, 2, 3))
    const [long, short] = [range(5), range(2)]
    assert.equal(list.toArray(long), long)
    assert.deepEqual(
      [long, list.toArray(short), short],
      [[...es(1, 2, 3), null, 4], es(1, 2, 3), [0, 1]],
    )
    assert.throws(() => assert.deepStrictEqual(list, make(1, 2, 4)), assert.AssertionError)
    assert.equal(
      inspect(list),
      `${List.name}${shape === 'root' ? '' : ' view'}(3) ${inspect(es(1, 2, 3))}`,
    )
  })
}

for (const { name, List, e } of [
  ...CLASSES,
  ...CONCURRENT_LISTS,
  { name: 'ArrayDeque', List: ArrayDeque, e: Number },
]) {
  for (const shape of Object.keys(SHAPES))
    describe(`${name}, ${shape}`, () => contract(List, e, shape))

  describe(name, () => {
    test('is built from any iterable but a string', () => {
      const values = [1, 2, 3].map(e)
      for (const list of [
        new List(values),
        new List(new Set(values)),
        List.of(...values),
        List.from([1, 1, 1], (x, i) => e(x + i)),
      ]) {
        assertHolds(list, values)
      }
      for (const bad of ['12', null, {}, true]) {
        assertThrows(() => new List(bad), TypeError)
        assertThrows(() => List.from(bad), TypeError)
      }
      assertThrows(() => List.from([], 1), TypeError)
    })

    test('clones', () => {
      const list = List.of(e(1))
      list.add(e(2))
      const copy = list.clone()
      list.set(0, e(9))
      assert.deepEqual([copy.toArray(), copy.capacity ?? 2, copy.modCount], [[e(1), e(2)], 2, 0])
      assert.equal(list.reversed().clone, undefined)
    })

    test('builds subclasses through their constructor', () => {
      class Tagged extends List {
        constructor(...args) {
          super()
          this.args = args
        }
      }
      const list = Tagged.of(e(1))
      for (const made of [
        list,
        Tagged.from(list),
        list.clone(),
        list.reversed().filter(() => true),
      ]) {
        assert.deepEqual([made.constructor, made.args, made.toArray()], [Tagged, [], [e(1)]])
      }
    })

    test('nests views to any depth', () => {
      const list = List.of(e(1), e(2))
      const outer = list.subList(0, 2)
      let view = outer
      for (let depth = 0; depth < 30_000; depth++) view = view.reversed().subList(0, 2)
      view.add(1, e(3))
      if (List === CopyOnWriteArrayList) assertThrows(() => outer.size, ConcurrentModificationError)
      else assertHolds(outer, [1, 3, 2].map(e))
      for (const each of [list, view]) assertHolds(each, [1, 3, 2].map(e))
    })

    test('prints a long list cut short', () => {
      const values = range(5000, (i) => e(i % 100))
      assert.equal(inspect(List.from(values)), `${name}(5000) ${inspect(values)}`)
    })
  })
}

// Lists inside real test tools and frameworks.

import loose from 'node:assert'
import assert from 'node:assert/strict'
import { Console } from 'node:console'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { inspect } from 'node:util'
import { deserialize, serialize } from 'node:v8'
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import { effect, isReactive, reactive, toRaw } from '@vue/reactivity'
import { expect as chai } from 'chai'
import { expect as jest } from 'expect'
import { produce } from 'immer'
import lodash from 'lodash'
import { autorun, observable, runInAction } from 'mobx'
import * as api from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { writeObject } from 'native-arraylist/java'
import { describe, expect as vitest, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/lib/project.mjs'
import { assertHolds, assertThrows, CLASSES, range } from '../support/lists'
import { VIEWS } from '../support/shapes'

const { ArrayList, Float64ArrayList, LinkedList, PriorityQueue } = api

function passes(check) {
  try {
    return check() !== false
  } catch {
    return false
  }
}

const TOOLS = {
  deepEqual: (a, b) => loose.deepEqual(a, b),
  Vitest: (a, b) => vitest(a).toEqual(b),
  deepStrictEqual: (a, b) => assert.deepStrictEqual(a, b),
  Jest: (a, b) => jest(a).toEqual(b),
  'Jest, strict': (a, b) => jest(a).toStrictEqual(b),
  Chai: (a, b) => chai(a).to.deep.equal(b),
  lodash: (a, b) => lodash.isEqual(a, b),
}
const RIGHT_ON_VIEWS = ['deepEqual', 'Vitest']

function throughPort(value) {
  const { port1, port2 } = new MessageChannel()
  port1.postMessage(value)
  const { message } = receiveMessageOnPort(port2)
  port1.close()
  return message
}

const SERIALIZERS = {
  structuredClone,
  postMessage: throughPort,
  'v8.serialize': (value) => deserialize(serialize(value)),
}

function printed(method, value) {
  const stream = new PassThrough()
  new Console(stream)[method](value)
  return stream.read().toString()
}

/** Typed arrays cannot be frozen, and the engine's own constructors are no part of a list. */
function deepFreeze(value) {
  if (Object(value) !== value || ArrayBuffer.isView(value) || Object.isFrozen(value)) return value
  if (globalThis[value.name] === value) return value
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key])
  return value
}

for (const { name, List, e } of CLASSES) {
  /** The same elements as `List.from(values)`, with another capacity, head and `modCount`. */
  function worn(values) {
    const list = new List()
    for (const value of [e(9), ...values]) list.add(value)
    list.removeFirst()
    return list
  }

  describe(name, () => {
    for (const [tool, compare] of Object.entries(TOOLS)) {
      test(`${tool} goes by the elements`, () => {
        for (const size of List === ArrayList ? [3, 40, 1100] : [3, 40]) {
          const values = range(size, (i) => e(i % 100))
          const changed = values.with(-1, e(101))
          const [a, b] = [List.from(values), worn(values)]
          compare({ list: a }, { list: b })
          compare(a, a.clone())
          b.set(size - 1, e(101))
          assert.equal(
            passes(() => compare(a, b)),
            false,
          )
          for (const make of [VIEWS.subList, VIEWS.reversed]) {
            const [view, twin] = [make(List, values, e(1)), make(List, values, e(2))]
            assert.equal(
              passes(() => compare(view, make(List, changed, e(1)))),
              false,
            )
            assert.equal(
              passes(() => compare(view, twin)),
              RIGHT_ON_VIEWS.includes(tool),
            )
            compare(view.slice(), twin.slice())
          }
        }
      })
    }

    test('works after cloneDeep, and shares nothing with the original', () => {
      const list = worn([1, 2, 3].map(e))
      const copy = lodash.cloneDeep({
        list,
        view: list.subList(1, 3).reversed(),
        frozen: list.asReadonly(),
      })
      copy.view.add(e(4))
      assertHolds(copy.list, [1, 4, 2, 3].map(e))
      assertHolds(copy.frozen, [1, 4, 2, 3].map(e))
      assertThrows(() => copy.frozen.clear(), api.UnsupportedOperationError)
      assert.equal(copy.view.filter(Boolean).constructor, List)
      assertHolds(list, [1, 2, 3].map(e))
      assert.equal(
        passes(() => loose.deepEqual(copy.list, list)),
        false,
      )
      assertHolds(lodash.cloneDeep(copy.view), [3, 2, 4].map(e))
      assert.equal(lodash.cloneDeep(List.from(range(30_000, () => e(1)))).size, 30_000)
    })

    test('a deep copy of a sublist is stale if the root shrinks during the copying', () => {
      const list = List.from(range(100, () => e(1)))
      const copy = lodash.cloneDeepWith(list.subList(0, 100).subList(40, 60), (value) => {
        if (value === list) list.removeRange(5, 100)
      })
      assertThrows(() => copy.get(10), api.ConcurrentModificationError)
      assertThrows(() => copy.set(10, e(2)), api.ConcurrentModificationError)
    })

    test("Vue's effects see every change, at any size and through views", () => {
      const changes = [
        (list) => list.set(0, e(99)),
        (list) => list.swap(0, 1),
        (list) => list.reverse(),
        (list) => list.sort(),
        (list) => list.fill(e(5)),
        (list) => list.replaceAll(() => e(5)),
        (list) => list.shuffle(() => 0),
        (list) => list.addFirst(e(5)),
        (list) => list.add(e(5)),
        (list) => list.removeFirst(),
        (list) => list.swapRemove(0),
        (list) => list.removeIf((_, i) => i === 0),
        (list) => list.subList(0, 2).add(0, e(5)),
        (list) => list.reversed().set(list.size - 1, e(5)),
        (list) => ((cursor) => (cursor.next(), cursor.set(e(5))))(list.listIterator()),
      ]
      const reads = [
        (list) => list.at(0),
        (list) => [...list].join(),
        (list) => list.sum(),
        (list) => list.asReadonly().find(() => true),
        (list) => list.iterator().next(),
      ]
      for (const size of [3, 1100]) {
        for (const change of changes) {
          const list = reactive(List.from(range(size, (i) => e((size - i) % 97))))
          // As in a component, which renders after the change and not in the middle of it.
          const watchers = reads.map((read) => {
            const watcher = { read }
            effect(() => (watcher.seen = read(list)), { scheduler: () => (watcher.stale = true) })
            return watcher
          })
          change(list)
          for (const { read, seen, stale } of watchers)
            assert.ok(stale || seen === read(toRaw(list)), `${change}`)
        }
      }
    })
  })
}

/** Sorted values lie in a queue as they do in a list, so the same tests serve. */
const QUEUES = [[], [(x) => x], [{ by: (x) => x }]].map((order) => ({
  name: 'PriorityQueue',
  List: { from: (values) => PriorityQueue.from(values, ...order) },
  e: Number,
}))

for (const { name, List, e } of [...CLASSES, ...QUEUES]) {
  describe(name, () => {
    const three = [101, 102, 103].map(e)
    const four = [...three, e(104)]

    for (const [tool, copy] of Object.entries(SERIALIZERS)) {
      test(`${tool} loses the elements of a list, and keeps those of its array`, () => {
        const list = List.from(three)
        if (list instanceof PriorityQueue) assert.throws(() => copy(list), /could not be cloned/)
        else {
          const lost = copy(list)
          assert.equal(Object.getPrototypeOf(lost), Object.prototype)
          assert.doesNotMatch(inspect(lost, { depth: null }), /101n?, 102n?, 103/)
        }
        assertHolds(List.from(copy(list.toArray())), three)
      })
    }

    test('Immer changes the base state, unless the recipe copies the list', () => {
      const base = { list: List.from(three) }
      const next = produce(base, (draft) => {
        draft.list = List.from(draft.list)
        draft.list.add(e(104))
      })
      assertHolds(base.list, three)
      assertHolds(next.list, four)

      // Immer has frozen `next`, which does not protect the list in it.
      assert.ok(Object.isFrozen(next))
      assert.equal(
        produce(next, (draft) => void draft.list.remove(four[3])),
        next,
      )
      assertHolds(next.list, three)
    })

    test('MobX misses a change within a list, and sees a copy that is assigned', () => {
      const state = observable({ list: List.from(three) })
      const seen = []
      onTestFinished(autorun(() => seen.push(state.list.toArray())))
      runInAction(() => state.list.clear())
      assert.deepEqual(seen, [three])
      runInAction(() => {
        const list = List.from(state.list)
        list.addAll(four)
        state.list = list
      })
      assert.deepEqual(seen, [three, four])
    })

    test("lodash's collection functions are wrong on a list, and right on its array", () => {
      const answers = (values) => [
        lodash.size(values),
        lodash.includes(values, three[0]),
        lodash.map(values, (value) => typeof value),
        lodash.filter(values, (value) => value === three[1]),
      ]
      const list = List.from(three)
      assert.deepEqual(answers(list), [1, false, ['object'], []])
      assert.deepEqual(answers(list.toArray()), [
        3,
        true,
        three.map((value) => typeof value),
        [three[1]],
      ])
    })

    test("lodash's clone shares the elements, and from does not", () => {
      const list = List.from(three)
      const own = List.from(list)
      lodash.clone(list).add(e(104))
      assertHolds(list, four)
      assertHolds(own, three)
    })

    test('console.log shows the elements, and console.table only those of an array', () => {
      const list = List.from(three)
      assert.match(printed('log', list), new RegExp(`^${name}\\(3\\) \\[ 101n?, 102n?, 103n? ]`))
      assert.match(printed('table', list), /modCount/)
      assert.doesNotMatch(printed('table', list), /101.*\n.*102.*\n.*103/)
      assert.match(printed('table', list.toArray()), /101.*\n.*102.*\n.*103/)
    })

    test('Object.freeze stops no change, and a deep freeze stops them all', () => {
      const list = Object.freeze(List.from(three))
      list.removeIf((_, i) => i === 0)
      list.clear()
      list.addAll(four)
      Object.values(list).forEach(deepFreeze)
      for (const change of [
        () => list.add(e(1)),
        () => list.remove(four[0]),
        () => list.retainAll([]),
        () => list.clear(),
      ])
        assert.throws(change, TypeError)
      if (list.set) assert.throws(() => list.set(0, e(1)), TypeError)
      if (list.view) assert.throws(() => list.view(), TypeError)
      assert.throws(() => loose.deepEqual(list, List.from(four)))
      assert.deepEqual(list.toArray(), four)
      const copy = List.from(list)
      copy.remove(four[3])
      assertHolds(copy, three)
    })
  })
}

for (const { List } of QUEUES) {
  for (const [tool, compare] of Object.entries(TOOLS)) {
    test(`${tool} goes by a queue's elements, also after it was cleared`, () => {
      const [a, b] = [List.from([1, 2, 3]), List.from(range(40))]
      assert.throws(() => assert.notEqual(compare(a, b), false))
      b.clear()
      b.addAll([1, 2, 3])
      assert.notEqual(compare({ queue: a }, { queue: b }), false)
    })
  }

  test('a queue works after cloneDeep, and shares nothing with the original', () => {
    const queue = List.from([1, 2, 3])
    const copy = lodash.cloneDeep(queue)
    copy.add(0)
    assert.deepEqual([copy.poll(), copy.poll(), JSON.stringify(queue)], [0, 1, '[1,2,3]'])
  })

  test("Vue's effects see every change to a queue", () => {
    for (const change of [
      (queue) => queue.add(0),
      (queue) => queue.poll(),
      (queue) => queue.removeAll([1]),
      (queue) => queue.clear(),
      (queue) => ((cursor) => (cursor.next(), cursor.remove()))(queue.iterator()),
    ]) {
      for (const read of [(q) => q.peek(), (q) => q.size, (q) => [...q].join(), (q) => `${q}`]) {
        const queue = reactive(List.from([1, 2, 3]))
        let stale = false
        effect(() => read(queue), { scheduler: () => (stale = true) })
        change(queue)
        assert.ok(stale, `${read} after ${change}`)
      }
    }
  })
}

test('a reactive queue finds an object that was just added', () => {
  const queue = reactive(new PriorityQueue((job) => job.due))
  queue.addAll(range(100, (due) => ({ due })))
  range(90, () => queue.poll())
  const job = { due: 95 }
  queue.add(job)
  assert.deepEqual(
    [queue.contains(job), queue.contains(reactive(job)), queue.containsAll(Array(20).fill(job))],
    [true, true, true],
  )
  assert.deepEqual([queue.remove(job), queue.add(job), queue.removeAll([job])], [true, true, true])
  assert.equal(queue.size, 10)
})

for (const List of [ArrayList, LinkedList]) {
  test(`a reactive ${List.name} finds an object that was just added`, () => {
    const list = reactive(List.from(range(50, () => ({}))))
    const object = {}
    list.add(object)
    assert.ok(isReactive(list.getLast()))
    for (const sought of [object, reactive(object)])
      assert.deepEqual(
        [
          list.indexOf(sought),
          list.reversed().lastIndexOf(sought),
          list.subList(48, 51).indexOf(sought),
        ],
        [50, 0, 2],
      )
    assert.deepEqual([list.remove(object), list.size], [true, 50])
    list.add(object)
    assert.deepEqual(
      [list.containsAll(Array(20).fill(object)), list.removeAll([object]), list.size],
      [true, true, 50],
    )
  })
}

test("a reactive shared list's views and cursors take the lock, and publish their changes", () => {
  const changes = [
    [(list) => list.subList(0, 2).add(4), [1, 2, 4, 3]],
    [(list) => list.reversed().add(4), [4, 1, 2, 3]],
    [(list) => list.subList(0, 2).clear(), [3]],
    [(list) => list.listIterator(1).add(4), [1, 4, 2, 3]],
    [(list) => ((cursor) => (cursor.next(), cursor.remove()))(list.iterator()), [2, 3]],
  ]
  for (const [change, expected] of changes) {
    const list = new SharedArrayList(Int32Array)
    list.addAll([1, 2, 3])
    change(reactive(list))
    assert.deepEqual(list.toArray(), expected)
  }
})

test('a proxy that hides the lock of a shared list is refused', () => {
  const hide = (target) =>
    new Proxy(target, {
      get(_, key, receiver) {
        const value = Reflect.get(target, key, receiver)
        if (key === 'enlarge') return value.bind()
        return typeof value === 'object' && Object.isExtensible(value) && key !== 'data'
          ? hide(value)
          : value
      },
    })
  assertThrows(() => hide(new SharedArrayList(Int32Array)).reversed(), api.IllegalStateError)
})

test('an effect that runs at once ends with the result of every overwrite', () => {
  const overwrites = [
    (list) => list.replaceAll((x) => 10 * x),
    (list) => list.subList(1, 3).replaceAll((x) => 10 * x),
    (list) => list.set(0, 7),
    (list) => list.swap(0, 1),
    (list) => list.fill(7),
    (list) => list.reverse(),
    (list) => list.shuffle(() => 0),
    (list) => list.sort((a, b) => b - a),
    (list) => ((cursor) => cursor.set(cursor.next() + 1))(list.listIterator()),
  ]
  for (const List of [ArrayList, Float64ArrayList, LinkedList]) {
    for (const overwrite of overwrites) {
      const list = reactive(List.from(range(40, (i) => i + 0.5)))
      let seen
      effect(() => (seen = list.join()))
      overwrite(list)
      assert.equal(seen, toRaw(list).join(), `${overwrite}`)
    }
  }
})

test('an effect that runs at once reads no empty slot while an end is removed', () => {
  const list = reactive(ArrayList.of('a', 'b', 'c'))
  let seen
  effect(() => (seen = list.map((word) => word.toUpperCase()).join()))
  list.removeFirst()
  list.removeLast()
  assert.equal(seen, 'B')
})

test("Vue's effects miss a write through view(), and see one through set", () => {
  const list = reactive(Float64ArrayList.of(1, 2))
  const values = list.view()
  let seen
  effect(() => (seen = list.join()))
  values[0] = 7
  assert.equal(seen, '1,2')
  list.set(1, 8)
  assert.equal(seen, '7,8')
})

test('JSON.stringify writes the elements', () => {
  for (const List of [ArrayList, Float64ArrayList, LinkedList])
    assert.equal(JSON.stringify({ list: List.of(1, 2) }), '{"list":[1,2]}')
})

test("cloneDeep's copy has no spare capacity and a modCount of 0", () => {
  const list = new Float64ArrayList(100)
  list.addAll([1, 2])
  const { capacity, modCount } = lodash.cloneDeep(list)
  assert.deepEqual([capacity, modCount], [2, 0])
})

test('two effects that only write do not wake each other', () => {
  const list = reactive(Float64ArrayList.of(0, 0))
  let runs = 0
  for (const index of [0, 1]) effect(() => list.set(index, ++runs))
  assert.equal(runs, 2)
})

test('a deeply frozen list never passes for another', () => {
  const freeze = (list) => (Object.values(list).forEach(Object.freeze), Object.freeze(list))
  assert.equal(
    passes(() => loose.deepEqual(freeze(ArrayList.of(1)), freeze(ArrayList.of(2)))),
    false,
  )
})

test('structuredClone neither fails on a list nor copies a slab', () => {
  for (const list of [Float64ArrayList.of(1), LinkedList.of(1).subList(0, 1)])
    assert.doesNotMatch(JSON.stringify(structuredClone(list)), /"(data|\d+)"/)
})

function anotherCopy(entry) {
  const home = mkdtempSync(join(tmpdir(), 'copy-'))
  onTestFinished(() => rmSync(home, { recursive: true }))
  cpSync(join(root, 'dist', 'browser'), home, { recursive: true })
  return createRequire(import.meta.url)(join(home, entry))
}

test('a shared list from another copy of the package is copied before the lock is taken', () => {
  const ours = new SharedArrayList(Int32Array, { maxSize: 10, lockTimeout: 50 })
  const theirs = anotherCopy('concurrent.js').SharedArrayList.attach(ours.handle)
  ours.addAll([1, 2])
  ours.addAll(theirs)
  assert.deepEqual(theirs.toArray(), [1, 2, 1, 2])
  assert.equal(ours.equals(theirs), true)
  assert.deepEqual(writeObject(theirs), writeObject(ours))
})

test('lists from another copy of the package are lists like any other', () => {
  const other = anotherCopy('index.js')
  assert.notEqual(other.ArrayList, ArrayList)
  for (const { name, List, e } of CLASSES) {
    const values = [1, 2].map(e)
    const [ours, theirs] = [List.from(values), other[name].from(values)]
    assert.deepEqual(
      [
        ours.equals(theirs),
        theirs.equals(ours),
        ours.equals(theirs.reversed()),
        ArrayList.of(ours).contains(theirs),
      ],
      [true, true, false, true],
    )
    assert.deepEqual(
      writeObject(ArrayList.of(theirs, theirs.reversed())),
      writeObject(ArrayList.of(ours, ours.reversed())),
    )
    assert.equal(api.isRandomAccess(theirs), api.isRandomAccess(ours))
    assertHolds(
      ours.flatMap(() => theirs),
      [...values, ...values],
    )
  }
})

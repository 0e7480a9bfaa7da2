import assert from 'node:assert/strict'
import { test } from 'node:test'
import { inspect } from 'node:util'
import { Int32ArrayList } from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { readObject, writeObject } from 'native-arraylist/java'
import {
  inWorker,
  memoryOf,
  newSignals,
  pause,
  range,
  seeded,
  sharedOf,
  signal,
  until,
} from './support.mjs'

const results = (runs) => Promise.all(runs.map(({ result }) => result))
const sizeElsewhere = (list) => inWorker((list) => list.size, [list]).result

/** A worker that has the lock, with the elements half changed, until flag 1 is raised. */
function holding(list, signals) {
  const run = inWorker(
    (list, signals) =>
      list.replaceAll((x, i) => {
        if (i === 1) {
          signal(signals, 0)
          until(signals, 1)
        }
        return -x
      }),
    [list],
    signals,
  )
  until(signals, 0)
  return run
}

test('four workers that add, remove and sort lose and repeat nothing', async () => {
  const list = sharedOf([])
  const signals = newSignals()
  const work = (list, signals, id) => {
    const random = seeded(id + 1)
    const taken = []
    signal(signals, 0)
    until(signals, 0, 4)
    for (let i = 0; i < 20_000; i++) {
      const value = id * 20_000 + i
      const roll = random()
      if (roll < 0.8) list.add(value)
      else if (roll < 0.95) list.reversed().add(value)
      else list.synchronized(() => list.add(list.size >> 1, value))
      if (i % 5 === 4) taken.push(i % 2 ? list.poll() : list.removeLast())
      if (i % 500 === 0 && list.remove(value)) taken.push(value)
      if (i % 2000 === 0) list.sort()
    }
    return taken
  }
  const taken = await results(range(4).map((id) => inWorker(work, [list], signals, id)))
  list.addAll(taken.flat())
  list.sort()
  assert.deepEqual(list.toTypedArray(), Int32Array.from(range(80_000)))
})

test('synchronized makes several calls one step', async () => {
  const list = sharedOf([0])
  const signals = newSignals()
  const work = (list, signals) => {
    signal(signals, 0)
    until(signals, 0, 3)
    for (let i = 0; i < 100_000; i++) list.synchronized(() => list.set(0, list.get(0) + 1))
  }
  await results(range(3).map(() => inWorker(work, [list], signals)))
  assert.equal(list.get(0), 300_000)
})

test("iterators, cursors and sublists fail fast on another thread's change", async () => {
  const list = sharedOf([1, 2, 3])
  const walkers = [list.values(), list.keys(), list.entries(), list.reversed().iterator()]
  const cursor = list.listIterator()
  cursor.next()
  const view = list.subList(0, 2)
  await inWorker((list) => list.addAll(new Int32Array(1000)), [list]).result
  for (const call of [
    ...walkers.map((walker) => () => walker.next()),
    ...['next', 'previous', 'remove', 'set', 'add'].map((name) => () => cursor[name](0)),
    () => view.size,
  ])
    assert.throws(call, { name: 'ConcurrentModificationError' })
  const editor = list.listIterator()
  editor.next()
  editor.remove()
  assert.equal(await sizeElsewhere(list), 1002)
})

test("the console, deep comparison and other lists see another thread's change", async () => {
  const expected = sharedOf([1])
  expected.add(2)
  for (const check of [
    (list) => assert.equal(inspect(list), 'SharedArrayList(2) [ 1, 2 ]'),
    (list) => assert.deepEqual(list, expected),
    (_, view) => assert.deepEqual(view, expected.reversed()),
    (list) => assert.ok(Int32ArrayList.of(1, 2).equals(list)),
    (list) => assert.deepEqual(readObject(writeObject(list)).toArray(), [1, 2]),
  ]) {
    const list = sharedOf([1])
    const view = list.reversed()
    await inWorker((list) => list.add(2), [list]).result
    check(list, view)
  }
})

test('a callback or body that throws lets the lock go, and its changes stay', async () => {
  const list = sharedOf([2, 1], { lockTimeout: 100 })
  const fail = () => assert.fail('on purpose')
  for (const call of [
    () => list.forEach(fail),
    () => list.reversed().sort(fail),
    () => list.iterator().forEachRemaining(fail),
    () => list.synchronized(() => list.synchronized(() => list.add(3) && fail())),
  ])
    assert.throws(call, /on purpose/)
  assert.throws(() => list.synchronized(async () => {}), TypeError)
  assert.equal(await sizeElsewhere(list), 3)
})

test('a stack overflow at any depth of a member lets the lock go', async () => {
  const list = sharedOf([1], { lockTimeout: 100 })
  let failures = 0
  const dive = () => {
    try {
      dive()
    } catch {
      failures++
      list.addAll([list.removeLast()].concat(range(20)))
    }
  }
  const nest = () => list.synchronized(nest)
  list.addAll(range(10_000))
  dive()
  assert.ok(failures > 1)
  assert.throws(nest, RangeError)
  assert.equal(await sizeElsewhere(list), list.size)
})

test('after a holder is terminated, everything that looks at the list says so', async () => {
  const list = sharedOf([1, 2, 3], { lockTimeout: 1 })
  const view = list.subList(0, 2)
  const iterator = list.values()
  const cursor = list.listIterator()
  await holding(list, newSignals()).worker.terminate()
  const lost = { name: 'IllegalStateError', message: /lockTimeout of 1 ms.*terminated/ }
  const unlocked = ['constructor', 'handle', 'lockTimeout', 'recover', 'takeAsync']
  for (const target of [list, view]) {
    for (let from = target; (from = Object.getPrototypeOf(from)) !== Object.prototype;) {
      for (const name of Object.getOwnPropertyNames(from))
        if (!unlocked.includes(name) && !name.startsWith('$$'))
          assert.throws(() => target[name](() => {}), lost, name)
    }
    assert.match(inspect(target), lost.message)
    assert.match(inspect(target, { customInspect: false, getters: true }), lost.message)
    assert.throws(() => new Int32ArrayList(target), lost)
    assert.throws(() => writeObject(target), lost)
  }
  assert.throws(() => iterator.next(), lost)
  assert.throws(() => cursor.hasNext(), lost)
  await assert.rejects(list.takeAsync(), lost)
  await assert.rejects(sizeElsewhere(list), lost)
})

test('a waiter that is terminated holds nobody up', async () => {
  const list = sharedOf([1])
  const signals = newSignals()
  await list.synchronized(() => {
    const { worker } = inWorker((list, signals) => signal(signals, 0) ?? list.size, [list], signals)
    until(signals, 0)
    pause(20)
    return [worker.terminate()]
  })[0]
  assert.equal(list.size, 1)
  assert.equal(await sizeElsewhere(list), 1)
})

test('threads that take the lock again at once still let each other in', async () => {
  const list = sharedOf([])
  const work = (list, id) => {
    // None stops until all four have had a turn.
    for (let done = false; !done;) {
      done = list.synchronized(() => {
        pause(5)
        if (!list.contains(id)) list.add(id)
        return list.size === 4
      })
    }
  }
  await results(range(4).map((id) => inWorker(work, [list], id)))
  assert.deepEqual(list.toSorted().toArray(), range(4))
})

test('the timeout starts again with each holder', (t) => {
  const list = sharedOf([1], { lockTimeout: 100 })
  const [LOCK, TURN, HELD, FREE] = [0, 1, 1, 0]
  const words = new Int32Array(memoryOf(list.handle))
  let now = 0
  words[LOCK] = HELD
  t.mock.method(process, 'uptime', () => now / 1000)
  t.mock.method(Atomics, 'wait', () => {
    now += 60
    words[TURN]++
    words[LOCK] = now > 1000 ? FREE : HELD
  })
  assert.equal(list.size, 1)
  assert.ok(now > 1000)
})

test('two lists that are passed to each other do not deadlock', async () => {
  const lists = [sharedOf(range(200)), sharedOf(range(200))]
  const signals = newSignals()
  const work = (mine, theirs, signals) => {
    signal(signals, 0)
    until(signals, 0, 2)
    let agreed = 0
    for (let i = 0; i < 2000; i++) {
      const changed = mine.retainAll(theirs.reversed())
      if (mine.equals(theirs) && mine.asReadonly().containsAll(theirs) && !changed) agreed++
      if (i % 10 === 0) mine.pick(theirs)
    }
    return agreed
  }
  const runs = [lists, lists.toReversed()].map((pair) => inWorker(work, pair, signals))
  assert.deepEqual(await results(runs), [2000, 2000])
})

test('bytes that change under a kernel neither crash nor hang it', async () => {
  const list = new SharedArrayList(Float64Array)
  list.addAll(range(6000))
  const signals = newSignals()
  const scribble = (memory, signals) => {
    const bytes = new Uint8Array(memory, 64, 6000 * 8)
    const random = seeded(1)
    signal(signals, 0)
    while (Atomics.load(signals, 1) === 0) bytes[(random() * bytes.length) | 0] = random() * 256
  }
  const { result } = inWorker(scribble, [], memoryOf(list.handle), signals)
  until(signals, 0)
  try {
    for (let i = 0; i < 20; i++) {
      list.sort(i % 2 ? undefined : (a, b) => b - a)
      list.containsAll(range(100))
      list.median()
      assert.equal(new Set(list.sortedIndices()).size, 6000)
      assert.equal(list.largest(10).size, 10)
      assert.ok(list.distinct().size <= 6000)
    }
  } finally {
    signal(signals, 1)
  }
  await result
})

test('a thread that may not wait is told so, and can go on later', async (t) => {
  const list = sharedOf([1, 2])
  const signals = newSignals()
  const { result } = holding(list, signals)
  t.mock.method(Atomics, 'wait', () => {
    throw new TypeError('Atomics.wait cannot be called in this context')
  })
  assert.throws(() => list.size, { name: 'UnsupportedOperationError', message: /main thread/ })
  signal(signals, 1)
  await result
  assert.deepEqual(list.toArray(), [-1, -2])
})

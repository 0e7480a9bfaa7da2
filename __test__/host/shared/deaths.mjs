// Workers that die while they use a list. The first argument is how many to terminate at random.

import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { backend } from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { inWorker, newSignals, pause, range, seeded, sharedOf, signal, until } from './support.mjs'

const TERMINATIONS = Number(process.argv[2] ?? 24)
const seesDeaths = backend === 'native'
const lost = { name: 'IllegalStateError', message: /recover/ }
const options = { lockTimeout: seesDeaths ? 30_000 : 20 }
/** The least time for which `recover` waits on one holder before it takes that one for dead. */
const PATIENCE_MS = 100

/** Where no death can be seen, a list that is whole still needs `recover`. */
function reopen(list) {
  if (!seesDeaths) assert.equal(list.recover(), true)
}

/** Runs `body` in a worker, which must end before it returns. */
async function dieIn(body, list, ...args) {
  const { worker, result } = inWorker(body, [list], ...args)
  result.then(assert.fail, () => {})
  await new Promise((resolve) => worker.on('exit', resolve))
}

function assertConsecutive(values) {
  const at = values.findIndex((value, i) => value !== values[0] + i)
  assert.equal(at, -1, `${values.slice(at - 2, at + 2)} in ${values.length} elements`)
}

// Each role leaves the list a run of consecutive numbers.
const ROLES = [
  (list) => list.forEach(() => {}),
  (list) => list.get(list.size >> 1),
  (list) => list.add(list.getLast() + 1),
  (list) => list.offer(list.getLast() + 1) && list.take(),
  (list) => list.addLast(list.getLast() + 1) ?? list.poll(),
  (list) => list.set(0, list.get(0)) + list.add(list.removeLast()),
]

test(`the list is whole after each of ${TERMINATIONS} terminations at random moments`, async () => {
  const random = seeded(18)
  for (let round = 0; round < TERMINATIONS; round++) {
    const size = 2 + Math.floor(2 ** (random() * 17))
    const list = sharedOf(range(size), options)
    const signals = newSignals()
    const work = `(list, signals) => {
      const step = ${ROLES[round % ROLES.length]}
      for (signal(signals, 0); ; ) step(list)
    }`
    const { worker } = inWorker(work, [list], signals)
    until(signals, 0)
    pause(random() * 10)
    await worker.terminate()
    reopen(list)
    assertConsecutive(list.toTypedArray())
    assert.ok(list.size >= size - 1)
  }
})

test('a death at any piece of a move to the first slot costs nothing', async () => {
  for (const pieces of range(5)) {
    const list = sharedOf(range(1000), { ...options, maxSize: 1000 })
    const slide = (list, pieces) => {
      const { prototype } = Object.getPrototypeOf(Int32Array)
      const { copyWithin } = prototype
      prototype.copyWithin = function (to, from, end) {
        copyWithin.call(this, to, from, pieces === 0 ? (from + end) >> 1 : end)
        if (pieces-- === 0) process.exit()
      }
      for (;;) list.add(list.poll() + 1000)
    }
    await dieIn(slide, list, pieces)
    reopen(list)
    assert.equal(list.size, 999)
    assertConsecutive(list.toTypedArray())
  }
})

test('a reader that exits or runs out of heap holds nobody up', async () => {
  const fillHeap = (list) =>
    list.forEach(() => {
      for (let chain; ;) chain = { chain }
    })
  for (const body of [(list) => list.reversed().some(() => process.exit()), fillHeap]) {
    const list = sharedOf([1, 2], options)
    await dieIn(body, list)
    if (!seesDeaths) assert.throws(() => list.size, lost)
    reopen(list)
    assert.deepEqual([await list.takeAsync(), list.take()], [1, 2])
  }
})

test('threads that were waiting carry on', { skip: !seesDeaths }, async () => {
  const list = sharedOf([1])
  const signals = newSignals()
  const hold = (list, signals) => list.forEach(() => signal(signals, 0) ?? pause(60_000))
  const { worker } = inWorker(hold, [list], signals)
  until(signals, 0)
  const take = (list, signals) => signal(signals, 0) ?? list.take()
  const takers = [list.takeAsync(), inWorker(take, [list], signals).result]
  until(signals, 0, 2)
  await worker.terminate()
  list.add(2)
  assert.deepEqual((await Promise.all(takers)).sort(), [1, 2])
})

test('a death partway through a change is reported until recover is called', async () => {
  for (const body of [
    (list) => list.sort(() => process.exit()),
    (list) => list.subList(1, 200).replaceAll((x, i) => (i > 5 ? process.exit() : -x)),
    (list) => list.synchronized(() => process.exit()),
    (list) => list.forEach(() => list.add(list.poll()) && process.exit()),
    (list) => {
      Object.getPrototypeOf(Int32Array).prototype.copyWithin = () => process.exit()
      list.removeAt(150)
    },
  ]) {
    const list = sharedOf(range(300), options)
    const iterator = list.values()
    await dieIn(body, list)
    for (const call of [() => list.toArray(), () => list.take(), () => list.offer(1)])
      assert.throws(call, lost)
    assert.deepEqual([list.recover(), list.recover()], [false, true])
    assert.throws(() => iterator.next(), { name: 'ConcurrentModificationError' })
    assert.equal(await inWorker((list) => list.add(1) && list.size, [list]).result, 301)
  }
})

/** Gives the answer of `recover`, and for how many milliseconds it waited. */
function recoverWithClock(list) {
  const start = performance.now()
  return { whole: list.recover(), waited: performance.now() - start }
}

test('recover leaves alone a list that is free, or held by its caller', () => {
  const list = sharedOf([0])
  const twin = SharedArrayList.attach({ ...list.handle })
  assert.equal(list.recover(), true)
  assert.ok(list.synchronized(() => list.recover() && twin.recover()))
})

/**
 * Counts on two threads, one of which keeps calling `recover`. It gives up, with no count, if the
 * system stalls the other for so long that `recover` may rightly have taken its lock.
 */
async function countWhileRecovering() {
  const list = sharedOf([0])
  const signals = newSignals()
  const count = (list, signals) => {
    // The first call of `recover` is to meet a holder that makes it queue.
    list.synchronized(() => signal(signals, 0) ?? pause(20))
    for (let i = 0; i < 50_000; i++) list.synchronized(() => list.set(0, list.get(0) + 1))
  }
  const { worker, result } = inWorker(count, [list], signals)
  until(signals, 0)
  for (let i = 0; i < 1000; i++) {
    const { whole, waited } = recoverWithClock(list)
    if (waited >= PATIENCE_MS) {
      result.catch(() => {})
      await worker.terminate()
      return undefined
    }
    assert.equal(whole, true)
    list.synchronized(() => list.set(0, list.get(0) + 1))
  }
  await result
  return list.get(0)
}

test('recover leaves alone a list that is in use', async () => {
  let count
  while (count === undefined) count = await countWhileRecovering()
  assert.equal(count, 51_000)
})

/** Runs `call` with a callback in which a `vm` timeout stops it, so that no `finally` runs. */
function timeOutIn(call, lists) {
  let reached = false
  const hang = () => {
    for (reached = true; ;);
  }
  for (let timeout = 20; ; timeout *= 2) {
    const run = () => runInNewContext('call(hang)', { call, hang }, { timeout })
    assert.throws(run, { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' })
    if (reached) return
    // The timeout came early, but perhaps not before a lock was taken.
    for (const list of lists) list.recover()
  }
}

test('recover reopens a list that a vm timeout left locked by its own thread', async () => {
  const [list, other] = [sharedOf([2, 1], { lockTimeout: 20 }), sharedOf([1])]
  const twin = SharedArrayList.attach({ ...list.handle })
  for (const [call, whole] of [
    [(hang) => list.forEach(hang), true],
    [(hang) => twin.reversed().some(hang), true],
    [(hang) => list.sort(hang), false],
    [(hang) => twin.synchronized(() => list.forEach(hang)), false],
    [(hang) => list.forEach(() => other.forEach(hang)), true],
  ]) {
    timeOutIn(call, [list, other])
    assert.deepEqual([list.recover(), list.recover(), other.recover()], [whole, true, true])
    list.add(3)
    assert.equal(await inWorker((list) => list.removeLast(), [list]).result, 3)
    assert.deepEqual([twin.size, sharedOf([]).take(1)], [2, undefined])
  }
})

test('recover keeps the lock of a call under way, whatever the settings of stack traces', (t) => {
  const list = sharedOf([1])
  const { stackTraceLimit, prepareStackTrace } = Error
  t.after(() => Object.assign(Error, { stackTraceLimit, prepareStackTrace }))
  Error.stackTraceLimit = 0
  list.synchronized(() => {
    assert.equal(list.recover(), true)
    Error.prepareStackTrace = () => ''
    assert.throws(() => list.recover(), { name: 'IllegalStateError', message: /stack traces/ })
    assert.throws(() => sharedOf([]).take(1), /inside synchronized/)
  })
  assert.equal(Error.stackTraceLimit, 0)
})

test('a death is remembered while no thread has the binary loaded', { skip: !seesDeaths }, () => {
  const main = async () => {
    const { once } = require('node:events')
    const { Worker } = require('node:worker_threads')
    const run = async (code, workerData) => {
      const prelude = `const { parentPort, workerData } = require('node:worker_threads')
        const { SharedArrayList } = require('native-arraylist/concurrent');`
      const worker = new Worker(prelude + code, { eval: true, workerData })
      const [[message]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')])
      return message
    }
    const handle = await run(`const list = new SharedArrayList(Int8Array, { lockTimeout: 100 })
      list.add(7)
      parentPort.postMessage(list.handle)
      list.forEach(() => process.exit())`)
    console.log(
      await run('parentPort.postMessage(SharedArrayList.attach(workerData).join())', handle),
    )
  }
  assert.equal(`${execFileSync(process.execPath, ['-e', `(${main})()`])}`.trim(), '7')
})

test('of two threads that recover at once, one is told of the damage', async () => {
  const recover = `(list, signals) =>
    signal(signals, 0) ?? until(signals, 0, 2) ?? (${recoverWithClock})(list)`
  for (let rounds = 0; rounds < 4;) {
    const list = sharedOf([0], { lockTimeout: 2 * PATIENCE_MS })
    await dieIn((list) => list.synchronized(() => process.exit()), list)
    const signals = newSignals()
    const calls = await Promise.all(range(2).map(() => inWorker(recover, [list], signals).result))
    const answers = calls.map(({ whole }) => whole).sort()
    // If the system stalls the first thread while it has the lock, the second takes it for dead too.
    if (!answers.includes(true) && calls.some(({ waited }) => waited >= 2 * PATIENCE_MS)) continue
    assert.deepEqual(answers, [false, true])
    rounds++
  }
})

test('recover while the holder lives leaves a list that can be used', async () => {
  const list = sharedOf([1], { lockTimeout: 20 })
  const signals = newSignals()
  const hold = (list, signals) =>
    list.synchronized(() => signal(signals, 0) ?? until(signals, 1) ?? list.add(2))
  const { result } = inWorker(hold, [list], signals)
  until(signals, 0)
  assert.equal(list.recover(), false)
  list.addAll(range(1000))
  signal(signals, 1)
  await result
  assert.equal(list.toArray().length, list.size)
})

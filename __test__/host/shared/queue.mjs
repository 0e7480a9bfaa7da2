// Waiting for an element or for room.

import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { test } from 'node:test'
import { setTimeout as delay } from 'node:timers/promises'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { inWorker, newSignals, pause, range, sharedOf, signal, until } from './support.mjs'

/** With no look-ups, a lost wake-up hangs the thread. */
function neverLookUp() {
  const { wait } = Atomics
  Atomics.wait = (header, word, value, ms) => wait(header, word, value, ms >= 100 ? Infinity : ms)
}

for (const maxSize of [1, 16]) {
  test(`a queue of ${maxSize} hands over every job once, and loses no wake-up`, async () => {
    const jobs = sharedOf([], { maxSize })
    const each = 5000
    const produce = `(jobs, from) => {
      (${neverLookUp})()
      for (let job = from; job < from + ${each}; job++) assert.ok(jobs.offer(job, Infinity))
    }`
    const consume = `(jobs) => {
      (${neverLookUp})()
      const taken = []
      for (let job; (job = jobs.take()) >= 0; ) taken.push(job)
      return taken
    }`
    const consumeAsync = async () => {
      const taken = []
      for (let job; (job = await jobs.takeAsync()) >= 0;) taken.push(job)
      return taken
    }
    const consumers = [consumeAsync(), ...range(2).map(() => inWorker(consume, [jobs]).result)]
    await Promise.all(range(3).map((id) => inWorker(produce, [jobs], id * each).result))
    await inWorker((jobs) => [-1, -1, -1].map((end) => jobs.offer(end, Infinity)), [jobs]).result
    const taken = (await Promise.all(consumers)).flat()
    assert.deepEqual(Int32Array.from(taken).sort(), Int32Array.from(range(3 * each)))
  })
}

test('any member that ends a shortage wakes those who wait', async () => {
  const list = sharedOf([], { maxSize: 2 })
  const signals = newSignals()
  const adders = [
    () => list.addAll([7]),
    () => list.reversed().add(7),
    () => list.listIterator().add(7),
    () => list.synchronized(() => list.addFirst(7)),
  ]
  const removers = [() => list.clear(), () => list.subList(0, 1).removeIf(() => true)]
  const wait = `(list, signals) => {
    (${neverLookUp})()
    for (let i = 0; i < ${adders.length}; i++) signal(signals, 0) ?? assert.equal(list.take(), 7)
    for (let i = 0; i < ${removers.length}; i++) {
      while (list.offer(1));
      signal(signals, 0) ?? list.offer(2, Infinity)
    }
    return list.toArray()
  }`
  const { result } = inWorker(wait, [list], signals)
  for (const [i, change] of [...adders, ...removers].entries()) {
    until(signals, 0, i + 1)
    pause(20)
    change()
  }
  assert.deepEqual(await result, [1, 2])
})

test('an idle consumer sleeps', async (t) => {
  const waits = [t.mock.method(Atomics, 'wait'), t.mock.method(Atomics, 'waitAsync')]
  const list = sharedOf([])
  assert.equal(list.take(100), undefined)
  assert.equal(await list.takeAsync({ timeout: 100 }), undefined)
  for (const { mock } of waits) assert.ok(mock.callCount() > 0 && mock.callCount() < 10)
})

test('offer gives false when the list stays full, and checks its value first', () => {
  const list = sharedOf([], { maxSize: 1 })
  assert.deepEqual([list.offer(1), list.offer(2), list.offer(2, 5)], [true, false, false])
  assert.throws(() => list.offer('2'), TypeError)
  assert.throws(() => list.offer(0.5), { name: 'IllegalArgumentError' })
  assert.deepEqual([list.take(0), list.take(0)], [1, undefined])
})

test('a bad timeout or option takes and adds nothing', async () => {
  const list = sharedOf([1])
  for (const [timeout, name] of [
    ['5', 'TypeError'],
    [null, 'TypeError'],
    [-1, 'IllegalArgumentError'],
    [NaN, 'IllegalArgumentError'],
  ]) {
    assert.throws(() => list.take(timeout), { name })
    assert.throws(() => list.offer(2, timeout), { name })
    await assert.rejects(list.takeAsync({ timeout }), { name })
  }
  for (const options of [5, null, { signal: {} }, { signal: null }])
    await assert.rejects(list.takeAsync(options), TypeError)
  assert.deepEqual(list.toArray(), [1])
})

test('no thread waits while it holds a lock', async () => {
  const [list, other] = [sharedOf([], { maxSize: 1 }), sharedOf([1])]
  const refusal = { name: 'IllegalStateError', message: /synchronized/ }
  const twin = SharedArrayList.attach({ ...list.handle })
  assert.throws(() => list.synchronized(() => list.take()), refusal)
  assert.throws(() => twin.synchronized(() => list.take(5)), refusal)
  assert.throws(() => other.forEach(() => list.take()), refusal)
  assert.throws(() => list.synchronized(() => list.offer(1) && list.offer(2, 5)), refusal)
  await assert.rejects(list.synchronized(() => [list.takeAsync()])[0], refusal)
  assert.deepEqual(
    list.synchronized(() => [list.offer(2), list.take(), list.take(0)]),
    [false, 1, undefined],
  )
})

test('an abort rejects with its reason and takes no element', async () => {
  const list = sharedOf([])
  const controller = new AbortController()
  const { signal } = controller
  const first = list.takeAsync({ signal })
  list.add(1)
  assert.equal(await first, 1)
  assert.deepEqual(getEventListeners(signal, 'abort'), [])
  const second = list.takeAsync({ signal })
  list.add(2)
  controller.abort('enough')
  await assert.rejects(second, (reason) => reason === 'enough')
  await assert.rejects(list.takeAsync({ signal }), (reason) => reason === 'enough')
  assert.deepEqual(list.toArray(), [2])
})

test('takeAsync waits for the lock without blocking its thread', async (t) => {
  const list = sharedOf([1])
  const signals = newSignals()
  const hold = (list, signals) => list.synchronized(() => signal(signals, 0) ?? until(signals, 1))
  const { result } = inWorker(hold, [list], signals)
  until(signals, 0)
  const wait = t.mock.method(Atomics, 'wait')
  const taken = list.takeAsync()
  const aborted = list.takeAsync({ signal: AbortSignal.timeout(20) })
  await assert.rejects(aborted, { name: 'TimeoutError' })
  signal(signals, 1)
  assert.deepEqual([await taken, wait.mock.callCount()], [1, 0])
  await result
})

test('takeAsync works where take cannot, and without Atomics.waitAsync', async (t) => {
  const list = sharedOf([])
  const { waitAsync } = Atomics
  t.after(() => (Atomics.waitAsync = waitAsync))
  Atomics.waitAsync = undefined
  t.mock.method(Atomics, 'wait', () => {
    throw new TypeError('Atomics.wait cannot be called in this context')
  })
  assert.throws(() => list.take(), { name: 'UnsupportedOperationError', message: /takeAsync/ })
  const taken = list.takeAsync()
  await delay(10)
  list.add(3)
  assert.equal(await taken, 3)
})

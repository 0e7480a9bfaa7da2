// Many calls of `takeAsync` in one thread.

import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { stat } from 'node:fs/promises'
import { test } from 'node:test'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { range, sharedOf } from './support.mjs'

test('waiters are served in order through every attachment, and an element wakes one', async (t) => {
  const list = sharedOf([])
  const taken = [list.takeAsync()]
  await nextTurn()
  const lists = [list, SharedArrayList.attach(structuredClone(list.handle))]
  const releases = t.mock.method(Atomics, 'exchange')
  for (let i = 1; i < 500; i++) taken.push(lists[i % 2].takeAsync())
  for (const value of range(500)) await nextTurn(list.add(value))
  assert.deepEqual(await Promise.all(taken), range(500))
  assert.ok(releases.mock.callCount() < 10 * 500, `${releases.mock.callCount()} releases`)
})

test('a new call does not pass one that waits', async () => {
  const list = sharedOf([])
  const first = list.takeAsync()
  await nextTurn()
  list.add(1)
  assert.deepEqual(await Promise.all([first, list.takeAsync({ timeout: 0 })]), [1, undefined])
})

test('idle waiters share one sleep, and one listener on their signal', async (t) => {
  const sleeps = t.mock.method(Atomics, 'waitAsync')
  const lists = [sharedOf([]), sharedOf([])]
  const controller = new AbortController()
  const { signal } = controller
  const taken = range(10_000).map((i) => lists[i % 2].takeAsync({ signal }))
  await nextTurn()
  assert.equal(getEventListeners(signal, 'abort').length, 1)
  assert.ok(sleeps.mock.calls.filter((call) => call.arguments[3] > 1).length < 10)
  controller.abort('enough')
  for (const { reason } of await Promise.allSettled(taken)) assert.equal(reason, 'enough')
  assert.deepEqual(getEventListeners(signal, 'abort'), [])
})

test('a waiter leaves the line at its own timeout or abort, and the others keep their places', async () => {
  const list = sharedOf([])
  const controller = new AbortController()
  const { signal } = controller
  signal.addEventListener('abort', (event) => event.stopImmediatePropagation())
  const options = [{ timeout: 2 ** 40 }, { timeout: 30 }, { signal }, { timeout: 5 }, {}]
  const start = performance.now()
  const taken = options.map((each) => list.takeAsync(each).catch((reason) => reason))
  await taken[1]
  assert.ok(performance.now() - start >= 30, 'A timeout came early')
  controller.abort('enough')
  list.addAll([1, 2, 3])
  assert.deepEqual(await Promise.all(taken), [1, undefined, 'enough', undefined, 2])
  assert.deepEqual(list.toArray(), [3])
})

test('a signal that throws fails its own call alone', async () => {
  const list = sharedOf([])
  const signal = { aborted: false, addEventListener: () => assert.fail('on purpose') }
  const taken = [list.takeAsync(), list.takeAsync({ signal }), list.takeAsync()]
  await assert.rejects(taken[1], /on purpose/)
  list.addAll([1, 2])
  assert.deepEqual([await taken[0], await taken[2]], [1, 2])
})

test('less than a millisecond is slept, not spun', async (t) => {
  const sleeps = t.mock.method(Atomics, 'waitAsync')
  for (const timeout of [0.2, 0.9, 2.4])
    assert.equal(await sharedOf([]).takeAsync({ timeout }), undefined)
  for (const call of sleeps.mock.calls) assert.ok(call.arguments[3] >= 1)
  assert.ok(sleeps.mock.callCount() > 0)
})

for (const consumers of [1, 3]) {
  test(`timers, I/O and an abort reach ${consumers} consumers that never run out`, async () => {
    const list = sharedOf(range(10))
    const controller = new AbortController()
    setTimeout(() => stat('.').then(() => controller.abort('enough')), 10)
    const consume = async () => {
      for (let i = 0; i < 2e7; i++) list.add(await list.takeAsync(controller))
    }
    for (const { reason } of await Promise.allSettled(range(consumers).map(consume)))
      assert.equal(reason, 'enough')
    assert.equal(list.size, 10)
  })
}

test('a loop over an empty list with no time to wait lets timers run', async () => {
  const list = sharedOf([])
  setTimeout(() => list.add(1), 10)
  let value
  for (let i = 0; i < 2e7 && !value; i++) value = await list.takeAsync({ timeout: 0 })
  assert.equal(value, 1)
})

// Waits under fake timers that never move. The first argument says whether they are installed
// `before` or `after` the package is loaded. Nothing else keeps this process alive.

import assert from 'node:assert/strict'

function stopClocks() {
  const never = () => ({})
  const timers = ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask']
  for (const name of [...timers, 'clearTimeout']) globalThis[name] = never
  Date.now = performance.now = () => 0
  process.hrtime = Object.assign(() => [0, 0], { bigint: () => 0n })
  process.nextTick = never
}

const [, , when] = process.argv
if (when === 'before') stopClocks()
const { SharedArrayList } = await import('native-arraylist/concurrent')
if (when === 'after') stopClocks()

const list = new SharedArrayList(Int32Array, { maxSize: 1, lockTimeout: 10 })
assert.equal(list.take(10), undefined)
assert.equal(await list.takeAsync({ timeout: 10 }), undefined)
assert.deepEqual([list.offer(1, 10), list.offer(2, 10)], [true, false])

let turned = false
void Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10).value.then(() => {
  turned = true
})
for (let i = 0; i < 2e7; i++) if (list.add(await list.takeAsync()) && turned) break
assert.ok(turned)

const [LOCK, HELD] = [0, 1]
new Int32Array(list.handle.memory)[LOCK] = HELD
assert.throws(() => list.size, /lockTimeout/)
await assert.rejects(list.takeAsync(), /lockTimeout/)
assert.deepEqual([list.recover(), list.take()], [true, 1])

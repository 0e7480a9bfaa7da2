// npm run test:limits: each limit, really reached, in a process of its own. It needs Linux and
// about 12 GB of memory.

import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import * as api from 'native-arraylist'
import { addressSpaceUsedKb, runInChild } from '../support/child.mjs'

// The children define these same names.
const {
  ArrayList,
  Float64ArrayList,
  Int32ArrayList,
  LinkedList,
  OutOfMemoryError,
  Uint8ArrayList,
} = api

function growsToTheTop() {
  const list = new Uint8ArrayList()
  const chunk = new Uint8Array(251 * 2 ** 16).map((_, i) => i % 251)
  const capacities = []
  while (list.size < 2 ** 31 - 1) {
    // Fill the capacity in bulk, so that a single add makes each step of growth.
    list.add(list.size % 251)
    capacities.push(list.capacity)
    while (list.size < list.capacity) {
      const from = list.size % 251
      list.addAll(chunk.subarray(from, from + list.capacity - list.size))
    }
  }
  assert.deepEqual(capacities.slice(-3), [1_796_357_452, api.MAX_ARRAY_SIZE, 2 ** 31 - 1])
  for (const grow of [
    () => list.add(0),
    () => list.addFirst(0),
    () => list.addAll([0]),
    () => list.resize(2 ** 31),
  ]) {
    assert.throws(grow, OutOfMemoryError)
  }
  assert.throws(() => list.toArray(), OutOfMemoryError)
  assert.deepEqual([list.size, list.getLast()], [2 ** 31 - 1, (2 ** 31 - 2) % 251])
  const view = list.view()
  for (let at = 0; at < view.length; at += chunk.length) {
    const part = view.subarray(at, at + chunk.length)
    assert.equal(Buffer.compare(part, chunk.subarray(0, part.length)), 0)
  }
  // A queue this full needs slots past 2³¹.
  for (let i = 0; i < 1000; i++) list.add(list.removeFirst())
  list.set(2 ** 31 - 2, 255)
  assert.deepEqual(
    [list.getFirst(), list.get(2 ** 31 - 3), list.lastIndexOf(255)],
    [1000 % 251, 998 % 251, 2 ** 31 - 2],
  )
  const [first, second] = list
  assert.deepEqual([first, second, list.removeLast()], [1000 % 251, 1001 % 251, 255])
}

function passesFourGigabytes() {
  const size = 2 ** 29 + 1_000_000
  const list = new Float64ArrayList(size + 10)
  list.resize(size)
  list.set(size - 1, 1.5)
  list.set(2 ** 29 - 1, 2.5)
  list.add(2 ** 29 - 500_000, 3.5)
  assert.deepEqual(
    [list.indexOf(1.5), list.indexOf(2.5), list.lastIndexOf(3.5)],
    [size, 2 ** 29, 2 ** 29 - 500_000],
  )
  list.removeRange(2 ** 29 + 5, 2 ** 29 + 7)
  assert.deepEqual(
    [list.subList(2 ** 29, list.size).indexOf(1.5), list.sum()],
    [1_000_000 - 2, 7.5],
  )
}

function takes150MillionNumbers() {
  const list = new ArrayList()
  for (let i = 0; i < 150e6; i++) list.add(i)
  for (const call of [
    () => list.add('x'),
    () => list.set(0, null),
    () => list.addAll([{}]),
    () => list.toArray(),
  ]) {
    assert.throws(call, OutOfMemoryError)
  }
  assert.deepEqual([list.size, list.get(0), list.indexOf(149_999_999)], [150e6, 0, 149_999_999])
  assert.match(require('node:util').inspect(list), /149999900 more items/)
}

function stopsShortOfTheEngineLimit() {
  const [a, b] = [{}, {}]
  const list = new ArrayList()
  assert.throws(() => {
    for (;;) list.add(a)
  }, OutOfMemoryError)
  assert.equal(list.size, 100e6)
  assert.throws(() => list.addFirst(b), OutOfMemoryError)
  // An array of exactly this length is the kind that the engine's own growth would overshoot from.
  list.removeRange(90e6, 100e6)
  list.trimToSize()
  list.add(50e6, b)
  list.addFirst(b)
  list.removeAt(60e6)
  const copy = list.clone()
  list.clear()
  copy.add(b)
  assert.deepEqual(
    [copy.size, copy.subList(1, 90e6).indexOf(b), copy.getLast()],
    [90e6 + 2, 50e6, b],
  )
}

function growsWithoutFastConcat() {
  // Importing apache-arrow does this.
  ;({})[Symbol.isConcatSpreadable] = true
  const list = new ArrayList()
  for (let i = 0; i < 3e7; i++) list.add('x')
  assert.deepEqual([list.size, list.getLast()], [3e7, 'x'])
}

function makesFlatArrays() {
  const isHashTable = new Function('array', 'return %HasDictionaryElements(array)')
  const check = (array, length, first, last) =>
    assert.deepEqual(
      [isHashTable(array), array.length, array[0], array.at(-1)],
      [false, length, first, last],
    )
  const size = 2 ** 25 + 1
  check(Float64ArrayList.wrap(new Float64Array(size).fill(0.5, 1)).toArray(), size, 0, 0.5)
  const copy = api.copyOf(['a'], size)
  check(copy, size, 'a', null)
  check(new ArrayList(copy).toArray(), size, 'a', null)
}

function keepsToALowerEngineLimit() {
  // Stands in for a build of V8 whose arrays stop short of 2²⁶.
  const { set } = Reflect
  Reflect.set = (array, index, value) => {
    if (index >= 2 ** 26 - 2) throw new RangeError('Invalid array length')
    return set(array, index, value)
  }
  const refusal = { name: 'OutOfMemoryError', message: /at most 67000000 elements/ }
  assert.throws(() => Float64ArrayList.wrap(new Float64Array(67e6 + 1)).toArray(), refusal)
  const list = new ArrayList()
  assert.throws(() => {
    for (;;) list.add('x')
  }, refusal)
  assert.equal(list.size, 67e6)
}

function survivesFailedAllocations() {
  const size = 20e6
  const list = Float64ArrayList.wrap(new Float64Array(size).map((_, i) => size - i - 0.5)).clone()
  const members = list.toTypedArray()
  // Take address space until only `spare` bytes, or a little more, are left.
  const ballast = []
  const squeeze = (spare) => {
    ballast.length = 0
    globalThis.gc()
    globalThis.gc()
    ballast.push(new ArrayBuffer(4e6 * 1024 - addressSpaceUsedKb() * 1024 - spare))
  }
  squeeze(100e6)
  for (const call of [
    () => list.add(1),
    () => list.ensureCapacity(1e9),
    () => list.clone(),
    () => new Int32ArrayList(1e9),
  ]) {
    assert.throws(call, OutOfMemoryError)
  }
  // Room for the keys and indices, but not for the scratch space of the sort itself.
  squeeze(330e6)
  assert.throws(() => list.sortBy((x) => x), {
    name: 'OutOfMemoryError',
    message: /space to sort|Float64Array/,
  })
  squeeze(250e6)
  assert.throws(() => list.removeAll(members), OutOfMemoryError)
  assert.deepEqual([list.size, list.capacity, list.getFirst()], [size, size, size - 0.5])
  // These need no memory, or make do without.
  squeeze(100e6)
  list.add(list.removeFirst())
  list.swap(1, 1000)
  list.sort()
  assert.equal(
    list.findIndex((x, i) => x !== i + 0.5),
    -1,
  )
}

function startsNoThreadNearTheLimit() {
  const list = Int32ArrayList.from(Array(200_000).keys(), (i) => (i * 7919) % 200_000)
  const limit = addressSpaceUsedKb() + Number(process.argv[1])
  require('node:child_process').execFileSync('prlimit', [
    `--pid=${process.pid}`,
    `--as=${limit * 1024}`,
  ])
  list.sort()
  assert.equal(list.get(1234), 1234)
}

function hashesMillionsOfObjects() {
  const list = ArrayList.from(Array(3e6), () => ({}))
  assert.equal(list.hashCode(), list.clone().hashCode())
}

function removesALongArgumentOnASmallHeap() {
  const list = ArrayList.of(1, 2, -3)
  list.removeAll(new Int32Array(1e7).map((_, i) => i))
  assert.deepEqual(list.toArray(), [-3])
}

function freesDroppedLists() {
  for (let i = 0; i < 500; i++) {
    const list = new Float64ArrayList()
    list.resize(2 ** 20)
    list.fill(i)
  }
  assert.ok(process.resourceUsage().maxRSS < 500_000, `${process.resourceUsage().maxRSS} kB`)
}

async function releasesRemovedElements() {
  const removals = [
    (list) => list.removeFirst(),
    (list) => list.removeLast(),
    (list) => list.removeAt(1),
    (list) => list.removeAt(list.size >> 1),
    (list) => list.removeAt(list.size - 2),
    (list) => list.swapRemove(3),
    (list) => list.removeIf((_, i) => i % 2),
    (list) => list.subList(2, 9).clear(),
    (list) => list.clear(),
  ]
  const runs = [ArrayList, LinkedList].flatMap((List) =>
    [20, 2000].flatMap((size) =>
      removals.map((remove) => {
        const list = new List()
        for (let i = 0; i < size; i++) list[i % 2 ? 'addFirst' : 'addLast']({})
        const refs = list.map((item) => new WeakRef(item))
        for (let i = 0; i < 3 * size; i++) list.add(list.removeFirst())
        remove(list)
        return { list, refs }
      }),
    ),
  )
  await new Promise((resolve) => setTimeout(resolve))
  globalThis.gc()
  for (const { list, refs } of runs) assert.equal(refs.filter((ref) => ref.deref()).size, list.size)
}

function reportsDetachedMemory() {
  const detach = (list) => structuredClone(null, { transfer: [list.view().buffer] })
  const fresh = () => Int32ArrayList.from(Array(5000).keys())
  const calls = [
    (list) => list.get(0),
    (list) => list.set(0, 1),
    (list) => list.add(0, 1),
    (list) => list.resize(9000),
    (list) => list.ensureCapacity(9000),
    (list) => [...list],
    ...['add', 'indexOf', 'fill', 'removeAt'].map((method) => (list) => list[method](1)),
    ...[
      'sort',
      'sum',
      'min',
      'view',
      'transfer',
      'clone',
      'removeFirst',
      'removeLast',
      'toArray',
      'join',
    ].map((method) => (list) => list[method]()),
    (list) => new ArrayList(list),
  ]
  for (const call of calls) {
    const list = fresh()
    list.removeLast()
    detach(list)
    assert.throws(() => call(list), api.IllegalStateError)
  }
  for (const method of [
    'forEach',
    'map',
    'removeIf',
    'replaceAll',
    'sort',
    'sortBy',
    'addAll',
    'removeAll',
  ]) {
    const list = fresh()
    let done = false
    const meddle = () => (done || detach(list), (done = true), 1)
    const argument = {
      *[Symbol.iterator]() {
        yield meddle()
      },
    }
    assert.throws(
      () => list[method](method.endsWith('All') && method !== 'replaceAll' ? argument : meddle),
      api.IllegalStateError,
    )
  }
  const buffer = new ArrayBuffer(4000, { maxByteLength: 4000 })
  const shrunk = Int32ArrayList.wrap(new Int32Array(buffer))
  buffer.resize(8)
  assert.throws(() => shrunk.sort(), api.IllegalStateError)
  // Empty lists share a block, which must never be given away.
  detach(new Int32ArrayList())
  assert.equal(new Int32ArrayList().sum(), 0)
}

async function outlivesWorkers() {
  const { once } = require('node:events')
  const { Worker } = require('node:worker_threads')
  const code = `
    const list = require('native-arraylist').Float64ArrayList.from(Array(300000).keys(), Math.random)
    require('node:worker_threads').parentPort.postMessage(list.size)
    do list.clone().sort(); while (require('node:worker_threads').workerData)`
  for (let round = 0; round < 5; round++) {
    await Promise.all(
      [false, true, true].map(async (forever) => {
        const worker = new Worker(code, { eval: true, workerData: forever, execArgv: [] })
        const exited = once(worker, 'exit')
        assert.deepEqual(await once(worker, 'message'), [300_000])
        if (forever) await worker.terminate()
        assert.deepEqual(await exited, [Number(forever)])
      }),
    )
  }
}

for (const [backend, fastPaths] of [
  ['native', true],
  ['typescript', true],
  ['native', false],
]) {
  describe(`${backend} backend, V8's fast paths ${fastPaths ? 'on' : 'off'}`, () => {
    const limit = (title, body, options) =>
      test(title, () => runInChild(body, { backend, fastPaths, ...options }))
    // These two are slow, and use no engine array.
    if (fastPaths) {
      limit('a Uint8ArrayList grows to MAX_ARRAY_SIZE, then to 2³¹ − 1, then throws', growsToTheTop)
      limit('a Float64ArrayList shifts and searches past byte 2³²', passesFourGigabytes)
    }
    limit('an ArrayList takes 150M numbers', takes150MillionNumbers)
    limit('a failed allocation is catchable', survivesFailedAllocations, { addressSpaceKb: 4e6 })
    limit('a long argument needs little heap', removesALongArgumentOnASmallHeap, {
      flags: ['--max-old-space-size=100'],
    })
    limit('500 dropped lists of 8 MB peak under 500 MB', freesDroppedLists)
    limit('detached memory is an IllegalStateError', reportsDetachedMemory)
    limit('workers load the package and exit, or are stopped', outlivesWorkers)
    // Engine arrays are the same on either backend.
    if (backend !== 'native') return
    limit('3M objects get identity hashes', hashesMillionsOfObjects)
    limit('removed elements go to the collector', releasesRemovedElements)
  })
}

// It takes the same route with the fast paths on, and is too slow to run twice.
test('an ArrayList of references throws before the engine dies', () =>
  runInChild(stopsShortOfTheEngineLimit, { fastPaths: false }))

test('an ArrayList grows past 27M references after concat has lost its fast path', () =>
  runInChild(growsWithoutFastConcat))

test("long arrays are flat with V8's fast paths off", () =>
  runInChild(makesFlatArrays, { fastPaths: false, flags: ['--allow-natives-syntax'] }))

test('the limit is lower on an engine with shorter arrays', () =>
  runInChild(keepsToALowerEngineLimit))

test("a sort survives with room for a thread's stack and no more", () => {
  for (const spareKb of [2052, 2056, 2060])
    runInChild(startsNoThreadNearTheLimit, { args: [`${spareKb}`] })
})

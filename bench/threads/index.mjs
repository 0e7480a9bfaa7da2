// SharedArrayList against the other ways to collect numbers from workers, and against the JVM; and
// CopyOnWriteArrayList against a copy of an array. Each figure is the best of several rounds.

import { once } from 'node:events'
import { MessageChannel, Worker } from 'node:worker_threads'
import { Float64ArrayList } from 'native-arraylist'
import { CopyOnWriteArrayList, SharedArrayList } from 'native-arraylist/concurrent'
import { findJava } from '../../scripts/lib/java.mjs'
import { capture } from '../../scripts/lib/project.mjs'
import { time, times } from '../harness/format.mjs'

const N = 1_000_000
/** Of 0.5, 1.5 and so on, which add up exactly in any order. */
const SUM = (N * N) / 2
const WORKERS = 2
const ROUNDS = 20
/** A round of messages takes seconds, so they get no further one after this long. */
const MOST_MILLISECONDS = 3000

function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: got ${actual}, not ${expected}`)
}

/** Until the main thread has every number in one list. */
async function collect(workers, way) {
  const start = performance.now()
  const list = way === 'shared' ? new SharedArrayList(Float64Array) : new Float64ArrayList()
  const finish = (worker) =>
    new Promise((resolve, reject) => {
      worker.on('error', reject).on('message', (message) => {
        if (message === null) resolve()
        else if (typeof message === 'number') list.add(message)
        else list.addAll(message)
      })
      worker.postMessage({ way, n: N, handle: list.handle })
    }).finally(() => worker.removeAllListeners('error').removeAllListeners('message'))
  await Promise.all(workers.map(finish))
  const nanoseconds = (performance.now() - start) * 1e6
  check(`${way}, size`, list.size, WORKERS * N)
  check(`${way}, sum`, list.sum(), WORKERS * SUM)
  return nanoseconds
}

/** Until one worker has received every job from the other. */
async function passJobs([producer, consumer], way) {
  const start = performance.now()
  if (way === 'messages') {
    const { port1, port2 } = new MessageChannel()
    producer.postMessage({ role: 'post', n: N, channel: port1 }, [port1])
    consumer.postMessage({ role: 'receive', n: N, channel: port2 }, [port2])
  } else {
    const { handle } = new SharedArrayList(Float64Array, way === 'bounded' ? { maxSize: 16 } : {})
    producer.postMessage({ role: 'offer', n: N, channel: handle })
    consumer.postMessage({ role: 'take', n: N, channel: handle })
  }
  const [sum] = await once(consumer, 'message')
  const nanoseconds = (performance.now() - start) * 1e6
  check(`${way}, sum`, sum, SUM)
  return nanoseconds
}

/** The best time of `run` for each of the ways, on workers that run that file. */
async function measureWorkers(path, run, ways) {
  const workers = Array.from({ length: WORKERS }, () => new Worker(new URL(path, import.meta.url)))
  const best = Object.fromEntries(ways.map((way) => [way, Infinity]))
  try {
    for (const way of ways) {
      const end = performance.now() + MOST_MILLISECONDS
      for (let round = 0; round < ROUNDS && performance.now() < end; round++)
        best[way] = Math.min(best[way], await run(workers, way))
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
  return best
}

function fill(list) {
  for (let i = 0; i < N; i++) list.add(i + 0.5)
}

function read(list) {
  let sum = 0
  for (let i = 0; i < N; i++) sum += list.get(i)
  return sum
}

function measureAlone(best = { add: Infinity, get: Infinity }) {
  for (let round = 0; round < ROUNDS; round++) {
    const list = new SharedArrayList(Float64Array)
    const start = performance.now()
    fill(list)
    const filled = performance.now()
    const sum = read(list)
    best.get = Math.min(best.get, (performance.now() - filled) * 1e6)
    best.add = Math.min(best.add, (filled - start) * 1e6)
    check('SharedArrayList, sum', sum, SUM)
  }
  return best
}

function measureListeners() {
  let heard = 0
  const array = Array.from({ length: 8 }, () => () => heard++)
  const list = CopyOnWriteArrayList.from(array)
  const emitters = {
    list() {
      for (const listener of list) listener()
    },
    array() {
      // oxlint-disable-next-line no-useless-spread -- the copy is what a listener's removal needs
      for (const listener of [...array]) listener()
    },
  }
  const best = { list: Infinity, array: Infinity }
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, emit] of Object.entries(emitters)) {
      heard = 0
      const start = performance.now()
      for (let i = 0; i < N; i++) emit()
      best[name] = Math.min(best[name], (performance.now() - start) * 1e6)
      check(`${name}, calls`, heard, 8 * N)
    }
  return best
}

function measureJava() {
  const java = findJava()
  if (java === undefined) return {}
  const output = capture(java, ['bench/threads/SynchronizedList.java', `${N}`, `${ROUNDS}`])
  const [add, get, sum] = output.split(' ').map(Number)
  check('synchronizedList, sum', sum, SUM)
  return { add, get }
}

/** Rows of nanoseconds for the whole piece of work. `theirs` is `undefined` where Java is missing. */
export async function measureThreads() {
  // A busy neighbour can halve a core's speed for seconds, so these rounds are spread out.
  const alone = measureAlone()
  const java = measureJava()
  measureAlone(alone)
  const { shared, messages, transfer } = await measureWorkers('worker.mjs', collect, [
    'shared',
    'transfer',
    'messages',
  ])
  const jobs = await measureWorkers('jobs.mjs', passJobs, ['shared', 'bounded', 'messages'])
  measureAlone(alone)
  const listeners = measureListeners()
  const together = 'Two workers add 1M numbers each'
  const jvm = "the JVM's `Collections.synchronizedList`"
  const queue = 'A producer passes 1M jobs to a consumer'
  const rows = [
    [queue, 'one `postMessage` for each job', jobs.shared, jobs.messages],
    [
      `${queue}, with a \`maxSize\` of 16`,
      'one `postMessage` for each job',
      jobs.bounded,
      jobs.messages,
    ],
    [together, 'one `postMessage` for each number', shared, messages],
    ['1M `add`s with no contention', jvm, alone.add, java.add],
    ['1M `get`s with no contention', jvm, alone.get, java.get],
    [together, 'a list for each worker, and `transfer()`', shared, transfer],
    [
      '1M loops over 8 listeners in a `CopyOnWriteArrayList`',
      '`[...array]`',
      listeners.list,
      listeners.array,
    ],
  ].map(([title, baseline, ours, theirs]) => ({ title, baseline, ours, theirs }))
  for (const { title, baseline, ours, theirs } of rows)
    console.log(`${title}: ${time(ours)}${theirs ? `, ${times(theirs / ours)} ${baseline}` : ''}`)
  return rows
}

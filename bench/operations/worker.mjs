// One JavaScript contender on one piece of work. contender.mjs describes the lines that it speaks.

import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { Bench } from 'tinybench'
import { CONTAINERS } from './containers.mjs'
import { checksum } from '../harness/data.mjs'
import { useEveryClass } from '../harness/exercise.mjs'
import { bareCalls } from './bare-calls.mjs'
import { WORKLOADS } from './workloads.mjs'

const job = JSON.parse(process.argv[2])
const container = (job.contender === 'bare Rust call' ? bareCalls : CONTAINERS[job.contender])(
  job.kind,
)
const workload = container && WORKLOADS[job.work](container, job)
if (!workload || !container[workload.needs]) process.exit()

const { input, setup, run, consumes } = workload
const WARM_UP_MILLISECONDS = 100
const SETTLE_MILLISECONDS = 30
const TURN_MILLISECONDS = 10
/** Elements that one sample covers at least, so that it is long enough to time. */
const SAMPLE_WORK = job.work === 'edit' ? 1000 : 1_000_000
// Results are kept, so that the compiler cannot drop the work.
let result

function runAll(states, n, work = run) {
  for (let i = 0; i < states.length; i++) result = work(states[i], n)
}

// Having seen several callees, `runAll` inlines none. Otherwise Node 24 copies the work into
// its mid-tier code, which is called too seldom ever to be optimised further.
for (const decoy of [() => 0, () => 1, () => 2]) runAll(Array(1000).fill(0), 0, decoy)

function statesFor(data, count) {
  return consumes
    ? Array.from({ length: count }, () => setup(data))
    : Array(count).fill(setup(data))
}

/** Many short calls, so that the loop is compiled as a function and not while it is running. */
function warmUp(n) {
  const data = input(n)
  const end = performance.now() + WARM_UP_MILLISECONDS
  while (performance.now() < end) runAll(statesFor(data, 10), n)
}

/** One run in a process that has done no other, for its checksum and its peak memory. */
function firstRun(data, n) {
  const states = statesFor(data, 1)
  globalThis.gc()
  runAll(states, n)
  const peakBytes = process.resourceUsage().maxRSS * 1024
  if (typeof result === 'number') return [result, peakBytes]
  return [checksum(container.size(result), (i) => container.get(result, i)), peakBytes]
}

useEveryClass()
const { n } = job
const data = input(n)
const ready = firstRun(data, n)
warmUp(Math.min(n, 2000))

const batch = Math.ceil(SAMPLE_WORK / n)
let states
async function prepare() {
  result = undefined
  states = statesFor(data, batch)
  globalThis.gc()
  // The collector goes on sweeping on other threads.
  await setTimeout(SETTLE_MILLISECONDS)
}
if (!consumes) await prepare()
console.log(ready.join(' '))

for await (const _ of createInterface(process.stdin)) {
  // tinybench counts only the timed part, and setting up can take a hundred times as long.
  const time = consumes ? 0 : TURN_MILLISECONDS
  const bench = new Bench({ warmup: false, throws: true, time, iterations: 1 })
  if (consumes) await prepare()
  bench.add('run', () => runAll(states, n), { async: false }).runSync()
  console.log(`${(bench.tasks[0].result.latency.min * 1e6) / batch}`)
}

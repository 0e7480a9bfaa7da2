// Times one contender on one piece of work, in a process of its own, and prints one line of JSON
// for each size.

import { Bench } from 'tinybench'
import { CONTAINERS } from './containers.mjs'
import { checksum } from './data.mjs'
import { useEveryClass } from './exercise.mjs'
import { bareCalls } from './bare-calls.mjs'
import { WORKLOADS } from './workloads.mjs'

const job = JSON.parse(process.argv[2])
const container = (job.contender === 'bare Rust call' ? bareCalls : CONTAINERS[job.contender])(
  job.kind,
)
const workload = container && WORKLOADS[job.work](container, job)
if (!workload || !container[workload.needs]) process.exit()

const { input, setup, run, consumes } = workload
/** Elements that one sample covers at least, so that it is long enough to time. */
const SAMPLE_WORK = job.work === 'edit' ? 1000 : consumes ? 100_000 : 1_000_000
// Results are kept, so that the compiler cannot drop the work.
let result

function runAll(states, n) {
  for (let i = 0; i < states.length; i++) result = run(states[i], n)
}

function statesFor(data, count) {
  return consumes
    ? Array.from({ length: count }, () => setup(data))
    : Array(count).fill(setup(data))
}

/** Many short calls, so that the loop is compiled as a function and not while it is running. */
function warmUp(n) {
  const data = input(n)
  const end = performance.now() + job.milliseconds / 2
  while (performance.now() < end) runAll(statesFor(data, 10), n)
}

function measure(n) {
  const data = input(n)
  const batch = Math.ceil(SAMPLE_WORK / n)

  const once = statesFor(data, 1)
  globalThis.gc()
  const start = performance.now()
  runAll(once, n)
  const slow = performance.now() - start > 500
  const peakBytes = process.resourceUsage().maxRSS * 1024
  const check =
    typeof result === 'number'
      ? result
      : checksum(container.size(result), (i) => container.get(result, i))
  once.length = 0

  warmUp(Math.min(n, 2000))
  let states = statesFor(data, batch)
  let samples = 0
  const beforeEach = () => {
    result = undefined
    if (consumes) states = statesFor(data, batch)
    if (consumes || samples++ === 0) globalThis.gc()
  }
  // tinybench counts only the timed part, and setting up can take a hundred times as long.
  const bench = new Bench({
    warmup: false,
    throws: true,
    time: consumes ? 0 : job.milliseconds,
    iterations: slow ? 3 : job.samples,
  })
  bench.add('run', () => runAll(states, n), { beforeEach, async: false }).runSync()
  const { p50, mad } = bench.tasks[0].result.latency
  return { n, nanoseconds: (p50 * 1e6) / batch, spread: mad / p50, peakBytes, check }
}

useEveryClass()
for (const n of job.sizes) console.log(JSON.stringify(measure(n)))

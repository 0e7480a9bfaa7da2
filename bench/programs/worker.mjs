// Runs one program again and again: worker.mjs FILE. It prints, as JSON, a digest of the result and
// the nanoseconds of the first run and of the fastest later one.

import { createHash } from 'node:crypto'
import { pathToFileURL } from 'node:url'
import { randomIndex } from '../harness/data.mjs'

const LEAST_WARM_RUNS = 5
const WARM_MILLISECONDS = 300

const { run } = await import(pathToFileURL(process.argv[2]))

let draws
const random = (limit) => randomIndex(draws++, limit)

function timedRun() {
  draws = 0
  const start = performance.now()
  const result = run(random)
  return { result, nanoseconds: (performance.now() - start) * 1e6 }
}

const first = timedRun()
const later = []
const end = performance.now() + WARM_MILLISECONDS
while (later.length < LEAST_WARM_RUNS || performance.now() < end) {
  const { result, nanoseconds } = timedRun()
  if (result !== first.result) throw new Error(`Two runs of ${process.argv[2]} disagree`)
  later.push(nanoseconds)
}
const check = createHash('sha256').update(`${first.result}`).digest('hex')
console.log(JSON.stringify({ check, first: first.nanoseconds, warm: Math.min(...later) }))

// Measures benchmarks on the Node that runs it, and saves their results: record.mjs TITLE...

import { BENCHMARKS } from '../benchmarks.mjs'
import { describeMachine } from './machine.mjs'
import { NEXT_NODE, save, THIS_NODE } from './saved.mjs'

const titles = process.argv.slice(2)
const chosen = BENCHMARKS.filter(({ title }) => titles.includes(title))
const failed = []

if (chosen.length > 0) save('machine', describeMachine())
for (const [at, { title, measure }] of chosen.entries()) {
  const elapsed = Math.round(process.uptime())
  console.log(`\n[Node ${THIS_NODE}, ${at + 1} of ${chosen.length}, after ${elapsed} s]`)
  try {
    save(title, await measure({ brief: THIS_NODE === NEXT_NODE }))
  } catch (error) {
    // The run is long, so one failure does not cost the other results.
    console.error(error)
    failed.push(title)
  }
}

if (failed.length > 0) {
  console.error(`\nThese failed on Node ${THIS_NODE}:\n${failed.join('\n')}`)
  process.exitCode = 1
}

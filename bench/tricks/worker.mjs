// node worker.mjs <trick> <bundle>: prints the best time of the trick's work on that bundle.

import { createRequire } from 'node:module'
import { useEveryClass } from '../harness/exercise.mjs'
import { TRICKS } from './tricks.mjs'

const [name, bundle] = process.argv.slice(2)
const api = createRequire(import.meta.url)(bundle)
useEveryClass(api)
const run = TRICKS[name].work(api)

let best = Infinity
for (const end = performance.now() + 600; performance.now() < end;) {
  const before = performance.now()
  run()
  best = Math.min(best, performance.now() - before)
}
console.log(JSON.stringify({ best }))

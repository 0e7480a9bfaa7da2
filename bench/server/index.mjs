// How long a server's event loop is held up by the work on each request.

import { join } from 'node:path'
import { root } from '../../scripts/lib/project.mjs'
import { time } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'

/** Prints and returns `{ contender: { p99 } }`, in nanoseconds. */
export function measureServer({ hurried }) {
  const worker = [process.execPath, join(root, 'bench', 'server', 'worker.mjs')]
  const contenders = Object.fromEntries(
    ['native', 'typed array', 'Array'].map((name) => [name, { command: [...worker, name] }]),
  )
  const results = medianOfRuns('server', contenders, hurried ? 1 : 3)
  const delays = Object.entries(results).map(([name, { p99 }]) => `${name} ${time(p99)}`)
  console.log(`The event loop's p99 in a server: ${delays.join(', ')}`)
  return results
}

// How long the first `require` of a package takes.

import { time } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'

const PACKAGES = ['native-arraylist', 'lodash', 'denque']
const ROUNDS = 15

const script = (name) => `
  const start = process.hrtime.bigint()
  require('${name}')
  const time = Number(process.hrtime.bigint() - start)
  console.log(JSON.stringify({ time }))`

/** Prints and returns `{ package: { time } }`, in nanoseconds. */
export function measureLoad() {
  const contenders = PACKAGES.map((name) => [
    name,
    { command: [process.execPath, '-e', script(name)] },
  ])
  const results = medianOfRuns('load', Object.fromEntries(contenders), ROUNDS)
  console.log(
    `Loading: ${PACKAGES.map((name) => `${name} ${time(results[name].time)}`).join(', ')}`,
  )
  return results
}

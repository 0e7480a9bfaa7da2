// For figures that a process can give only once, such as the time of a first run or its peak memory.

import { capture } from '../../scripts/lib/project.mjs'
import { progress } from './format.mjs'
import { median } from './statistics.mjs'

/**
 * Runs each contender's `command` in turn, `rounds` times over, and gives its median for each figure.
 * A command prints its figures as JSON, with a `check` on which all must agree.
 */
export function medianOfRuns(title, contenders, rounds) {
  const runs = {}
  let expected
  for (let round = 1; round <= rounds; round++) {
    for (const [name, { command, backend = 'native' }] of Object.entries(contenders)) {
      progress(`${title}: round ${round} of ${rounds}, ${name}`)
      const env = { ...process.env, NATIVE_ARRAYLIST_BACKEND: backend }
      const { check, ...figures } = JSON.parse(capture(command[0], command.slice(1), { env }))
      expected ??= check
      if (check !== expected) throw new Error(`${title}: ${name} got ${check}, not ${expected}`)
      runs[name] = [...(runs[name] ?? []), figures]
    }
  }
  progress('')
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((run) => run[key]))]))
  return Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, medians(all)]))
}

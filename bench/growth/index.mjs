// What it costs to grow a long list: the time, the longest pause and the peak memory.

import { join } from 'node:path'
import { root } from '../../scripts/lib/project.mjs'
import { buildVec } from '../operations/contender.mjs'
import { time, times } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'

const DOUBLES = 50_000_000
const ROUNDS = 3

// Array's window needs more heap than Node allows by default on a small machine.
const worker = (container, backend) => ({
  command: [
    process.execPath,
    '--max-old-space-size=4096',
    join(root, 'bench', 'growth', 'worker.mjs'),
    container,
  ],
  backend,
})

/** Each gives its command, or nothing if it is not installed. */
const CONTENDERS = {
  Float64ArrayList: () => worker('Float64ArrayList'),
  'Float64ArrayList, at the front': () => worker('front'),
  ArrayList: () => worker('ArrayList'),
  'Float64ArrayList, TypeScript': () => worker('Float64ArrayList', 'typescript'),
  Array: () => worker('Array'),
  'Rust Vec': () => {
    const program = buildVec()
    return program && { command: [...program, 'growth'] }
  },
}

/** The figures of each named contender, which grows to `n` doubles and then slides `steps` on. */
export function grow(names, { n, steps, rounds }) {
  const contenders = {}
  for (const name of names) {
    const found = CONTENDERS[name]()
    if (found) contenders[name] = { ...found, command: [...found.command, `${n}`, `${steps}`] }
  }
  return medianOfRuns('Growth', contenders, rounds)
}

export const GROWTH_COLUMNS = [
  'All appends',
  'Longest pause',
  'Peak over the data',
  "A window's longest pause",
]

export const growthCells = ({ total, pause, peakBytes, windowPause }) => [
  time(total),
  time(pause),
  // Off Linux, Vec does not know its peak.
  peakBytes > 0 ? times(peakBytes / (8 * DOUBLES)) : '',
  time(windowPause),
]

/** Prints and returns the figures of each contender. */
export function measureGrowth({ brief }) {
  const names = brief ? ['Float64ArrayList', 'Array'] : Object.keys(CONTENDERS)
  // A window that slides by its own length has used up any spare capacity.
  const results = grow(names, { n: DOUBLES, steps: DOUBLES, rounds: ROUNDS })
  const print = (title, cells) =>
    console.log(
      title.padEnd(32) +
        cells.map((cell, at) => cell.padStart(GROWTH_COLUMNS[at].length)).join('  '),
    )
  print(`Growing to ${DOUBLES / 1e6}M doubles`, GROWTH_COLUMNS)
  for (const [name, figures] of Object.entries(results)) print(name, growthCells(figures))
  return results
}

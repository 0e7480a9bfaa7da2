// npm start [folder]: two real jobs, then a short live comparison.

import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { reportFileSizes } from '../examples/file-sizes.mjs'
import { reportLatencies } from '../examples/latencies.mjs'
import { fail, root } from '../scripts/lib/project.mjs'
import { MAIN } from './operations/cases.mjs'
import { progress, speedup, time, times } from './harness/format.mjs'
import { grow } from './growth/index.mjs'
import { measure } from './operations/measure.mjs'

const EFFORT = { leastTurns: 3, mostTurns: 60, milliseconds: 1000 }
const GROWTH = { n: 20_000_000, steps: 0, rounds: 3 }
const GROWERS = ['Float64ArrayList', 'Float64ArrayList, TypeScript', 'Array']
const ROWS = [
  ['append', 'float64', 'Array', 'push'],
  ['indexOf', 'int32', 'typed array', 'Int32Array'],
  ['edit', 'int32', 'Array', 'splice'],
  ['sort', 'float64', 'typed array', 'Float64Array'],
]
const COLUMNS = {
  native: 'Rust',
  typescript: 'TypeScript',
  Array: 'Array',
  'typed array': 'Typed array',
}

const [given] = process.argv.slice(2)
const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : resolve(root, 'node_modules')
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${folder} is not a folder.`)
reportLatencies(folder)
console.log()
reportFileSizes(folder)

const line = (title, cells, verdict) =>
  console.log(`${title.padEnd(36)}${cells.map((cell) => cell.padStart(12)).join('')}   ${verdict}`)

console.log('\nMeasured now, each in a process of its own (`npm run bench` has the rest):\n')
const grown = grow(GROWERS, GROWTH)
const pauses = GROWERS.map((name) => grown[name].pause)
const table = [
  [
    `Longest pause in ${GROWTH.n / 1e6}M appends`,
    [...pauses.map(time), '–'],
    `${times(grown.Array.pause / grown.Float64ArrayList.pause)} push`,
  ],
]
for (const [at, [work, kind, baseline, rival]] of ROWS.entries()) {
  const benchmark = MAIN.find((row) => row.work === work && row.kind === kind)
  const results = await measure(
    { ...benchmark, baseline, contenders: Object.keys(COLUMNS) },
    EFFORT,
    (step) => progress(`[${at + 1}/${ROWS.length}] ${benchmark.title}: ${step}`),
  )
  const cells = Object.keys(COLUMNS).map((name) =>
    results[name] ? time(results[name][0].nanoseconds) : '–',
  )
  table.push([benchmark.title, cells, `${times(speedup(results, 'native', baseline))} ${rival}`])
}
progress('')
line('', Object.values(COLUMNS), "Rust's speed")
for (const row of table) line(...row)

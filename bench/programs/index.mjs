// Whole programs, each against its twin on Array. The twins are left in target/bench/twins/.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/lib/project.mjs'
import { time, times } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'
import { median } from '../harness/statistics.mjs'
import { twinOf } from './twin.mjs'

/** The title of each file in sources/. */
export const PROGRAMS = {
  stencil: 'Heat stencil, Float64ArrayList',
  graph: 'Graph search, short lists of objects',
  heap: 'Running median, two heaps of doubles',
  knapsack: 'Knapsack, rows of Int32ArrayList',
  grouping: 'Group and rank records',
  text: 'Wrap and index a text',
  queues: 'Simulate checkout queues',
  mixed: 'Views, a subclass and four list types',
}
const ROUNDS = 5

/** The same program on the class in plain-list.mjs. */
function plainOf(code) {
  const home = new URL('plain-list.mjs', import.meta.url)
  return code.replace(/import \{(.*)\} from 'native-arraylist'/, (_, names) =>
    names
      .match(/\w+/g)
      .map((name) => `import { PlainList as ${name} } from '${home}?${name}'`)
      .join('\n'),
  )
}

function writeVariant(name, source, translate) {
  const folder = join(root, 'target', 'bench', 'twins')
  mkdirSync(folder, { recursive: true })
  const path = join(folder, `${name}.mjs`)
  writeFileSync(path, translate(readFileSync(source, 'utf8')))
  return path
}

/** Each program's speed relative to its twin. `run` is `warm` or `first`. */
export const speedsOf = (programs, contender, run) =>
  Object.values(programs).map((results) => results.Array[run] / results[contender][run])

/** Prints and returns `{ program: { contender: { first, warm } } }`, in nanoseconds. */
export function measurePrograms({ brief }) {
  const worker = [process.execPath, join(root, 'bench', 'programs', 'worker.mjs')]
  const programs = {}
  for (const [name, title] of Object.entries(PROGRAMS)) {
    const source = join(root, 'bench', 'programs', 'sources', `${name}.mjs`)
    const contenders = {
      Array: { command: [...worker, writeVariant(name, source, twinOf)] },
      plain: { command: [...worker, writeVariant(`${name}-plain`, source, plainOf)] },
      native: { command: [...worker, source] },
      ...(!brief && { typescript: { command: [...worker, source], backend: 'typescript' } }),
    }
    programs[name] = medianOfRuns(title, contenders, ROUNDS)
    const { Array: twin, native } = programs[name]
    const speed = (run) => `${time(native[run])}, ${times(twin[run] / native[run])} Array`
    console.log(`${title}: warm ${speed('warm')}; first run ${speed('first')}`)
  }
  for (const run of ['warm', 'first']) {
    const [ours, plain] = ['native', 'plain'].map((name) =>
      times(median(speedsOf(programs, name, run))),
    )
    console.log(`On a ${run} run, the median is ${ours} Array, and that of a plain class ${plain}.`)
  }
  return programs
}

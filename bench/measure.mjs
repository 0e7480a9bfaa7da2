// Runs each contender of a case in a process of its own, and checks that they agree.

import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { findJava } from '../scripts/lib/java.mjs'
import { capture, root, succeeds } from '../scripts/lib/project.mjs'

const foreign = (name) => join(root, 'bench', 'foreign', name)

function buildVec() {
  mkdirSync(join(root, 'target'), { recursive: true })
  const program = join(root, 'target', 'vec-bench')
  const flags = ['--edition=2024', '-Copt-level=3', '-Ctarget-cpu=native']
  return succeeds('rustc', ...flags, '-o', program, foreign('vec.rs')) && [program]
}

/** Each gives the command for a contender in another language, or nothing if that is not installed. */
const FOREIGN = {
  Java: () => findJava() && [findJava(), foreign('Lists.java')],
  'Rust Vec': buildVec,
  NumPy: () => succeeds('python3', '-c', 'import numpy') && ['python3', foreign('arrays.py')],
}
const commands = new Map()

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** These programs print the checksum, the peak bytes and each sample's nanoseconds; or nothing. */
function runForeign({ contender, work, kind, sizes: [n] }) {
  if (!commands.has(contender)) commands.set(contender, FOREIGN[contender]())
  if (!commands.get(contender) || !['int32', 'float64'].includes(kind)) return []
  const [command, ...args] = commands.get(contender)
  const output = capture(command, [...args, work, kind, `${n}`])
  if (output === '') return []
  const [check, peakBytes, ...samples] = output.split(/\s+/).map(Number)
  const nanoseconds = median(samples)
  const spread = median(samples.map((sample) => Math.abs(sample - nanoseconds))) / nanoseconds
  return [{ n, nanoseconds, spread, peakBytes, check }]
}

function runNode(job) {
  const oneCore = job.contender === 'native, one core'
  if (oneCore && !succeeds('taskset', '--version')) return []
  const worker = [
    process.execPath,
    '--expose-gc',
    join(root, 'bench', 'worker.mjs'),
    JSON.stringify(job),
  ]
  const [command, ...args] = oneCore ? ['taskset', '--cpu-list', '0', ...worker] : worker
  const backend = job.contender === 'typescript' ? 'typescript' : 'native'
  const output = capture(command, args, {
    env: { ...process.env, NATIVE_ARRAYLIST_BACKEND: backend },
  })
  return output
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

/** For each contender that can do the work, one result for each size. */
export function measure(benchmark, effort, onStart) {
  const results = {}
  // The contenders take turns and each keeps its best round, so that a slow spell on a shared
  // machine does not fall on just one of them.
  for (let round = 0; round < effort.rounds; round++) {
    for (const contender of round === 0 ? benchmark.contenders : Object.keys(results)) {
      onStart(contender)
      const job = { ...benchmark, ...effort, contender }
      const rows = contender in FOREIGN ? runForeign(job) : runNode(job)
      const best = (row, at) =>
        results[contender]?.[at].nanoseconds < row.nanoseconds ? results[contender][at] : row
      if (rows.length > 0) results[contender] = rows.map(best)
    }
  }
  const [[first, expected], ...others] = Object.entries(results)
  for (const [contender, rows] of others) {
    rows.forEach(({ n, check }, at) => {
      // Sums differ in their last bits with the order of addition.
      if (Math.abs(check - expected[at].check) <= 1e-12 * Math.abs(check)) return
      throw new Error(
        `${benchmark.title}, n = ${n}: ${contender} got ${check}, ${first} ${expected[at].check}`,
      )
    })
  }
  return results
}

// Starts one contender in a process of its own. Every such program speaks the same lines:
//
//   when it is ready      its result's checksum and its peak bytes; it exits if it cannot do the work
//   for each line read    the nanoseconds of its fastest run in a turn of about 10 ms

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { findJava } from '../../scripts/lib/java.mjs'
import { root, succeeds } from '../../scripts/lib/project.mjs'

const foreign = (name) => join(root, 'bench', 'operations', 'foreign', name)

export function buildVec() {
  mkdirSync(join(root, 'target'), { recursive: true })
  const program = join(root, 'target', 'vec-bench')
  const flags = ['--edition=2024', '-Copt-level=3', '-Ctarget-cpu=native']
  return succeeds('rustc', ...flags, '-o', program, foreign('vec.rs')) && [program]
}

/** On some CPUs, NumPy's AVX-512 code is several times slower than its AVX2 code. */
export const NARROW_NUMPY = 'NumPy without AVX-512'

const numpy = (...prefix) =>
  succeeds(...prefix, 'python3', '-c', 'import numpy') && [
    ...prefix,
    'python3',
    foreign('arrays.py'),
  ]

/** Each gives the command for a contender in another language, or nothing if that is not installed. */
const FOREIGN = {
  Java: () => findJava() && [findJava(), foreign('Lists.java')],
  'Rust Vec': buildVec,
  NumPy: () => numpy(),
  [NARROW_NUMPY]: () => numpy('env', 'NPY_DISABLE_CPU_FEATURES=X86_V4 AVX512_ICL AVX512_SPR'),
}
const found = new Map()

const isForeign = (contender) => contender in FOREIGN

function foreignCommand({ contender, work, kind, n }) {
  if (!found.has(contender)) found.set(contender, FOREIGN[contender]())
  const command = ['int32', 'float64'].includes(kind) && found.get(contender)
  return command && [...command, work, kind, `${n}`]
}

function nodeCommand(job) {
  const worker = join(job.home ?? root, 'bench', 'operations', 'worker.mjs')
  const command = [process.execPath, '--expose-gc', worker, JSON.stringify(job)]
  if (job.contender !== 'native, one core') return command
  return succeeds('taskset', '--version') && ['taskset', '--cpu-list', '0', ...command]
}

/**
 * The waiting contender, or nothing if it is not installed or cannot do the work. The job's `home` is
 * the checkout to run in, if that is not this one.
 */
export async function start(job) {
  const command = isForeign(job.contender) ? foreignCommand(job) : nodeCommand(job)
  if (!command) return undefined
  const backend = job.contender === 'typescript' ? 'typescript' : 'native'
  const child = spawn(command[0], command.slice(1), {
    env: { ...process.env, NATIVE_ARRAYLIST_BACKEND: backend },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()

  async function readNumbers() {
    const { value } = await lines.next()
    if (value !== undefined) return value.split(' ').map(Number)
    const [code, signal] = await closed
    if (code !== 0) throw new Error(`${command.join(' ')} failed (${signal ?? code})`)
    return undefined
  }

  const ready = await readNumbers()
  if (!ready) return undefined
  const [check, peakBytes] = ready
  return {
    check,
    peakBytes,
    async turn() {
      child.stdin.write('\n')
      return (await readNumbers())[0]
    },
    async stop() {
      child.stdin.end()
      await closed
    },
  }
}

// Reading a serialized list of beans, against npm's java-deserialization.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/lib/project.mjs'
import { time, times } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'
import { CASES, streamOf } from './streams.mjs'

const BEANS = 100_000
const [OURS, THEIRS] = ['readObject', 'java-deserialization']
const here = join(root, 'bench', 'java')

/** Prints and returns, for each case and parser, the nanoseconds of the first read and of the best. */
export function measureJava({ hurried, comparing }) {
  const folder = mkdtempSync(join(tmpdir(), 'java-bench-'))
  const file = join(folder, 'beans.ser')
  const results = {}
  try {
    for (const [title, { field }] of Object.entries(CASES)) {
      writeFileSync(file, streamOf(title, BEANS))
      const contenders = (comparing ? [OURS] : [OURS, THEIRS]).map((name) => [
        name,
        { command: [process.execPath, join(here, 'worker.mjs'), name, file, field] },
      ])
      const figures = medianOfRuns(title, Object.fromEntries(contenders), hurried ? 1 : 3)
      results[title] = figures
      if (comparing) continue
      for (const read of ['first', 'best']) {
        const [ours, theirs] = [figures[OURS][read], figures[THEIRS][read]]
        const label = `${title}, ${read} read`.padEnd(36)
        console.log(
          `${label}${OURS} ${time(ours)}, ${THEIRS} ${time(theirs)}: ${times(theirs / ours)}`,
        )
      }
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  return results
}

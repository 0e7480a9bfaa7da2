// npm run bench                      the main benchmarks against their baselines, on this Node
// npm run bench <filter>             the suites and titles that match, with every contender
// npm run bench -- --all [filter]    measures the published figures, or those that match, and --write
// npm run bench -- --against <commit> [filter]   lists the rows that differ from that commit's
// npm run bench -- --write           rewrites the figures in the docs from the saved results

import { fileURLToPath } from 'node:url'
import { attempt, fail } from '../scripts/lib/project.mjs'
import { nodeFor } from '../scripts/lib/tools.mjs'
import { BENCHMARKS, matching } from './benchmarks.mjs'
import { compareWith } from './harness/against.mjs'
import { NEXT_NODE, NODE, THIS_NODE } from './harness/saved.mjs'

async function print(filter) {
  const hurried = filter === ''
  const chosen = hurried ? BENCHMARKS.filter(({ quick }) => quick) : matching(filter, BENCHMARKS)
  if (chosen.some(({ suite, title }) => suite !== title))
    console.log('After a time, +n% is how much slower the median turn was than the fastest.\n')
  for (const { measure } of chosen) await measure({ brief: hurried, hurried })
}

function executable(version) {
  if (version === THIS_NODE) return process.execPath
  return nodeFor(`${process.platform.replace('win32', 'win')}-${process.arch}`, version)
}

function record(filter) {
  const published = BENCHMARKS.filter((benchmark) => benchmark.published)
  const chosen = matching(filter, published)
  // Both are fetched first, so that a failure to fetch one wastes no measurement.
  const runs = [
    [executable(NODE), chosen],
    [executable(NEXT_NODE), chosen.filter(({ headline }) => headline)],
  ]
  const script = fileURLToPath(new URL('harness/record.mjs', import.meta.url))
  const statuses = runs.map(([node, benchmarks]) => {
    const titles = benchmarks.map(({ title }) => title)
    return attempt(node, [script, ...titles], { stdio: 'inherit' }).status
  })
  if (statuses.some((status) => status !== 0))
    fail('The docs are unchanged. Run what failed again: npm run bench -- --all <filter>')
}

function against(commit, ...words) {
  if (commit === undefined) fail('Name a commit: npm run bench -- --against <commit> [filter]')
  const filter = words.join(' ')
  const chosen = filter ? matching(filter, BENCHMARKS) : BENCHMARKS.filter(({ quick }) => quick)
  return compareWith(commit, chosen)
}

const write = async () => (await import('./report/index.mjs')).writeReport()

const [option, ...rest] = process.argv.slice(2)
if (option === '--all') record(rest.join(' '))
if (option === '--all' || option === '--write') await write()
else if (option === '--against') await against(...rest)
else await print(process.argv.slice(2).join(' '))

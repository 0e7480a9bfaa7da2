// Times this checkout and an earlier commit in turns, both on the benchmarks as they are now.

import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, capture, fail, root, run } from '../../scripts/lib/project.mjs'
import { progress } from './format.mjs'

/** Two processes that run the same code often differ by this factor. */
const NOISE = 1.15
/** A row that differs is measured again in fresh processes. */
const MOST_ROUNDS = 5
/** The benchmarks, and what they import. */
const HARNESS = ['bench', 'scripts/lib', '__test__/support']

/** The folder of a built copy of that commit. It is kept for the next comparison. */
function checkOut(commit) {
  const { status, stdout } = attempt('git', [
    'rev-parse',
    '--verify',
    '--quiet',
    `${commit}^{commit}`,
  ])
  if (status !== 0) fail(`"${commit}" is not a commit.`)
  const hash = stdout.trim()
  const home = join(root, 'target', 'against', hash)
  const stamp = join(home, 'built')
  if (!existsSync(stamp)) {
    rmSync(home, { recursive: true, force: true })
    mkdirSync(home, { recursive: true })
    run('git', ['archive', '--output', join(home, 'source.tar'), hash])
    run('tar', ['-xf', 'source.tar'], { cwd: home })
    run('npm', ['run', 'build'], { cwd: home })
    writeFileSync(stamp, '')
  }
  for (const folder of HARNESS) {
    rmSync(join(home, folder), { recursive: true, force: true })
    cpSync(join(root, folder), join(home, folder), { recursive: true })
  }
  return home
}

/** `compare` for a suite that runs as a whole. */
function compareSuite(title, homes, only) {
  const costsIn = (home) => {
    const script = join(home, 'bench', 'harness', 'costs.mjs')
    return JSON.parse(
      capture(process.execPath, [script, title, ...only])
        .split('\n')
        .at(-1),
    )
  }
  const [earlier, now] = homes.map(costsIn)
  return Object.fromEntries(Object.keys(now).map((row) => [row, [earlier[row], now[row]]]))
}

const differs = ([earlier, now]) => now > earlier * NOISE || earlier > now * NOISE

/** Noise only adds to a time, so each side keeps its best. */
const bestOf = (sides) => sides.map((costs) => Math.min(...costs))

/**
 * Noise moves a ratio either way, and tenfold when V8 happens to leave one of its loops in a lower tier.
 * So only the gap between all the rounds of one side and all those of the other counts.
 */
function nearestOf([earlier, now]) {
  const clamp = (cost, costs) => Math.min(Math.max(cost, Math.min(...costs)), Math.max(...costs))
  const nearest = clamp(earlier[0], now)
  return [clamp(nearest, earlier), nearest]
}

/** Each row's cost in the earlier commit and in this checkout. */
async function settle({ title, compare, relative }, homes) {
  const rounds = {}
  const costsOf = (row) =>
    (relative ? nearestOf : bestOf)(homes.map((_, side) => rounds[row].map((costs) => costs[side])))
  let open = []
  for (let round = 1; round === 1 || (round <= MOST_ROUNDS && open.length > 0); round++) {
    progress(`${title}: round ${round}`)
    const rows = compare ? await compare(homes) : compareSuite(title, homes, open)
    for (const [row, costs] of Object.entries(rows)) (rounds[row] ??= []).push(costs)
    open = Object.keys(rounds).filter((row) => differs(costsOf(row)))
  }
  progress('')
  return Object.keys(rounds).map((row) => [compare ? row : `${title}, ${row}`, costsOf(row)])
}

/** Lists the rows that differ by more than the noise, and the benchmarks that only one side can run. */
export async function compareWith(commit, benchmarks) {
  const homes = [checkOut(commit), root]
  const count = { same: 0, slower: 0, faster: 0 }
  for (const benchmark of benchmarks.filter(({ compare, costs }) => compare || costs)) {
    const rows = await settle(benchmark, homes).catch((error) => (console.error(error.message), []))
    if (rows.length === 0) console.log(`not compared   ${benchmark.title}`)
    for (const [row, [earlier, now]] of rows) {
      const verdict = !differs([earlier, now]) ? 'same' : now > earlier ? 'slower' : 'faster'
      count[verdict]++
      const factor = Math.max(now / earlier, earlier / now).toFixed(2)
      if (verdict !== 'same') console.log(`${`${factor}× ${verdict}`.padEnd(15)}${row}`)
    }
  }
  const { same, slower, faster } = count
  console.log(`Against ${commit}: ${slower} slower, ${faster} faster, ${same} within ${NOISE}×.`)
}

// Every benchmark, in the order of running.
//
//   suite, title   a filter may match either
//   measure        prints and returns its results; `brief` leaves out all but the two sides of a ratio,
//                  and `comparing` says that they are for `costs` alone
//   compare        for `--against`: gives `{ row: [cost in one checkout, cost in the other] }`
//   costs          for a suite with no `compare`: gives `{ row: cost }` from its results
//   relative       its costs are ratios of two times
//   quick          it is part of `npm run bench` with no filter
//   published      docs/performance.md shows it
//   headline       the page shows it on the next version of Node too

import { fail } from '../scripts/lib/project.mjs'
import { everydayCosts, measureEveryday } from './everyday/index.mjs'
import { measureGrowth } from './growth/index.mjs'
import { measureLoad } from './load/index.mjs'
import { OPERATIONS } from './operations/index.mjs'
import { measurePrograms } from './programs/index.mjs'
import { measureServer } from './server/index.mjs'

/** For a suite that imports the package itself, which then weighs on no other suite's process. */
const lazily = (suite, name) => async (options) =>
  (await import(`./${suite}/index.mjs`))[name](options)

const whole = (suite, measure, costs, flags) => ({
  suite,
  title: suite,
  measure,
  costs,
  published: true,
  ...flags,
})

/** For results of the form `{ row: { contender: figures } }`. */
const byRow = (contender, figure) => (results) =>
  Object.fromEntries(Object.entries(results).map(([row, all]) => [row, all[contender][figure]]))

const byTitle = (figure) => (rows) =>
  Object.fromEntries(rows.map((row) => [row.title, row[figure]]))

const HEADLINE = { quick: true, headline: true }

export const BENCHMARKS = [
  whole('programs', measurePrograms, byRow('native', 'warm'), HEADLINE),
  whole('server', measureServer, (results) => results.native, HEADLINE),
  whole(
    'growth',
    measureGrowth,
    ({ Float64ArrayList: { total, pause } }) => ({ total, pause }),
    HEADLINE,
  ),
  whole('load', measureLoad, (results) => results['native-arraylist'], HEADLINE),
  ...OPERATIONS,
  whole('java', lazily('java', 'measureJava'), byRow('readObject', 'best'), { quick: true }),
  whole('everyday', measureEveryday, everydayCosts, { ...HEADLINE, relative: true }),
  // Last, because they grow this process, and on Linux a child's peak memory starts at its parent's.
  whole('threads', lazily('threads', 'measureThreads'), byTitle('ours'), { quick: true }),
  whole('patterns', lazily('patterns', 'measurePatterns'), byTitle('time')),
  whole('tricks', lazily('tricks', 'measureTricks'), undefined, { published: false }),
]

/** Those of `benchmarks` that match the regular expression. It is an error if none does. */
export function matching(filter, benchmarks) {
  let wanted
  try {
    wanted = new RegExp(filter, 'i')
  } catch (error) {
    fail(`The filter is a regular expression. ${error.message}`)
  }
  const chosen = benchmarks.filter(({ suite, title }) => wanted.test(suite) || wanted.test(title))
  if (chosen.length > 0) return chosen
  const names = new Set(benchmarks.flatMap(({ suite, title }) => [suite, title]))
  return fail(`No suite or title matches "${filter}":\n${[...names].join('\n')}`)
}

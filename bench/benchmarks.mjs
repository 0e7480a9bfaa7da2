// Every benchmark, in the order of running.
//
//   suite, title   a filter may match either
//   measure        prints and returns its results; `brief` leaves out all but the two sides of a ratio
//   quick          it is part of `npm run bench` with no filter
//   published      docs/performance.md shows it
//   headline       the page shows it on the next version of Node too

import { fail } from '../scripts/lib/project.mjs'
import { CLASSICS, CROSSOVER, MAIN, SCALING } from './cases.mjs'
import { measureEveryday } from './everyday/index.mjs'
import { megabytes, progress, speedup, time, times, timeWithSpread } from './format.mjs'
import { measureGrowth } from './growth/index.mjs'
import { measureJava } from './java/index.mjs'
import { measure } from './measure.mjs'
import { measurePatterns } from './patterns.mjs'
import { measurePrograms } from './programs/index.mjs'
import { measureServer } from './server/index.mjs'

const THOROUGH = { leastTurns: 5, mostTurns: 100, milliseconds: 1000 }
const LIGHT = { leastTurns: 4, mostTurns: 40, milliseconds: 500 }
const QUICK = { leastTurns: 2, mostTurns: 25, milliseconds: 400 }

async function measureCase(benchmark, effort, brief) {
  const { title, baseline } = benchmark
  const needed = ['native', 'native, one core', baseline]
  const contenders = benchmark.contenders.filter((name) => !brief || needed.includes(name))
  const results = await measure({ ...benchmark, contenders }, effort, (step) =>
    progress(`${title}: ${step}`),
  )
  progress('')
  const ratio = speedup(results, 'native', baseline)
  console.log(ratio ? `${title}: ${times(ratio)} ${baseline}` : title)
  for (const [contender, rows] of Object.entries(results)) {
    const line =
      rows.length === 1
        ? `${timeWithSpread(rows[0]).padEnd(16)}peak ${megabytes(rows[0].peakBytes)}`
        : rows.map(({ n, nanoseconds }) => `${n}: ${time(nanoseconds)}`).join(', ')
    console.log(`  ${contender.padEnd(18)}${line}`)
  }
  return results
}

async function measureThreads() {
  const rows = await (await import('./threads.mjs')).measureThreads()
  for (const { title, baseline, ours, theirs } of rows)
    console.log(`${title}: ${time(ours)}${theirs ? `, ${times(theirs / ours)} ${baseline}` : ''}`)
  return rows
}

const cases = (suite, list, effort, flags) =>
  list.map((benchmark) => ({
    suite,
    title: benchmark.title,
    headline: benchmark.headline,
    measure: ({ brief, hurried }) => measureCase(benchmark, hurried ? QUICK : effort, brief),
    ...flags,
  }))

const whole = (suite, run, flags) => ({
  suite,
  title: suite,
  measure: run,
  published: true,
  ...flags,
})

export const BENCHMARKS = [
  whole('programs', measurePrograms, { quick: true, headline: true }),
  whole('server', measureServer, { quick: true, headline: true }),
  whole('growth', measureGrowth, { quick: true, headline: true }),
  ...cases('operations', MAIN, THOROUGH, { quick: true, published: true }),
  ...cases('crossover', CROSSOVER, LIGHT, { published: true }),
  ...cases('extras', [...SCALING, ...CLASSICS], LIGHT),
  whole('java', measureJava, { quick: true }),
  whole('everyday', () => measureEveryday(), { quick: true, headline: true }),
  // Last, because they grow this process, and on Linux a child's peak memory starts at its parent's.
  whole('threads', measureThreads, { quick: true }),
  whole('patterns', measurePatterns),
  whole('tricks', async () => (await import('./tricks/index.mjs')).measureTricks(), {
    published: false,
  }),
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

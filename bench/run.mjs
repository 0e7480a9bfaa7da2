// npm run bench               the everyday members, the main cases against their baselines, and threads
// npm run bench <filter>      the cases whose title matches, with every contender
// npm run bench -- --all      everything, and it rewrites the figures in the docs

import { fail } from '../scripts/lib/project.mjs'
import { CASES, MAIN } from './cases.mjs'
import { measureEveryday } from './everyday/index.mjs'
import { megabytes, progress, speedup, time, times, timeWithSpread } from './format.mjs'
import { measure } from './measure.mjs'
import { measurePatterns } from './patterns.mjs'
import { writeReport } from './report.mjs'

const THOROUGH = { leastTurns: 7, mostTurns: 200, milliseconds: 2000 }
const BRIEF = { leastTurns: 4, mostTurns: 40, milliseconds: 500 }
const QUICK = { leastTurns: 2, mostTurns: 25, milliseconds: 400 }

const argument = process.argv.slice(2).join(' ')
const all = argument === '--all'
const quick = argument === ''

function parse(filter) {
  try {
    return new RegExp(filter, 'i')
  } catch (error) {
    return fail(`The filter is a regular expression. ${error.message}`)
  }
}

async function threads() {
  const rows = await (await import('./threads.mjs')).measureThreads()
  for (const { title, baseline, ours, theirs } of rows)
    console.log(`${title}: ${time(ours)}${theirs ? `, ${times(theirs / ours)} ${baseline}` : ''}`)
  return rows
}

/** The benchmarks that have a method of their own. */
const SUITES = { everyday: () => measureEveryday(), threads, patterns: measurePatterns }

const wanted = parse(all ? '' : argument)
const suites = Object.keys(SUITES).filter(
  (name) => wanted.test(name) && !(quick && name === 'patterns'),
)
const chosen = (quick ? MAIN : CASES).filter(({ title }) => wanted.test(title))
if (chosen.length + suites.length === 0) {
  const titles = [...Object.keys(SUITES), ...CASES.map(({ title }) => title)]
  fail(`No title matches "${argument}":\n${titles.join('\n')}`)
}

if (chosen.length > 0)
  console.log('Each time is the fastest sample; +n% is how much slower the median turn was.\n')
const measured = new Map()
for (const [at, benchmark] of chosen.entries()) {
  const { title, baseline } = benchmark
  const needed = ['native', 'native, one core', baseline]
  const contenders = benchmark.contenders.filter((name) => !quick || needed.includes(name))
  const effort = quick ? QUICK : MAIN.includes(benchmark) ? THOROUGH : BRIEF
  const results = await measure({ ...benchmark, contenders }, effort, (step) =>
    progress(`[${at + 1}/${chosen.length}] ${title}: ${step}`),
  )
  measured.set(benchmark, results)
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
}

// Last, because they grow this process, and on Linux a child's peak memory starts at its parent's.
const figures = {}
for (const name of suites) figures[name] = await SUITES[name]()

if (all) await writeReport(measured, figures)

// npm run bench [filter]: every case, or those whose title matches. A full run rewrites the figures
// in the docs.

import { fail } from '../scripts/lib/project.mjs'
import { CASES, TARGETS } from './cases.mjs'
import { megabytes, progress, speedup, time, times, timeWithSpread } from './format.mjs'
import { measure } from './measure.mjs'
import { writeReport } from './report.mjs'

const THOROUGH = { leastTurns: 9, mostTurns: 200, milliseconds: 3000 }
const BRIEF = { leastTurns: 5, mostTurns: 40, milliseconds: 800 }

const filter = process.argv.slice(2).join(' ')

function parse(filter) {
  try {
    return new RegExp(filter, 'i')
  } catch (error) {
    return fail(`The filter is a regular expression. ${error.message}`)
  }
}

const wanted = parse(filter)
const chosen = CASES.filter(({ title }) => wanted.test(title))
if (chosen.length === 0)
  fail(`No title matches "${filter}":\n${CASES.map(({ title }) => title).join('\n')}`)

console.log('Each time is the fastest sample; +n% is how much slower the median turn was.\n')
const measured = new Map()
for (const [at, benchmark] of chosen.entries()) {
  const { title, baseline, target } = benchmark
  const effort = TARGETS.includes(benchmark) ? THOROUGH : BRIEF
  const results = await measure(benchmark, effort, (step) =>
    progress(`[${at + 1}/${chosen.length}] ${title}: ${step}`),
  )
  measured.set(benchmark, results)
  progress('')
  const ratio = speedup(results, 'native', baseline)
  console.log(ratio ? `${title}: ${times(ratio)} ${baseline} (target ${times(target)})` : title)
  for (const [contender, rows] of Object.entries(results)) {
    const figures =
      rows.length === 1
        ? `${timeWithSpread(rows[0]).padEnd(16)}peak ${megabytes(rows[0].peakBytes)}`
        : rows.map(({ n, nanoseconds }) => `${n}: ${time(nanoseconds)}`).join(', ')
    console.log(`  ${contender.padEnd(18)}${figures}`)
  }
}

if (filter === '') await writeReport(measured)

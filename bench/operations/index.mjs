// Single operations on large lists, each contender in a process of its own.

import { megabytes, progress, speedup, time, times, timeWithSpread } from '../harness/format.mjs'
import { CLASSICS, CROSSOVER, MAIN, SCALING } from './cases.mjs'
import { measure, measureInHomes } from './measure.mjs'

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

async function compareCase({ title, work, kind, sizes }, homes) {
  const contender = process.env.NATIVE_ARRAYLIST_BACKEND ?? 'native'
  const rows = {}
  for (const n of sizes) {
    const both = await measureInHomes({ contender, work, kind, n }, homes, LIGHT)
    if (both) rows[sizes.length > 1 ? `${title}, ${n}` : title] = both
  }
  return rows
}

const cases = (suite, list, effort, flags) =>
  list.map((benchmark) => ({
    suite,
    title: benchmark.title,
    headline: benchmark.headline,
    measure: ({ brief, hurried }) => measureCase(benchmark, hurried ? QUICK : effort, brief),
    compare: (homes) => compareCase(benchmark, homes),
    ...flags,
  }))

export const OPERATIONS = [
  ...cases('operations', MAIN, THOROUGH, { quick: true, published: true }),
  ...cases('crossover', CROSSOVER, LIGHT, { published: true }),
  ...cases('extras', [...SCALING, ...CLASSICS], LIGHT),
]

// Rewrites the chart, and the parts of docs/performance.md between `<!-- name -->` and `<!-- end -->`.

import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import * as prettier from 'prettier'
import { findJava } from '../scripts/lib/java.mjs'
import { attempt, manifest, root } from '../scripts/lib/project.mjs'
import { CROSSOVER, MAIN } from './cases.mjs'
import { chart } from './chart.mjs'
import { cellsOf, geometricMean, SIZES, summary } from './everyday/index.mjs'
import { megabytes, speedup, time, times } from './format.mjs'

const CHARTED =
  /^(Graph|Append 10M, F|indexOf.*int32|100 ins.*int32|Sort 1M (numbers by a|words)|sortBy,|largest.*objects|distinct|get.*objects|Make)/
const OURS = /^(native|typescript)/

const table = (head, rows) =>
  [head, head.map((_, at) => (at ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

function machine() {
  const version = (command, ...args) => attempt(command, args).stdout?.match(/\d+(\.\d+)+/)?.[0]
  const software = {
    Node: process.versions.node,
    Rust: version('rustc', '--version'),
    Java: findJava() && version(findJava(), '--version'),
    NumPy: version('python3', '-c', 'import numpy; print(numpy.__version__)'),
  }
  const vectors =
    type() === 'Linux'
      ? readFileSync('/proc/cpuinfo', 'utf8').match(/\b(avx2|avx512f|asimd)\b/g)
      : []
  const hardware = [
    cpus()[0].model.trim(),
    `${cpus().length} cores`,
    ...new Set(vectors),
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    type(),
  ]
  const versions = Object.entries(software)
    .filter(([, number]) => number)
    .map((pair) => pair.join(' '))
  return `Machine: ${hardware.join(', ')}. Software: ${versions.join(', ')}.`
}

function mainTable(measured) {
  const rows = MAIN.map((benchmark) => {
    const { title, baseline } = benchmark
    const results = measured.get(benchmark)
    const against = (name) => speedup(results, name, baseline)
    const cell = (name) => (against(name) ? times(against(name)) : '')
    const [rival] = Object.keys(results)
      .filter((name) => !OURS.test(name) && name !== baseline && against(name))
      .sort((a, b) => against(b) - against(a))
    const oneCore = cell('native, one core')
    return [
      title,
      time(results.native[0].nanoseconds),
      results[baseline] ? baseline : `${baseline} (not installed)`,
      cell('native') + (oneCore && ` (${oneCore})`),
      cell('typescript'),
      rival ? `${rival} ${cell(rival)}` : '',
    ]
  })
  return table(['Work', 'Time', 'Baseline', 'Rust', 'TypeScript', 'Best of the rest'], rows)
}

/** Two members to a row, each with its mean over the kinds of element at each size. */
function everydayTable(rows) {
  const cells = rows.map(([name, kinds]) => [
    `\`${name}\``,
    ...SIZES.map((_, at) => times(geometricMean(Object.values(kinds).map((speeds) => speeds[at])))),
  ])
  const half = Math.ceil(cells.length / 2)
  const head = ['Member', ...SIZES.map((n) => n.toLocaleString('en'))]
  const bySize = SIZES.map((_, at) =>
    geometricMean(cellsOf(rows).filter((_, cell) => cell % SIZES.length === at)),
  )
  cells.push(['All', ...bySize.map(times)])
  return table(
    [...head, ...head],
    cells.slice(0, half).map((row, at) => [...row, ...(cells[half + at] ?? head.map(() => ''))]),
  )
}

function crossoverTable(measured) {
  return table(
    ['Work', ...CROSSOVER[0].sizes],
    CROSSOVER.map((benchmark) => {
      const { 'bare Rust call': rust, typescript } = measured.get(benchmark)
      const speeds = rust.map(({ nanoseconds }, at) =>
        times(typescript[at].nanoseconds / nanoseconds),
      )
      return [benchmark.title.replace(/, [^,]*$/, ''), ...speeds]
    }),
  )
}

function peakMemory(measured) {
  const results = measured.get(
    MAIN.find(({ work, kind }) => work === 'append' && kind === 'float64'),
  )
  const peak = (name) => megabytes(results[name][0].peakBytes)
  return `Appending ten million doubles, the whole process peaks at ${peak('native')}, against ${peak('Array')} with \`Array\`.`
}

export async function writeReport(measured, { everyday, threads, patterns }) {
  const parts = {
    machine: machine(),
    everyday: `${summary(everyday)}\n\n${everydayTable(everyday)}`,
    main: mainTable(measured),
    notes: `${peakMemory(measured)} The slowest patterned input is ${patterns}.`,
    crossover: crossoverTable(measured),
    threads: table(
      ['Work', 'Time', 'Baseline', 'Speed'],
      threads.map(({ title, baseline, ours, theirs }) => [
        title,
        time(ours),
        baseline,
        theirs ? times(theirs / ours) : '',
      ]),
    ),
  }
  const path = join(root, 'docs', 'performance.md')
  const page = readFileSync(path, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  )
  writeFileSync(path, await prettier.format(page, { ...manifest.prettier, parser: 'markdown' }))

  const bars = MAIN.filter(({ title }) => CHARTED.test(title)).map((benchmark) => {
    const results = measured.get(benchmark)
    const speeds = ['native', 'typescript'].map((name) => speedup(results, name, 'Array'))
    return [benchmark.title, `Array: ${time(results.Array[0].nanoseconds)}`, speeds]
  })
  const cells = cellsOf(everyday)
  const worst = everyday.find((row) => cellsOf([row]).includes(Math.min(...cells)))
  bars.push(
    ['Everyday members', `mean of ${cells.length} cells`, [geometricMean(cells)]],
    ['Slowest everyday cell', worst[0], [Math.min(...cells)]],
  )
  writeFileSync(join(root, 'docs', 'speed.svg'), chart(bars.sort(([, , [a]], [, , [b]]) => b - a)))
  console.log('\nWrote docs/performance.md and docs/speed.svg')
}

// Rewrites the chart, and the parts of docs/performance.md between `<!-- name -->` and `<!-- end -->`.

import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import * as prettier from 'prettier'
import { findJava } from '../scripts/lib/java.mjs'
import { attempt, manifest, root } from '../scripts/lib/project.mjs'
import { CLASSICS, CROSSOVER, SCALING, SORT_PATTERNS, TARGETS } from './cases.mjs'
import { chart } from './chart.mjs'
import { isForeign } from './contender.mjs'
import { megabytes, speedup, time, times, timeWithSpread } from './format.mjs'

const CHARTED =
  /^(Append 1|indexOf.*int32|100 ins|Sort 1M (int32|numbers)|sortBy|removeAll|sum.*float64|get.*(float64|objects)|for.*objects|Make)/
const NAMES = { native: 'Rust', typescript: 'TypeScript', 'native, one core': 'Rust, one core' }
const nameOf = (contender) => NAMES[contender] ?? contender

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

function sections(measured) {
  /** A row for each case, and a column for each contender that took part in any. */
  function grid(cases, cell, wanted = () => true) {
    const columns = [
      ...new Set(cases.flatMap((benchmark) => Object.keys(measured.get(benchmark)))),
    ].filter(wanted)
    const cells = (results) => columns.map((name) => (results[name] ? cell(results[name][0]) : ''))
    return table(
      ['Work', ...columns.map(nameOf)],
      cases.map((benchmark) => [benchmark.title, ...cells(measured.get(benchmark))]),
    )
  }

  const againstBaseline = (cases) =>
    table(
      ['Work', 'Baseline', 'Rust', 'TypeScript', 'Target', 'Met'],
      cases.map((benchmark) => {
        const { title, baseline, target } = benchmark
        const [native, typescript] = ['native', 'typescript'].map((name) =>
          speedup(measured.get(benchmark), name, baseline),
        )
        if (!native) return [title, `${baseline} (not installed)`, '', '', times(target), '']
        return [
          title,
          baseline,
          times(native),
          times(typescript),
          times(target),
          native >= target ? 'yes' : '**no**',
        ]
      }),
    )

  const bySize = (cases) =>
    table(
      ['Work', 'Contender', ...cases[0].sizes.map((n) => n.toLocaleString('en'))],
      cases.flatMap((benchmark) =>
        Object.entries(measured.get(benchmark)).map(([name, rows], at) => [
          at === 0 ? benchmark.title.replace(/, [^,]*$/, '') : '',
          nameOf(name),
          ...rows.map(({ nanoseconds }) => time(nanoseconds)),
        ]),
      ),
    )

  const crossLanguage = TARGETS.filter((benchmark) =>
    Object.keys(measured.get(benchmark)).some(isForeign),
  )
  return {
    machine: machine(),
    targets: againstBaseline(TARGETS),
    javascript: grid(
      TARGETS,
      timeWithSpread,
      (name) => !isForeign(name) && name !== 'native, one core',
    ),
    languages: grid(
      crossLanguage,
      timeWithSpread,
      (name) => isForeign(name) || name.startsWith('native'),
    ),
    memory: grid(
      TARGETS.filter(({ work, sizes }) => work === 'append' && sizes[0] > 1000),
      ({ peakBytes }) => megabytes(peakBytes),
    ),
    patterns: againstBaseline(SORT_PATTERNS),
    scaling: bySize(SCALING),
    crossover: bySize(CROSSOVER),
    classics: grid(CLASSICS, timeWithSpread),
  }
}

export async function writeReport(measured) {
  const path = join(root, 'docs', 'performance.md')
  const parts = sections(measured)
  const page = readFileSync(path, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  )
  writeFileSync(path, await prettier.format(page, { ...manifest.prettier, parser: 'markdown' }))
  const charted = TARGETS.filter(({ title }) => CHARTED.test(title)).map((benchmark) => [
    benchmark.title,
    measured.get(benchmark),
  ])
  const lead = ([, results]) => speedup(results, 'native', 'Array')
  writeFileSync(join(root, 'docs', 'speed.svg'), chart(charted.sort((a, b) => lead(b) - lead(a))))
  console.log('\nWrote docs/performance.md and docs/speed.svg')
}

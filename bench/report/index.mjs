// Rewrites the chart, and the parts of docs/performance.md between `<!-- name -->` and `<!-- end -->`,
// from the saved results.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { greatest } from 'd3-array'
import * as prettier from 'prettier'
import { manifest, root } from '../../scripts/lib/project.mjs'
import { CROSSOVER, MAIN } from '../operations/cases.mjs'
import { chart } from './chart.mjs'
import { cellsOf, SIZES, summary } from '../everyday/index.mjs'
import { speedup, time, times } from '../harness/format.mjs'
import { GROWTH_COLUMNS, growthCells } from '../growth/index.mjs'
import { PROGRAMS, speedsOf } from '../programs/index.mjs'
import { load, NEXT_NODE, NODE } from '../harness/saved.mjs'
import { geometricMean, median } from '../harness/statistics.mjs'

const CHARTED =
  /^(Append 10M, F|indexOf.*int32|100 ins.*int32|Sort 1M (numbers by a|words)|sortBy,|largest.*1M objects|distinct|get.*objects|Make)/
const OURS = /^(native|typescript)/

const table = (head, rows) =>
  [head, head.map((_, at) => (at ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

function machine() {
  const { hardware, node, versions } = load('machine')
  const software = [`Node ${node} and ${load('machine', NEXT_NODE).node}`, ...versions]
  return `Machine: ${hardware.join(', ')}. Software: ${software.join(', ')}.`
}

function programsTable() {
  const [programs, next] = [load('programs'), load('programs', NEXT_NODE)]
  const columns = {
    Warm: speedsOf(programs, 'native', 'warm'),
    'Warm, plain class': speedsOf(programs, 'plain', 'warm'),
    'Warm, TypeScript': speedsOf(programs, 'typescript', 'warm'),
    'First run': speedsOf(programs, 'native', 'first'),
    'First run, plain class': speedsOf(programs, 'plain', 'first'),
    [`Warm, Node ${NEXT_NODE}`]: speedsOf(next, 'native', 'warm'),
    [`Plain class, Node ${NEXT_NODE}`]: speedsOf(next, 'plain', 'warm'),
  }
  const cells = (choose) => Object.values(columns).map((speeds) => times(choose(speeds)))
  const rows = Object.entries(programs).map(([name, { native }], at) => [
    PROGRAMS[name],
    time(native.warm),
    ...cells((speeds) => speeds[at]),
  ])
  return table(
    ['Program', 'Time', ...Object.keys(columns)],
    [
      ...rows,
      ['**Median**', '', ...cells(median)],
      ['**Worst**', '', ...cells((speeds) => Math.min(...speeds))],
    ],
  )
}

function serverTable() {
  const names = {
    native: 'Float64ArrayList',
    'typed array': 'Float64Array and d3-array',
    Array: 'Array and d3-array',
  }
  return table(
    ['Readings in', `Node ${NODE}`, `Node ${NEXT_NODE}`],
    Object.entries(names).map(([name, title]) => [
      title,
      ...[NODE, NEXT_NODE].map((node) => time(load('server', node)[name].p99)),
    ]),
  )
}

function loadTable() {
  return table(
    ['Package', `Node ${NODE}`, `Node ${NEXT_NODE}`],
    Object.keys(load('load')).map((name) => [
      name,
      ...[NODE, NEXT_NODE].map((node) => time(load('load', node)[name].time)),
    ]),
  )
}

function javaTable() {
  return table(
    ['100,000 beans', 'Time', 'Speed', 'First read'],
    Object.entries(load('java')).map(
      ([title, { readObject: ours, 'java-deserialization': theirs }]) => [
        title,
        time(ours.best),
        times(theirs.best / ours.best),
        times(theirs.first / ours.first),
      ],
    ),
  )
}

function growthTable() {
  const rowsOn = (node, note) =>
    Object.entries(load('growth', node)).map(([name, figures]) => [
      name + note,
      ...growthCells(figures),
    ])
  return table(
    ['Container', ...GROWTH_COLUMNS],
    [...rowsOn(NODE, ''), ...rowsOn(NEXT_NODE, `, Node ${NEXT_NODE}`)],
  )
}

function rustCell(results, baseline) {
  const [all, one] = ['native', 'native, one core'].map((name) => speedup(results, name, baseline))
  if (!all) return ''
  return one ? `${times(all)} (${times(one)})` : times(all)
}

function mainTable() {
  const rows = MAIN.map(({ title, baseline, headline }) => {
    const results = load(title)
    const against = (name) => speedup(results, name, baseline)
    const cell = (name) => (against(name) ? times(against(name)) : '')
    const [rival] = Object.keys(results)
      .filter((name) => !OURS.test(name) && name !== baseline && against(name))
      .sort((a, b) => against(b) - against(a))
    return [
      title,
      time(results.native[0].nanoseconds),
      results[baseline] ? baseline : `${baseline} (not installed)`,
      rustCell(results, baseline),
      headline ? rustCell(load(title, NEXT_NODE), baseline) : '',
      cell('typescript'),
      rival ? `${rival} ${cell(rival)}` : '',
    ]
  })
  return table(
    [
      'Work',
      'Time',
      'Baseline',
      'Rust',
      `Rust, Node ${NEXT_NODE}`,
      'TypeScript',
      'Best of the rest',
    ],
    rows,
  )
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

function crossoverTable() {
  return table(
    ['Work', ...CROSSOVER[0].sizes],
    CROSSOVER.map((benchmark) => {
      const { 'bare Rust call': rust, typescript } = load(benchmark.title)
      const speeds = rust.map(({ nanoseconds }, at) =>
        times(typescript[at].nanoseconds / nanoseconds),
      )
      return [benchmark.title.replace(/, [^,]*$/, ''), ...speeds]
    }),
  )
}

function threadsTable() {
  return table(
    ['Work', 'Time', 'Baseline', 'Speed'],
    load('threads').map(({ title, baseline, ours, theirs }) => [
      title,
      time(ours),
      baseline,
      theirs ? times(theirs / ours) : '',
    ]),
  )
}

/** The chart's rows, fastest first. */
function bars() {
  const backends = ['native', 'typescript']
  const rows = MAIN.filter(({ title }) => CHARTED.test(title)).map(({ title }) => {
    const results = load(title)
    const speeds = backends.map((name) => speedup(results, name, 'Array'))
    return [title, `Array: ${time(results.Array[0].nanoseconds)}`, speeds]
  })
  const growth = load('growth')
  const pauses = ['Float64ArrayList', 'Float64ArrayList, TypeScript'].map(
    (name) => growth.Array.pause / growth[name].pause,
  )
  const programs = backends.map((name) => speedsOf(load('programs'), name, 'warm'))
  const everyday = load('everyday')
  const cells = cellsOf(everyday)
  const worst = everyday.find((row) => cellsOf([row]).includes(Math.min(...cells)))
  rows.push(
    ['Longest pause while growing', `Array: ${time(growth.Array.pause)}`, pauses],
    [
      'Whole programs',
      `median of ${programs[0].length}, warm`,
      programs.map((speeds) => median(speeds)),
    ],
    ['Slowest whole program', 'warm', programs.map((speeds) => Math.min(...speeds))],
    ['Everyday members', `mean of ${cells.length} cells`, [geometricMean(cells)]],
    ['Slowest everyday cell', worst[0], [Math.min(...cells)]],
  )
  return rows.sort(([, , [a]], [, , [b]]) => b - a)
}

export async function writeReport() {
  const everyday = load('everyday')
  const parts = {
    programs: programsTable(),
    server: serverTable(),
    growth: growthTable(),
    main: mainTable(),
    patterns: `The slowest patterned input is ${greatest(load('patterns'), ({ ratio }) => ratio).text}.`,
    everyday: [
      summary(everyday, NODE),
      everydayTable(everyday),
      summary(load('everyday', NEXT_NODE), NEXT_NODE),
    ].join('\n\n'),
    java: javaTable(),
    load: loadTable(),
    threads: threadsTable(),
    crossover: crossoverTable(),
    machine: machine(),
  }
  const path = join(root, 'docs', 'performance.md')
  const page = readFileSync(path, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  )
  writeFileSync(path, await prettier.format(page, { ...manifest.prettier, parser: 'markdown' }))
  writeFileSync(join(root, 'docs', 'speed.svg'), chart(bars()))
  console.log('\nWrote docs/performance.md and docs/speed.svg')
}

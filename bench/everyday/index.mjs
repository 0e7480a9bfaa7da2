import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { root } from '../../scripts/lib/project.mjs'
import { geometricMean } from '../harness/statistics.mjs'

export const SIZES = [8, 500, 100_000]

export const cellsOf = (rows) => rows.flatMap(([, kinds]) => Object.values(kinds).flat())

export function summary(rows, node) {
  const cells = cellsOf(rows)
  const slow = cells.filter((ratio) => ratio < 0.25).length
  const mean = geometricMean(cells).toFixed(2)
  return `On Node ${node}, the geometric mean is ${mean}× Array, and ${slow} of ${cells.length} cells are under 0.25×.`
}

const print = (title, cells) =>
  console.log(title.padEnd(20) + cells.map((cell) => `${cell}`.padStart(8)).join(''))

/** Each cell's time over that of Array, which was taken in the same moments. */
export const everydayCosts = (rows) =>
  Object.fromEntries(
    rows.flatMap(([name, kinds]) =>
      Object.entries(kinds).flatMap(([kind, speeds]) =>
        speeds.map((speed, at) => [`${name}: ${SIZES[at]} of ${kind}`, 1 / speed]),
      ),
    ),
  )

/** Prints and returns `[member, { kind: speed at each size }]`, for the members of `only` those cells. */
export async function measureEveryday({ only }) {
  const members = JSON.stringify(only?.map((cell) => cell.split(':')[0]) ?? null)
  const matrix = join(root, 'bench', 'everyday', 'matrix.mjs')
  const child = spawn(process.execPath, [matrix, JSON.stringify(SIZES), members], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  const rows = []
  for await (const line of createInterface(child.stdout)) {
    const row = JSON.parse(line)
    const kinds = Object.keys(row[1])
    if (rows.push(row) === 1) {
      print(
        'Speed against Array',
        kinds.flatMap((kind) => SIZES.map((_, at) => (at ? '' : kind))),
      )
      print(
        '',
        kinds.flatMap(() => SIZES),
      )
    }
    print(
      row[0],
      cellsOf([row]).map((ratio) => ratio.toFixed(2)),
    )
  }
  if ((await closed)[0] !== 0) throw new Error('The everyday members failed')
  console.log(`${summary(rows, process.versions.node)}\n`)
  return rows
}

// Results are kept in target/bench/, so that one benchmark can be run again without the others.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, readJson, root } from '../../scripts/lib/project.mjs'

/** The published figures are of the first version of Node, with the second beside the headline ones. */
export const NODE = 24
export const NEXT_NODE = 26
export const THIS_NODE = Number.parseInt(process.versions.node)

const pathOf = (title, node) =>
  join(root, 'target', 'bench', `node${node}`, `${title.replace(/\W+/g, '-')}.json`)

export function save(title, results) {
  const path = pathOf(title, THIS_NODE)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, JSON.stringify(results))
}

export function load(title, node = NODE) {
  const path = pathOf(title, node)
  if (existsSync(path)) return readJson(path)
  return fail(`"${title}" has no result on Node ${node}. Run: npm run bench -- --all "${title}"`)
}

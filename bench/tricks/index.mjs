// What each thing that is done for V8 gains: the package is built with it and without it.

import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { constants } from '../../scripts/lib/constants.mjs'
import { perKind } from '../../scripts/lib/per-kind.mjs'
import { hostBinary, root } from '../../scripts/lib/project.mjs'
import { times } from '../harness/format.mjs'
import { medianOfRuns } from '../harness/fresh-runs.mjs'
import { TRICKS } from './tricks.mjs'

const folder = join(root, 'target', 'tricks')
const entry = join(folder, 'entry.mjs')
const worker = fileURLToPath(new URL('worker.mjs', import.meta.url))

/** A bundler plugin that switches a trick off, and fails if the source no longer has it. */
function without({ edits = [], shares }) {
  const unused = new Set(shares ? [shares] : edits)
  return {
    name: 'without-trick',
    resolveId(id) {
      if (!basename(id).startsWith(`${shares}.per-kind.ts?`)) return null
      unused.delete(shares)
      return id.replace(/\?.*/, '?shared')
    },
    transform: (source) =>
      edits.reduce((code, edit) => {
        const edited = code.replace(...edit)
        if (edited !== code) unused.delete(edit)
        return edited
      }, source),
    buildEnd() {
      if (unused.size > 0) throw new Error(`Nothing in the source matches ${[...unused]}`)
    },
  }
}

async function bundle(name, trick) {
  const file = join(folder, name, 'index.cjs')
  await build({
    input: entry,
    platform: 'node',
    plugins: [without(trick), perKind(root)],
    checks: { pluginTimings: false },
    transform: { define: constants },
    output: { file, format: 'cjs', strict: true, minify: false },
  })
  return file
}

/** For each trick, how many times faster its work is with it. */
export async function measureTricks() {
  mkdirSync(folder, { recursive: true })
  copyFileSync(hostBinary(), join(folder, basename(hostBinary())))
  const beside = "export { Stack, Vector } from '../../src/concurrent'"
  writeFileSync(entry, `export * from '../../src/index'\n${beside}\n`)
  const whole = await bundle('with', {})
  const gains = {}
  for (const [name, trick] of Object.entries(TRICKS)) {
    const contender = (file) => ({
      command: [process.execPath, worker, name, file],
      backend: trick.backend,
    })
    const contenders = { on: contender(whole), off: contender(await bundle('without', trick)) }
    const { on, off } = medianOfRuns(name, contenders, 3)
    gains[name] = off.best / on.best
    console.log(`${name}: ${times(gains[name])} for ${trick.title}`)
  }
  return gains
}

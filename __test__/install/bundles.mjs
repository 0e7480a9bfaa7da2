// Server bundles, and what must hold for each once it is deployed with no node_modules in reach.

import assert from 'node:assert/strict'
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { attempt, hostBinary } from '../../scripts/lib/project.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import { env, IMPORTS, newProject, PROGRAM, projectWithRelease } from './project.mjs'

const BINARY = basename(hostBinary())
export const NATIVE = ['native 0 499500\n', '']
export const FALLEN_BACK = 'typescript 0 499500\n'

/** Bun's executable, for x86-64 Linux. */
export const bun = () =>
  join(npmTools('@oven/bun-linux-x64@1'), 'node_modules/@oven/bun-linux-x64/bin/bun')

/** Calls `build` with the path of a program whose packages are installed only meanwhile. */
export async function withProgram(build) {
  const project = projectWithRelease({ 'main.mjs': IMPORTS + PROGRAM })
  await build(join(project, 'main.mjs'))
  rmSync(project, { recursive: true })
}

/** Gives the path of a new bundle, whose format goes by the ending of `name`. */
export async function esbuildBundle(name, options) {
  const { buildSync } = createRequire(join(npmTools('esbuild@0.28'), 'package.json'))('esbuild')
  const outfile = join(newProject(), name)
  const format = name.endsWith('.mjs') ? 'esm' : 'cjs'
  const settings = { outfile, format, bundle: true, platform: 'node', ...options }
  const build = (main) =>
    assert.deepEqual(buildSync({ entryPoints: [main], ...settings }).warnings, [])
  await withProgram(build)
  return outfile
}

export function copyBinaryTo(folder) {
  mkdirSync(folder, { recursive: true })
  cpSync(hostBinary(), join(folder, BINARY))
  return join(folder, BINARY)
}

/** A working directory with a binary in it and one above it, neither of which may be loaded. */
export function folderOfDecoys() {
  const above = dirname(copyBinaryTo(newProject()))
  return dirname(copyBinaryTo(join(above, 'work')))
}

/** What a command prints, and what it warns of. */
export function outputOf([command, ...args], options) {
  const { status, stdout, stderr } = attempt(command, args, { cwd: newProject(), env, ...options })
  assert.equal(status, 0, stderr)
  return [stdout, stderr]
}

/** Checks a bundle that `runtime` starts, or an executable if that is empty. */
export function assertNeedsOneFile(path, runtime = [process.execPath]) {
  const folder = realpathSync(dirname(path))
  const [stdout, warning] = outputOf([...runtime, path], { cwd: folderOfDecoys() })
  assert.equal(stdout, FALLEN_BACK)
  assert.equal(warning.match(/warn(ing)?:/gi).length, 1, warning)
  assert.ok(warning.includes(`copy ${BINARY} beside`), warning)
  assert.ok(warning.split('looked for in')[1].includes(folder), warning)

  const named = { ...env, NATIVE_ARRAYLIST_BINARY: hostBinary() }
  assert.deepEqual(outputOf([...runtime, path], { env: named }), NATIVE)

  copyBinaryTo(folder)
  const link = join(newProject(), basename(path))
  symlinkSync(path, link)
  for (const start of [path, link]) assert.deepEqual(outputOf([...runtime, start]), NATIVE)
}

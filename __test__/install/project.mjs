// Empty projects outside the checkout, to install the package into.

import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { stage } from '../../scripts/lib/packages.mjs'
import { attempt, capture, hostBinary, readJson } from '../../scripts/lib/project.mjs'
import { targets } from '../../scripts/lib/targets.mjs'

const home = mkdtempSync(join(tmpdir(), 'native-arraylist-'))
process.on('exit', () => rmSync(home, { recursive: true, force: true }))

/** A user's environment: no backend setting, and nothing from the npm or test run above. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NATIVE_ARRAYLIST|NODE_TEST|npm_(package|lifecycle|config_local))/.test(name),
  ),
)

/** The same, with nothing on the path but Node, npm and a shell. */
export const withoutRust = { ...env, PATH: mkdtempSync(join(home, 'bin-')) }
for (const name of ['node', 'npm', 'sh']) {
  symlinkSync(capture('which', [name]), join(withoutRust.PATH, name))
}

export function newProject(files = {}) {
  const project = mkdtempSync(join(home, 'project-'))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(project, name), text)
  return project
}

let tarball
export function packed() {
  if (tarball) return tarball
  const report = JSON.parse(capture('npm', ['pack', '--json', '--pack-destination', home], { env }))
  // An array up to npm 11, and an object by package name since.
  const [{ filename, files }] = Object.values(report)
  return (tarball = { path: join(home, filename), files: files.map(({ path }) => path) })
}

export function projectWithTarball(files) {
  const cwd = newProject(files)
  capture('npm', ['install', '--ignore-scripts', packed().path], { cwd, env: withoutRust })
  return cwd
}

export const hostTarget = () =>
  targets.find(({ path }) => basename(path) === basename(hostBinary()))

/** A project as npm leaves it after installing a release: the binary is in the platform package. */
export function projectWithRelease(files) {
  const cwd = newProject(files)
  for (const folder of stage(hostBinary, newProject())) {
    const { name } = readJson(join(folder, 'package.json'))
    if (name === 'native-arraylist' || name === hostTarget().packageName)
      cpSync(folder, join(cwd, 'node_modules', name), { recursive: true })
  }
  return cwd
}

/** A program that uses the package, given its exports in scope. It prints `<backend> 0 499500`. */
export const PROGRAM = `
  const list = Int32ArrayList.from(Array(1000).keys()).reversed().filter(() => true)
  list.sort()
  const line = [backend, readObject(writeObject(list)).get(0), list.sum()].join(' ')
  if (typeof document === 'object') document.body.textContent = line
  else console.log(line)
`
export const IMPORTS = `
  import { backend, Int32ArrayList } from 'native-arraylist'
  import { readObject, writeObject } from 'native-arraylist/java'
`

export function assertNative(cwd, command = [process.execPath]) {
  writeFileSync(join(cwd, 'main.mjs'), IMPORTS + PROGRAM)
  const { stdout, stderr } = attempt(command[0], [...command.slice(1), 'main.mjs'], { cwd, env })
  assert.deepEqual([stdout, stderr], ['native 0 499500\n', ''])
}

// What every script needs. It imports no package, because it runs before they are installed.

import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { platformName } from './platform.mjs'

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..')

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
export const manifest = readJson(join(root, 'package.json'))

/** Where src/backend/locate.ts looks for a binary that was built on this machine. */
export const hostBinaryPath = () =>
  join(root, `${manifest.napi.binaryName}.${platformName({ readFileSync })}.node`)

/** The binary that `npm run build` made for this machine, if it has. */
export function hostBinary() {
  const path = hostBinaryPath()
  return existsSync(path) ? path : undefined
}

export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** Runs a command and returns its result, with its output as text. */
export function attempt(command, args, options = {}) {
  // npm is a batch file on Windows.
  const shell = process.platform === 'win32' && command === 'npm'
  return spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    shell,
    ...options,
  })
}

export const succeeds = (command, ...args) => attempt(command, args).status === 0

/** Runs a command that must succeed, and returns what it printed. */
export function capture(command, args, options = {}) {
  const { status, signal, error, stdout, stderr } = attempt(command, args, options)
  if (status === 0) return stdout?.trim()
  const cause = error?.message ?? signal ?? `exit code ${status}`
  throw new Error(
    `${[command, ...args].join(' ')} failed (${cause})\n${stdout ?? ''}${stderr ?? ''}`,
  )
}

/** Runs a command that must succeed. Its output goes to stderr, which leaves `npm pack --json` clean. */
export function run(command, args, options = {}) {
  capture(command, args, { stdio: ['ignore', 2, 2], ...options })
}

/** The script behind an installed package's command. */
export function binOf(name, command, folder = root) {
  const home = join(folder, 'node_modules', name)
  const { bin } = readJson(join(home, 'package.json'))
  return join(home, typeof bin === 'string' ? bin : bin[command])
}

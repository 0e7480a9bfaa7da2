import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { afterEach, beforeEach, test } from 'vitest'
import { attempt, hostBinary, manifest, root } from '../../scripts/lib/project.mjs'

const binary = readFileSync(hostBinary())
const file = basename(hostBinary())
let project, home

beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'loader-'))
  home = join(project, 'node_modules', 'native-arraylist')
  for (const path of ['dist', 'package.json'])
    cpSync(join(root, path), join(home, path), { recursive: true })
})
afterEach(() => rmSync(project, { recursive: true }))

const BOTH_WAYS = `
  const required = require('native-arraylist')
  Promise.all([import('native-arraylist'), import('native-arraylist/java')]).then(([imported, java]) => {
    const list = java.readObject(require('native-arraylist/java').writeObject(imported.Int32ArrayList.of(1)))
    console.log(required.backend, list instanceof required.ArrayList && imported.ArrayList === required.ArrayList)
  })`

function load(setting) {
  const env = { ...process.env, NATIVE_ARRAYLIST_BACKEND: setting }
  return attempt(process.execPath, ['--disallow-code-generation-from-strings', '-e', BOTH_WAYS], {
    cwd: project,
    env,
  })
}

function assertLoads(setting, backend) {
  const { stdout, stderr } = load(setting)
  assert.deepEqual([stdout.trim(), stderr], [`${backend} true`, ''])
}

function assertFallsBack(cause) {
  const [unset, forced] = [load(undefined), load('native')]
  assert.equal(unset.stdout.trim(), 'typescript true')
  assert.equal(unset.stderr.match(/Warning:/g).length, 1)
  assert.equal(forced.status, 1)
  for (const { stderr } of [unset, forced]) {
    assert.match(stderr, cause)
    assert.match(stderr, /Reinstall/)
  }
  assertLoads('typescript', 'typescript')
}

test('finds the binary in the platform package', () => {
  const platformPackage = `${home}-${file.split('.')[1]}`
  mkdirSync(platformPackage)
  writeFileSync(join(platformPackage, 'package.json'), JSON.stringify({ main: file }))
  writeFileSync(join(platformPackage, file), binary)
  assertLoads(undefined, 'native')
})

test('finds a binary built from source', () => {
  writeFileSync(join(home, file), binary)
  assertLoads(undefined, 'native')
  assertLoads('typescript', 'typescript')
})

test('falls back when the binary is missing', () => {
  assertFallsBack(/is missing/)
})

test('falls back when the binary is damaged', () => {
  for (const damaged of [
    '',
    'not a library'.repeat(99),
    binary.subarray(0, 5000),
    binary.subarray(0, binary.length >> 1),
  ]) {
    writeFileSync(join(home, file), damaged)
    assertFallsBack(/is unusable/)
  }
})

test('falls back when the binary is of another version', () => {
  const bundle = join(home, 'dist', 'lists.js')
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll(manifest.version, '99.0.0'))
  writeFileSync(join(home, file), binary)
  assertFallsBack(/99\.0\.0 is needed/)
})

test('refuses any other setting', () => {
  const { status, stderr } = load('rust')
  assert.equal(status, 1)
  assert.match(stderr, /NATIVE_ARRAYLIST_BACKEND must be/)
})

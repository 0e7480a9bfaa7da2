// npm run test:install: what `npm pack` makes, as a user gets it.

import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { test } from 'node:test'
import { attempt, binOf, capture, hostBinary, readJson, root } from '../../scripts/lib/project.mjs'
import { targets } from '../../scripts/lib/targets.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import { assertNative, newProject, packed, projectWithTarball, withoutRust } from './project.mjs'

test("the tarball holds the build and this machine's binary", () => {
  const others = packed().files.filter((path) => !path.startsWith('dist/'))
  assert.deepEqual(others.sort(), ['LICENSE', 'README.md', basename(hostBinary()), 'package.json'])
})

test('it installs with no scripts and no Rust, and is native', () => {
  assertNative(projectWithTarball())
})

test('publint and arethetypeswrong find nothing', () => {
  const tools = npmTools('publint@0.3', '@arethetypeswrong/cli@0.18')
  assert.match(
    capture(process.execPath, [
      binOf('publint', 'publint', tools),
      packed().path,
      '--strict',
      '--level=warning',
    ]),
    /All good/,
  )
  assert.match(
    capture(process.execPath, [binOf('@arethetypeswrong/cli', 'attw', tools), packed().path]),
    /No problems found/,
  )
})

test('each target has its package under npm/', () => {
  for (const { folder, name: target, platform, arch, abi, path } of targets) {
    const { name, os, cpu, libc, main } = readJson(join(folder, 'package.json'))
    const expectedLibc = { gnu: ['glibc'], musl: ['musl'] }[abi]
    assert.deepEqual(
      [name, os, cpu, libc, main],
      [`native-arraylist-${target}`, [platform], [arch], expectedLibc, basename(path)],
    )
  }
})

test('a build with no Rust says what to install', () => {
  const cwd = newProject()
  for (const path of ['scripts', 'package.json'])
    cpSync(join(root, path), join(cwd, path), { recursive: true })
  const { status, stderr } = attempt('npm', ['start'], { cwd, env: withoutRust })
  assert.equal(status, 1)
  assert.match(stderr, /needs Rust.*\n.*rustup/)
})

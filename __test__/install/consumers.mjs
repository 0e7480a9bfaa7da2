// npm run test:consumers: other runtimes, test runners and bundlers, on x86-64 Linux.

import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { attempt, binOf, capture, root } from '../../scripts/lib/project.mjs'
import { writeSuite } from '../../scripts/lib/suite.mjs'
import { nodeFor, npmTools } from '../../scripts/lib/tools.mjs'
import { assertNeedsOneFile, bun, esbuildBundle, withProgram } from './bundles.mjs'
import { chromiumFlags } from './chromium.mjs'
import { assertNative, env, IMPORTS, newProject, PROGRAM, projectWithTarball } from './project.mjs'

const cwd = projectWithTarball({
  'app.mjs': IMPORTS + PROGRAM,
  'index.html': '<body><script type="module" src="./app.mjs"></script></body>',
  'plain.html': '<body><script src="./browser.js"></script></body>',
  'bun.check.js': `
    import { expect, test } from 'bun:test'
    import { Int32ArrayList } from 'native-arraylist'
    test('compares', () => {
      expect(Int32ArrayList.of(1).toArray()).toEqual(Int32ArrayList.of(1).toArray())
      expect(Int32ArrayList.of(1)).not.toEqual(Int32ArrayList.of(2))
    })`,
  'list.test.js': `
    const { ArrayList, backend, Float64ArrayList, IndexOutOfBoundsError } = require('native-arraylist')
    test('is native', () => {
      const list = Float64ArrayList.wrap(Float64Array.from(Array(5000).keys()).reverse())
      list.sort()
      expect([backend, list.get(1)]).toEqual(['native', 1])
      expect(() => list.get(-1)).toThrow(IndexOutOfBoundsError)
      expect(ArrayList.of(1)).not.toEqual(ArrayList.of(2))
    })
    test('waits under fake timers', async () => {
      jest.useFakeTimers()
      const list = new (require('native-arraylist/concurrent').SharedArrayList)(Int32Array)
      expect([list.take(10), await list.takeAsync({ timeout: 10 })]).toEqual([undefined, undefined])
      expect(list.clone()).toBeInstanceOf(require('native-arraylist').Int32ArrayList)
    })`,
})
const here = (command, ...args) => capture(command, args, { cwd, env })
const executable = (spec, path) => join(npmTools(spec), 'node_modules', path)
const esbuild = (...flags) =>
  here(
    executable('@esbuild/linux-x64@0.28', '@esbuild/linux-x64/bin/esbuild'),
    'app.mjs',
    '--bundle',
    '--log-level=error',
    ...flags,
  )

const RUNTIMES = {
  'Node with no code generation': () => [
    process.execPath,
    '--disallow-code-generation-from-strings',
  ],
  ...Object.fromEntries(
    ['20', '22', '24', '26'].map((version) => [
      `Node ${version}`,
      () => [nodeFor('linux-x64', version)],
    ]),
  ),
  Bun: () => [bun(), '--no-install'],
  Deno: () => [
    executable('@deno/linux-x64-glibc@2', '@deno/linux-x64-glibc/deno'),
    'run',
    '--allow-read',
    '--allow-env',
    '--allow-ffi',
  ],
}

await writeSuite(cwd)
for (const [name, locate] of Object.entries(RUNTIMES)) {
  test(`the portable tests pass on ${name}`, () => {
    const [command, ...args] = locate()
    assertNative(cwd, [command, ...args])
    const options = { cwd, env: { ...env, NATIVE_ARRAYLIST_BACKEND: 'native' } }
    assert.match(
      capture(command, [...args, 'suite.mjs', 'random calls'], options),
      /\d{4} passed, 0 failed/,
    )
  })

  test(`a server bundle needs one file beside it on ${name}`, async () => {
    for (const file of ['main.cjs', 'main.mjs'])
      assertNeedsOneFile(await esbuildBundle(file), locate())
  })
}

for (const environment of ['node', 'jsdom']) {
  test(`Jest's ${environment} environment`, () => {
    const jest = binOf('jest', 'jest', npmTools('jest@30', 'jest-environment-jsdom@30'))
    const report = here(process.execPath, jest, '--json', `--env=${environment}`)
    assert.equal(JSON.parse(report).numPassedTests, 2)
  })
}

test("Bun's own comparisons tell lists apart, and match their arrays", () => {
  const { status, stderr } = attempt(bun(), ['test', './bun.check.js'], { cwd, env })
  assert.equal(status, 0, stderr)
})

function textInChromium(page) {
  const flags = [...chromiumFlags(), '--allow-file-access-from-files']
  return here('chromium', ...flags, '--dump-dom', `file://${join(cwd, page)}`).match(
    /<body>(.*)</s,
  )[1]
}

test('a minified esbuild bundle runs in Chromium', () => {
  esbuild('--minify', '--outfile=browser.js')
  assert.doesNotMatch(readFileSync(join(cwd, 'browser.js'), 'utf8'), /node:|process\./)
  assert.match(textInChromium('plain.html'), /^typescript 0 499500/)
})

test('a Vite bundle runs in Chromium', () => {
  const { status, stderr } = attempt(
    process.execPath,
    [binOf('vite', 'vite'), 'build', '--base=./'],
    { cwd, env },
  )
  assert.deepEqual([status, stderr], [0, ''])
  assert.match(textInChromium('dist/index.html'), /^typescript 0 499500/)
})

test('a server bundle is native if the package is external', () => {
  esbuild('--platform=node', '--external:native-arraylist', '--outfile=external.cjs')
  assert.equal(here(process.execPath, 'external.cjs'), 'native 0 499500')
})

for (const [name, format] of Object.entries({ 'main.cjs': 'cjs', 'main.mjs': 'es' })) {
  test(`Rollup's ${name} needs one file beside it`, async () => {
    const specs = ['node-resolve@16', 'commonjs@29', 'json@6'].map((id) => `@rollup/plugin-${id}`)
    const tool = createRequire(join(npmTools('rollup@4', ...specs), 'package.json'))
    const plugins = specs.map((spec) => tool(spec.replace(/@\d+$/, ''))())
    const file = join(newProject(), name)
    await withProgram(async (input) => {
      const bundle = await tool('rollup').rollup({ input, plugins, onwarn: assert.fail })
      await bundle.write({ file, format })
    })
    assertNeedsOneFile(file)
  })
}

test("Deno loads the binary if it may read only the backend's variable", () => {
  const narrow = (flag) => flag.replace('--allow-env', '$&=NATIVE_ARRAYLIST_BACKEND')
  assertNative(cwd, RUNTIMES.Deno().map(narrow))
})

test('an install from git builds the last commit', () => {
  const project = newProject()
  capture('npm', ['install', '--allow-git=root', `git+file://${root}`], { cwd: project, env })
  assertNative(project)
})

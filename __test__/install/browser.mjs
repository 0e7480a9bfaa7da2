// npm run test:install: what a bundler makes of the package for a browser.

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import * as api from 'native-arraylist'
import { capture } from '../../scripts/lib/project.mjs'
import { writeSuite } from '../../scripts/lib/suite.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import { env, projectWithTarball } from './project.mjs'

const { buildSync } = createRequire(join(npmTools('esbuild@0.28'), 'package.json'))('esbuild')
const cwd = projectWithTarball()

const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, minify: true, write: false })
    .outputFiles[0].text

test('a bundle of any one class is at most 36 KB gzipped', () => {
  for (const name of Object.keys(api).filter((name) => /(List|Deque|Queue)$/.test(name))) {
    const code = bundle(
      `import { ${name} } from 'native-arraylist'; console.log(${name}.from([]).size)`,
    )
    const { length } = gzipSync(code)
    assert.ok(length <= 36_000, `${name}: ${length} bytes`)
    assert.equal(capture(process.execPath, ['-'], { input: code }), '0')
  }
})

test('a bundle carries no class that it does not import', () => {
  const signs = { ArrayDeque: /ArrayDeque/, PriorityQueue: /heapify/, Stack: /stack is empty/ }
  const from = (name) => (name in api ? 'native-arraylist' : 'native-arraylist/concurrent')
  for (const name of ['ArrayList', 'LinkedList', 'Vector', ...Object.keys(signs)]) {
    const code = bundle(`import { ${name} } from '${from(name)}'; console.log(${name})`)
    for (const [other, sign] of Object.entries(signs))
      assert.equal(sign.test(code), other === name, `${other} in ${name}`)
  }
})

test('import and require give the same classes', () => {
  const code = bundle(`
    import { ArrayList } from 'native-arraylist'
    import { Vector } from 'native-arraylist/concurrent'
    const { readObject, writeObject } = require('native-arraylist/java')
    console.log(
      ArrayList === require('native-arraylist').ArrayList,
      Vector === require('native-arraylist/concurrent').Vector,
      readObject(writeObject(ArrayList.of(1))) instanceof ArrayList,
    )`)
  assert.equal(capture(process.execPath, ['-'], { input: code }), 'true true true')
})

test('the portable tests pass on the browser build', async () => {
  await writeSuite(cwd)
  const options = { cwd, env: { ...env, NATIVE_ARRAYLIST_BACKEND: 'typescript' } }
  const output = capture(
    process.execPath,
    ['--conditions=browser', 'suite.mjs', 'random calls'],
    options,
  )
  assert.match(output, /\d{4} passed, 0 failed/)
})

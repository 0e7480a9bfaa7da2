// npm run test:install: single executables of Node and Bun, and Bun's bundles, on x86-64 Linux.

import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename, dirname, join } from 'node:path'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { capture } from '../../scripts/lib/project.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import {
  assertNeedsOneFile,
  bun,
  copyBinaryTo,
  esbuildBundle,
  FALLEN_BACK,
  NATIVE,
  outputOf,
  withProgram,
} from './bundles.mjs'
import { env, hostTarget, newProject, projectWithRelease } from './project.mjs'

const skip = hostTarget().name !== 'linux-x64-gnu'

/** The text in Node's executable that says whether a program has been put into it. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'

async function nodeExecutable() {
  const main = await esbuildBundle('main.cjs')
  const [cwd, app] = [dirname(main), join(newProject(), 'app')]
  const config = { main, output: 'app.blob', disableExperimentalSEAWarning: true }
  writeFileSync(join(cwd, 'sea.json'), JSON.stringify(config))
  capture(process.execPath, ['--experimental-sea-config', 'sea.json'], { cwd })
  cpSync(process.execPath, app)
  const postject = join(npmTools('postject@1.0.0-alpha.6'), 'node_modules/.bin/postject')
  capture(postject, [app, 'NODE_SEA_BLOB', 'app.blob', '--sentinel-fuse', FUSE], { cwd })
  // The executable remembers where it was built, and must not look there.
  copyBinaryTo(cwd)
  return app
}

async function bunBuild(name, ...flags) {
  const path = join(newProject(), name)
  await withProgram((main) =>
    capture(bun(), ['build', main, ...flags, '--outfile', path], { cwd: dirname(main), env }),
  )
  return path
}

for (const [name, build] of Object.entries({
  "Node's single executable": nodeExecutable,
  "Bun's executable": () => bunBuild('app', '--compile'),
  "Bun's executable of bytecode": () => bunBuild('app', '--compile', '--bytecode', '--sourcemap'),
})) {
  test(`${name} needs one file beside it`, { skip }, async () => {
    const app = await build()
    const [amongPackages] = outputOf([app], { cwd: projectWithRelease() })
    assert.equal(amongPackages, FALLEN_BACK)
    assertNeedsOneFile(app, [])
    assert.deepEqual(outputOf([basename(app)], { env: { ...env, PATH: dirname(app) } }), NATIVE)
  })
}

test("Bun's bundles need one file beside them", { skip }, async () => {
  assertNeedsOneFile(await bunBuild('main.mjs', '--target=node'))
  assertNeedsOneFile(await bunBuild('main.cjs', '--target=node', '--format=cjs'))
  const mapped = await bunBuild('main.js', '--target=bun', '--sourcemap=inline')
  assertNeedsOneFile(mapped, [bun(), '--no-install'])
})

test('Bun downloads no package for a bundle that has its binary', { skip }, async (t) => {
  const bundle = await bunBuild('main.js', '--target=bun')
  copyBinaryTo(dirname(bundle))
  const requests = []
  const registry = createServer(({ url }, response) => {
    requests.push(url)
    response.writeHead(404).end()
  })
  t.after(() => registry.close())
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  const { stdout, stderr } = await promisify(execFile)(bun(), [bundle], {
    cwd: dirname(bundle),
    env: { HOME: newProject(), BUN_CONFIG_REGISTRY: `http://127.0.0.1:${registry.address().port}` },
  })
  assert.deepEqual([stdout, stderr, requests], [...NATIVE, []])
})

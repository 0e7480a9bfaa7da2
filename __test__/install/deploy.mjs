// npm run test:install: what file tracers and server bundlers make of an installed package.

import assert from 'node:assert/strict'
import { cpSync, mkdirSync, renameSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { test } from 'node:test'
import { attempt } from '../../scripts/lib/project.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import {
  assertNative,
  env,
  hostTarget,
  IMPORTS,
  newProject,
  PROGRAM,
  projectWithRelease,
  projectWithTarball,
} from './project.mjs'

const tools = npmTools('@vercel/nft@1.11.23', 'esbuild@0.28', 'webpack@5.114.1')
const tool = createRequire(join(tools, 'package.json'))
const FILES = { 'main.mjs': IMPORTS + PROGRAM }

/** pnpm's layout: each package in a folder of its own, with links to its dependencies beside it. */
function isolated(cwd) {
  const { packageName } = hostTarget()
  const modules = join(cwd, 'node_modules')
  const stored = (owner, name) => join(modules, '.pnpm', owner, 'node_modules', name)
  const [main, platform] = [stored('main', 'native-arraylist'), stored('platform', packageName)]
  const link = (target, path) => symlinkSync(relative(dirname(path), target), path)
  for (const path of [main, platform, stored('main', packageName)])
    mkdirSync(dirname(path), { recursive: true })
  renameSync(join(modules, 'native-arraylist'), main)
  renameSync(join(modules, packageName), platform)
  link(main, join(modules, 'native-arraylist'))
  link(platform, stored('main', packageName))
  return cwd
}

for (const [name, install] of Object.entries({
  'a release': () => projectWithRelease(FILES),
  "a release in pnpm's layout": () => isolated(projectWithRelease(FILES)),
  'the tarball': () => projectWithTarball(FILES),
})) {
  test(`what @vercel/nft traces of ${name} is native`, async () => {
    const base = install()
    const { fileList } = await tool('@vercel/nft').nodeFileTrace([join(base, 'main.mjs')], { base })
    const deployed = newProject()
    for (const file of fileList)
      cpSync(join(base, file), join(deployed, file), { recursive: true, verbatimSymlinks: true })
    assert.ok(![...fileList].some((file) => /README|\.d\.m?ts$/.test(file)), 'it traced too much')
    assertNative(deployed)
  })
}

function assertFallsBack(cwd, file) {
  const { stdout, stderr } = attempt(process.execPath, [file], { cwd, env })
  assert.equal(stdout, 'typescript 0 499500\n', stderr)
  assert.match(stderr, /mark it as external/)
}

test('esbuild inlines a release with no warning, and the bundle falls back', () => {
  const [project, deployed] = [projectWithRelease(FILES), newProject()]
  for (const [format, file] of Object.entries({ cjs: 'main.cjs', esm: 'main.mjs' })) {
    const { warnings } = tool('esbuild').buildSync({
      entryPoints: [join(project, 'main.mjs')],
      outfile: join(deployed, file),
      bundle: true,
      platform: 'node',
      format,
    })
    assert.deepEqual(warnings, [])
    assertFallsBack(deployed, file)
  }
})

test('webpack inlines a release with no warning, and the bundle falls back', async () => {
  const [context, path] = [projectWithRelease(FILES), newProject()]
  const options = { context, entry: './main.mjs', target: 'node', mode: 'none', output: { path } }
  const stats = await new Promise((resolve, reject) =>
    tool('webpack')(options, (error, result) => (error ? reject(error) : resolve(result))),
  )
  const { errors, warnings } = stats.toJson()
  assert.deepEqual([...errors, ...warnings], [])
  assertFallsBack(path, 'main.js')
})

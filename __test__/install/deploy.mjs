// npm run test:install: what file tracers and server bundlers make of an installed package.

import assert from 'node:assert/strict'
import {
  cpSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { manifest } from '../../scripts/lib/project.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import {
  assertNeedsOneFile,
  copyBinaryTo,
  esbuildBundle,
  FALLEN_BACK,
  folderOfDecoys,
  NATIVE,
  outputOf,
  withProgram,
} from './bundles.mjs'
import {
  assertNative,
  hostTarget,
  IMPORTS,
  newProject,
  PROGRAM,
  projectWithRelease,
  projectWithTarball,
} from './project.mjs'

const tools = npmTools('@vercel/nft@1.11.23', 'webpack@5.114.1')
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

for (const name of ['main.cjs', 'main.mjs']) {
  test(`esbuild's ${name} needs one file beside it`, async () => {
    assertNeedsOneFile(await esbuildBundle(name, { minify: true }))
  })

  test(`webpack's ${name} needs one file beside it`, async () => {
    const output = { path: newProject(), filename: name, module: name.endsWith('.mjs') }
    const experiments = { outputModule: output.module }
    await withProgram(async (entry) => {
      const options = { entry, target: 'node20', mode: 'none', output, experiments }
      const { errors, warnings } = (await promisify(tool('webpack'))(options)).toJson()
      assert.deepEqual([...errors, ...warnings], [])
    })
    assertNeedsOneFile(join(output.path, name))
  })

  test(`${name} finds its binary however it is started`, async () => {
    const bundle = await esbuildBundle(name, { sourcemap: 'inline' })
    copyBinaryTo(dirname(bundle))
    const url = JSON.stringify(pathToFileURL(bundle))
    const cwd = newProject({
      'host.cjs': `
        const assert = require('node:assert/strict')
        const format = (Error.prepareStackTrace = () => 'hidden')
        Error.stackTraceLimit = 0
        import(${url}).then(() =>
          assert.deepEqual([Error.prepareStackTrace, Error.stackTraceLimit], [format, 0]))`,
      'pool.cjs': `new (require('node:worker_threads').Worker)(new URL(${url}))`,
    })
    for (const args of [
      ['host.cjs'],
      ['pool.cjs'],
      ['--enable-source-maps', bundle],
      ['--frozen-intrinsics', '--no-warnings', bundle],
      ['-e', `import(${url})`],
    ])
      assert.deepEqual(outputOf([process.execPath, ...args], { cwd }), NATIVE)
  })

  test(`${name} loads nothing from the working directory or from beside an argument`, async () => {
    const bundle = await esbuildBundle(name)
    const cwd = folderOfDecoys()
    const importing = `import(${JSON.stringify(pathToFileURL(bundle))})`
    const piped = `--input-type=${name.endsWith('.mjs') ? 'module' : 'commonjs'}`
    writeFileSync(join(cwd, 'data.csv'), '')
    for (const [stdout] of [
      outputOf([process.execPath, piped], { cwd, input: readFileSync(bundle) }),
      outputOf([process.execPath, '-e', importing, join(cwd, 'data.csv')], { cwd }),
    ])
      assert.equal(stdout, FALLEN_BACK)
  })
}

test('a bundle in chunks needs one file beside its entry', async () => {
  const chunk = await esbuildBundle('chunk.mjs')
  const app = newProject({ 'main.mjs': "import './chunks/chunk.mjs'" })
  renameSync(dirname(chunk), join(app, 'chunks'))
  assertNeedsOneFile(join(app, 'main.mjs'))
})

test('`node .` loads nothing from the folder above', async () => {
  const cwd = join(folderOfDecoys(), 'app')
  cpSync(await esbuildBundle('main.mjs'), join(cwd, 'dist', 'main.mjs'))
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ main: 'dist/main.mjs' }))
  assert.equal(outputOf([process.execPath, '.'], { cwd })[0], FALLEN_BACK)
})

test('a bundle is native under --permission, if it may read only its own folder', async () => {
  const bundle = await esbuildBundle('main.mjs')
  const folder = realpathSync(dirname(copyBinaryTo(dirname(bundle))))
  const known = process.allowedNodeEnvironmentFlags.has('--permission')
  const flags = [
    known ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${folder}/`,
    '--allow-addons',
  ]
  assert.equal(outputOf([process.execPath, ...flags, join(folder, 'main.mjs')])[0], NATIVE[0])
})

test('a copy that is cut off or of another version is refused', async () => {
  const bundle = await esbuildBundle('main.mjs')
  const copy = copyBinaryTo(dirname(bundle))
  const warning = () => outputOf([process.execPath, bundle])[1]
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll(manifest.version, '99.0.0'))
  assert.match(warning(), /99\.0\.0 is needed\. Copy it again/)
  truncateSync(copy, 5000)
  assert.match(warning(), /is unusable: .*Copy it again/s)
})

test('on a Node with no getBuiltinModule, an ES module bundle names the version it needs', async () => {
  const banner = { js: 'delete process.getBuiltinModule;' }
  const [stdout, warning] = outputOf([
    process.execPath,
    await esbuildBundle('main.mjs', { banner }),
  ])
  assert.equal(stdout, FALLEN_BACK)
  assert.match(warning, /needs Node 20\.16/)
  assertNeedsOneFile(await esbuildBundle('main.cjs', { banner }))
})

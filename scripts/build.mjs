// Installs and builds whatever is missing or out of date.
// With --js-only it leaves the binary alone, and needs no Rust.

import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildBinary, requireCargo } from './lib/binary.mjs'
import { binOf, hostBinary, manifest, readJson, root, run } from './lib/project.mjs'

function digest(paths) {
  const hash = createHash('sha256')
  const visit = (path) => {
    if (!statSync(path).isDirectory()) return hash.update(path).update(readFileSync(path))
    for (const name of readdirSync(path).sort()) visit(join(path, name))
  }
  for (const path of paths) visit(join(root, path))
  return hash.digest('hex')
}

/** Runs `build` unless its output exists and was built from these very inputs. */
async function step(name, inputs, isPresent, build) {
  const stamp = join(root, 'node_modules', '.cache', `${name}.stamp`)
  const current = digest(inputs)
  if (isPresent() && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return
  console.error(`Building the ${name}…`)
  mkdirSync(dirname(stamp), { recursive: true })
  await build()
  writeFileSync(stamp, current)
}

function installPackages() {
  const { packages } = readJson(join(root, 'package-lock.json'))
  const isInstalled = (name) => {
    const path = join(root, 'node_modules', name, 'package.json')
    return existsSync(path) && readJson(path).version === packages[`node_modules/${name}`].version
  }
  if (Object.keys(manifest.devDependencies).every(isInstalled)) return
  console.error('Installing packages…')
  run('npm', [
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--dry-run=false',
    '--global=false',
    '--loglevel=error',
  ])
}

async function buildJavaScript() {
  const { bundle } = await import('./lib/bundle.mjs')
  await bundle()
  run(process.execPath, [binOf('typescript', 'tsc')])
}

const wantsBinary = !process.argv.includes('--js-only')

if (wantsBinary && !hostBinary()) requireCargo()
installPackages()
if (wantsBinary)
  await step('binary', ['crate', 'Cargo.toml', 'Cargo.lock'], hostBinary, buildBinary)
await step(
  'JavaScript',
  ['src', 'scripts/lib', 'package.json', 'tsconfig.json'],
  () => existsSync(join(root, 'dist', 'types')),
  buildJavaScript,
)

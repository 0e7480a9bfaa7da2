// The packages as they are published.

import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { attempt, manifest, readJson, root, run } from './project.mjs'
import { targets } from './targets.mjs'

function writePackage(description, files) {
  const folder = join(root, 'target', 'packages', description.name)
  rmSync(folder, { recursive: true, force: true })
  for (const [name, from] of Object.entries({ ...files, LICENSE: join(root, 'LICENSE') })) {
    cpSync(from, join(folder, name), { recursive: true })
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(description, null, 2)}\n`)
  return folder
}

/**
 * Lays out every package, the main one last. Only here does it gain its optional dependencies: in
 * the checkout they would break `npm ci` until they are published.
 */
export function stage(binaryOf) {
  const { version } = manifest
  const platforms = targets.map((target) =>
    writePackage(
      { ...readJson(join(target.folder, 'package.json')), version },
      { [basename(target.path)]: binaryOf(target) },
    ),
  )
  const {
    scripts: _scripts,
    devDependencies: _tools,
    prettier: _style,
    napi: _targets,
    ...published
  } = manifest
  const optionalDependencies = Object.fromEntries(
    targets.map(({ packageName }) => [packageName, version]),
  )
  const files = { dist: join(root, 'dist'), 'README.md': join(root, 'README.md') }
  return [...platforms, writePackage({ ...published, optionalDependencies }, files)]
}

/** Skips what is already there, so that a release that stopped halfway can be run again. */
export function publish(folders, flags) {
  for (const cwd of folders) {
    const { name, version } = readJson(join(cwd, 'package.json'))
    if (
      attempt('npm', ['view', `${name}@${version}`, 'version', ...flags], { cwd }).stdout.trim() ===
      version
    )
      continue
    run('npm', ['publish', '--loglevel=error', ...flags], { cwd })
  }
}

// Tools that only the platform and install checks need. Each is fetched on first use, into target/.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, fail, root, run } from './project.mjs'

/** A folder that `fill` fills once. */
export function cached(name, fill) {
  const folder = join(root, 'target', 'tools', name.replace(/\W+/g, '-'))
  if (existsSync(folder)) return folder
  const partial = `${folder}.partial`
  rmSync(partial, { recursive: true, force: true })
  mkdirSync(partial, { recursive: true })
  fill(partial)
  renameSync(partial, folder)
  return folder
}

/** A project with these npm packages installed, whatever platform they are for. */
export function npmTools(...specs) {
  return cached(specs.join(' '), (cwd) => {
    writeFileSync(join(cwd, 'package.json'), '{}')
    run('npm', ['install', '--force', '--ignore-scripts', '--loglevel=error', ...specs], { cwd })
  })
}

/** The executable in one of the `node-<system>-<cpu>` packages. */
export function nodeFor(platform, version) {
  const name = `node-${platform}`
  return join(
    npmTools(`${name}@${version}`),
    'node_modules',
    name,
    'bin',
    platform.startsWith('win') ? 'node.exe' : 'node',
  )
}

export function pipTools(specs, ...flags) {
  return cached([...specs, ...flags].join(' '), (folder) =>
    run('python3', [
      '-m',
      'pip',
      'install',
      '--quiet',
      '--only-binary=:all:',
      '--target',
      folder,
      ...flags,
      ...specs,
    ]),
  )
}

export function needDebian(...packages) {
  const missing = packages.filter(
    (name) => !attempt('dpkg', ['-s', name]).stdout?.includes('ok installed'),
  )
  if (missing.length === 0) return
  if (process.getuid() !== 0)
    fail(`This needs Debian's packages: sudo apt-get install ${missing.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  run('apt-get', ['update', '-qq'], { env })
  run('apt-get', ['install', '-qq', '--yes', ...missing], { env })
}

/** A Debian package of any architecture, unpacked instead of installed. */
export function unpackDebian(name, architecture) {
  return cached(`${name} ${architecture}`, (cwd) => {
    mkdirSync(join(cwd, 'lists', 'partial'), { recursive: true })
    const settings = [
      `APT::Architecture=${architecture}`,
      `APT::Architectures=${architecture}`,
      `Dir::State::Lists=${cwd}/lists`,
      `Dir::Cache=${cwd}`,
    ]
    const apt = ['-qq', ...settings.flatMap((setting) => ['-o', setting])]
    run('apt-get', [...apt, 'update'])
    run('apt-get', [...apt, 'download', name], { cwd })
    run('dpkg', ['--extract', readdirSync(cwd).find((file) => file.endsWith('.deb')), '.'], { cwd })
  })
}

// Tools that only the platform and install checks need. Each is fetched on first use, into target/.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, capture, fail, root, run } from './project.mjs'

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

/** A Debian package of any architecture, and of another release if one is named, unpacked instead of installed. */
export function unpackDebian(name, architecture, release) {
  return cached([name, architecture, release].filter(Boolean).join(' '), (cwd) => {
    mkdirSync(join(cwd, 'lists', 'partial'), { recursive: true })
    const settings = {
      'APT::Architecture': architecture,
      'APT::Architectures': architecture,
      'Dir::State::Lists': join(cwd, 'lists'),
      'Dir::Cache': cwd,
    }
    if (release) {
      const sources = capture('apt-get', ['indextargets', '--format', '$(REPO_URI)']).split('\n')
      const mirror = sources.find((uri) => uri.includes('debian') && !uri.includes('security'))
      writeFileSync(join(cwd, 'sources.list'), `deb ${mirror} ${release} main\n`)
      Object.assign(settings, {
        'Dir::Etc::SourceList': join(cwd, 'sources.list'),
        'Dir::Etc::SourceParts': '-',
      })
    }
    const apt = ['-qq', ...Object.entries(settings).flatMap((pair) => ['-o', pair.join('=')])]
    run('apt-get', [...apt, 'update'])
    run('apt-get', [...apt, 'download', name], { cwd })
    run('dpkg', ['--extract', readdirSync(cwd).find((file) => file.endsWith('.deb')), '.'], { cwd })
  })
}

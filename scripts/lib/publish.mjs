// Talking to the registry. A release that stopped at any point can be run again.

import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { attempt, manifest, readJson } from './project.mjs'
import { targets } from './targets.mjs'

const ALREADY_THERE = /cannot publish over|EPUBLISHCONFLICT/i

const ADVICE = [
  [/spam/i, 'Give the platform packages a scope, with `napi.packageName` in package.json.'],
  [
    /ENEEDAUTH|EOTP|E401|E404/,
    'A workflow can publish only a package that exists and trusts it; by hand, run `npm login`.',
  ],
]

const POLL_SECONDS = 5
const PATIENCE_SECONDS = 600

function packageIn(cwd) {
  const { name, version } = readJson(join(cwd, 'package.json'))
  return { cwd, version, spec: `${name}@${version}` }
}

function isListed({ cwd, version, spec }, flags) {
  return attempt('npm', ['view', spec, 'version', ...flags], { cwd }).stdout?.trim() === version
}

function upload({ cwd, version, spec }, flags) {
  // A scoped package is private by default, and npm refuses a prerelease with no tag.
  const defaults = ['--loglevel=error', '--access=public']
  if (/^[\d.]+-/.test(version)) defaults.push('--tag=next')
  // npm asks for a second factor only on a terminal.
  const stdio = ['inherit', 'inherit', 'pipe']
  const { status, stderr, error } = attempt('npm', ['publish', ...defaults, ...flags], {
    cwd,
    stdio,
  })
  // The registry can take a while to list what an earlier run published.
  if (status === 0 || ALREADY_THERE.test(stderr)) return
  const advice =
    ADVICE.find(([pattern]) => pattern.test(stderr))?.[1] ?? 'Run this again to resume.'
  throw new Error(
    `${stderr ?? error}\n${spec} was not published. ${advice} See "Releasing" in docs/developing.md.`,
  )
}

/** npm silently skips an optional dependency that it cannot find, and locks the install without it. */
async function waitUntilListed(packages, flags) {
  const deadline = Date.now() + PATIENCE_SECONDS * 1000
  for (const each of packages) {
    while (!isListed(each, flags)) {
      if (Date.now() > deadline)
        throw new Error(`The registry does not list ${each.spec} yet. Run this again to resume.`)
      await setTimeout(POLL_SECONDS * 1000)
    }
  }
}

/** Publishes those that are not there yet; the last only once all the others can be installed. */
export async function publish(folders, flags) {
  const packages = folders.map(packageIn)
  const uploaded = []
  for (const each of packages) {
    if (isListed(each, flags)) continue
    if (each === packages.at(-1) && !flags.includes('--dry-run'))
      await waitUntilListed(uploaded, flags)
    upload(each, flags)
    uploaded.push(each)
  }
}

/** Makes the release workflow of a GitHub repository the trusted publisher of every package. */
export async function trust(repository, flags) {
  const publisher = ['--file=release.yml', `--repository=${repository}`, '--allow-publish', '--yes']
  const refused = []
  for (const name of [...targets.map(({ packageName }) => packageName), manifest.name]) {
    // A package that has its publisher already is refused, and must not stop the rest.
    const { status } = attempt('npm', ['trust', 'github', name, ...publisher, ...flags], {
      stdio: 'inherit',
    })
    if (status !== 0) refused.push(name)
    // The pause that npm asks for between these calls.
    await setTimeout(2000)
  }
  if (refused.length > 0)
    throw new Error(`Check these with \`npm trust list\`: ${refused.join(' ')}`)
}

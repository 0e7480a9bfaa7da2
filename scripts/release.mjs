// The steps of a release, as .github/workflows/release.yml runs them:
//   matrix          the workflow's jobs, as JSON
//   build TARGET    one binary into npm/TARGET, and a project to test it in target/suites/TARGET
//   publish TAG     every package; further arguments go to `npm publish`
// And once, by hand, at most two days before the first release that the workflow publishes:
//   trust OWNER/REPOSITORY   lets that repository's workflow publish every package

import { buildTarget } from './lib/cross.mjs'
import { stage } from './lib/packages.mjs'
import { fail, manifest } from './lib/project.mjs'
import { publish, trust } from './lib/publish.mjs'
import { projectFor } from './lib/suite.mjs'
import { targetNamed, targets } from './lib/targets.mjs'

const RUNNERS = {
  // The kernel of Ubuntu 24.04 is one on which the crate moves no pages.
  linux: { x64: 'ubuntu-26.04', arm64: 'ubuntu-26.04-arm' },
  darwin: { x64: 'macos-15-intel', arm64: 'macos-15' },
  win32: { x64: 'windows-2025', arm64: 'windows-11-arm' },
}

const [step, argument, ...rest] = process.argv.slice(2)
if (step === 'matrix') {
  const job = ({ name, triple, platform, arch, abi }) => ({
    name,
    triple,
    musl: abi === 'musl',
    runner: RUNNERS[platform][arch],
  })
  console.log(JSON.stringify(targets.map(job)))
} else if (step === 'build') {
  buildTarget(targetNamed(argument))
  await projectFor(targetNamed(argument))
} else if (step === 'publish') {
  if (argument !== `v${manifest.version}`)
    fail(`The tag must be v${manifest.version}, not ${argument}.`)
  await publish(
    stage(({ path }) => path),
    rest,
  ).catch((error) => fail(error.message))
} else if (step === 'trust' && argument)
  await trust(argument, rest).catch((error) => fail(error.message))
else fail('Usage: release.mjs matrix | build TARGET | publish TAG | trust OWNER/REPOSITORY')

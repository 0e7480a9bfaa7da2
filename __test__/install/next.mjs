// npm run test:consumers: Next.js's standalone output. Turbopack has a file tracer of its own.

import assert from 'node:assert/strict'
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { binOf, capture } from '../../scripts/lib/project.mjs'
import { npmTools } from '../../scripts/lib/tools.mjs'
import { copyBinaryTo } from './bundles.mjs'
import { assertNative, env, newProject, projectWithRelease } from './project.mjs'

const ROUTE = `
  import { backend } from 'native-arraylist'
  import { readObject } from 'native-arraylist/java'
  export const GET = () => Response.json([backend, typeof readObject])
`

/** Builds an app, and returns its output, moved away from the project's own packages. */
function standalone(bundler, serverExternalPackages) {
  const config = JSON.stringify({ output: 'standalone', serverExternalPackages })
  const cwd = projectWithRelease({ 'next.config.js': `module.exports = ${config}`, route: ROUTE })
  mkdirSync(join(cwd, 'app'))
  renameSync(join(cwd, 'route'), join(cwd, 'app', 'route.js'))
  // Turbopack follows no link out of the project.
  capture('cp', ['-a', join(npmTools('next@16', 'react@19', 'react-dom@19'), 'node_modules'), cwd])
  capture(process.execPath, [binOf('next', 'next', cwd), 'build', `--${bundler}`], {
    cwd,
    env: { ...env, NEXT_TELEMETRY_DISABLED: '1' },
  })
  const deployed = join(newProject(), 'standalone')
  renameSync(join(cwd, '.next', 'standalone'), deployed)
  return deployed
}

for (const bundler of ['turbopack', 'webpack']) {
  test(`the standalone output of ${bundler} is native if the package is external`, () => {
    assertNative(standalone(bundler, ['native-arraylist']))
  })
}

test('an app into which Turbopack inlines the package needs one file beside its server', () => {
  const script = `
    const { routeModule } = await (await import('./.next/server/app/route.js')).default
    console.log(await routeModule.userland.GET().text())`
  const cwd = standalone('turbopack', [])
  writeFileSync(join(cwd, 'ask.mjs'), script)
  const answer = () => capture(process.execPath, ['ask.mjs'], { cwd, env })
  assert.equal(answer(), '["typescript","function"]')
  copyBinaryTo(cwd)
  assert.equal(answer(), '["native","function"]')
})

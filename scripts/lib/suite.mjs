// The portable tests as one plain script beside an installed package, for systems and runtimes that
// vitest does not run on.

import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'rolldown'
import { root } from './project.mjs'

const TESTS = join(root, '__test__')
/** What needs workers or the real system. `node --test` finds these in a project's `test` folder. */
const SYSTEM_TESTS = [
  ...['support', 'workers', 'queue', 'waiters', 'deaths'].map((name) => `host/shared/${name}.mjs`),
  'limits/page-moves.mjs',
]

/** Writes `suite.mjs` into a project that has the package installed. */
export async function writeSuite(project) {
  const files = readdirSync(TESTS).filter((name) => name.endsWith('.test.ts'))
  const entry = files.map((name) => `import ${JSON.stringify(join(TESTS, name))}\n`).join('')
  await build({
    input: 'suite',
    platform: 'node',
    external: [/^native-arraylist/],
    resolve: { alias: { vitest: join(TESTS, 'support', 'runner.mjs') } },
    plugins: [
      {
        name: 'suite',
        resolveId: (id) => (id === 'suite' ? id : null),
        load: (id) => (id === 'suite' ? entry : null),
      },
    ],
    output: { file: join(project, 'suite.mjs'), format: 'esm' },
  })
}

/** A project laid out as npm would install it for a target, with `suite.mjs` and `test` in it. */
export async function projectFor({ name, folder, path, packageName }, binary = path) {
  const project = join(root, 'target', 'suites', name)
  const place = (from, ...to) =>
    cpSync(from, join(project, 'node_modules', ...to), { recursive: true })
  rmSync(project, { recursive: true, force: true })
  for (const part of ['dist', 'package.json']) place(join(root, part), 'native-arraylist', part)
  place(join(folder, 'package.json'), packageName, 'package.json')
  place(binary, packageName, basename(path))
  // Without this, Node would take the checkout above for the package.
  writeFileSync(join(project, 'package.json'), '{}')
  await writeSuite(project)
  for (const file of SYSTEM_TESTS) cpSync(join(TESTS, file), join(project, 'test', basename(file)))
  return project
}

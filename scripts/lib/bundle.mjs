// Bundles src/ into dist/.

import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { constants } from './constants.mjs'
import { perKind } from './per-kind.mjs'
import { root } from './project.mjs'

const ENTRIES = { index: 'index', java: 'java/index', concurrent: 'concurrent/index' }
const sourceOf = (path) => join(root, 'src', `${path}.ts`)
const dist = join(root, 'dist')

const withoutBinary = {
  name: 'without-binary',
  resolveId: (id) => (id.endsWith('/backend/native') ? sourceOf('backend/native.browser') : null),
}

/** What the main entry needs goes into one file: across files, each CommonJS call goes through a getter. */
const MAIN = {
  name: 'lists',
  test: (id) => !/src[\\/-](java|concurrent)[\\/-]|src[\\/]index/.test(id),
}

async function compile(platform, format) {
  const browser = platform === 'browser'
  const fileNames = format === 'esm' ? '[name].mjs' : '[name].js'
  const { output } = await build({
    cwd: root,
    input: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, path]) => [name, sourceOf(path)]),
    ),
    platform,
    plugins: [perKind(root), browser && withoutBinary],
    checks: { pluginTimings: false },
    experimental: { attachDebugInfo: 'none' },
    transform: { define: constants },
    output: {
      dir: browser ? join(dist, 'browser') : dist,
      format,
      entryFileNames: fileNames,
      chunkFileNames: fileNames,
      codeSplitting: { groups: [MAIN] },
      strict: true,
      esModule: false,
      generatedCode: { symbols: false },
      // Even the default minifier merges branches that are written twice for their type feedback.
      minify: false,
      // A user's bundler needs the annotations to drop the classes that go unused.
      comments: { annotation: true, jsdoc: false, legal: false },
    },
  })
  return output.filter(({ isEntry }) => isEntry)
}

/**
 * Jest with jsdom asks for a browser's CommonJS, but runs in Node and can load the binary. Inside a
 * bundle that Jest runs, the module has no file name.
 */
const browserOrJest = (name) => `module.exports =
  typeof jest === 'object' && module.filename
    ? jest.requireActual('../${name}.js')
    : require('./${name}.js')
`

export async function bundle() {
  rmSync(dist, { recursive: true, force: true })
  await compile('browser', 'cjs')
  await compile('browser', 'esm')
  for (const { name, exports } of await compile('node', 'cjs')) {
    // `import` goes through the CommonJS build, so that both give the same classes.
    const esm = `import entry from './${name}.js'\nexport const { ${exports.join(', ')} } = entry\n`
    writeFileSync(join(dist, `${name}.mjs`), esm)
    writeFileSync(join(dist, 'browser', `${name}.require.js`), browserOrJest(name))
    writeFileSync(join(dist, `${name}.d.mts`), `export * from './types/${ENTRIES[name]}.js'\n`)
  }
}

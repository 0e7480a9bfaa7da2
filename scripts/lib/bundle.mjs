// Bundles src/ into dist/.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { build } from 'rolldown'
import { manifest, root } from './project.mjs'
import { targets } from './targets.mjs'

const ENTRIES = { index: 'index', java: 'java/index' }
const sourceOf = (path) => join(root, 'src', `${path}.ts`)

/**
 * Gives each call of a function from a `*.per-class.ts` module its own copy of that module. V8
 * keeps type feedback for each piece of source text, so code shared by ten element types is many
 * times slower than ten copies. The copies behave alike: without this step only speed is lost.
 */
function copyPerClass() {
  let copies = 0
  const fileOf = (id) => id.split('?')[0]
  return {
    name: 'copy-per-class',
    resolveId: (id) => (id.includes('.per-class.ts?') ? id : null),
    load(id) {
      if (!fileOf(id).endsWith('.ts')) return null
      let code = readFileSync(fileOf(id), 'utf8')
      for (const [line, name, path] of code.matchAll(
        /^import \{ (\w+) \} from '(.+\.per-class)'/gm,
      )) {
        const file = resolve(dirname(fileOf(id)), `${path}.ts`)
        let imports = ''
        code = code.replace(new RegExp(`\\b${name}(?=[<(])`, 'g'), () => {
          const copy = `${name}${++copies}`
          imports += `import { ${name} as ${copy} } from ${JSON.stringify(`${file}?${copies}`)}\n`
          return copy
        })
        code = code.replace(line, () => imports)
      }
      return { code, moduleType: 'ts' }
    },
  }
}

const withoutBinary = {
  name: 'without-binary',
  resolveId: (id) => (id === './load' ? join(root, 'src', 'backend', 'load.browser.ts') : null),
}

/** Both entries as one module: across chunks, every call would go through a getter. */
const bothEntries = {
  name: 'both-entries',
  resolveId: (id) => (id === 'lists' ? id : null),
  load: (id) =>
    id === 'lists'
      ? Object.values(ENTRIES)
          .map((path) => `export * from ${JSON.stringify(sourceOf(path))}`)
          .join('\n')
      : null,
}

async function compile(input, platform, format) {
  const { output } = await build({
    cwd: root,
    input,
    platform,
    write: false,
    plugins: [bothEntries, copyPerClass(), platform === 'browser' && withoutBinary],
    experimental: { attachDebugInfo: 'none' },
    transform: {
      define: {
        PACKAGE_VERSION: JSON.stringify(manifest.version),
        PLATFORMS: JSON.stringify(targets.map(({ name }) => name)),
      },
    },
    // Even the default minifier merges branches that are written twice for their type feedback.
    output: { format, strict: true, minify: false, comments: false },
  })
  return output[0]
}

export async function bundle() {
  const dist = join(root, 'dist')
  const write = (path, text) => writeFileSync(join(dist, path), text)
  rmSync(dist, { recursive: true, force: true })
  mkdirSync(join(dist, 'browser'), { recursive: true })
  write('lists.js', (await compile('lists', 'node', 'cjs')).code)
  write('browser/lists.js', (await compile('lists', 'browser', 'cjs')).code)
  write('browser/lists.mjs', (await compile('lists', 'browser', 'esm')).code)

  for (const [entry, path] of Object.entries(ENTRIES)) {
    const names = (await compile(sourceOf(path), 'node', 'esm')).exports
    const assignments = names.map((name) => `exports.${name} = lists.${name}\n`).join('')
    const commonJs = `'use strict'\nconst lists = require('./lists.js')\n${assignments}`
    write(`${entry}.js`, commonJs)
    write(`browser/${entry}.js`, commonJs)
    // `import` goes through the CommonJS build, so that both give the same classes.
    write(
      `${entry}.mjs`,
      `import lists from './lists.js'\nexport const { ${names.join(', ')} } = lists\n`,
    )
    write(`browser/${entry}.mjs`, `export { ${names.join(', ')} } from './lists.mjs'\n`)
    write(`${entry}.d.mts`, `export * from './types/${path}.js'\n`)
  }
}

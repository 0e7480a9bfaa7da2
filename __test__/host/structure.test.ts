// The rules that keep the source easy to follow and the lists light.

import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { parseAst } from 'rolldown/parseAst'
import { test } from 'vitest'
import { bindCopies } from '../../scripts/lib/per-kind.mjs'
import { root } from '../../scripts/lib/project.mjs'
import { walk } from '../../scripts/lib/syntax.mjs'
import { runInChild } from '../support/child.mjs'
import { MEMBERS } from '../support/members'

const LAYERS = [
  '.',
  'backend',
  'values',
  'stores',
  'order',
  'contract',
  'lists',
  'priority-queue',
  'concurrent',
  'java',
]
const src = join(root, 'src')
const trees = new Map(
  readdirSync(src, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path, parseAst(readFileSync(join(src, path), 'utf8'), { lang: 'ts' }).body]),
)
const importsOf = (path) =>
  trees
    .get(path)
    .filter(({ source }) => source?.value.startsWith('.'))
    .map(({ source }) => join(dirname(path), `${source.value}.ts`))

test('imports run one way, those of types too', () => {
  const clear = new Set()
  function visit(path, trail) {
    assert.ok(existsSync(join(src, path)) && !trail.includes(path), [...trail, path].join(' → '))
    if (!clear.has(path)) for (const next of importsOf(path)) visit(next, [...trail, path])
    clear.add(path)
  }
  const layerOf = (path) => LAYERS.indexOf(dirname(path).split(sep)[0])
  for (const path of trees.keys()) {
    visit(path, [])
    if (path === 'index.ts') continue
    for (const next of importsOf(path))
      assert.ok(layerOf(next) <= layerOf(path), `${path} → ${next}`)
  }
})

test('so do those between the folders of the Java streams', () => {
  const folders = 'core.ts bytes classes boxes objects fields conversions reading writing index.ts'
  const rankOf = (path) => folders.split(' ').indexOf(path.split(sep)[1])
  const inJava = (path) => path.startsWith(`java${sep}`)
  for (const path of [...trees.keys()].filter(inJava))
    for (const next of importsOf(path).filter(inJava))
      assert.ok(rankOf(next) >= 0 && rankOf(next) <= rankOf(path), `${path} → ${next}`)
})

test('no two files have one name, but for the entries', () => {
  const names = [...trees.keys()].map((path) =>
    basename(path).split('.').slice(0, -1).join('.').replace('.per-kind', ''),
  )
  assert.deepEqual(
    names.filter((name, at) => name !== 'index' && names.indexOf(name) < at),
    [],
  )
})

test('no class has a private field, which a proxy or a deep copy would lack', () => {
  for (const [path, tree] of trees)
    assert.ok(
      [...walk(tree)].every(([{ type }]) => type !== 'PrivateIdentifier'),
      path,
    )
})

test('each call gets its own copy of a per-kind module, or the build fails', () => {
  const bind = (code, file = 'a.ts') => bindCopies(code, file, (_, at) => `copy${at}`)
  const from = "from './b.per-kind'\n"
  assert.equal(
    bind(`import { f as g, type T } ${from}g<T>('g()'); /* g() */ g()`),
    `import { f as g_0 } from "copy0";import { f as g_1 } from "copy1";\ng_0<T>('g()'); /* g() */ g_1()`,
  )
  assert.throws(() => bind(`import { f } ${from}[1].map(f)`), /a.ts:2: f must be called/)
  assert.throws(() => bind(`import * as b ${from}`), /by name/)
  assert.throws(() => bind(`export { f } ${from}`), /only be imported/)
  for (const state of ['let count = 0', 'const seen = new Map()', 'class A {}'])
    assert.throws(() => bind(state, 'b.per-kind.ts'), /may hold only/)
})

test('the tests give a callback to every member whose typings take one', () => {
  const takesFunction = (parameter) =>
    [...walk(parameter)].some(
      ([{ type, typeName }]) =>
        type === 'TSFunctionType' || /^(Callback|Comparator|SortKey)$/.test(typeName?.name),
    )
  const typed = [...walk(trees.get('types.ts'))]
    .filter(([node]) => node.type === 'TSMethodSignature' && node.params.some(takesFunction))
    .map(([{ key }]) => key.name)
  assert.ok(typed.includes('histogram'))
  assert.deepEqual(
    MEMBERS.filter(({ name, callsBack }) => typed.includes(name) && !callsBack),
    [],
  )
})

/* global gc, api */
function weighLists() {
  // Nothing is let go, so that one measurement cannot profit from the garbage of another.
  const everything = []
  function bytesEach(make, size) {
    const kept = Array.from({ length: 4e6 / (size + 100) }, () => null)
    everything.push(kept)
    const used = () => (
      gc(),
      gc(),
      process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
    )
    for (let i = 0; i < 2000; i++) make(size)
    const before = used()
    for (let i = 0; i < kept.length; i++) kept[i] = make(size)
    return (used() - before) / kept.length
  }
  const array = (size) => {
    const made = []
    for (let i = 0; i < size; i++) made.push(i + 0.5)
    return made
  }
  for (const size of [1, 10, 11, 17, 23, 26, 43, 70, 200, 550, 824, 1000]) {
    const unboxed = 2 * bytesEach(array, size) + 200
    for (const List of [api.ArrayList, api.Float64ArrayList]) {
      const allowed = unboxed + (List === api.ArrayList && size <= 25 ? 16 * size : 0)
      const bytes = bytesEach(() => {
        const list = new List()
        for (let i = 0; i < size; i++) list.add(i + 0.5)
        return list
      }, size)
      if (bytes > allowed)
        throw new Error(`${List.name} of ${size}: ${bytes} bytes, not ${allowed}`)
    }
  }
}

test('a short list of doubles weighs at most twice an Array, plus 200 bytes and any boxes', () => {
  runInChild(weighLists)
})

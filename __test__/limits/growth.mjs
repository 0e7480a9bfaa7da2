// npm run test:limits: the memory and the mappings of long lists that grow. It needs Linux and cc.

import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { Float64ArrayList } from 'native-arraylist'
import { root, run } from '../../scripts/lib/project.mjs'
import { runInChild } from '../support/child.mjs'
import './page-moves.mjs'

function growsInLittleMemory() {
  const size = 25e6
  const before = process.memoryUsage().rss
  const list = new Float64ArrayList()
  for (let i = 0; i < size / 2; i++) list.add(i + 1)
  for (let i = 0; i < size / 2; i++) list.addFirst(-i)
  const peak = process.resourceUsage().maxRSS * 1024 - before
  assert.ok(peak < 1.2 * 8 * size, `${peak} bytes`)
  assert.equal(
    list.findIndex((x, i) => x !== i + 1 - size / 2),
    -1,
  )
}

function leaksNothing() {
  const size = 1.5e6
  const used = () => [
    require('node:fs').readFileSync('/proc/self/maps', 'latin1').split('\n').length,
    process.resourceUsage().maxRSS,
  ]
  const piece = new Float64Array(size / 10).fill(1)
  const window = new Float64ArrayList()
  const slide = () => {
    window.addAll(piece)
    if (window.size > size) window.removeRange(0, piece.length)
  }
  const makeAndDrop = () => {
    const list = window.clone()
    list.add(1)
    list.trimToSize()
  }
  for (const [step, count] of [
    [slide, 10_000],
    [makeAndDrop, 500],
  ]) {
    for (let i = 0; i < count / 10; i++) step()
    const [mappings, kilobytes] = used()
    for (let i = 0; i < count; i++) step()
    assert.ok(used()[0] < mappings + 100 && used()[1] < kilobytes + 100_000, `${used()}`)
  }
  assert.equal(window.sum(), size)
}

/** The path of a library to preload, built from the C file of that name. */
function compiled(name) {
  const library = join(root, 'target', `${name}.so`)
  run('cc', ['-shared', '-fPIC', '-o', library, join(root, `__test__/limits/${name}.c`)])
  return library
}

test('a list that grows at both ends peaks under 1.2 times its data', () =>
  runInChild(growsInLittleMemory))

test('a sliding window and dropped lists leak neither mappings nor memory', () =>
  runInChild(leaksNothing))

test('a list is copied, in as little memory, where the kernel refuses to move it', () => {
  const library = compiled('failing-mremap')
  // The first call asks whether pages can be moved at all, and each page then takes two.
  for (const failure of [
    { ALLOWED_CALLS: '0' },
    { ALLOWED_CALLS: '1' },
    { ALLOWED_CALLS: '40' },
    { ALLOWED_CALLS: '20', LEAVE_HOLE: '1' },
  ])
    runInChild(growsInLittleMemory, { env: { LD_PRELOAD: library, ...failure } })
})

test('a list grows in as little memory where MADV_WIPEONFORK is refused, as under gVisor', () => {
  const refusing = compiled('failing-madvise')
  for (const LD_PRELOAD of [refusing, `${refusing} ${compiled('failing-mremap')}`])
    runInChild(growsInLittleMemory, { env: { LD_PRELOAD, ALLOWED_CALLS: '0' } })
})

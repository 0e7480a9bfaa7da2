// Whether the binary really moves pages. Not every kernel lets it, so it is required to only where
// EXPECT_PAGE_MOVES is set, as it is in the workflows.

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import 'native-arraylist'

const modules = Object.values(createRequire(import.meta.url).cache)
const rust = modules.find(({ id }) => /native-arraylist.*\.node$/.test(id))?.exports
const expected =
  process.platform === 'linux' && (process.env.EXPECT_PAGE_MOVES || rust?.movesPages())

test('a long block changes place without being copied', { skip: !expected }, () => {
  assert.ok(rust.movesPages(), 'This system moves no pages')
  const size = 200 << 20
  const [source, spare] = [new Uint8Array(size), new Uint8Array(size + (2 << 20))]
  source[size / 2] = 7
  const start = rust.alignedStart(source, 0, size, size, 0, spare)
  const target = spare.subarray(start, start + size)
  const before = process.memoryUsage.rss()
  rust.relocate(source, 0, size, size, 0, target, true)
  // Pages that were never touched take no memory after a move, but do after a copy.
  assert.ok(process.memoryUsage.rss() - before < size / 4)
  assert.equal(target[size / 2], 7)
})

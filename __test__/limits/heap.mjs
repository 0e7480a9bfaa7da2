// npm run test:limits: no member of a typed list fills the JavaScript heap, unless its result does.

import { test } from 'node:test'
import { runInChild } from '../support/child.mjs'

/* global api, assert */
function useEveryMember() {
  const size = 1_000_000
  const scattered = (i) => (Math.imul(i, 0x9e3779b1) >>> 0) / 2 ** 20 - 2000
  const doubles = api.Float64ArrayList.from(new Float64Array(size).map((_, i) => scattered(i)))
  for (const [at, odd] of [0, -0, NaN].entries()) doubles.set(1000 * at, odd)
  const bigints = new api.BigInt64ArrayList()
  for (let i = 0; i < size; i++) bigints.add(BigInt(Math.imul(i, 0x9e3779b1)) << 20n)

  const same = (x) => x
  const lastDigit = (a, b) => (Number(a) % 10) - (Number(b) % 10) || 0
  for (const list of [doubles, bigints]) {
    const results = [
      list.toSorted((a, b) => a - b),
      list.toSorted(lastDigit),
      list.pick(list.sortedIndices({ compare: lastDigit })),
      list.pick(list.sortedIndices(same)),
      list.pick(
        list.sortedIndices({ by: (x, i) => (i === 7 ? null : Number(x)), missing: 'last' }),
      ),
    ]
    for (const result of results) assert.equal(result.size, size)
    for (const keys of [[], [same], [{ missing: 'last' }]])
      for (const count of [size / 100, size / 2])
        assert.equal(list.largest(count, ...keys).size, count)
    assert.ok(list.distinct(Number).size > size / 2)
    for (const member of ['sum', 'mean', 'median', 'variance']) list[member](same)
    assert.ok(list.indicesBetween(-Infinity, Infinity, same).length >= size - 1)
  }
}

for (const backend of ['native', 'typescript'])
  test(`a million elements are sorted and ranked in a heap of 16 MB, ${backend}`, () =>
    runInChild(useEveryMember, { backend, flags: ['--max-old-space-size=16'] }))

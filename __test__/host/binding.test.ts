// The binary's own checks. The lists never pass it bad arguments, but anyone can load it.

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { test } from 'vitest'
import { hostBinary, manifest } from '../../scripts/lib/project.mjs'

const rust = createRequire(import.meta.url)(hostBinary())

test("is the package's version", () => {
  assert.equal(rust.VERSION, manifest.version)
})

test('refuses bad ranges, overlap and shared memory', () => {
  const block = new Int32Array(8)
  const refusals = [
    [() => rust.sort(block, 0, 9), /outside/],
    [() => rust.sort(block, 0, 2 ** 32 + 1), /outside/],
    [() => rust.sort(block, -1, 1), /whole number/],
    [() => rust.sort(block, 0.5, 1), /whole number/],
    [() => rust.sort([2, 1], 0, 2), /typed array/],
    [() => rust.sort(new Int32Array(new SharedArrayBuffer(8)), 0, 2), /shared/],
    [() => rust.closeGap(block, 0, 8, 7, 2), /outside/],
    [() => rust.relocate(block, 0, 2, 0, 0, block.subarray(4), false), /overlap/],
    [() => rust.relocate(block, 0, 8, 0, 1, new Int32Array(8), false), /too short/],
    [() => rust.relocate(block, 0, 8, 0, 0, new Int8Array(8), false), /element type/],
  ]
  for (const [call, message] of refusals) assert.throws(call, message)
})

test('no arguments make it panic or write outside a typed array', () => {
  const memory = new Uint8Array(1024)
  const detached = new Float64Array(100)
  structuredClone(null, { transfer: [detached.buffer] })
  const window = fc
    .tuple(
      fc.constantFrom(Uint8Array, Int16Array, Uint32Array, Float64Array, BigInt64Array),
      fc.nat(40),
      fc.nat(8),
    )
    .map(([Type, at, length]) => new Type(memory.buffer, 256 + 8 * at, length))
  const odd = fc.constantFrom(
    detached,
    -1,
    NaN,
    2 ** 53,
    2n ** 64n,
    1n,
    true,
    null,
    undefined,
    'x',
    {},
  )
  const likely = (arbitrary) => fc.oneof({ weight: 12, arbitrary }, { weight: 1, arbitrary: odd })
  const kinds = { b: likely(window), n: likely(fc.nat(5)), f: likely(fc.boolean()) }
  const signatures = {
    newCapacity: 'nn',
    prepare: 'b',
    openGap: 'bnnnn',
    closeGap: 'bnnnn',
    relocate: 'bnnnnbf',
    compact: 'bnnb',
    mark: 'bnnbb',
    find: 'bnnnf',
    sort: 'bnn',
    order: 'bb',
    sum: 'bnn',
    extreme: 'bnnf',
  }
  assert.deepEqual(Object.keys(rust).sort(), ['VERSION', ...Object.keys(signatures)].sort())
  for (const [name, signature] of Object.entries(signatures)) {
    const property = fc.property(fc.tuple(...[...signature].map((kind) => kinds[kind])), (args) => {
      memory.forEach((_, i) => (memory[i] = 255 - i))
      try {
        rust[name](...args)
      } catch (error) {
        assert.notEqual(error.code, 'GenericFailure', error.message)
      }
      const inside = (i) =>
        args.some((arg) => i >= arg?.byteOffset && i < arg.byteOffset + arg.byteLength)
      return memory.every((byte, i) => byte === ((255 - i) & 255) || inside(i))
    })
    fc.assert(property, { seed: 5, numRuns: 1500 })
  }
})

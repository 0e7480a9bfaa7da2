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

test('refuses ranks, indices and results that do not fit the range', () => {
  const block = new Uint32Array(8)
  const u32 = (...values) => Uint32Array.from(values)
  const refusals = [
    [() => rust.select(block, 0, 9, u32(0), u32(0)), /outside/],
    [() => rust.select(block, 2, 8, u32(6), u32(0)), /rank outside/],
    [() => rust.select(block, 0, 0, u32(0), u32(0)), /rank outside/],
    [() => rust.select(block, 0, 8, u32(2, 1), u32(0, 0)), /out of order/],
    [() => rust.select(block, 0, 8, u32(1, 2), u32(0)), /one result/],
    [() => rust.select(block, 0, 8, new Int32Array(1), u32(0)), /Uint32Array/],
    [() => rust.select(block, 0, 8, u32(0), new Float32Array(1)), /element type/],
    [() => rust.select(block, 0, 8, u32(0), block.subarray(7)), /overlap/],
    [() => rust.top(block, 0, 1, true, u32(0, 0)), /more results/],
    [() => rust.top(block, 0, 8, true, new Int32Array(1)), /element type/],
    [() => rust.top(block, 0, 8, true, block), /overlap/],
    [() => rust.topIndices(block, 0, 1, true, false, u32(0, 0)), /more results/],
    [() => rust.topIndices(block, 0, 8, true, false, new Int32Array(1)), /Uint32Array/],
    [() => rust.topIndices(block, 0, 8, true, false, block), /overlap/],
    [() => rust.flagBetween(block, 0, 8, u32(), new BigUint64Array(1)), /one edge or two/],
    [() => rust.flagBetween(block, 0, 8, u32(0), new BigUint64Array(0)), /one bit/],
    [() => rust.flagBetween(block, 0, 8, u32(0), new Uint8Array(1)), /element type/],
    [() => rust.positions(new BigUint64Array(1), new Int32Array(1)), /Uint32Array/],
    [() => rust.deviations(block, 0, 9, 0, new Float64Array(2)), /outside/],
    [() => rust.deviations(block, 0, 8, 0, new Float64Array(1)), /two sums/],
    [() => rust.deviations(block, 0, 8, 0, u32(0, 0)), /element type/],
    [() => rust.order(block, 0, 2, u32(0), false, false), /one index/],
    [() => rust.order(block, 0, 2, u32(0, 2), false, true), /index outside/],
    [() => rust.order(block, 0, 2, new Float32Array(2), false, false), /Uint32Array/],
    [() => rust.order(block, 0, 8, block, false, false), /overlap/],
    [() => rust.countOrder(block, 0, 1, 0, u32(0), u32(0), false, false), /ends/],
    [() => rust.countOrder(block, 0, 1, 0, new Uint32Array(65537), u32(0), false, false), /ends/],
    [() => rust.countOrder(block, 0, 1, 0, u32(0, 0), u32(1), false, true), /index outside/],
    [() => rust.countOrder(block, 0, 1, 0, block, u32(0), false, false), /overlap/],
    [() => rust.copyNumbers(block, 0, 2, u32(0)), /room/],
    [() => rust.copyNumbers(block, 0, 8, block), /overlap/],
    [() => rust.gather(block, 0, 8, u32(0, 1), u32(0)), /one result/],
    [() => rust.gather(block, 0, 8, u32(0), new Int32Array(1)), /element type/],
    [() => rust.gather(block, 0, 8, u32(0), block.subarray(7)), /overlap/],
    [() => rust.distinct(block, 0, 2, u32(0)), /room/],
    [() => rust.distinct(block, 0, 8, new Int32Array(8)), /element type/],
    [() => rust.distinct(block, 0, 8, block), /overlap/],
  ]
  for (const [call, message] of refusals) assert.throws(call, message)
})

test('writes only as many positions as there is room for', () => {
  const flags = new BigUint64Array(3).fill(2n ** 64n - 1n)
  for (const room of [0, 5, 70, 191]) {
    const memory = new Uint32Array(300)
    rust.positions(flags, memory.subarray(0, room))
    assert.deepEqual(
      [...memory],
      Array.from(memory, (_, i) => (i < room ? i : 0)),
    )
  }
})

const numbers = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer(),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, Infinity, -Infinity),
)
const numbersOrNaN = fc.oneof({ weight: 30, arbitrary: numbers }, fc.constant(NaN))
const bigints = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 63n), 2n ** 63n))

function natural(a, b) {
  if (Number.isNaN(a) || Number.isNaN(b)) return +Number.isNaN(a) - +Number.isNaN(b)
  return a < b ? -1 : a > b ? 1 : +Object.is(b, -0) - +Object.is(a, -0)
}

for (const [Type, element] of [
  [Int8Array, numbers],
  [Uint8Array, numbers],
  [Int16Array, numbers],
  [Uint16Array, numbers],
  [Int32Array, numbers],
  [Uint32Array, numbers],
  [Float32Array, numbersOrNaN],
  [Float64Array, numbersOrNaN],
  [BigInt64Array, bigints],
  [BigUint64Array, bigints],
] as any[]) {
  test(`selects, orders and dedupes a range of ${Type.name} as plain JavaScript does`, () => {
    const lengths = fc.constantFrom(10, 60, 700)
    const inputs = lengths.chain((maxLength) => fc.array(element, { maxLength, size: 'max' }))
    const seeds = fc.array(fc.nat(), { minLength: 3 })
    const property = fc.property(inputs, seeds, fc.boolean(), (input, [a, b, ...picks], down) => {
      const block = Type.from(input)
      const from = Math.min(a % 4, block.length)
      const to = Math.max(from, block.length - (b % 4))
      const items = [...block.subarray(from, to)]
      const size = items.length
      const compare = down ? (x, y) => natural(y, x) : natural

      const ranks = Uint32Array.from(size ? picks : [], (pick) => pick % size).sort()
      const selected = new Type(ranks.length)
      const sorted = items.toSorted(natural)
      assert.equal(rust.select(block, from, to, ranks, selected), true)
      assert.deepEqual(
        [...selected],
        Array.from(ranks, (rank) => (items.includes(NaN) ? NaN : sorted[rank])),
      )

      const top = new Type(picks[0] % (size + 1))
      assert.equal(rust.top(block, from, to, down, top), true)
      assert.deepEqual([...top], items.toSorted(compare).slice(0, top.length))

      for (const refine of [false, true]) {
        const indices = Uint32Array.from(items, (_, i) => size - 1 - i)
        const expected = [...(refine ? indices : items.keys())]
        expected.sort((i, j) => compare(items[i], items[j]))
        assert.equal(rust.order(block, from, to, indices, down, refine), true)
        assert.deepEqual([...indices], expected)
      }

      const firsts = new Type(size)
      assert.deepEqual(
        [...firsts.subarray(0, rust.distinct(block, from, to, firsts))],
        items.filter((item, i) => !items.slice(0, i).includes(item)),
      )
      assert.deepEqual(block, Type.from(input))
    })
    fc.assert(property, { seed: 6, numRuns: 60 })
  })
}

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
    movesPages: '',
    alignedStart: 'bnnnnb',
    compact: 'bnnb',
    mark: 'bnnbb',
    gather: 'bnnbb',
    find: 'bnnnf',
    sort: 'bnn',
    select: 'bnnbb',
    top: 'bnnfb',
    topIndices: 'bnnffb',
    flagBetween: 'bnnbb',
    positions: 'bb',
    deviations: 'bnnnb',
    order: 'bnnbff',
    countOrder: 'bnnnbbff',
    copyNumbers: 'bnnb',
    distinct: 'bnnb',
    histogram: 'bnnbb',
    sum: 'bnn',
    extreme: 'bnnf',
    enrolThread: '',
    hasDied: 'n',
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

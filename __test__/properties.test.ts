// Seeded random calls against a plain array.

import assert from 'node:assert/strict'
import fc from 'fast-check'
import { describe, test } from 'vitest'
import { CLASSES, limitsOf, range } from './support/lists'

/** Every size at which storage or algorithm changes, for one element width or another. */
const SMALL_THRESHOLDS = [1, 8, 10, 16, 24, 32, 64, 80, 128, 256, 512, 1024, 2048, 4096]
const SORT_THRESHOLDS = [16_384, 131_072]
const largeThresholds = (width) => [...SORT_THRESHOLDS, 262_144 / width]

const rank = (x) => (x !== x ? 2 : Object.is(x, -0) ? 0 : 1)
const natural = (a, b) => (a < b ? -1 : a > b ? 1 : rank(a) - rank(b))

function poolFor(name, e) {
  if (name.startsWith('Float') || name === 'ArrayList' || name === 'LinkedList') {
    const negativeNaN = new Float64Array(BigUint64Array.of(0xfff8n << 48n).buffer)[0]
    return [
      NaN,
      negativeNaN,
      0,
      -0,
      Infinity,
      -Infinity,
      0.5,
      ...limitsOf(name === 'Float32ArrayList' ? name : 'Float64'),
    ]
  }
  return [e(0), e(1), ...limitsOf(name)]
}

/** Values from a seed: fast-check would be slow to make, and to shrink, thousands of them. */
function valuesFrom(seed, count, { name, e, Block }) {
  const pool = poolFor(name, e)
  const bits = new Int32Array(2)
  const cell = new (Block ?? Float64Array)(bits.buffer)
  let state = seed | 1
  const next = () => ((state ^= state << 13), (state ^= state >>> 17), (state ^= state << 5))
  return range(count, () => {
    bits[0] = next()
    bits[1] = next()
    // A third of the lists have no special values, since one NaN hides any other minimum.
    if (seed % 3 > 0 && next() % 16 === 0) return pool[(next() >>> 0) % pool.length]
    return seed % 2 === 0 || cell[0] !== cell[0] ? e((next() >>> 0) % 100) : cell[0]
  })
}

const same = (a, b) => a === b || (a !== a && b !== b)
const position = (model, n) => [0, model.length, n % (model.length + 1)][Math.min(n % 5, 2)]

/** Each changes the list, checks the result, and returns the new model. */
const CALLS = {
  insert(list, model, n, values) {
    const at = position(model, n)
    values.forEach((value, i) => list.add(at + i, value))
    return model.toSpliced(at, 0, ...values)
  },
  addAll(list, model, n, values) {
    list.addAll(position(model, n), values)
    return model.toSpliced(position(model, n), 0, ...values)
  },
  addFirst(list, model, _, values) {
    for (const value of values) list.addFirst(value)
    return values.toReversed().concat(model)
  },
  rotate(list, model, n) {
    const count = n % (model.length + 1)
    for (let i = 0; i < count; i++) list.add(list.removeFirst())
    return model.slice(count).concat(model.slice(0, count))
  },
  removeRange(list, model, n, values) {
    const from = position(model, n)
    list.removeRange(from, Math.min(model.length, from + values.length))
    return model.toSpliced(from, values.length)
  },
  removeAt(list, model, n) {
    if (model.length > 0) assert.equal(list.removeAt(n % model.length), model[n % model.length])
    return model.toSpliced(n % model.length, 1)
  },
  removeAll(list, model, n, values) {
    const members = new Set([...values, ...model.filter((_, i) => (i + n) % 50 === 0)])
    assert.equal(
      list.containsAll(members),
      values.every((x) => model.includes(x)),
    )
    list.removeAll(members)
    return model.filter((x) => !members.has(x))
  },
  retainAll(list, model, n) {
    const members = new Set(model.filter((_, i) => (i + n) % 9 > 0))
    assert.ok(list.containsAll(members))
    list.retainAll(members)
    return model.filter((x) => members.has(x))
  },
  search(list, model, n, values) {
    for (const value of [...values.slice(0, 3), ...model.slice(n % model.length).slice(0, 2)]) {
      const matches = (x) => same(x, value)
      assert.deepEqual(
        [list.indexOf(value), list.lastIndexOf(value)],
        [model.findIndex(matches), model.findLastIndex(matches)],
      )
    }
    return model
  },
  sort: (list, model) => (list.sort(), model.toSorted(natural)),
  sortBy(list, model, n) {
    const key = n % 2 ? (x) => -Number(x) : (x) => Number(x) % 7
    list.sortBy(key)
    return model.toSorted((a, b) => natural(key(a), key(b)))
  },
  reverse: (list, model) => (list.reverse(), model.toReversed()),
  trim: (list, model) => (list.trimToSize?.(), model),
  reduce(list, model) {
    if (model.length === 0) return model
    const sorted = model.toSorted(natural)
    const ends = model.includes(NaN) ? [NaN, NaN] : [sorted[0], sorted.at(-1)]
    assert.deepEqual([list.min(), list.max()], ends)
    if (/^(Big|Int|Uint)/.test(list.slice(0, 0).constructor.name)) {
      assert.equal(`${list.sum()}`, `${model.reduce((sum, x) => sum + BigInt(x), 0n)}`)
    }
    return model
  },
}

/** Runs one call, on the list or through a view of its middle. */
function step(list, model, { method, n, count, through }, subject) {
  const values = valuesFrom(n, count, subject)
  const cut = through.includes('subList') ? model.length >> 2 : 0
  const [front, middle, back] = [
    model.slice(0, cut),
    model.slice(cut, model.length - cut),
    model.slice(model.length - cut),
  ]
  let view = through.includes('subList') ? list.subList(cut, model.length - cut) : list
  const turn = through.includes('reversed') ? (array) => array.toReversed() : (array) => array
  if (through.includes('reversed')) view = view.reversed()
  const next = front.concat(turn(CALLS[method](view, turn(middle), n, values)), back)
  assert.equal(list.size, next.length)
  assert.equal(
    list.findIndex((x, i) => !Object.is(x, next[i])),
    -1,
  )
  return next
}

const call = (method) =>
  fc.record({
    method,
    n: fc.noBias(fc.nat()),
    count: fc.constantFrom(0, 1, 2, 5, 40, 1100),
    through: fc.subarray(['subList', 'reversed']),
  })
const anyCall = call(fc.constantFrom(...Object.keys(CALLS)))

for (const subject of CLASSES) {
  const { name, List, Block } = subject
  const run = (size, seed, calls, start = valuesFrom(seed, size, subject)) => {
    const list = List.from(start)
    calls.reduce((model, next) => step(list, model, next, subject), start)
  }

  describe(name, () => {
    test('agrees with an array over random calls', () => {
      const size = fc
        .tuple(fc.constantFrom(...SMALL_THRESHOLDS), fc.constantFrom(-1, 0, 1))
        .map(([a, b]) => a + b)
      const calls = fc.array(anyCall, { minLength: 8, maxLength: 16 })
      fc.assert(fc.property(size, fc.noBias(fc.nat()), calls, run), { seed: 1, numRuns: 40 })
    })

    test('agrees on both sides of every threshold', () => {
      const sizes = new Set([
        ...SMALL_THRESHOLDS,
        ...(Block ? largeThresholds(Block.BYTES_PER_ELEMENT) : []),
      ])
      for (const size of [...sizes].flatMap((threshold) => [threshold - 1, threshold + 1])) {
        const start = valuesFrom(size >> 1, size, subject)
        const methods =
          size < 10_000
            ? Object.keys(CALLS)
            : [
                'insert',
                'removeAt',
                ...(SORT_THRESHOLDS.some((at) => Math.abs(size - at) === 1) ? ['sort'] : []),
              ]
        // An edit in the very middle moves the most.
        for (const method of methods)
          run(size, 0, [{ method, n: 5 * (size + 1) + (size >> 1), count: 2, through: [] }], start)
      }
    })
  })
}

test('ArrayList agrees with an array while objects come and go', () => {
  const subject = CLASSES.find(({ name }) => name === 'ArrayList')
  const moves = call(
    fc.constantFrom(
      'insert',
      'addAll',
      'addFirst',
      'rotate',
      'removeRange',
      'removeAt',
      'trim',
      'search',
    ),
  )
  const property = fc.property(
    fc.array(fc.tuple(moves, fc.nat(9)), { minLength: 30, maxLength: 60 }),
    (calls) => {
      const list = new subject.List()
      let model = []
      for (const [next, dice] of calls) {
        model = step(list, model, next, subject)
        if (dice < 2) model = CALLS.insert(list, model, next.n, [dice ? undefined : {}])
        if (dice === 2 && list.removeIf((x) => typeof x !== 'number'))
          model = model.filter((x) => typeof x === 'number')
      }
    },
  )
  fc.assert(property, { seed: 2, numRuns: 60 })
})

// Sorting, selecting and summarising, against a plain sort of an array.

import assert from 'node:assert/strict'
import { quantile } from 'd3-array'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, CLASSES, range } from './support/lists'
import { natural, seeded, VIEWS } from './support/shapes'

const { ArrayList, BigInt64ArrayList, Float64ArrayList, LinkedList } = api
const { IllegalArgumentError, IndexOutOfBoundsError, NoSuchElementError } = api

/** Both sides of each size at which an algorithm changes. */
const SIZES = [0, 1, 2, 9, 31, 33, 39, 41, 63, 65, 257, 700, 1500]
const SPECIAL = [[], [0, -0], [Infinity, -Infinity], [NaN, 0, -0, Infinity, -Infinity]]
const PS = [0, 0.01, 0.25, 0.5, 0.5, 1, 0.999, 1 / 3]

function* samples({ name, e }) {
  const floats = !/^(Big|Int|Uint)/.test(name)
  const random = seeded(7)
  for (const size of SIZES) {
    for (const special of floats ? SPECIAL : [[]]) {
      const spread = random() < 0.5 ? 4 : 120
      yield range(size, () =>
        special.length > 0 && random() < 0.2
          ? special[Math.floor(random() * special.length)]
          : e(Math.floor(random() * spread)) + (floats ? 0.25 : e(0)),
      )
    }
  }
}

const descending = (a, b) => natural(b, a)
const by =
  (key, order = natural) =>
  (a, b) =>
    order(key(a), key(b))
const thirds = (x) => Math.floor(Number(x) / 3)
const parity = (x) => Number(x) % 2

function checkSelection(list, values, List) {
  const { length } = values
  for (const k of [0, 1, 5, length >> 1, length + 1]) {
    for (const [member, order] of [
      ['smallest', natural],
      ['largest', descending],
    ]) {
      assertHolds(list[member](k), values.toSorted(order).slice(0, k))
      assertHolds(list[member](k, thirds), values.toSorted(by(thirds, order)).slice(0, k))
    }
  }
  const positions = range(length)
  const order = list.sortedIndices()
  assert.deepEqual(order, Uint32Array.from(positions.toSorted(by((i) => values[i]))))
  assertHolds(list.pick(order), values.toSorted(natural))
  const twoKeys = (a, b) => by(parity, descending)(a, b) || by(thirds)(a, b)
  assert.deepEqual(
    [...list.sortedIndices({ descending: parity }, thirds)],
    positions.toSorted((i, j) => twoKeys(values[i], values[j])),
  )
  assertHolds(
    list.distinct(),
    values.filter((x, i) => !values.slice(0, i).includes(x)),
  )
  assertHolds(list.toSorted(), values.toSorted(natural))
  assertHolds(list.toSorted(descending), values.toSorted(descending))
  assertHolds(list.toReversed(), values.toReversed())
  for (const made of [
    list.largest(2),
    list.pick([]),
    list.distinct(),
    list.toSorted(),
    list.slice(1),
  ])
    assert.deepEqual(
      [made.constructor, made.modCount, made.capacity ?? made.size],
      [List, 0, made.size],
    )
  assertHolds(list, values)
  list.sortBy({ descending: parity }, thirds)
  assertHolds(list, values.toSorted(twoKeys))
}

function checkStatistics(list, values) {
  const numbers = values.map(Number)
  const sorted = values.toSorted(natural)
  const total = numbers.reduce((sum, x) => sum + x, 0)
  // Quarters add up exactly in any order.
  assert.equal(Number(list.sum()), total)
  if (values.length === 0) return
  const hasNaN = numbers.includes(NaN)
  assert.deepEqual([list.min(), list.max()], hasNaN ? [NaN, NaN] : [sorted[0], sorted.at(-1)])
  assert.deepEqual(
    [list.minBy(thirds), list.maxBy(thirds)],
    [values.toSorted(by(thirds))[0], values.toSorted(by(thirds, descending))[0]],
  )
  assert.equal(list.mean(), total / values.length)
  const found = list.quantiles(PS)
  assert.deepEqual([list.median(), list.quantile(0.25)], [found[3], found[2]])
  PS.forEach((p, i) => {
    const place = p * (values.length - 1)
    const [low, high] = [Math.floor(place), Math.ceil(place)].map((rank) => Number(sorted[rank]))
    if (hasNaN) assert.equal(found[i], NaN)
    else if (Object.is(low, high)) assert.equal(found[i], low)
    else if (Number.isFinite(high - low)) assert.equal(found[i], quantile(numbers, p))
    else assert.equal(found[i], low + high)
  })
}

for (const subject of CLASSES) {
  const { name, List, e } = subject
  describe(name, () => {
    for (const [shape, make] of Object.entries(VIEWS)) {
      test(`selects and summarises as a sort would, ${shape}`, () => {
        for (const values of samples(subject)) {
          checkStatistics(make(List, values, e(127)), values)
          checkSelection(make(List, values, e(127)), values, List)
        }
      })

      test(`any comparator gives what a stable sort with it gives, ${shape}`, () => {
        const comparators = [
          natural,
          descending,
          by(thirds),
          // These look like subtraction on most pairs.
          by((x) => (x === e(50) || x === 50.25 ? -1 : Number(x))),
          by((x) => (Number(x) >= 50 && Number(x) < 52 ? 50 : Number(x))),
          by((x) => Number(x) + 0 || 0),
        ]
        for (const values of samples(subject)) {
          for (const compare of comparators) {
            const list = make(List, values, e(127))
            list.sort(compare)
            assertHolds(list, values.toSorted(compare))
          }
        }
      })

      test(`has the members of Array, ${shape}`, () => {
        const values = [4, 5, 6, 5].map(e)
        const list = make(List, values, e(5))
        const five = (x) => x === e(5)
        const trace = (text, x, i) => `${text} ${i}:${x}`
        const calls = [
          ['findLast', five],
          ['findLast', () => false],
          ['findLastIndex', five],
          ['findLastIndex', () => false],
          ['reduceRight', trace],
          ['reduceRight', trace, ''],
        ]
        for (const [member, ...args] of calls)
          assert.equal(list[member](...args), values[member](...args))
        assert.equal(list.count(five), 2)
        // oxlint-disable-next-line no-sparse-arrays
        const spread = list.flatMap((x, i) => [[x, , [i]], LinkedList.of(i, i), 'ab', []][i])
        assert.equal(spread.constructor, ArrayList)
        assertHolds(spread, [e(4), [0], 1, 1, 'ab'])
      })
    }

    test('refuses what makes no sense', () => {
      const [list, empty] = [List.of(e(2), e(1)), new List()]
      for (const member of ['min', 'max', 'mean', 'median'])
        assertThrows(() => empty[member](), NoSuchElementError)
      for (const member of ['minBy', 'maxBy'])
        assertThrows(() => empty[member](Number), NoSuchElementError)
      assertThrows(() => empty.quantiles([]), NoSuchElementError)
      assertThrows(() => empty.reduceRight(Number), TypeError)
      for (const p of [-0.1, 1.1, NaN]) assertThrows(() => list.quantile(p), IllegalArgumentError)
      for (const k of [-1, 0.5, NaN]) assertThrows(() => list.largest(k), IllegalArgumentError)
      for (const i of [-1, 2, 0.5, '0', 0n, undefined]) {
        for (const indices of [[i], [0, 0, 0, 0, 0, i]])
          assertThrows(() => list.pick(indices), IndexOutOfBoundsError)
      }
      const mistyped = [
        () => list.quantile('0.5'),
        () => list.quantiles(0.5),
        () => list.smallest('1'),
        () => list.smallest(0, 1),
        () => list.sortBy(),
        () => list.sortBy(Number, { ascending: Number }),
        () => list.sortBy(Number, (_, i) => [1, 'a'][i]),
        () => list.sortedIndices(null),
        () => list.minBy(() => ({})),
        () => list.largest(1, () => null),
        () => list.shuffle(() => '0'),
      ]
      for (const call of mistyped) assertRefused(list, call, TypeError)
      for (const draw of [1, -0.1, NaN])
        assertRefused(list, () => list.shuffle(() => draw), IllegalArgumentError)
      assertHolds(list.smallest(Infinity), [e(1), e(2)])
    })

    test('notices a structural change from any callback', () => {
      const members = [
        'minBy',
        'maxBy',
        'count',
        'findLast',
        'findLastIndex',
        'reduceRight',
        'flatMap',
        'sortedIndices',
        'toSorted',
        'shuffle',
        'min',
      ]
      const calls = members.map((member) => (list, fn) => list[member](fn))
      calls.push((list, fn) => list.largest(1, fn))
      for (const member of ['pick', 'quantiles'])
        calls.push((list, fn) =>
          list[member]({
            *[Symbol.iterator]() {
              yield fn()
            },
          }),
        )
      for (const call of calls) {
        for (const size of [2, 50]) {
          const list = List.from(range(size, e))
          assertThrows(() => call(list, () => (list.clear(), 0)), api.ConcurrentModificationError)
          assertHolds(list, [])
        }
      }
    })

    test('shuffles uniformly, and not structurally', () => {
      const random = seeded(3)
      const counts = new Map()
      const list = List.from([9, 0, 1, 2].map(e))
      const view = list.subList(1, 4)
      for (let i = 0; i < 6000; i++) {
        view.replaceAll((_, at) => e(at))
        view.shuffle(random)
        counts.set(list.join(''), (counts.get(list.join('')) ?? 0) + 1)
      }
      assert.equal(counts.size, 6)
      for (const count of counts.values()) assert.ok(Math.abs(count - 1000) < 120, `${count}`)
      const long = List.from(range(300, (i) => e(i % 100)))
      const [before, { modCount }] = [long.toArray(), long]
      long.shuffle()
      assert.notDeepEqual(long.toArray(), before)
      assert.deepEqual(
        [long.toSorted().toArray(), long.modCount],
        [before.toSorted(natural), modCount],
      )
      assertThrows(() => long.asReadonly().shuffle(), api.UnsupportedOperationError)
    })
  })
}

test('strings sort by code unit, whatever they share', () => {
  const random = seeded(5)
  const alphabets = ['ab', 'abcdefghijklmnopqrstuvwxyz', '\0a\x7f\x80', 'a😀\uffff\0']
  for (const alphabet of alphabets) {
    for (const prefix of ['', 'https://example.org/a/long/way/']) {
      const word = () =>
        range(
          Math.floor(random() * 24),
          () => alphabet[Math.floor(random() ** 3 * alphabet.length)],
        ).join('')
      const words = range(3000, () => prefix + word())
      const list = ArrayList.from(words)
      assert.deepEqual(
        [...list.sortedIndices({ descending: (x) => x }, (_, i) => i % 2)],
        range(3000).sort((i, j) => natural(words[j], words[i]) || (i % 2) - (j % 2)),
      )
      assert.deepEqual(
        [list.min(), list.largest(3).toArray()],
        [words.toSorted()[0], words.toSorted(descending).slice(0, 3)],
      )
      list.sort()
      assertHolds(list, words.toSorted())
    }
  }
  const nested = range(2000, (i) => 'a'.repeat((i * 7919) % 2000))
  assertHolds(ArrayList.from(nested).toSorted(), nested.toSorted())
})

test('keys of every kind order long lists too, and are called once each', () => {
  const keys = [
    (i) => new Date(i % 7),
    (i) => i % 3 === 0,
    (i) => BigInt(i % 5) << 70n,
    (i) => (i % 2 ? BigInt(i % 9) : i % 9),
  ]
  for (const key of keys) {
    let calls = 0
    const list = ArrayList.from(range(200))
    list.sortBy({ descending: (i) => (calls++, key(i)) })
    assertHolds(list, range(200).sort(by(key, descending)))
    assert.equal(calls, 200)
  }
})

test('large inputs of every pattern agree with a sort', () => {
  const size = 140_000
  const random = seeded(9)
  const patterns = [
    () => random(),
    (i) => i,
    (i) => size - i,
    () => 7,
    (i) => i % 5,
    (i) => Math.min(i, size - i),
    (i) => i % 4096,
  ]
  for (const pattern of patterns) {
    const values = Float64Array.from(range(size, pattern))
    const [list, sorted] = [Float64ArrayList.from(values), values.toSorted()]
    assert.deepEqual(
      list.quantiles(PS),
      PS.map((p) => quantile(sorted, p)),
    )
    assert.deepEqual(list.pick(list.sortedIndices()).view(), sorted)
    assert.deepEqual(list.smallest(100).view(), sorted.slice(0, 100))
    assert.deepEqual(list.largest(2000, (x) => x).view(), sorted.slice(-2000).reverse())
    assert.deepEqual(list.distinct().toArray(), [...new Set(values)])
    assert.deepEqual(list.toSorted((a, b) => b - a).view(), sorted.toReversed())
  }
})

test('pick takes many positions in any kind of array, and names the first bad one', () => {
  const order = range(3000, (i) => (i * 7) % 3000)
  const sources = [Uint32Array, Int32Array, Float64Array, Array, api.Int32ArrayList, ArrayList]
  for (const { List, e } of CLASSES) {
    const values = range(3000, (i) => e(i % 101))
    const list = List.from([e(1), ...values, e(2)]).subList(1, 3001)
    for (const Source of sources) {
      assertHolds(
        list.pick(Source.from(order)),
        order.map((i) => values[i]),
      )
      for (const bad of Source === Uint32Array ? [3000] : [3000, -1]) {
        const message = new RegExp(`Index: ${bad},`)
        assert.throws(() => list.pick(Source.from([...order, bad, 4000])), message)
      }
    }
  }
  const list = api.Uint32ArrayList.from(order)
  for (const bad of [0.5, NaN, 2 ** 32, '1', 1n, undefined])
    assertThrows(() => list.pick([...order, bad]), IndexOutOfBoundsError)
  const twice = order.map((i) => order[i])
  assertHolds(list.pick(list), twice)
  assertHolds(list.pick(list.view().subarray(5)), twice.slice(5))
  const shared = new Uint32Array(new SharedArrayBuffer(4 * order.length))
  shared.set(order)
  assertHolds(list.pick(shared), twice)
})

test('a sum does not depend on how the list is stored', () => {
  const values = range(3000, (i) => ((i * 7919) % 1013) / 7 - 70)
  for (const size of [5, 20, 300, 3000]) {
    const some = values.slice(0, size)
    const boxed = ArrayList.of('x', ...some)
    boxed.removeFirst()
    const lists = [
      boxed,
      ArrayList.from(some),
      LinkedList.from(some),
      Float64ArrayList.from(some.toReversed()).reversed(),
    ]
    for (const list of lists) assert.equal(list.sum(), Float64ArrayList.from(some).sum())
  }
  assert.equal(ArrayList.of(2n ** 80n, 1n).sum(), 2n ** 80n + 1n)
  for (const mixed of [[1, 1n], [1n, 1], ['1'], [1, null]]) {
    for (const member of ['sum', 'mean', 'median'])
      assertThrows(() => ArrayList.from(mixed)[member](), TypeError)
  }
})

test('means and quantiles do not overflow needlessly', () => {
  const { MAX_VALUE } = Number
  for (const List of [ArrayList, Float64ArrayList]) {
    assert.deepEqual(
      [
        List.of(MAX_VALUE, MAX_VALUE).mean(),
        List.of(-MAX_VALUE, MAX_VALUE).median(),
        List.of(1, Infinity).median(),
        List.of(-Infinity, 1, Infinity).median(),
      ],
      [MAX_VALUE, 0, Infinity, 1],
    )
  }
  assert.equal(ArrayList.of(2n ** 1023n, 2n ** 1023n).mean(), 2 ** 1023)
  assert.equal(BigInt64ArrayList.of(1n, 2n).median(), 1.5)
})

test('min, max and distinct go by the elements themselves', () => {
  const [first, second] = [new Date(1), new Date(1)]
  const dates = ArrayList.of(first, second)
  assert.ok(dates.min() === first && dates.max() === first && dates.reversed().max() === second)
  assert.equal(
    ArrayList.of('a', 'bbb', 'ccc').max((a, b) => a.length - b.length),
    'bbb',
  )
  assertThrows(() => ArrayList.of({}).min(), TypeError)
  const pairs = ArrayList.of(ArrayList.of(1), first, LinkedList.of(1), second, first)
  assert.deepEqual(pairs.distinct().toArray(), [ArrayList.of(1), first, second])
})

test('the best few of rising keys keep their order among ties', () => {
  for (const ties of [1, 2, 150]) {
    const items = range(3000, (id) => ({ id, key: Math.floor(id / ties) }))
    const list = ArrayList.from(items)
    const best = items.toSorted((a, b) => b.key - a.key).slice(0, 100)
    assert.deepEqual(list.largest(100, ({ key }) => key).toArray(), best)
    assert.deepEqual(list.smallest(100, ({ key }) => -key).toArray(), best)
  }
})

test('statistics of bigints are exact, and round once', () => {
  for (const List of [BigInt64ArrayList, ArrayList, LinkedList]) {
    for (const copies of [1, 100]) {
      const list = List.from(range(2 * copies, (i) => (i % 2 ? -(2n ** 60n) : 2n ** 60n + 6n)))
      assert.deepEqual([list.median(), list.mean(), list.quantile(0)], [3, 3, -(2 ** 60)])
    }
    // Each bigint rounds down, but the value between them is just past a tie.
    const wide = List.of(2n ** 53n + 1n, 2n ** 53n + 2n)
    assert.deepEqual([wide.quantile(0), wide.quantile(2 ** -40)], [2 ** 53, 2 ** 53 + 2])
    assert.equal(List.of(0n, 1n).quantile(5e-324), 5e-324)
  }
  assert.equal(ArrayList.of(-(10n ** 400n), 10n ** 400n + 1n).median(), 0.5)
})

test('only shuffle draws from Math.random', () => {
  const { random } = Math
  Math.random = () => assert.fail('It drew')
  try {
    for (const size of [5, 5001]) {
      const list = Float64ArrayList.from(range(size, (i) => (i * 2) % size))
      assert.deepEqual([list.median(), list.distinct().size], [size >> 1, size])
      assert.throws(() => list.shuffle(), /It drew/)
    }
  } finally {
    Math.random = random
  }
})

test('strings sort as Array sorts them, however they repeat or lie', () => {
  const random = seeded(9)
  const below = (n) => Math.floor(random() * n)
  const text = 'ab'.repeat(2000)
  const paths = range(5000, (i) => `/usr/share/${i % 7}/doc/${i % 50}/é${i}`).sort()
  const nudged = (reach) =>
    paths.map((_, i) => paths[below(20) ? i : Math.min(4999, i + below(reach))])
  for (const strings of [
    range(4000, (i) => text.slice(i)),
    range(2000, (i) => `${'a'.repeat((i * 7919) % 2000)}b`),
    range(500, () => 'x'.repeat(3000) + below(99)),
    paths,
    paths.toReversed(),
    nudged(9),
    nudged(5000),
  ]) {
    const ascending = range(strings.length).sort(
      (i, j) => (strings[i] > strings[j]) - (strings[i] < strings[j]),
    )
    const descending = range(strings.length).sort(
      (i, j) => (strings[i] < strings[j]) - (strings[i] > strings[j]),
    )
    const list = ArrayList.from(strings)
    assert.deepEqual([...list.sortedIndices()], ascending)
    assert.deepEqual([...list.sortedIndices({ descending: (x) => x })], descending)
    list.sort()
    assertHolds(list, strings.toSorted())
  }
})

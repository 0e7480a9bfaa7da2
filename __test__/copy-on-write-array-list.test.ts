// What `CopyOnWriteArrayList` has beyond the contract. `oracle/oracle.mjs` compares it with the JVM's.

import assert from 'node:assert/strict'
import { ArrayList, ConcurrentModificationError, Float64ArrayList } from 'native-arraylist'
import { CopyOnWriteArrayList } from 'native-arraylist/concurrent'
import { test } from 'vitest'
import { assertHolds, assertThrows, DEEP_COMPARISONS, observed, range } from './support/lists'

/** In an engine array, in a small slab, in a large one, and in a block of their own. */
const SAMPLES = [range(6), ...[40, 300, 3000].map((size) => range(size, (i) => i + 0.5))]

const VIEWS = [
  (list) => list,
  (list) => list.reversed(),
  (list) => list.subList(1, list.size - 1),
  (list) => list.subList(1, list.size).reversed().asReadonly(),
]

const WRITES = {
  add: (list) => range(500).forEach((x) => list.add(x)),
  addAll: (list) => list.addAll(1, ['a', 'b']),
  addFirst: (list) => list.addFirst(-1),
  addLast: (list) => list.addLast('a'),
  clear: (list) => list.clear(),
  fill: (list) => list.fill(-1),
  remove: (list) => list.remove(list.get(1)),
  removeAll: (list) => list.removeAll([list.get(1)]),
  removeAt: (list) => list.removeAt(1),
  removeFirst: (list) => list.removeFirst(),
  removeIf: (list) => list.removeIf((_, i) => i % 2),
  removeLast: (list) => (list.removeLast(), list.add(-1)),
  removeRange: (list) => list.removeRange(1, 3),
  replaceAll: (list) => list.replaceAll((x) => -x - 1),
  retainAll: (list) => list.retainAll([list.get(1)]),
  reverse: (list) => list.reverse(),
  set: (list) => list.set(1, -1),
  shuffle: (list) => list.shuffle(() => 0),
  sort: (list) => (list.sort(), list.reversed().sort()),
  sortBy: (list) => list.sortBy((x) => x % 2),
  swap: (list) => list.swap(0, 1),
  swapRemove: (list) => list.swapRemove(0),
}

/** An element whose `equals` first calls `effect`. */
const keyed = (key, effect = () => {}) => ({
  key,
  equals: (other) => (effect(), other.key === key),
  hashCode: () => key,
})

function once(effect) {
  let done = false
  return () => {
    if (done) return
    done = true
    effect()
  }
}

/** Where the elements lie. A list moves if it copies them. */
function placeOf(list) {
  const { data, start } = list.$$store
  return { data, start }
}

function copies(list, write) {
  const before = placeOf(list)
  write()
  return placeOf(list).data !== before.data || placeOf(list).start !== before.start
}

test('a CopyOnWriteArrayList is no ArrayList, and has no capacity', () => {
  const list = new CopyOnWriteArrayList()
  assert.deepEqual([list instanceof ArrayList, 'capacity' in list], [false, false])
  assertThrows(() => new CopyOnWriteArrayList(10), TypeError)
})

test('no write reaches a traversal, through any view', () => {
  for (const values of SAMPLES) {
    for (const [name, write] of Object.entries(WRITES)) {
      for (const through of VIEWS.slice(0, 3)) {
        const model = ArrayList.from(values)
        const list = CopyOnWriteArrayList.from(values)
        const expected = VIEWS.map((view) => view(model).toArray())
        const iterators = VIEWS.map((view) => view(list).values())
        for (const each of [list, model]) write(through(each))
        // These would take any slots that went back to a slab.
        for (const size of [40, 300]) Float64ArrayList.from(range(size, () => NaN))
        assert.deepEqual(
          iterators.map((iterator) => [...iterator]),
          expected,
          name,
        )
        assert.deepEqual(list.toArray(), model.toArray(), name)
      }
    }
  }
})

test('no member at all changes what a traversal sees', () => {
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(CopyOnWriteArrayList.prototype))
  assert.ok(names.includes('forEach') && names.includes('sort'))
  for (const name of names) {
    for (const args of [[], [0], [0, 1], [[3]], [() => 0.5]]) {
      const list = CopyOnWriteArrayList.of(3, 1, 2)
      const iterator = list.values()
      try {
        list[name](...args)
      } catch {
        // Most of these arguments do not suit.
      }
      assert.deepEqual([...iterator], [3, 1, 2], name)
    }
  }
})

test('a member that takes a callback sees the list as it was', () => {
  const reads = [
    ...'forEach map flatMap filter find findIndex findLast findLastIndex some every count reduce reduceRight min max minBy maxBy toSorted sortedIndices'
      .split(' ')
      .map((name) => (list, fn) => list[name](fn)),
    (list, fn) => list.map(fn, {}),
    (list, fn) => list.smallest(3, fn),
    (list, fn) => list.largest(3, fn),
    (list, fn) => list.binarySearch(0, fn),
    (list, fn) => list.iterator().forEachRemaining(fn),
    (list, fn) =>
      list.pick({
        *[Symbol.iterator]() {
          yield* [fn(0), 3]
        },
      }),
    (list, fn) =>
      list.quantiles({
        *[Symbol.iterator]() {
          yield fn(0)
        },
      }),
  ]
  const outcome = (list, read, effect) => {
    const calls = []
    const result = read(list, (...args) => (effect(), calls.push(args), 0))
    return [calls, result?.toArray?.() ?? result]
  }
  for (const values of SAMPLES.slice(0, 2)) {
    for (const view of VIEWS) {
      for (const read of reads) {
        const list = CopyOnWriteArrayList.from(values)
        // The callback starts a traversal of its own as well.
        const meddle = () => (list.fill(-1), list.add('a'), list.filter(Boolean))
        assert.deepEqual(
          outcome(view(list), read, meddle),
          outcome(view(ArrayList.from(values)), read, () => {}),
        )
      }
    }
  }
})

test("so does one that calls the elements' own methods", () => {
  const make = () => {
    const clear = () => list.clear()
    const element = (key) => ({
      ...keyed(key, clear),
      hashCode: () => (clear(), key),
      toString: () => (clear(), `${key}`),
    })
    const list = CopyOnWriteArrayList.from([1, 2, 2], element)
    return [list, element(2)]
  }
  const plain = ArrayList.from([1, 2, 2], (key) => keyed(key))
  for (const [read, expected] of [
    [(list, two) => list.indexOf(two), 1],
    [(list, two) => list.lastIndexOf(two), 2],
    [(list, two) => list.contains(two), true],
    [(list, two) => list.containsAll([two]), true],
    [(list) => list.distinct().size, 2],
    [(list) => list.hashCode(), plain.hashCode()],
    [(list) => list.equals(plain), true],
    [(list) => list.map(({ key }) => keyed(key, () => list.clear())).equals(list), true],
    [(list) => list.join(), '1,2,2'],
    [(list) => `${list.reversed()}`, '[2, 2, 1]'],
  ]) {
    const [list, two] = make()
    assert.equal(read(list, two), expected)
    assert.equal(list.size, 0)
  }
})

test('a listener can leave or join during a loop', () => {
  const calls = []
  const first = () => (calls.push(1), listeners.remove(first), listeners.add(() => calls.push(3)))
  const listeners = CopyOnWriteArrayList.of(first, () => calls.push(2))
  for (let round = 0; round < 2; round++) for (const listener of listeners) listener()
  assert.deepEqual(calls, [1, 2, 2, 3])
})

test('a loop sees the list as it was across await', async () => {
  const list = CopyOnWriteArrayList.of(1, 2, 3)
  const drain = async () => {
    const seen = []
    for (const value of list) seen.push(await Promise.resolve(list.remove(value) && value))
    return seen
  }
  assert.deepEqual(await Promise.all([drain(), drain()]), [
    [1, false, false],
    [2, 3],
  ])
})

test('a write copies only while a traversal may hold the elements', () => {
  for (const values of SAMPLES) {
    const list = CopyOnWriteArrayList.from(values)
    let next = 0
    const write = () => list.set(0, --next)
    for (const view of VIEWS) {
      for (const finished of [
        (each) => each.forEach(() => {}),
        (each) => each.find(() => true),
        (each) => each.contains(1),
        (each) => [...each, ...each.keys(), ...each.entries(), `${each}`],
        (each) => assert.throws(() => each.forEach(() => assert.fail())),
      ]) {
        finished(view(list))
        assert.equal(copies(list, write), false)
      }
      for (const method of ['values', 'listIterator']) {
        view(list)[method]()
        assert.deepEqual([copies(list, write), copies(list, write)], [true, false])
      }
    }
    assert.equal(
      list.count(() => copies(list, write)),
      1,
    )
  }
})

// A copy for each write would take 10¹¹ steps, and never finish.
test('building a list is linear, with reads in between too', () => {
  const list = new CopyOnWriteArrayList()
  for (let i = 0; i < 500_000; i++) {
    list.add(i)
    if (list.contains(0) && list.find(() => true) === 0) list.addIfAbsent(0)
  }
  assert.equal(list.addAllAbsent(range(1_000_000)), 500_000)
  assert.ok(list.equals(ArrayList.from(range(1_000_000))))
})

test("addIfAbsent and addAllAbsent go by the list's equality", () => {
  const list = CopyOnWriteArrayList.of(NaN, 0, keyed(1))
  assert.deepEqual(
    [NaN, -0, keyed(1), 'a'].map((x) => list.addIfAbsent(x)),
    [false, false, false, true],
  )
  const two = keyed(2)
  assert.equal(list.addAllAbsent(['b', keyed(1), two, 'b', keyed(2), NaN].values()), 2)
  assertHolds(list.subList(3, 6), ['a', 'b', two])
  const { modCount } = list
  assert.deepEqual(
    [list.addAllAbsent(list), list.addAllAbsent([]), list.modCount],
    [0, 0, modCount],
  )
  assertThrows(() => list.addAllAbsent('ab'), TypeError)
})

test('remove and addIfAbsent look again if equals wrote to the list', () => {
  const list = CopyOnWriteArrayList.of(keyed(1), keyed(2))
  const keys = () => list.toArray().map(({ key }) => key)
  assert.equal(
    list.remove(
      keyed(
        2,
        once(() => list.addFirst(keyed(0))),
      ),
    ),
    true,
  )
  assert.deepEqual(keys(), [0, 1])
  assert.equal(
    list.addIfAbsent(
      keyed(
        3,
        once(() => list.add(keyed(3))),
      ),
    ),
    false,
  )
  assert.deepEqual(keys(), [0, 1, 3])
})

test("a traversal begun by a write's callback sees none of that write", () => {
  for (const method of ['removeIf', 'replaceAll', 'sort', 'sortBy']) {
    const list = CopyOnWriteArrayList.of(1, 2, 3)
    const iterators = []
    list[method]((x) => (iterators.push(list.values()), -x))
    assert.notDeepEqual(list.toArray(), [1, 2, 3])
    for (const iterator of iterators) assert.deepEqual([...iterator], [1, 2, 3])
  }
})

test('a sublist goes stale when any element changes by another route', () => {
  const list = CopyOnWriteArrayList.of(1, 2, 1)
  const sublist = list.subList(0, 2)
  list.set(1, 2)
  list.swap(0, 2)
  list.reverse()
  list.fill(1, 2)
  list.addAll([])
  list.removeIf(() => false)
  sublist.reversed().set(0, 5)
  const iterator = sublist.values()
  list.set(2, 9)
  assertThrows(() => sublist.size, ConcurrentModificationError)
  assert.deepEqual([...iterator], [1, 5])
})

test('a list in a cycle prints', () => {
  const list = CopyOnWriteArrayList.of(1)
  const view = list.reversed()
  list.addAll([list, view])
  assert.equal(`${list}`, '[1, (this Collection), [(this Collection), (this Collection), 1]]')
})

test("a subclass's constructor may read the list that is then filled", () => {
  class Seeded extends CopyOnWriteArrayList {
    constructor() {
      super(['seed'])
      this.early = this.values()
    }
  }
  const list = Seeded.of(1)
  for (const made of [list, list.clone(), list.filter(Boolean)])
    assert.deepEqual([[...made], [...made.early]], [[1], ['seed']])
})

test('a CopyOnWriteArrayList works behind a proxy, and shares its snapshots with it', () => {
  for (const wrap of [(list) => new Proxy(list, {}), observed]) {
    for (const values of SAMPLES) {
      const list = CopyOnWriteArrayList.from(values)
      const proxy = wrap(list)
      const iterators = [list.values(), proxy.values()]
      proxy.forEach(() => proxy.removeLast())
      for (const iterator of iterators) assert.deepEqual([...iterator], values)
      assert.deepEqual([proxy.addIfAbsent('a'), [...proxy], [...list]], [true, ['a'], ['a']])
    }
  }
})

test('a deeply frozen CopyOnWriteArrayList can be read', () => {
  const freeze = (value) => {
    if (Object(value) !== value || Object.isFrozen(value)) return
    for (const key of Reflect.ownKeys(Object.freeze(value)))
      if (key !== 'traits') freeze(value[key])
  }
  const list = CopyOnWriteArrayList.of(1, 2)
  list.contains(1)
  freeze(list)
  assert.deepEqual([[...list], list.indexOf(2)], [[1, 2], 1])
})

test('a copy that no constructor made has snapshots too', () => {
  for (const finish of [(list) => list, Object.freeze]) {
    const blank = Object.create(CopyOnWriteArrayList.prototype)
    const list = finish(Object.assign(blank, CopyOnWriteArrayList.of(1, 2)))
    const iterator = list.values()
    list.set(0, 9)
    assert.deepEqual([...iterator, ...list], [1, 2, 9, 2])
  }
})

test('CopyOnWriteArrayLists are deeply equal by their elements', () => {
  const list = CopyOnWriteArrayList.of(1)
  list.add(2)
  list.iterator()
  for (const [same, different] of DEEP_COMPARISONS) {
    same(list, CopyOnWriteArrayList.of(1, 2))
    different(list, CopyOnWriteArrayList.of(1, 3))
    same(list.reversed(), list.reversed())
    different(list.reversed(), list.asReadonly())
  }
  list.set(0, 5)
  assert.deepEqual([...list], [5, 2])
})

// Equality, hashes, order and text, for the lists that take any value.

import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import * as api from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, assertRefused, assertThrows, range } from './support/lists'

const { ArrayList, ConcurrentModificationError, LinkedList, NoSuchElementError } = api

let comparisons = 0
class Loose {
  constructor(id) {
    this.id = id
  }
  equals(other) {
    comparisons++
    return this.id === other.id
  }
  compareTo(other) {
    return this.id - other.id
  }
}
class Hashed extends Loose {
  hashCode() {
    return this.id
  }
}

for (const List of [ArrayList, LinkedList]) {
  describe(List.name, () => {
    test('equality is that of includes', () => {
      const object = {}
      const list = List.of(NaN, -0, null, undefined, object, 1n)
      assert.deepEqual(
        [NaN, 0, null, undefined, object, 1n, {}, 1].map((x) => list.indexOf(x)),
        [0, 1, 2, 3, 4, 5, -1, -1],
      )
      assertHolds(List.from(Array(2)), [undefined, undefined])
    })

    test('equals decides if both have it, and that of the value sought is used', () => {
      const anything = { equals: () => true }
      const list = List.of({ id: 1 }, anything, new Loose(1))
      assert.deepEqual(
        [list.indexOf(new Loose(1)), list.indexOf({ id: 1 }), list.indexOf({ ...anything })],
        [2, -1, 1],
      )
      assert.equal(List.of(List.of(1)).contains(api.Int8ArrayList.of(1)), true)
      assertThrows(
        () => list.remove({ equals: () => list.clear() ?? true }),
        ConcurrentModificationError,
      )
    })

    test('bulk operations hash, and still find objects with no hashCode', () => {
      const list = List.from(range(2000, (i) => new Hashed(i)))
      comparisons = 0
      assert.ok(list.containsAll(range(1000, (i) => new Hashed(i))))
      list.removeAll(range(1000, (i) => new Hashed(2 * i)))
      assert.deepEqual([list.size, comparisons], [1000, 2000])
      list.add(new Loose(4))
      list.retainAll([new Loose(3), new Hashed(4)])
      assert.deepEqual(list.map(({ id }) => id).toArray(), [3, 4])
    })

    test("hashes are Java's", () => {
      const hashes = [
        [-0, 0],
        [-7, -7],
        [1.5, 1073217536],
        [NaN, 2146959360],
        [2 ** 31, 1105199104],
        [-1n, 0],
        [2n ** 32n, 1],
        ['hello', 99162322],
        [true, 1231],
        [false, 1237],
        [null, 0],
        [undefined, 0],
        [new Hashed(9), 9],
      ]
      for (const [value, hash] of hashes) assert.equal(List.of(value).hashCode(), (31 + hash) | 0)
      assert.equal(List.of(new Loose(1)).hashCode(), List.of(new Loose(2)).hashCode())
      const object = {}
      assert.equal(List.of(object).hashCode(), List.of(object).hashCode())
      assert.notEqual(List.of(object).hashCode(), List.of({}).hashCode())
    })

    test('sorts in natural order', () => {
      const orders = [
        [-Infinity, -1n, -0, 0, 2, 10, 2n ** 70n, NaN],
        ['', 'B', 'a', '😀', '\uffff'],
        [false, true],
        range(100, (i) => new Date(i)),
        range(3, (i) => new Loose(i)),
      ]
      for (const sorted of orders) {
        const [list, indices] = [
          List.from(sorted.toReversed()),
          List.from(range(sorted.length).reverse()),
        ]
        list.sort(null)
        indices.sortBy((i) => sorted[i])
        assertHolds(list, sorted)
        assertHolds(indices, range(sorted.length))
        sorted.forEach((value, i) => assert.equal(list.binarySearch(value), i))
      }
      for (const values of [
        [1, '1'],
        [1, undefined],
        [null],
        [{}, {}],
        [true, 1],
        [new Date(), 1],
      ]) {
        const list = List.from(values)
        assertRefused(list, () => list.sort(), TypeError)
        assertRefused(list, () => list.sortBy((x) => x), TypeError)
      }
    })

    test('a comparator sees undefined', () => {
      const list = List.of(2, undefined, 1)
      list.sort((a, b) => (a ?? 0) - (b ?? 0))
      assertHolds(list, [undefined, 1, 2])
    })

    test('prints, cycles too', () => {
      const list = List.of(1, null, undefined, 'a')
      assert.equal(JSON.stringify({ list }), '{"list":[1,null,null,"a"]}')
      list.add(List.of(list))
      assert.equal(`${list}`, '[1, null, undefined, a, [(this Collection)]]')
      assert.equal(list.subList(0, 4).join('-'), '1---a')
      assert.match(inspect(list, { depth: null }), /\[ \[Circular\] \]/)
      assert.equal(inspect([list], { depth: 0 }), `[ [${List.name}] ]`)
      assert.equal(List.from(range(20_000)).join(), range(20_000).join())
    })
  })
}

test('a large ArrayList of numbers takes any other value, by any route', () => {
  const routes = [
    (list) => list.add('x'),
    (list) => list.add(5, 'x'),
    (list) => list.addAll(5, [1, 'x']),
    (list) => list.set(5, 'x'),
    (list) => list.subList(5, 6).fill('x'),
    (list) => list.replaceAll((x, i) => (i === 5 ? 'x' : x)),
  ]
  for (const route of routes) {
    const [list, model] = [ArrayList, LinkedList].map((List) =>
      List.from(range(3000, (i) => i + 0.5)),
    )
    for (const each of [list, model]) route(each.removeFirst() && each)
    assertHolds(list, model.toArray())
  }
})

test('bulk operations find members in any batch of a long argument or list', () => {
  for (const element of [(i) => i, (i) => `${i}`]) {
    const long = ArrayList.from(range(150_000, element))
    const short = ArrayList.from(range(20, (i) => element(i * 7800)))
    assert.ok(long.containsAll(short))
    short.add(element(-1))
    assert.ok(!long.containsAll(short))
    short.removeAll(long)
    assertHolds(short, [element(-1)])
  }
})

// With the engine's own hashes these would all collide, and take many minutes.
// With a comparison of every pair, this would take many minutes.
test('bulk operations on Buffers are linear', () => {
  const buffers = (count) => range(count, (i) => Buffer.from(`${i % 60_000}`))
  const list = ArrayList.from(buffers(100_000)).distinct()
  assert.deepEqual([list.size, list.containsAll(buffers(60_000))], [60_000, true])
  list.removeAll(buffers(59_999))
  assertHolds(list, [Buffer.from('59999')])
  assert.equal(list.hashCode(), 32)
})

test('bulk operations on wide bigints and long strings are linear', () => {
  for (const values of [
    range(200_000, (i) => BigInt(i) << 64n),
    range(50, (i) => `${i}`.padStart(17_000)),
  ]) {
    const list = ArrayList.from(values)
    list.removeAll(values.slice(1))
    assertHolds(list, [values[0]])
  }
})

for (const [state, restrict] of [
  ['', (list) => list],
  ['frozen ', Object.freeze],
]) {
  test(`a ${state}list gives the same results as it moves into a block and out of it`, () => {
    const list = restrict(new ArrayList())
    for (let i = 0; i < 3000; i++) list.add(i)
    assert.deepEqual([list.removeFirst(), list.removeLast(), list.set(0, 0.5)], [0, 2999, 1])
    const iterator = list.values()
    assert.equal(iterator.next().value, 0.5)
    list.set(1, 'x')
    list.set(2, undefined)
    const rest = ['x', undefined, ...range(2995, (i) => i + 4)]
    assert.deepEqual([...iterator], rest)
    list.add(null)
    assert.deepEqual([list.removeFirst(), list.get(1), list.removeLast()], [0.5, undefined, null])
    assert.deepEqual([...list], rest)
  })
}

test('the hint of a packed list is hidden from deep comparison', () => {
  const [marked, frozen] = [new ArrayList(), Object.freeze(new ArrayList())]
  for (const list of [marked, frozen]) list.addAll(range(3000))
  assert.deepStrictEqual(marked, frozen)
  frozen.set(1, -1)
  assert.notDeepStrictEqual(marked, frozen)
})

test('a packed list holds no cycle, and works behind a proxy', () => {
  const list = ArrayList.from(range(3000))
  const store = list.$$store
  assert.ok(Reflect.ownKeys(store).every((key) => store[key] !== list))
  for (const target of [list, ArrayList.of(0, 1, 2)]) {
    const indexed = new Proxy(target, {
      get: (_, key) => (key in target ? target[key] : target.get(Number(key))),
      has: (_, key) => Number(key) < target.size,
      ownKeys: () => ['0'],
    })
    assert.deepEqual([indexed[2], indexed.get(1), Reflect.ownKeys(indexed)], [2, 1, ['0']])
  }
})

test('a list whose parts are all behind proxies can move into a block', () => {
  const observed = (value) =>
    value && typeof value === 'object' && !ArrayBuffer.isView(value)
      ? new Proxy(value, { get: (target, key, proxy) => observed(Reflect.get(target, key, proxy)) })
      : value
  const list = observed(new ArrayList())
  list.addAll(range(3000))
  assert.deepEqual([...list], range(3000))
})

test('LinkedList is a queue and a stack', () => {
  const list = new LinkedList()
  assert.deepEqual([list.peek(), list.poll(), list.offer(1)], [undefined, undefined, true])
  list.push(2)
  assert.deepEqual([list.peek(), list.pop(), list.poll()], [2, 2, 1])
  assertThrows(() => list.pop(), NoSuchElementError)
  assertThrows(() => new LinkedList(5), TypeError)
})

// A walk for each element would take 10¹⁰ steps, and never finish.
test('LinkedList is a deque', () => {
  const list = LinkedList.of(1, undefined, 2, 1)
  assert.deepEqual(
    [list.offerFirst(0), list.offerLast(3), list.peekFirst(), list.peekLast()],
    [true, true, 0, 3],
  )
  assert.deepEqual([list.element(), list.remove(), list.remove(undefined)], [0, 0, true])
  assert.deepEqual([list.removeLastOccurrence(1), list.removeFirstOccurrence(9)], [true, false])
  const cursor = list.descendingIterator()
  assert.deepEqual([cursor.next(), cursor.next(), cursor.remove()], [3, 2, undefined])
  assertHolds(list, [1, 3])
  list.clear()
  for (const member of ['element', 'remove']) assertThrows(() => list[member](), NoSuchElementError)
})

test('LinkedList traversals are linear, even side by side', () => {
  const size = 200_000
  const list = LinkedList.from(range(size))
  for (const cursor = list.listIterator(); cursor.hasNext();) cursor.add(cursor.next())
  const back = list.reversed().values()
  list.forEach((value) => assert.equal(value + back.next().value, 2 * list.get(size) - 1))
  list.reverse()
  list.subList(1, 2 * size).removeIf((_, i) => i % 2 === 0)
  list.sortBy((x) => x)
  assert.ok(list.equals(LinkedList.from(range(size))))
  assert.deepStrictEqual(list, list.clone())
})

test('the package exports its contract and nothing else', () => {
  const lists = [
    '',
    'Int8',
    'Uint8',
    'Int16',
    'Uint16',
    'Int32',
    'Uint32',
    'Float32',
    'Float64',
    'BigInt64',
    'BigUint64',
  ]
  const errors = {
    IndexOutOfBoundsError: RangeError,
    IllegalArgumentError: RangeError,
    OutOfMemoryError: RangeError,
    ConcurrentModificationError: Error,
    NoSuchElementError: Error,
    EmptyStackError: Error,
    IllegalStateError: Error,
    UnsupportedOperationError: TypeError,
    SerializationError: Error,
  }
  const others = [
    'LinkedList',
    'DEFAULT_CAPACITY',
    'MAX_ARRAY_SIZE',
    'newCapacity',
    'arraycopy',
    'copyOf',
    'isRandomAccess',
    'backend',
    'ArrayDeque',
    'PriorityQueue',
  ]
  assert.deepEqual(
    Object.keys(api).sort(),
    [...lists.map((type) => `${type}ArrayList`), ...Object.keys(errors), ...others].sort(),
  )
  for (const [name, Parent] of Object.entries(errors)) {
    assert.deepEqual([new api[name]().name, Object.getPrototypeOf(api[name])], [name, Parent])
  }
})

test('a list of references that has lost a long tail takes every kind of addition', () => {
  const additions = [
    (list) => range(3000, (i) => list.add(`${i}`)),
    (list) => range(3000, (i) => list.addFirst(`${i}`)),
    (list) => list.addAll(range(3000, String)),
    (list) => list.addAll(2, range(3000, String)),
  ]
  for (const add of additions) {
    const [list, model] = [ArrayList, LinkedList].map((List) => List.from(range(5000, String)))
    for (const each of [list, model]) {
      each.removeRange(0, 100)
      each.removeRange(10, each.size)
      add(each)
    }
    assertHolds(list, model.toArray())
  }
})

test('a short reversed view of unboxed numbers takes every bulk removal', () => {
  const list = ArrayList.from(range(2000))
  const view = list.subList(0, 6).reversed()
  assert.deepEqual([view.removeAll([1]), view.retainAll([0, 2, 4, 5])], [true, true])
  assertHolds(view, [5, 4, 2, 0])
})

import loose from 'node:assert'
import assert from 'node:assert/strict'
import * as api from 'native-arraylist'
import { CopyOnWriteArrayList, Stack, Vector } from 'native-arraylist/concurrent'

/** Pairs of assertions, for equal and for different. Bun's loose `deepEqual` fails equal lists. */
export const DEEP_COMPARISONS = [
  [assert.deepStrictEqual, assert.notDeepStrictEqual],
  [process.versions.bun ? assert.deepStrictEqual : loose.deepEqual, loose.notDeepEqual],
]

export const CLASSES = Object.entries(api)
  .filter(([name]) => name.endsWith('List'))
  .map(([name, List]) => ({
    name,
    List,
    /** The element that stands for a small integer. */
    e: name.startsWith('Big') ? BigInt : Number,
    Block: List.wrap && globalThis[name.replace('List', '')],
  }))

export const ARRAY_LISTS = CLASSES.filter(({ name }) => name !== 'LinkedList')
export const TYPED_LISTS = CLASSES.filter(({ Block }) => Block)

export const CONCURRENT_LISTS = Object.entries({ Vector, Stack, CopyOnWriteArrayList }).map(
  ([name, List]) => ({ name, List, e: Number }),
)

export const range = (length, fn = (i) => i) => Array.from({ length }, (_, i) => fn(i))

export function assertHolds(list, expected) {
  assert.equal(list.size, expected.length)
  assert.deepEqual(list.toArray(), expected)
}

/** Throws exactly this class, not a subclass of it. */
export function assertThrows(call, Class, message) {
  assert.throws(call, (error) => {
    assert.equal(error.name, Class.name, error.message)
    assert.ok(error instanceof Class)
    if (message) assert.match(error.message, message)
    return true
  })
}

/** The call throws, and leaves the list as it was. */
export function assertRefused(list, call, Class, message) {
  const state = () => [list.toArray(), list.capacity, list.modCount]
  const before = state()
  assertThrows(call, Class, message)
  assert.deepEqual(state(), before)
}

/** The value with every object that is reached through it behind a proxy, as in a reactive framework. */
export const observed = (value) =>
  value && typeof value === 'object' && !ArrayBuffer.isView(value)
    ? new Proxy(value, { get: (target, key, proxy) => observed(Reflect.get(target, key, proxy)) })
    : value

/** The least and greatest finite element of a typed list. */
export function limitsOf(name) {
  if (name.startsWith('Float')) {
    const max = name.includes('32') ? 3.4028234663852886e38 : Number.MAX_VALUE
    return [-max, max]
  }
  const values = 2n ** BigInt(name.match(/\d+/)[0])
  const limits = name.includes('Uint') ? [0n, values - 1n] : [-values / 2n, values / 2n - 1n]
  return name.startsWith('Big') ? limits : limits.map(Number)
}

// Compiled, never run, by types.test.ts.

import {
  ArrayList,
  arraycopy,
  BigInt64ArrayList,
  copyOf,
  Float64ArrayList,
  Int32ArrayList,
  LinkedList,
  type List,
  type ReadonlyList,
} from 'native-arraylist'
import { readObject, writeObject } from 'native-arraylist/java'

const names = ArrayList.of('ada')
const doubles = new Float64ArrayList([1])
const frozen: ReadonlyList<string> = names.asReadonly()

class Scores extends Int32ArrayList {
  best = 0
}

export const accepted = [
  [
    doubles,
    Int32ArrayList.of(1),
    new LinkedList<number>(),
    doubles.subList(0, 1).reversed(),
  ] satisfies List<number>[],
  names.map((name) => name.length) satisfies ArrayList<number>,
  ArrayList.of<string | null>(null).filter((x) => x !== null) satisfies ArrayList<string>,
  ArrayList.from(names, (name) => name.length).get(0) satisfies number,
  doubles.filter((x) => x > 0).sum() satisfies number,
  doubles.transfer().buffer satisfies ArrayBuffer,
  BigInt64ArrayList.of(1n).sum() satisfies bigint,
  [
    Scores.of(1),
    Scores.from(['1'], Number),
    Scores.wrap(new Int32Array(1)).clone(),
  ] satisfies Scores[],
  [...frozen.entries()] satisfies [number, string][],
  copyOf(['a'], 2) satisfies (string | null)[],
  copyOf(new Int8Array(1), 2) satisfies Int8Array,
  readObject<string>(writeObject(frozen)) satisfies List<string>,
]

// @ts-expect-error: wrong element type
names.add(1)
// @ts-expect-error: wrong element type
doubles.addAll(['1'])
// @ts-expect-error: wrong element type
BigInt64ArrayList.of(1)
// @ts-expect-error: wrong typed array
Int32ArrayList.wrap(new Float64Array(1))
// @ts-expect-error: wrong typed array
arraycopy(new Int8Array(1), 0, new Uint8Array(1), 0, 1)
// @ts-expect-error: read-only
frozen.add('x')
// @ts-expect-error: read-only
frozen.subList(0, 1).reversed().clear()
// @ts-expect-error: read-only
frozen.listIterator().remove()
// @ts-expect-error: read-only
export const thawed: List<string> = frozen
// @ts-expect-error: read-only
names.size = 0
// @ts-expect-error: read-only
doubles.capacity = 0
// @ts-expect-error: a view has no clone
names.reversed().clone()
// @ts-expect-error: a LinkedList has no capacity
export const linked = new LinkedList(10)

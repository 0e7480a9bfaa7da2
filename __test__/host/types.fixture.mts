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
import { CopyOnWriteArrayList, Vector } from 'native-arraylist/concurrent'
import { readObject, writeObject } from 'native-arraylist/java'

const names = ArrayList.of('ada')
const doubles = new Float64ArrayList([1])
const frozen: ReadonlyList<string> = names.asReadonly()

const vector = new Vector<string>(4, 2)
const listeners = new CopyOnWriteArrayList<() => void>()

class Names extends Vector<string> {
  language = 'en'
}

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
  [vector, new Vector(['a']), CopyOnWriteArrayList.of('a')] satisfies List<string>[],
  [vector.capacity, Vector.from(names, (name) => name.length).firstElement()] satisfies number[],
  [vector.elements().nextElement(), ...vector.elements()] satisfies string[],
  Vector.of<string | null>(null).filter((x) => x !== null) satisfies Vector<string>,
  [new Names().clone(), new Names().slice(1), new Names().filter(Boolean)] satisfies Names[],
  vector.map((name) => name.length) satisfies ArrayList<number>,
  listeners.addIfAbsent(() => {}) satisfies boolean,
  listeners.clone().addAllAbsent(listeners) satisfies number,
  CopyOnWriteArrayList.from([1, null]).filter(
    (x) => x !== null,
  ) satisfies CopyOnWriteArrayList<number>,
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
// @ts-expect-error: wrong element type
vector.insertElementAt(0, 0)
// @ts-expect-error: wrong element type
vector.copyInto([1])
// @ts-expect-error: an increment goes with a capacity
export const stepped = new Vector(['a'], 2)
// @ts-expect-error: wrong element type
listeners.addIfAbsent('a')
// @ts-expect-error: a CopyOnWriteArrayList has no capacity
listeners.ensureCapacity(10)

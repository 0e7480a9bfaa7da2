// Compiled, never run, by types.test.ts.

import {
  ArrayList,
  arraycopy,
  BigInt64ArrayList,
  copyOf,
  type Cursor,
  Float64ArrayList,
  Int32ArrayList,
  isRandomAccess,
  LinkedList,
  type List,
  PriorityQueue,
  type ReadonlyList,
  type SortKey,
  type SortKeyOptions,
} from 'native-arraylist'
import { CopyOnWriteArrayList, Vector } from 'native-arraylist/concurrent'
import { JavaObject, readObject, writeObject, writeObjects } from 'native-arraylist/java'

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

interface Ticket {
  owner: string
  due: Date | null
  hours: number
  cents: bigint
}

const tickets = new ArrayList<Ticket>()
const byDue: SortKeyOptions<Ticket> = { by: (t) => t.due, missing: 'last' }
const keys: SortKey<Ticket>[] = [byDue, (t) => t.hours, { descending: (t) => t.cents }]
const deque = LinkedList.of('a')

tickets.sortBy(...keys, { by: (t) => t.owner, compare: new Intl.Collator().compare })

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
  tickets.sortedIndices(...keys) satisfies Uint32Array,
  [tickets.smallest(1, ...keys), tickets.distinct((t) => t.owner)] satisfies ArrayList<Ticket>[],
  doubles.largest(3, { missing: 'last' }) satisfies Float64ArrayList,
  [
    tickets.minBy(byDue),
    tickets.maxBy({ compare: (a, b) => a.hours - b.hours }),
  ] satisfies Ticket[],
  [tickets.min((t) => t.owner), tickets.max((a, b) => a.hours - b.hours)] satisfies Ticket[],
  [tickets.sum((t) => t.hours), tickets.mean((t) => t.cents)] satisfies number[],
  tickets.sum((t) => t.cents) satisfies bigint,
  [tickets.median((t) => t.hours), tickets.quantile(0.9, (t) => t.hours)] satisfies number[],
  tickets.quantiles([0.5], (t) => t.hours) satisfies number[],
  [0.5, 0.9].map(doubles.quantile, doubles) satisfies number[],
  [doubles.histogram([1, 2n]), tickets.histogram(doubles, (t) => t.cents)] satisfies Uint32Array[],
  [names.pollFirst(), names.reversed().pollLast()] satisfies (string | undefined)[],
  [deque.peekFirst(), deque.peekLast()] satisfies (string | undefined)[],
  [deque.element(), deque.remove()] satisfies string[],
  [deque.offerFirst('a'), deque.offerLast('a'), deque.remove('a')] satisfies boolean[],
  [deque.removeFirstOccurrence('a'), deque.removeLastOccurrence('a')] satisfies boolean[],
  deque.descendingIterator() satisfies Cursor<string>,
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
// @ts-expect-error: missing is 'first' or 'last'
tickets.sortBy({ by: (t) => t.due, missing: 'end' })
// @ts-expect-error: no such field
tickets.sortBy({ desc: (t: Ticket) => t.due })
// @ts-expect-error: a comparator is not a key
tickets.largest(1, (a: Ticket, b: Ticket) => a.hours - b.hours)
// @ts-expect-error: a statistic needs numbers
tickets.mean((t) => t.owner)
// @ts-expect-error: an edge is a number
doubles.histogram(['1'])
// @ts-expect-error: the list may be empty
export const polled: string = names.pollFirst()
// @ts-expect-error: read-only
frozen.pollLast()
// @ts-expect-error: only a LinkedList removes with no argument
names.remove()

tickets.sort((t) => t.owner)
tickets.sort((a, b) => a.hours - b.hours)
export const byOwner: ArrayList<Ticket> = tickets.toSorted((t) => t.owner)
export const queues: PriorityQueue<Ticket>[] = [
  new PriorityQueue<Ticket>((t) => t.owner),
  new PriorityQueue<Ticket>((a, b) => a.hours - b.hours),
  new PriorityQueue<Ticket>(11, (a, b) => a.hours - b.hours),
  new PriorityQueue(tickets, (t) => t.owner),
  new PriorityQueue(new Set(tickets), { by: (t) => t.hours }),
  PriorityQueue.from(tickets, (t) => t.owner),
  PriorityQueue.from(tickets, (a, b) => a.hours - b.hours),
]
// @ts-expect-error: a comparator gives no string
tickets.sort((a, b) => a.owner + b.owner)

export const gapless: number[] = [
  doubles.sum({ missing: 'skip' }),
  tickets.sum({ by: (t) => t.hours, missing: 'skip' }),
  tickets.median({ by: (t) => t.due, missing: 'skip' }),
  tickets.mean({ descending: (t) => t.hours } as SortKeyOptions<Ticket>),
  tickets.distinct({ by: (t) => t.owner }).size,
]
export const bigTotal: bigint = ArrayList.of(1n, null).sum({ missing: 'skip' })

export function fromGenericCode<T, L extends List<T>>(list: ArrayList<T>, other: L) {
  const read = readObject<T>(writeObject(list))
  const copies = [writeObject(read), writeObject(other), writeObjects(list)]
  return [copies, isRandomAccess(list), isRandomAccess(other), JavaObject.toPlain(list)]
}

interface Order {
  id: bigint
  total: JavaObject
  placed: JavaObject | Date
}

const orders = readObject<Order>(new Uint8Array())
orders.sortBy((order) => order.total)
orders.add(JavaObject.like(orders.get(0), { id: 7, placed: new Date() }))

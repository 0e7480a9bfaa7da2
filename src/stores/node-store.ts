import { sameValueZero } from '../values/equality'
import { referenceArray } from './runs'
import type { Run } from './slots'
import type { IdleCall, Store, Traits } from './store'

export class Node<T> {
  value: T
  before: Node<T>
  next: Node<T>

  constructor(value: T, previous?: Node<T>, next?: Node<T>) {
    this.value = value
    this.before = previous ?? this
    this.next = next ?? this
  }
}

/** A node whose index is known. */
class Finger<T> {
  /** -1 if there is none. */
  index = -1

  constructor(public node: Node<T>) {}

  /** Reads move the finger. With a tag of its own, reactive frameworks do not watch it. */
  get [Symbol.toStringTag](): string {
    return 'Finger'
  }
}

/**
 * The store of `LinkedList`: a ring of nodes around one that holds no element. It remembers the last
 * node that it walked to, so that going from index to index costs O(1) a step.
 */
export class NodeStore<T> implements Store<T> {
  traits: Traits<T>
  readonly packing = undefined
  noticed = undefined
  readonly end: Node<T>
  readonly finger: Finger<T>
  size = 0
  modCount = 0
  revision = 0

  constructor(traits: Traits<T>) {
    this.traits = traits
    this.end = new Node(undefined as T)
    this.finger = new Finger(this.end)
  }

  get contiguous(): boolean {
    return false
  }

  check(): void {
    void this.revision
  }

  /** The node at `index`, or the end node at -1 and `size`, from the nearest known place. */
  seek(index: number): Node<T> {
    const { end, size, finger } = this
    if (index <= 0) return index < 0 ? end : end.next
    if (index >= size - 1) return index < size ? end.before : end
    let node = end
    let at = index < size >> 1 ? -1 : size
    if (Math.abs(index - finger.index) < Math.abs(index - at) && finger.index >= 0) {
      node = finger.node
      at = finger.index
    }
    for (; at < index; at++) node = node.next
    for (; at > index; at--) node = node.before
    this.resume(node, index)
    return node
  }

  /** Makes the next walk start from a node, which is at that index. */
  resume(node: Node<T>, index: number): void {
    const { finger } = this
    finger.node = node
    finger.index = index
  }

  run(from: number, to: number): Run<T> {
    const values = referenceArray<T>(to - from)
    for (let i = 0, node = this.seek(from); i < to - from; i++, node = node.next)
      values[i] = node.value
    return { data: values, from: 0, to: to - from, packing: undefined, own: true }
  }

  find(value: T, from: number, to: number, last: boolean): number {
    let node = this.seek(last ? to - 1 : from)
    for (let n = 0; n < to - from; n++, node = last ? node.before : node.next) {
      if (sameValueZero(node.value, value)) return last ? to - 1 - n : from + n
    }
    return -1
  }

  insert(index: number, value: T): void {
    const next = this.seek(index)
    next.before = next.before.next = new Node(value, next.before, next)
    this.resized(1, next, index + 1)
  }

  insertAll(index: number, { data, from, to }: Run<T>): void {
    const next = this.seek(index)
    let last = next.before
    for (let i = from; i < to; i++) last = last.next = new Node(data[i], last, next)
    next.before = last
    this.resized(to - from, next, index + to - from)
  }

  removeSpan(from: number, to: number): void {
    let node = this.seek(from)
    for (let i = from; i < to; i++) node = unlink(node)
    this.resized(from - to, node, from)
  }

  removeMarked(from: number, to: number, marks: Uint8Array, count: number): void {
    let node = this.seek(from)
    for (let i = 0; i < to - from; i++) node = marks[i] === 1 ? unlink(node) : node.next
    this.resized(-count, node, to - count)
  }

  idle(call: IdleCall): void {
    if (call === 'clear') this.resized(0, this.end, -1)
  }

  replaceWith(run: Run<T>): void {
    this.restart()
    this.insertAll(0, run)
    this.settle()
  }

  restart(): void {
    if (this.size > 0) this.removeSpan(0, this.size)
  }

  settle(): void {
    this.modCount = 0
  }

  /** Records a structural change, which has left `node` at `index`. */
  private resized(by: number, node: Node<T>, index: number): void {
    this.resume(node, index)
    this.size += by
    this.modCount = (this.modCount + 1) | 0
  }
}

/** Returns the node that followed. */
function unlink<T>(node: Node<T>): Node<T> {
  const { before: previous, next } = node
  previous.next = next
  next.before = previous
  // An idle cursor may still hold the node, and must not keep the element alive.
  node.value = undefined as T
  node.before = node.next = node
  return next
}

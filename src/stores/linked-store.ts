import { sameValueZero } from '../values/equality'
import { beginWrite, endWrite, trackRead } from './reactivity'
import { referenceArray, type Slice, sliceOfCopy } from './slices'
import { type NoOp, RootStore, type Traits } from './store'

// Symbols, so that `structuredClone` and a deep freeze by name do not walk the nodes.
const END: unique symbol = Symbol('end')
const FINGER: unique symbol = Symbol('finger')

/** Work this close to an end leaves the finger where it is, for a loop that goes on in the middle. */
const NEAR = 16

class Node<T> {
  value: T
  previous: Node<T>
  next: Node<T>

  constructor(value: T, previous?: Node<T>, next?: Node<T>) {
    this.value = value
    this.previous = previous ?? this
    this.next = next ?? this
  }
}

/** A node whose index is known, until the next structural change. */
export class Finger<T> {
  index = -1
  node: Node<T> | undefined = undefined

  /** Reads move the finger. With a tag of its own, reactive frameworks do not watch it. */
  get [Symbol.toStringTag](): string {
    return 'Finger'
  }
}

/**
 * The store of `LinkedList`: a ring of nodes around one that holds no element. Its finger is on the
 * last node that it walked to, so that going from index to index costs O(1) a step.
 */
export class LinkedStore<T> extends RootStore<T> {
  traits: Traits<T>;
  declare [END]: Node<T>;
  declare [FINGER]: Finger<T>
  size = 0
  modCount = 0
  revision = 0

  constructor(traits: Traits<T>) {
    super()
    this.traits = traits
    this[END] = new Node(undefined as T)
    this[FINGER] = new Finger()
  }

  get type(): undefined {
    return undefined
  }

  get contiguous(): boolean {
    return false
  }

  check(): void {
    trackRead(this)
  }

  /** For a traversal, which has a finger of its own so that other reads do not lose it its place. */
  walk(finger: Finger<T>, index: number): Node<T> {
    const node = finger.node
    const at = finger.index
    finger.index = index
    if (node === undefined || Math.abs(index - at) > 1) return (finger.node = this.nodeAt(index))
    return (finger.node = index > at ? node.next : index < at ? node.previous : node)
  }

  /** Makes an edit near a traversal's finger, which is then right again. */
  editAt(finger: Finger<T>, edit: () => void): void {
    if (finger.node !== undefined) this.moveFinger(finger.node, finger.index)
    edit()
    Object.assign(finger, this[FINGER])
  }

  /** Makes the next walk start from a node, which is at that index. */
  private moveFinger(node: Node<T> | undefined, index: number): void {
    const finger = this[FINGER]
    finger.node = node
    finger.index = index
  }

  get(index: number): T {
    return this.nodeAt(index).value
  }

  slice(from: number, to: number): Slice<T> {
    const values = referenceArray<T>(to - from)
    for (let i = 0, node = this.nodeAt(from); i < to - from; i++, node = node.next)
      values[i] = node.value
    return sliceOfCopy(values)
  }

  find(value: T, from: number, to: number, last: boolean): number {
    let node = this.nodeAt(last ? to - 1 : from)
    for (let n = 0; n < to - from; n++, node = last ? node.previous : node.next) {
      if (sameValueZero(node.value, value)) return last ? to - 1 - n : from + n
    }
    return -1
  }

  set(index: number, value: T): void {
    beginWrite(this)
    this.nodeAt(index).value = value
    endWrite(this)
  }

  overwrite(index: number, { data, from, to }: Slice<T>): void {
    beginWrite(this)
    for (let i = from, node = this.nodeAt(index); i < to; i++, node = node.next)
      node.value = data[i]
    endWrite(this)
  }

  fill(value: T, from: number, to: number): void {
    this.overwrite(from, sliceOfCopy(referenceArray<T>(to - from).fill(value)))
  }

  reverse(from: number, to: number): void {
    this.overwrite(from, sliceOfCopy((this.slice(from, to).data as T[]).reverse()))
  }

  insert(index: number, value: T): void {
    const next = this.nodeAt(index)
    next.previous = next.previous.next = new Node(value, next.previous, next)
    this.recordChange(index, index, 1, next)
  }

  insertAll(index: number, { data, from, to }: Slice<T>): void {
    const next = this.nodeAt(index)
    let last = next.previous
    for (let i = from; i < to; i++) last = last.next = new Node(data[i], last, next)
    next.previous = last
    this.recordChange(index, index, to - from, next)
  }

  removeRange(from: number, to: number): void {
    let node = this.nodeAt(from)
    for (let i = from; i < to; i++) node = unlink(node)
    this.recordChange(from, to, from - to, node)
  }

  removeMarked(from: number, to: number, marks: Uint8Array, count: number): void {
    let node = this.nodeAt(from)
    for (let i = 0; i < to - from; i++) node = marks[i] === 1 ? unlink(node) : node.next
    this.recordChange(from, to, -count, node)
  }

  recordNoOp(call: NoOp): void {
    if (call === 'clear') this.recordChange(0, 0, 0, this[END])
  }

  assign(values: Slice<T>): void {
    this.startFilling()
    this.insertAll(0, values)
    this.finishFilling()
  }

  startFilling(): void {
    if (this.size > 0) this.removeRange(0, this.size)
  }

  finishFilling(): void {
    this.modCount = 0
  }

  /** The node at `index`, or the end node at -1 and `size`, from the nearest known place. */
  private nodeAt(index: number): Node<T> {
    const { [END]: end, [FINGER]: finger, size } = this
    if (index <= 0) return index < 0 ? end : end.next
    if (index >= size - 1) return index < size ? end.previous : end
    let node = end
    let at = index < size >> 1 ? -1 : size
    if (Math.abs(index - finger.index) < Math.abs(index - at) && finger.node !== undefined) {
      node = finger.node
      at = finger.index
    }
    const nearAnEnd = node === end && Math.abs(index - at) <= NEAR
    for (; at < index; at++) node = node.next
    for (; at > index; at--) node = node.previous
    if (!nearAnEnd) this.moveFinger(node, index)
    return node
  }

  /** Records a structural change within `from..to`, which has added `count` elements before `next`. */
  private recordChange(from: number, to: number, count: number, next: Node<T>): void {
    const finger = this[FINGER]
    if (finger.index >= to) finger.index += count
    else if (finger.index >= from) this.moveFinger(next, to + count)
    this.size += count
    this.modCount = (this.modCount + 1) | 0
  }
}

/** Returns the node that followed. */
function unlink<T>(node: Node<T>): Node<T> {
  const { previous, next } = node
  previous.next = next
  next.previous = previous
  // An idle cursor may still hold the node, and must not keep the element alive.
  node.value = undefined as T
  node.previous = node.next = node
  return next
}

import { allocateArray, type Values } from '../memory'
import { type IdleCall, type RootStore, sameValueZero } from './store'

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

/** A ring of nodes around one that holds no element. */
class Chain<T> {
  end = new Node(undefined as T)
  size = 0
  modCount = 0
  /** Changes whenever nodes do. Unlike `modCount`, it is never reset. */
  version = 0
}

/**
 * The store of `LinkedList`. It remembers the last node that it visited, so that a walk from
 * index to index costs O(1) a step, and the contract needs no notion of nodes.
 */
export class NodeStore<T> implements RootStore<T> {
  readonly #chain: Chain<T>
  #node: Node<T>
  #index = 0
  /** The chain's version when `#node` was at `#index`. */
  #version = -1

  constructor(chain: Chain<T> = new Chain()) {
    this.#chain = chain
    this.#node = chain.end
  }

  /** A new list's store. Deep comparisons see its elements; the nodes would overflow their stack. */
  static create<T>(): NodeStore<T> {
    return Object.defineProperty(new NodeStore<T>(), 'elements', ELEMENTS)
  }

  get size(): number {
    return this.#chain.size
  }

  get modCount(): number {
    return this.#chain.modCount
  }

  get type(): undefined {
    return undefined
  }

  get randomAccess(): boolean {
    return false
  }

  check(): void {}

  checkWritable(): void {}

  fork(): NodeStore<T> {
    return new NodeStore(this.#chain)
  }

  get(index: number): T {
    return this.#seek(index).value
  }

  set(index: number, value: T): void {
    this.#seek(index).value = value
  }

  insert(index: number, value: T): void {
    const next = this.#seek(index)
    next.previous = next.previous.next = new Node(value, next.previous, next)
    this.#resized(1)
    this.#remember(next, index + 1)
  }

  insertAll(index: number, values: Values<T>): void {
    for (let i = 0; i < values.length; i++) this.insert(index + i, values[i])
  }

  removeAt(index: number): T {
    const node = this.#seek(index)
    const { value, previous, next } = node
    previous.next = next
    next.previous = previous
    // An idle cursor may still remember the node, and must not keep the element alive.
    node.value = undefined as T
    node.previous = node.next = node
    this.#resized(-1)
    this.#remember(next, index)
    return value
  }

  removeRange(from: number, to: number): void {
    for (let i = from; i < to; i++) this.removeAt(from)
  }

  removeMarked(from: number, marks: Uint8Array): void {
    for (let i = marks.length - 1; i >= 0; i--) if (marks[i] === 1) this.removeAt(from + i)
  }

  idle(call: IdleCall): void {
    if (call === 'clear') this.#resized(0)
  }

  find(value: T, from: number, to: number, last: boolean): number {
    if (from === to) return -1
    let node = this.#seek(last ? to - 1 : from)
    for (let n = 0; n < to - from; n++, node = last ? node.previous : node.next) {
      if (sameValueZero(node.value, value)) return last ? to - 1 - n : from + n
    }
    return -1
  }

  slice(from: number, to: number): T[] {
    const values = allocateArray<T>(to - from)
    for (let i = 0, node = this.#seek(from); i < to - from; i++, node = node.next)
      values[i] = node.value
    return values
  }

  packed(): undefined {
    return undefined
  }

  reset(values: Values<T>): void {
    this.removeRange(0, this.size)
    this.insertAll(0, values)
    this.#chain.modCount = 0
  }

  #resized(by: number): void {
    const chain = this.#chain
    chain.size += by
    chain.modCount = (chain.modCount + 1) | 0
    chain.version++
  }

  #remember(node: Node<T>, index: number): void {
    this.#node = node
    this.#index = index
    this.#version = this.#chain.version
  }

  /** The node at `index`, or the end node at `size`, from the nearest known place. */
  #seek(index: number): Node<T> {
    const { end, size, version } = this.#chain
    let node = end
    let at = index < size >> 1 ? -1 : size
    if (this.#version === version && Math.abs(index - this.#index) < Math.abs(index - at)) {
      node = this.#node
      at = this.#index
    }
    for (; at < index; at++) node = node.next
    for (; at > index; at--) node = node.previous
    this.#remember(node, index)
    return node
  }
}

const ELEMENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: NodeStore<unknown>): unknown[] {
    return this.slice(0, this.size)
  },
}

import type { Access } from './access'
import type { Node, NodeStore } from './node-store'
import { touch } from './store'

export class NodeAccess<T> implements Access<T, Node<T>> {
  seek(store: NodeStore<T>, index: number): Node<T> {
    return store.seek(index)
  }

  seekSlot(store: NodeStore<T>, index: number): Node<T> {
    return store.seek(index)
  }

  resume(store: NodeStore<T>, node: Node<T>, index: number): void {
    store.resume(node, index)
  }

  advance(node: Node<T>, step: number): Node<T> {
    return step > 0 ? node.next : node.before
  }

  read(_: NodeStore<T>, node: Node<T>): T {
    return node.value
  }

  reread(_: NodeStore<T>, node: Node<T>): T {
    return node.value
  }

  write(_: NodeStore<T>, node: Node<T>, value: T): boolean {
    node.value = value
    return true
  }

  swap(_: NodeStore<T>, first: Node<T>, second: Node<T>): void {
    const { value } = first
    first.value = second.value
    second.value = value
  }

  wrote(store: NodeStore<T>): void {
    touch(store)
  }

  appendUnboxed(): boolean {
    return false
  }

  appendReference(store: NodeStore<T>, value: T): boolean {
    store.insert(store.size, value)
    return true
  }

  drop(store: NodeStore<T>, first: boolean): void {
    const index = first ? 0 : store.size - 1
    store.removeSpan(index, index + 1)
  }
}

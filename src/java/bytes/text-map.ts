import { LargeMap } from '../core'

/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED = 16_383

interface Leaf<V> {
  readonly text: string
  readonly value: V
}

/** Tells long strings of one length apart by the code unit at one index. */
interface Fork<V> {
  readonly index: number
  readonly branches: Map<number, Fork<V> | Leaf<V>>
}

/**
 * A map whose keys are strings of any length. Hashing a long one by hand would cost its length each
 * time, so it is found by a few of its code units, and `===` of a string with itself is free.
 */
export class TextMap<V> {
  private readonly short = LargeMap.strong<string, V>()
  private readonly byLength = new Map<number, Fork<V> | Leaf<V>>()

  get(text: string): V | undefined {
    if (text.length <= LONGEST_HASHED) return this.short.get(text)
    const [branches, key] = this.branchFor(text)
    const leaf = branches.get(key) as Leaf<V> | undefined
    return leaf?.text === text ? leaf.value : undefined
  }

  set(text: string, value: V): void {
    if (text.length <= LONGEST_HASHED) return this.short.add(text, value)
    const [branches, key] = this.branchFor(text)
    const other = branches.get(key) as Leaf<V> | undefined
    const leaf = { text, value }
    if (other === undefined || other.text === text) return void branches.set(key, leaf)
    let index = 0
    while (text.charCodeAt(index) === other.text.charCodeAt(index)) index++
    const both = [leaf, other].map((each) => [each.text.charCodeAt(index), each] as const)
    branches.set(key, { index, branches: new Map(both) })
  }

  /** Where the leaf for the text is, or would be. */
  private branchFor(text: string): [Fork<V>['branches'], number] {
    let [branches, key] = [this.byLength, text.length]
    for (let node = branches.get(key); node && 'index' in node; node = branches.get(key)) {
      branches = node.branches
      key = text.charCodeAt(node.index)
    }
    return [branches, key]
  }
}

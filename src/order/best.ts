import { ArrayStore } from '../stores/array-store'
import { gather } from '../stores/gather'
import { type Slice, sliceOf } from '../stores/slices'
import type { Precedes } from '../values/comparators'
import { type Key, keyPrecedence } from './key-order'
import { stableOrder } from './stable-order'

/** How many candidates are kept at a time. A sort of fewer would not be worth its call. */
export function roomForBest(count: number): number {
  return 2 * count + 512
}

/**
 * Finds the first `count` positions of a stable sort of the values that it is offered, in O(count)
 * space. Most cost one comparison, with the last to have made the cut.
 */
export class Best<T> {
  private readonly precedes: Precedes<unknown>[]
  /** The keys of the value on offer, and then its position. */
  private readonly offered: unknown[]
  /** The same of each candidate. Stores keep many numbers off the heap. */
  private columns: ArrayStore<unknown>[]
  private cut: unknown[] | undefined = undefined

  constructor(
    private readonly count: number,
    private readonly keys: Key<T>[],
  ) {
    this.precedes = keys.map(keyPrecedence)
    this.offered = [...keys, null]
    this.columns = this.offered.map(() => new ArrayStore())
  }

  offer(value: T, index: number): void {
    const { keys, offered, cut, columns } = this
    for (let i = 0; i < keys.length; i++) {
      const { select } = keys[i]
      offered[i] = select ? select(value, index) : value
    }
    if (cut !== undefined && !this.beats(cut)) return
    offered[keys.length] = index
    for (let i = 0; i < columns.length; i++) columns[i].insert(columns[i].size, offered[i])
    if (columns[0].size === roomForBest(this.count)) this.prune()
  }

  /** The positions of the best, in order. */
  finish(): Slice<number> {
    this.prune()
    return this.columns[this.keys.length].slice(0, this.count) as Slice<number>
  }

  private beats(cut: unknown[]): boolean {
    const { offered } = this
    for (let i = 0; ; i++) {
      const precedes = this.precedes[i]
      if (precedes(offered[i], cut[i])) return true
      if (i === this.keys.length - 1 || precedes(cut[i], offered[i])) return false
    }
  }

  /** Leaves only the best so far, in order. */
  private prune(): void {
    const { size } = this.columns[0]
    const slices = this.columns.map((column) => column.slice(0, size))
    const order = stableOrder(
      this.keys.map((key, i) => ({ keys: slices[i], order: key })),
      size,
    )
    const kept = { ...sliceOf(order), to: this.count }
    this.columns = slices.map((slice) => {
      const column = new ArrayStore()
      gather(slice, kept, column)
      return column
    })
    this.cut = this.columns.map((column) => column.get(this.count - 1))
  }
}

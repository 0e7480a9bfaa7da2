import { referenceArray, sliceOfCopy } from '../stores/slices'
import type { Callback } from '../types'
import type { Precedes } from '../values/comparators'
import { type KeyOrder, keyPrecedence } from './key-order'
import { stableOrder } from './stable-order'

/** Room for at least this many candidates, so that each sort of them is worth its call. */
const LEAST_SPARE = 512

export interface Key<T> extends KeyOrder {
  /** `undefined` if the key is the element. */
  readonly select: Callback<T, unknown> | undefined
}

interface Candidates<T> {
  readonly key: Key<T>
  readonly precedes: Precedes<unknown>
  readonly keys: unknown[]
}

function moveToFront(values: unknown[], order: ArrayLike<number>, count: number): void {
  const kept = referenceArray(count)
  for (let i = 0; i < count; i++) kept[i] = values[order[i]]
  for (let i = 0; i < count; i++) values[i] = kept[i]
}

/**
 * Keeps the first `count` of a stable sort of the values that it is offered, in O(count) space. Most
 * cost one comparison, with the last to have made the cut.
 */
export class Best<T> {
  private readonly values: T[]
  private readonly columns: Candidates<T>[]
  private size = 0
  private hasCut = false

  constructor(
    private readonly count: number,
    keys: Key<T>[],
    offers: number,
  ) {
    const room = Math.min(2 * count + LEAST_SPARE, offers)
    this.values = referenceArray(room)
    this.columns = keys.map((key) => ({
      key,
      precedes: keyPrecedence(key),
      keys: referenceArray(room),
    }))
  }

  offer(value: T, index: number): void {
    if (this.size === this.values.length) this.prune()
    const { columns, size } = this
    for (let i = 0; i < columns.length; i++) {
      const { select } = columns[i].key
      columns[i].keys[size] = select ? select(value, index) : value
    }
    if (!this.hasCut || this.precedes(size, this.count - 1)) this.values[this.size++] = value
  }

  /** The best, in order. */
  finish(): T[] {
    this.prune()
    this.values.length = this.size
    return this.values
  }

  private precedes(a: number, b: number): boolean {
    const { columns } = this
    for (let i = 0; ; i++) {
      const { precedes, keys } = columns[i]
      if (precedes(keys[a], keys[b])) return true
      if (i === columns.length - 1 || precedes(keys[b], keys[a])) return false
    }
  }

  /**
   * The last `count` positions, backwards, if each is better than all before it. Input in the wrong
   * order is the worst case, since every value makes the cut, and this spares it the sorts.
   */
  private risingEnd(): number[] | undefined {
    const { size, count } = this
    const first = size - count
    if (first <= 0) return undefined
    for (let i = size - 2; i >= 0; i--)
      if (!this.precedes(i < first ? first : i + 1, i)) return undefined
    const positions = referenceArray<number>(count)
    for (let i = 0; i < count; i++) positions[i] = size - 1 - i
    return positions
  }

  /** Leaves only the best so far, in order. */
  private prune(): void {
    const { columns, size } = this
    const order =
      this.risingEnd() ??
      stableOrder(
        columns.map(({ key, keys }) => ({ keys: { ...sliceOfCopy(keys), to: size }, order: key })),
        size,
      )
    this.size = Math.min(size, this.count)
    moveToFront(this.values, order, this.size)
    for (const { keys } of columns) moveToFront(keys, order, this.size)
    this.hasCut = true
  }
}

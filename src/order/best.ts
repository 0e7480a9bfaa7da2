import { allocate, type Values } from '../memory'
import { FLOAT64 } from '../stores/numeric-types'
import {
  type BlockSlice,
  copyReferences,
  isUnboxed,
  type Slice,
  sliceOf,
  sliceOfCopy,
} from '../stores/slices'
import type { Precedes } from '../values/comparators'
import { type Key, type KeyOrder, keyPrecedence } from './key-order'
import { stableOrder } from './stable-order'

/** How many of `size` values are candidates at a time. A sort of fewer would not be worth its call. */
export function roomForBest(count: number, size: number): number {
  return 2 * count + Math.min(Math.max(size >> 7, 512), 8192)
}

/** The first `count` positions of a stable sort of numbers, if the backend has a way to find them. */
export function topOfUnboxed(
  { data, from, to, type }: BlockSlice<any>,
  { descending, missing }: KeyOrder,
  count: number,
): Uint32Array | undefined {
  const nanFirst = missing ? missing === 'first' : descending
  return type.backend.topIndices(data, from, to, descending, nanFirst, count)
}

function moveToFront(values: Values<unknown>, order: ArrayLike<number>, count: number): void {
  const kept = (values as unknown[]).slice(0, count)
  for (let i = 0; i < count; i++) kept[i] = values[order[i]]
  for (let i = 0; i < count; i++) values[i] = kept[i]
}

/**
 * Finds the first `count` positions of a stable sort of the values that it is offered, in O(count)
 * space. Most cost one comparison, with the last to have made the cut.
 */
export class Best<T> {
  private readonly precedes: Precedes<unknown>[]
  /** Each key of the candidates, and then of the value on offer. They are unboxed while they are numbers. */
  private readonly columns: Values<unknown>[]
  private readonly positions: Uint32Array
  private readonly sign: number
  private size = 0
  private hasCut = false
  /** The first key at the cut if that is a number in natural order. Nothing compares with NaN. */
  private cutNumber = NaN

  constructor(
    private readonly count: number,
    private readonly keys: Key<T>[],
    room: number,
  ) {
    this.precedes = keys.map(keyPrecedence)
    this.sign = keys[0].descending ? -1 : 1
    this.columns = keys.map(() => FLOAT64.allocate(room))
    this.positions = allocate(Uint32Array, room)
  }

  offer(value: T, index: number): void {
    const { keys, cutNumber } = this
    const first = this.stage(0, value, index)
    for (let i = 1; i < keys.length; i++) this.stage(i, value, index)
    const lead = typeof first === 'number' ? (cutNumber - first) * this.sign : NaN
    if (lead < 0 || (!(lead > 0) && this.hasCut && !this.beatsCut())) return
    this.positions[this.size++] = index
    if (this.size === this.positions.length) this.prune()
  }

  /** The positions of the best, in order. */
  finish(): Uint32Array {
    this.prune()
    return this.positions.slice(0, this.count)
  }

  private stage(place: number, value: T, index: number): unknown {
    const { select } = this.keys[place]
    const key = select ? select(value, index) : value
    if (typeof key !== 'number' && !Array.isArray(this.columns[place]))
      this.columns[place] = copyReferences(this.sliceAt(place, this.positions.length))
    this.columns[place][this.size] = key
    return key
  }

  private beatsCut(): boolean {
    for (let i = 0; ; i++) {
      const precedes = this.precedes[i]
      const offered = this.columns[i][this.size]
      const cut = this.columns[i][this.count - 1]
      if (precedes(offered, cut)) return true
      if (i === this.keys.length - 1 || precedes(cut, offered)) return false
    }
  }

  private sliceAt(place: number, to: number): Slice<unknown> {
    const column = this.columns[place]
    return { ...(Array.isArray(column) ? sliceOfCopy(column) : sliceOf<any>(column, FLOAT64)), to }
  }

  /** Leaves only the best so far, in order. */
  private prune(): void {
    const { count, size } = this
    const columns = this.keys.map((order, i) => ({ keys: this.sliceAt(i, size), order }))
    const [{ keys, order }] = columns
    const numeric = isUnboxed(keys) && !order.compare
    const best =
      (numeric && columns.length === 1 && topOfUnboxed(keys, order, count)) ||
      stableOrder(columns, size)
    for (const column of [...this.columns, this.positions]) moveToFront(column, best, count)
    this.size = count
    this.hasCut = true
    this.cutNumber = numeric ? (keys.data[count - 1] as number) : NaN
  }
}

// What a statistic is taken of: the elements or their keys, with or without the gaps among them.

import { describe } from '../errors'
import { scratch } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { FLOAT64 } from '../stores/numeric-types'
import {
  type BlockSlice,
  isUnboxed,
  referenceArray,
  type Slice,
  sliceOf,
  sliceOfCopy,
} from '../stores/slices'
import type { Store } from '../stores/store'
import type { Callback, StatisticOptions } from '../types'
import type { ListBase } from './list-base'
import { functionKey, gapsAsNaN, isKeyObject, keysOf, selectorOf } from './sort-keys'

export interface Measure<T> {
  /** `undefined` if the values are the elements. */
  readonly select: Callback<T, unknown> | undefined
  readonly skipsGaps: boolean
}

const ELEMENTS: Measure<any> = { select: undefined, skipsGaps: false }
/** Up to this many values, a slab has room for the copy. */
const POOLED_UP_TO = 1024

/** Fresh pages cost more than a statistic does, so the last copy serves again until it is collected. */
let spare: WeakRef<ArrayBufferLike> | undefined

/** An argument that is neither a function nor a key's object is ignored. */
export function readMeasure<T>(store: Store<T>, given: unknown): Measure<T> {
  store.check()
  if (typeof given === 'function')
    return { select: functionKey(given as Callback<T, unknown>), skipsGaps: false }
  if (!isKeyObject(given)) return ELEMENTS
  const { modCount } = store
  const { missing } = given as StatisticOptions<T>
  if (missing !== undefined && missing !== 'skip' && missing !== 'first' && missing !== 'last')
    throw new TypeError(`Expected 'skip' for missing, got ${describe(missing)}`)
  const { select } = selectorOf<T>(given)
  store.checkUnchanged(modCount)
  return { select, skipsGaps: missing !== undefined }
}

/** Slots that last until the next call. No caller's code may run while they are in use. */
function borrow<T>(type: ElementType<T>, count: number): BlockSlice<T> {
  if (count <= POOLED_UP_TO) return scratch(type, count) as BlockSlice<T>
  let buffer = spare?.deref()
  if (buffer === undefined || buffer.byteLength < count * type.width)
    spare = new WeakRef((buffer = type.allocate(count).buffer))
  return sliceOf(new type.Block(buffer, 0, count), type) as BlockSlice<T>
}

function withoutNaN(values: BlockSlice<any>): Slice<unknown> {
  const { data, from, to, type } = values
  if (!type.float || type.backend.find(data, from, to, NaN, false) < 0) return values
  const copy = borrow(type, to - from)
  const count = type.backend.copyNumbers(data, from, to, copy.data, copy.from)
  return { ...copy, to: copy.from + count }
}

/** Anything else that is no number is kept, for the statistic to refuse. */
function boxedWithoutGaps({ data, from, to }: Slice<unknown>): Slice<unknown> {
  const kept = referenceArray(to - from)
  let count = 0
  for (let i = from; i < to; i++) {
    const value = data[i]
    if (value !== null && value !== undefined && value === value) kept[count++] = value
  }
  return { ...sliceOfCopy(kept), to: count }
}

function withoutGaps(values: Slice<unknown>): Slice<unknown> {
  if (isUnboxed(values)) return withoutNaN(values)
  const { data, from, to } = values
  const numbers = borrow(FLOAT64, to - from)
  let end = numbers.from
  for (let i = from; i < to; i++) {
    const value = data[i]
    if (typeof value === 'number') {
      if (value === value) numbers.data[end++] = value
    } else if (value !== null && value !== undefined) return boxedWithoutGaps(values)
  }
  return { ...numbers, to: end }
}

/** The values, which may be in the root's order unless `inOrder` is set. They last until the next call. */
export function valuesOf<T>(
  list: ListBase<T>,
  { select, skipsGaps }: Measure<T>,
  inOrder: boolean,
): Slice<unknown> {
  const store = keysOf(list, select && skipsGaps ? gapsAsNaN(select) : select)
  const values = inOrder ? store.slice(0, store.size) : store.rootSlice(0, store.size)
  return skipsGaps ? withoutGaps(values) : values
}

// Copies of numbers in a block, as the backend takes them.

import type { Block } from '../memory'
import { scratch } from '../stores/array-store'
import type { ElementType } from '../stores/element-type'
import { FLOAT64 } from '../stores/numeric-types'
import type { BlockSlice, Slice } from '../stores/slices'

function copyAs<T>(type: ElementType<T>, slice: Slice<unknown>): BlockSlice<T> | undefined {
  const { data, from, to } = slice
  const copy = scratch(type, to - from) as BlockSlice<T>
  if (slice.type !== undefined) copy.data.set((data as Block<T>).subarray(from, to), copy.from)
  else if (type.convert(data, from, copy.data, copy.from, to - from) < to - from) return undefined
  return copy
}

/** A copy as doubles, or `undefined` unless all the values are numbers. */
export function copyDoubles(slice: Slice<unknown>): BlockSlice<number> | undefined {
  return typeof slice.data[slice.from] === 'number' ? copyAs(FLOAT64, slice) : undefined
}

/** As `copyDoubles`, but bigints that are in a block are copied too. Boxed ones may be of any width. */
export function unboxedCopy<T>(slice: Slice<T>): BlockSlice<T> | undefined {
  return slice.type?.big ? copyAs(slice.type, slice) : (copyDoubles(slice) as BlockSlice<any>)
}

import type { Block, Values } from '../memory'

/** Nobody else can reach the block. */
export const PRIVATE = 0
/** `view()` has handed the block out. */
export const VIEWED = 1
/** The block is a caller's, from `wrap`. */
export const BORROWED = 2
export type Access = typeof PRIVATE | typeof VIEWED | typeof BORROWED

/** The elements are `data[head .. head + size]`, and slots up to `room` may be used. */
export interface Slots<T, Data extends Values<T> = Values<T>> {
  data: Data
  head: number
  size: number
  room: number
  access: Access
}

export type BlockSlots<T> = Slots<T, Block<T>>
export type ReferenceSlots<T> = Slots<T | undefined, (T | undefined)[]>

// V8 keeps an element access fast for up to four kinds of array, and is ten times slower after
// that. A case for each element width (0: an engine array) keeps every access below the limit.

export function read<T>(data: Values<T>, at: number, width: number): T {
  if (width === 0) return data[at]
  if (width === 8) return data[at]
  if (width === 4) return data[at]
  return data[at]
}

export function write<T>(data: Values<T>, at: number, width: number, value: T): void {
  if (width === 0) data[at] = value
  else if (width === 8) data[at] = value
  else if (width === 4) data[at] = value
  else data[at] = value
}

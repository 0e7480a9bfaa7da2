import type { Backend, Encoding } from '../backend/backend'
import type { Block, BlockConstructor } from '../memory'

/** A block that short lists are cut from. The slots from `top` on are free. */
export interface Slab<T> {
  block: Block<T>
  top: number
  end: number
}

/** All that is particular to one type of unboxed element. */
export interface ElementType<T> {
  readonly Block: BlockConstructor<T>
  /** Bytes for each element. */
  readonly width: number
  readonly encoding: Encoding
  readonly float: boolean
  /** Its elements are bigints. */
  readonly big: boolean
  /** It holds numbers that it cannot give back exactly. */
  readonly rounds: boolean
  readonly zero: T
  readonly backend: Backend<T>
  /** Shared by every list that has not allocated, so it is never handed out. */
  readonly empty: Block<T>
  /** The slabs are behind a function, where a deep freeze of one list cannot reach them. */
  slab(large: boolean): Slab<T>
  holds(value: unknown): boolean
  /** A value that it holds, as it would read back. */
  round(value: T): T
  allocate(length: number): Block<T>
  /** The error for a value that this type does not hold. */
  refusal(value: unknown): Error
  write(block: Block<T>, at: number, value: T): void
  /** Copies values up to the first that this type does not hold, and returns how many it copied. */
  convert(
    values: ArrayLike<unknown>,
    from: number,
    block: Block<T>,
    at: number,
    count: number,
  ): number
  /** The two ranges may overlap if they are of the very same block. */
  copy(source: Block<T>, from: number, target: Block<T>, at: number, count: number): void
  reverse(block: Block<T>, from: number, to: number): void
  /** How many elements at the start of two ranges are `===`. */
  match(block: Block<T>, from: number, other: Block<T>, at: number, count: number): number
  toArray(block: Block<T>, from: number, to: number): T[]
}

export function emptySlabs<T>(block: Block<T>): ElementType<T>['slab'] {
  const small = { block, top: 0, end: 0 }
  const large = { block, top: 0, end: 0 }
  return (isLarge) => (isLarge ? large : small)
}

/**
 * A copy with no enumerable field, for what every store points to. `structuredClone` would fail on
 * its functions.
 */
export function opaque<O extends object>(fields: O, changes?: Partial<O>): O {
  const copy = {}
  for (const name of Object.getOwnPropertyNames(fields) as (keyof O)[])
    Object.defineProperty(copy, name, { value: changes?.[name] ?? fields[name], writable: true })
  return copy as O
}

/** An element type made of these fields. Reactive frameworks leave alone what cannot be extended. */
export function sealType<T>(
  fields: ElementType<T>,
  changes?: Partial<ElementType<T>>,
): ElementType<T> {
  return Object.preventExtensions(opaque(fields, changes))
}

import { selectBackend } from '../backend'
import type { Backend } from '../backend/backend'
import type { Encoding } from '../backend/radix'
import { typescriptBackend } from '../backend/typescript.per-class'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import {
  allocate,
  allocateArray,
  type Block,
  type BlockConstructor,
  LOOP_COPY_UP_TO,
  MAX_RESIZABLE,
} from '../memory'

/** All that is particular to one kind of unboxed element. */
export interface ElementType<T> {
  readonly Block: BlockConstructor<T>
  /** Bytes for each element. */
  readonly width: number
  readonly float: boolean
  readonly zero: T
  readonly backend: Backend<T>
  /** Shared by every list that has not allocated, so it is never handed out. */
  readonly empty: Block<T>
  holds(value: unknown): boolean
  /** The error for a value that this type does not hold. */
  refusal(value: unknown): Error
  /** A value that it holds, as it would read back. */
  round(value: T): T
  allocate(length: number): Block<T>
  /** A new block of the values, or the index of the first one that this type does not hold. */
  convert(values: ArrayLike<unknown>): Block<T> | number
  copy(block: Block<T>, from: number, to: number): Block<T>
  toArray(block: Block<T>, from: number, to: number): T[]
}

export function elementType<T extends number | bigint>(
  Block: BlockConstructor<T>,
  holds: (value: unknown) => boolean,
): ElementType<T> {
  const { name, BYTES_PER_ELEMENT: width } = Block
  const float = name.startsWith('Float')
  const primitive = name.startsWith('Big') ? 'bigint' : 'number'
  const encoding: Encoding = float ? 'float' : name.includes('Uint') ? 'unsigned' : 'signed'
  const backend = selectBackend(typescriptBackend<T>(width, encoding), width)

  function allocateBlock(length: number): Block<T> {
    const block = allocate(Block, length)
    backend.prepare(block)
    return block
  }

  return {
    Block,
    width,
    float,
    zero: new Block(1)[0],
    backend,
    empty: new Block(0),
    holds,
    allocate: allocateBlock,
    refusal: (value) =>
      typeof value === primitive
        ? new IllegalArgumentError(`${name}List cannot hold ${describe(value)}`)
        : wrongType(`a ${primitive} for ${name}List`, value),
    round(value) {
      if (float) return width === 4 ? (Math.fround(value as number) as T) : value
      return value === 0 ? (0 as T) : value
    },
    convert(values) {
      const { length } = values
      const block = allocateBlock(length)
      for (let i = 0; i < length; i++) {
        const value = values[i]
        if (!holds(value)) return i
        block[i] = value as T
      }
      return block
    },
    copy(block, from, to) {
      const copy = allocateBlock(to - from)
      if (to - from > LOOP_COPY_UP_TO) copy.set(block.subarray(from, to))
      else for (let i = from; i < to; i++) copy[i - from] = block[i]
      return copy
    },
    toArray(block, from, to) {
      const length = to - from
      // An allocation of this class's own learns whether to hold integers, doubles or bigints.
      const array = length <= MAX_RESIZABLE ? new Array<T>(length) : allocateArray<T>(length)
      for (let i = 0; i < length; i++) array[i] = block[from + i]
      return array
    },
  }
}

import { withRust } from '../backend/native'
import { typescriptBackend } from '../backend/typescript.per-kind'
import type { Backend } from '../backend/backend'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import { allocate, allocateArray, type BlockConstructor, MAX_RESIZABLE } from '../memory'
import { type ElementType, Slab } from './slots'

/** Up to this many elements, a loop beats the call to `copyWithin`, and to `subarray` and `set`. */
const LOOP_MOVE_UP_TO = 16
const LOOP_COPY_UP_TO = 48

/** `floatSum` is given for the types that hold floats. */
export function elementType<T extends number | bigint>(
  Block: BlockConstructor<T>,
  holds: (value: unknown) => boolean,
  floatSum?: Backend<T>['sum'],
): ElementType<T> {
  const { name, BYTES_PER_ELEMENT: width } = Block
  const float = floatSum !== undefined
  const zero = new Block(1)[0]
  const empty = new Block(0)
  const backend = withRust(typescriptBackend(Block, floatSum), Block)

  function round(value: T): T {
    if (float) return width === 4 ? (Math.fround(value as number) as T) : value
    return value === 0 ? (0 as T) : value
  }

  // Reactive frameworks leave alone what cannot be extended, so they never watch the slabs.
  return Object.preventExtensions<ElementType<T>>({
    Block,
    width,
    float,
    zero,
    backend,
    empty,
    small: new Slab(empty),
    large: new Slab(empty),
    holds,
    round,
    allocate(length) {
      const block = allocate(Block, length)
      backend.prepare(block)
      return block
    },
    refusal: (value) =>
      typeof value === typeof zero
        ? new IllegalArgumentError(`${name}List cannot hold ${describe(value)}`)
        : wrongType(`a ${typeof zero} for ${name}List`, value),
    write(block, at, value) {
      block[at] = value
    },
    find: (block, from, to, value, last) =>
      holds(value) ? backend.find(block, from, to, round(value), last) : -1,
    convert(values, from, block, at, count) {
      let i = 0
      // Before Node 22, V8 checks both arrays again at every turn of a loop.
      for (; !COMPACT && i + 4 <= count; i += 4) {
        const a = values[from + i]
        const b = values[from + i + 1]
        const c = values[from + i + 2]
        const d = values[from + i + 3]
        if (!(holds(a) && holds(b) && holds(c) && holds(d))) break
        block[at + i] = a as T
        block[at + i + 1] = b as T
        block[at + i + 2] = c as T
        block[at + i + 3] = d as T
      }
      for (; i < count; i++) {
        const value = values[from + i]
        if (!holds(value)) return i
        block[at + i] = value as T
      }
      return count
    },
    copy(source, from, target, at, count) {
      const within = source === target
      if (count > (within ? LOOP_MOVE_UP_TO : LOOP_COPY_UP_TO)) {
        if (within) target.copyWithin(at, from, from + count)
        else target.set(source.subarray(from, from + count), at)
        return
      }
      // Two at a time, starting from the end that the other range does not cover.
      const step = at < from ? 1 : -1
      let i = at < from ? 0 : count - 1
      for (let left = count; left > 1; left -= 2, i += 2 * step) {
        target[at + i] = source[from + i]
        target[at + i + step] = source[from + i + step]
      }
      if (count & 1) target[at + i] = source[from + i]
    },
    match(block, from, other, at, count) {
      let i = 0
      while (!COMPACT && i < count && block[from + i] === other[at + i]) i++
      return i
    },
    toArray(block, from, to) {
      const length = to - from
      // An allocation of this type's own learns whether to hold integers, doubles or bigints.
      const array = length <= MAX_RESIZABLE ? new Array<T>(length) : allocateArray<T>(length)
      let i = COMPACT ? length : length & 3
      for (let odd = 0; odd < i; odd++) array[odd] = block[from + odd]
      for (let at = from + i; !COMPACT && i < length; i += 4, at += 4) {
        array[i] = block[at]
        array[i + 1] = block[at + 1]
        array[i + 2] = block[at + 2]
        array[i + 3] = block[at + 3]
      }
      return array
    },
  })
}

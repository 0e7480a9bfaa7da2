import { withRust } from '../backend/native'
import { typescriptBackend } from '../backend/typescript.per-kind'
import type { Format } from '../backend/backend'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import { allocate, allocateArray, LOOP_COPY_UP_TO, MAX_RESIZABLE, part } from '../memory'
import { type ElementType, emptySlabs, sealType } from './element-type'

/** Up to this many elements, a loop beats the call to `copyWithin`. */
const LOOP_MOVE_UP_TO = 16

/** What sets one element type apart. All else follows from this. */
interface Definition<T> extends Format<T> {
  holds(value: unknown): boolean
  /** For floats that are narrower than a number. */
  narrow?(value: T): T
}

export function defineType<T extends number | bigint>(definition: Definition<T>): ElementType<T> {
  const { Block, encoding, holds, narrow } = definition
  const { name, BYTES_PER_ELEMENT: width } = Block
  const float = encoding === 'float'
  const zero = new Block(1)[0]
  const big = typeof zero === 'bigint'
  const empty = new Block(0)
  const backend = withRust(typescriptBackend(definition), Block)

  const isWord = !float && !big
  // An integer then reaches the block with no detour through a double.
  const stored = (value: unknown): T => (isWord ? (value as number) | 0 : value) as T

  return sealType<T>({
    Block,
    width,
    encoding,
    float,
    big,
    rounds: narrow !== undefined,
    zero,
    backend,
    empty,
    slab: emptySlabs(empty),
    holds,
    round: narrow ?? ((value) => (value === 0 && !float ? zero : value)),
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
    // Before Node 22, V8 checks both arrays again at every turn of a loop, so these take four at a
    // time. A counter that starts as a parameter would stay tagged, which the `+` prevents.
    convert(values, start, block, place, count) {
      let from = +start
      let at = +place
      const end = from + count
      for (; from + 4 <= end; from += 4, at += 4) {
        const a = values[from]
        const b = values[from + 1]
        const c = values[from + 2]
        const d = values[from + 3]
        if (!(holds(a) && holds(b) && holds(c) && holds(d))) break
        block[at] = stored(a)
        block[at + 1] = stored(b)
        block[at + 2] = stored(c)
        block[at + 3] = stored(d)
      }
      for (; from < end; from++) {
        const value = values[from]
        if (!holds(value)) break
        block[at++] = stored(value)
      }
      return count - (end - from)
    },
    copy(source, start, target, place, count) {
      let from = +start
      let at = +place
      const within = source === target
      const end = from + count
      if (count > (within ? LOOP_MOVE_UP_TO : LOOP_COPY_UP_TO)) {
        if (within) target.copyWithin(at, from, end)
        else target.set(source.subarray(from, end), at)
      } else if (within && at > from && at < end) {
        for (let i = count - 1; i >= 0; i--) target[at + i] = source[from + i]
      } else {
        for (; from + 4 <= end; from += 4, at += 4) {
          target[at] = source[from]
          target[at + 1] = source[from + 1]
          target[at + 2] = source[from + 2]
          target[at + 3] = source[from + 3]
        }
        while (from < end) target[at++] = source[from++]
      }
    },
    reverse(block, from, to) {
      if (to - from > LOOP_COPY_UP_TO) return void part(block, from, to).reverse()
      for (let i = +from, j = to - 1; i < j; i++, j--) {
        const value = block[i]
        block[i] = block[j]
        block[j] = value
      }
    },
    match(block, start, other, place, count) {
      let from = +start
      let at = +place
      const end = from + count
      for (; from + 4 <= end; from += 4, at += 4) {
        if (block[from] !== other[at] || block[from + 1] !== other[at + 1]) break
        if (block[from + 2] !== other[at + 2] || block[from + 3] !== other[at + 3]) break
      }
      while (from < end && block[from] === other[at++]) from++
      return count - (end - from)
    },
    toArray(block, from, to) {
      const length = to - from
      // An allocation of this type's own learns whether to hold integers, doubles or bigints.
      const array = length <= MAX_RESIZABLE ? new Array<T>(length) : allocateArray<T>(length)
      let i = length & 3
      for (let odd = 0; odd < i; odd++) array[odd] = block[from + odd]
      for (let at = from + i; i < length; i += 4, at += 4) {
        array[i] = block[at]
        array[i + 1] = block[at + 1]
        array[i + 2] = block[at + 2]
        array[i + 3] = block[at + 3]
      }
      return array
    },
  })
}

// A stable radix sort on the 32-bit words of a block: several times faster than
// `TypedArray.prototype.sort`, and one copy serves every element type of 4 or 8 bytes.

import { allocate, type Block } from '../memory'
import type { Encoding } from './backend'

const DIGIT_BITS = 11
const DIGITS = 1 << DIGIT_BITS
const LOW_DIGIT = DIGITS - 1
const SIGN = 1 << 31
/** Which of a 64-bit value's two words is the high one on this CPU. */
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0]

/** Maps the values so that their bits order as unsigned integers, or maps them back. */
function flip(words: Int32Array, stride: number, encoding: Encoding, back: boolean): void {
  if (encoding === 'unsigned') return
  const { length } = words
  const float = encoding === 'float' ? -1 : 0
  const undo = back ? -1 : 0
  const toLow = stride === 1 ? 0 : 1 - 2 * HIGH
  for (let at = (stride - 1) * HIGH; at < length; at += stride) {
    const high = words[at]
    const negative = ((high ^ undo) >> 31) & float
    if (toLow !== 0) words[at + toLow] ^= negative
    words[at] = high ^ (negative | SIGN)
  }
}

/** Turns `starts` into each digit's first position. False if all elements share one digit. */
function countDigits(
  words: Int32Array,
  stride: number,
  word: number,
  shift: number,
  starts: Int32Array,
): boolean {
  const { length } = words
  starts.fill(0)
  for (let at = word; at < length; at += stride) starts[(words[at] >>> shift) & LOW_DIGIT]++
  for (let digit = 0, total = 0; digit < DIGITS; digit++) {
    const count = starts[digit]
    if (count * stride === length) return false
    starts[digit] = total
    total += count
  }
  return true
}

interface Columns {
  words: Int32Array
  indices: Uint32Array | undefined
}

function scatter(
  source: Columns,
  target: Columns,
  stride: number,
  word: number,
  shift: number,
  starts: Int32Array,
): void {
  const { words, indices } = source
  const { words: nextWords, indices: nextIndices } = target
  const { length } = words
  if (stride === 1) {
    for (let at = 0; at < length; at++) {
      const value = words[at]
      nextWords[starts[(value >>> shift) & LOW_DIGIT]++] = value
    }
    return
  }
  for (let at = 0; at < length; at += 2) {
    const first = words[at]
    const second = words[at + 1]
    const place = starts[((word === 0 ? first : second) >>> shift) & LOW_DIGIT]++
    nextWords[2 * place] = first
    nextWords[2 * place + 1] = second
    if (indices !== undefined) nextIndices![place] = indices[at >>> 1]
  }
}

/**
 * Sorts `block`, whose NaNs must be positive, and moves `indices` in step with it if its elements
 * are of 8 bytes.
 * @throws OutOfMemoryError before anything is changed.
 */
export function radixSort(
  block: Block<unknown>,
  width: number,
  encoding: Encoding,
  indices?: Uint32Array,
): void {
  const stride = width >> 2
  const length = block.length * stride
  const home: Columns = { words: new Int32Array(block.buffer, block.byteOffset, length), indices }
  const spare: Columns = {
    words: allocate(Int32Array, length),
    indices: indices && allocate(Uint32Array, block.length),
  }
  const starts = allocate(Int32Array, DIGITS)
  let [source, target] = [home, spare]
  flip(home.words, stride, encoding, false)
  for (const word of stride === 1 ? [0] : [1 - HIGH, HIGH]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (!countDigits(source.words, stride, word, shift, starts)) continue
      scatter(source, target, stride, word, shift, starts)
      ;[source, target] = [target, source]
    }
  }
  if (source === spare) {
    home.words.set(spare.words)
    indices?.set(spare.indices!)
  }
  flip(home.words, stride, encoding, true)
}

/** Gives every NaN a clear sign bit, so that it sorts last. */
export function clearNaNSigns(block: Block<number>): void {
  for (let i = 0; i < block.length; i++) if (block[i] !== block[i]) block[i] = NaN
}

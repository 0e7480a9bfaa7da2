import type { Block } from '../memory'
import type { Encoding } from './radix'

const COLUMNS = 32
const LEAF = 8 * COLUMNS
/** So many 32-bit integers add up exactly in a double. */
const EXACT_RUN = 2 ** 21

/** The function that sums a range of this element type. */
export function summation(
  width: number,
  encoding: Encoding,
): (block: Block<number> & Block<bigint>, from: number, to: number) => number | bigint {
  const columns = new Float64Array(COLUMNS)

  function leaf(x: Block<number>, from: number): number {
    for (let column = 0; column < COLUMNS; column++) {
      const i = from + column
      const upper = x[i] + x[i + 32] + (x[i + 64] + x[i + 96])
      const lower = x[i + 128] + x[i + 160] + (x[i + 192] + x[i + 224])
      columns[column] = upper + lower
    }
    for (let half = COLUMNS >> 1; half > 0; half >>= 1) {
      for (let column = 0; column < half; column++) columns[column] += columns[column + half]
    }
    return columns[0]
  }

  /** Adds in exactly the order of `crate/src/reduce.rs`, so that both backends round alike. */
  function pairwise(x: Block<number>, from: number, to: number): number {
    const count = to - from
    if (count === LEAF) return leaf(x, from)
    if (count === 4) return x[from] + x[from + 1] + (x[from + 2] + x[from + 3])
    if (count < 4) return run(x, from, to)
    const half = count < LEAF ? ((count + 7) >> 3) * 4 : Math.ceil(count / (2 * LEAF)) * LEAF
    return pairwise(x, from, from + half) + pairwise(x, from + half, to)
  }

  function run(x: Block<number>, from: number, to: number): number {
    let total = 0
    for (let i = from; i < to; i++) total += x[i]
    return total
  }

  function integers(x: Block<number>, from: number, to: number): number {
    if (to - from <= EXACT_RUN) return run(x, from, to)
    let total = 0n
    for (let i = from; i < to; i += EXACT_RUN)
      total += BigInt(run(x, i, Math.min(to, i + EXACT_RUN)))
    return Number(total)
  }

  function bigints(x: Block<bigint>, from: number, to: number): bigint {
    let total = 0n
    for (let i = from; i < to; i++) total += x[i]
    return total
  }

  if (encoding === 'float') return (block, from, to) => pairwise(block, from, to) + 0
  return width === 8 ? bigints : integers
}

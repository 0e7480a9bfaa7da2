const COLUMNS = 32
const LEAF = 8 * COLUMNS

/** How many of `count` values go into the first half of their sum. */
export function firstHalf(count: number): number {
  return count < LEAF ? ((count + 7) >> 3) * 4 : Math.ceil(count / (2 * LEAF)) * LEAF
}

/** Adds floats in exactly the order of `crate/src/reduce.rs`, so that both backends round alike. */
export function pairwiseSum(): (values: ArrayLike<number>, from: number, to: number) => number {
  const columns = Array.from({ length: COLUMNS }, () => NaN)

  function leaf(x: ArrayLike<number>, from: number): number {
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

  function few(x: ArrayLike<number>, from: number, to: number): number {
    if (to - from === 4) return x[from] + x[from + 1] + (x[from + 2] + x[from + 3])
    let total = 0
    for (let i = from; i < to; i++) total += x[i]
    return total
  }

  function pairwise(x: ArrayLike<number>, from: number, to: number): number {
    const count = to - from
    if (count === LEAF) return leaf(x, from)
    const half = firstHalf(count)
    if (count <= 8) return few(x, from, Math.min(from + 4, to)) + few(x, from + 4, to)
    return pairwise(x, from, from + half) + pairwise(x, from + half, to)
  }

  // Adding zero turns -0 into 0.
  return (values, from, to) => pairwise(values, from, to) + 0
}

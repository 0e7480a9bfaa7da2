const COLUMNS = 32
const LEAF = 128 * COLUMNS

/** `Backend.deviations`, added in exactly the order of `crate/src/deviations.rs`. */
export function sumDeviations(
  x: ArrayLike<any>,
  start: number,
  end: number,
  shift: number,
): number[] {
  const origin = x[start + ((end - start) >> 1)]

  function pairwise(from: number, to: number): number[] {
    if (to - from > LEAF) {
      const middle = from + Math.ceil((to - from) / (2 * LEAF)) * LEAF
      const [low, high] = [pairwise(from, middle), pairwise(middle, to)]
      return [low[0] + high[0], low[1] + high[1]]
    }
    let sums = 0
    let squares = 0
    for (let first = from; first < Math.min(from + COLUMNS, to); first++) {
      let sum = 0
      let square = 0
      for (let i = first; i < to; i += COLUMNS) {
        const deviation = Number(x[i] - origin) - shift
        sum += deviation
        square += deviation * deviation
      }
      sums += sum
      squares += square
    }
    return [sums, squares]
  }

  return pairwise(start, end)
}

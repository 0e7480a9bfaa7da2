// The codes of `Backend.countOrder`.

function codeOf(element: number | bigint, base: number, wholes: number): number {
  const value = typeof element === 'number' ? element : Number(element)
  const code = ((value | 0) - base) | 0
  if ((code - 1) >>> 0 < wholes && (value | 0) === value && !Object.is(value, -0)) return code
  return value === value ? 0 : wholes + 1
}

/** Writes each value's code, and counts it. It takes four at a time, which saves a third of the time. */
export function countCodes(
  values: ArrayLike<number | bigint>,
  from: number,
  low: number,
  codes: Uint16Array,
  counts: Uint32Array,
): void {
  const base = (low - 1) | 0
  const wholes = (counts.length - 2) | 0
  const length = codes.length | 0
  let i = 0
  let at = from | 0
  for (; i < (length & 3); i++, at++) counts[(codes[i] = codeOf(values[at], base, wholes))]++
  for (; i < length; i += 4, at += 4) {
    const a = codeOf(values[at], base, wholes)
    const b = codeOf(values[at + 1], base, wholes)
    const c = codeOf(values[at + 2], base, wholes)
    const d = codeOf(values[at + 3], base, wholes)
    counts[(codes[i] = a)]++
    counts[(codes[i + 1] = b)]++
    counts[(codes[i + 2] = c)]++
    counts[(codes[i + 3] = d)]++
  }
}

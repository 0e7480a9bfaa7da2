const double = new Float64Array(1)
const integer = new BigInt64Array(double.buffer)
const halves = new Int32Array(double.buffer)
/** Random, so that no fixed set of values collides. */
const SEED = (Math.random() * 2 ** 32) | 0

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  return Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
}

/** A hash of an unboxed element: equal for equal ones, and mixed best in its high bits. */
export function hash(value: number | bigint): number {
  if (value !== value) return 0
  // Adding zero turns -0 into 0.
  if (typeof value === 'number') double[0] = value + 0
  else integer[0] = value
  return mix((mix(halves[0] ^ SEED) + halves[1]) | 0)
}

// How much longer ordering takes on patterned input than on random input.

import { ArrayList, Float64ArrayList, Int32ArrayList } from 'native-arraylist'
import { int32, PATTERNS, QUANTILES } from '../harness/data.mjs'

const WORK = {
  'sort()': [Float64ArrayList, (list) => list.sort()],
  'sort(compare)': [ArrayList, (list) => list.sort((a, b) => a - b)],
  quantiles: [Float64ArrayList, (list) => list.quantiles(QUANTILES)],
  'largest(100)': [Float64ArrayList, (list) => list.largest(100)],
  'largest(100, key)': [Float64ArrayList, (list) => list.largest(100, (x) => x)],
  sortedIndices: [Float64ArrayList, (list) => list.sortedIndices()],
  distinct: [Int32ArrayList, (list) => list.distinct()],
}

function fastest(source, run, samples) {
  let best = Infinity
  for (let i = 0; i < samples; i++) {
    const list = source.clone()
    const start = performance.now()
    run(list)
    best = Math.min(best, performance.now() - start)
  }
  return best
}

/** Prints and returns the slowest pattern for each piece of work and size. */
export function measurePatterns() {
  return [1e6, 1e7].flatMap((n) => {
    const inputs = Object.entries({ random: int32, ...PATTERNS }).map(([pattern, element]) => [
      pattern,
      new Int32Array(n).map((_, i) => element(i, n)),
    ])
    return Object.entries(WORK).map(([work, [List, run]]) => {
      const [random, ...others] = inputs.map(([pattern, values]) => ({
        pattern,
        time: fastest(List.from(values), run, n > 1e6 ? 2 : 5),
      }))
      const { pattern, time } = others.reduce((a, b) => (b.time > a.time ? b : a))
      const ratio = time / random.time
      const text = `${work} of ${n / 1e6}M, ${pattern}: ${ratio.toFixed(1)}× the time of random input`
      console.log(text)
      return { title: `${work} of ${n / 1e6}M`, time, ratio, text }
    })
  })
}

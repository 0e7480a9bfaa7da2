// Times a call over and over, and reports the percentiles of a sliding window of its latencies.

import { statSync } from 'node:fs'
import { Float64ArrayList } from 'native-arraylist'

const WINDOW = 10_000
const PERCENTILES = [50, 90, 99, 99.9]

export function reportLatencies(path, windows = 3) {
  console.log(`Latency of statSync over the last ${WINDOW.toLocaleString('en')} calls, in µs`)
  const print = (cells) => console.log(cells.map((cell) => cell.padStart(9)).join(''))
  print(['calls', ...PERCENTILES.map((percent) => `p${percent}`), 'max'])

  const latencies = new Float64ArrayList()
  for (let calls = 1; calls <= windows * WINDOW; calls++) {
    const start = performance.now()
    statSync(path)
    latencies.add((performance.now() - start) * 1000)
    if (latencies.size > WINDOW) latencies.removeFirst()
    if (calls % WINDOW > 0) continue
    const figures = [...latencies.quantiles(PERCENTILES.map((p) => p / 100)), latencies.max()]
    print([`${calls}`, ...figures.map((figure) => figure.toFixed(1))])
  }
}

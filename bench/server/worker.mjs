// A server that takes the percentiles of its readings and sorts them on each request: worker.mjs NAME.
// It prints, as JSON, a check of its answers and the 99th percentile of the event loop's delay.

import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import * as d3 from 'd3-array'
import { Float64ArrayList } from 'native-arraylist'
import { float64, generate, QUANTILES } from '../harness/data.mjs'

const READINGS = 500_000
const REQUESTS = 30
const PAUSE_MILLISECONDS = 5

/** A sorted copy is there anyway, so the percentiles are read from it. */
const fromSorted = (sorted) => [
  QUANTILES.map((p) => d3.quantileSorted(sorted, p)),
  Array.from(sorted.slice(-10)),
]

const HANDLERS = {
  native(values) {
    const readings = Float64ArrayList.from(values)
    return () => [readings.quantiles(QUANTILES), readings.toSorted().slice(-10)]
  },
  'typed array': (values) => {
    const readings = Float64Array.from(values)
    return () => fromSorted(readings.toSorted())
  },
  Array: (values) => () => fromSorted(values.toSorted((a, b) => a - b)),
}

const answer = HANDLERS[process.argv[2]](generate(READINGS, float64))
const server = createServer((_, response) => response.end(JSON.stringify(answer())))
await once(server.listen(0, '127.0.0.1'), 'listening')

async function request() {
  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response')
  return text(response)
}

const check = await request()
const delay = monitorEventLoopDelay({ resolution: 1 })
delay.enable()
for (let i = 0; i < REQUESTS; i++) {
  await setTimeout(PAUSE_MILLISECONDS)
  await request()
}
server.closeAllConnections()
server.close()
console.log(JSON.stringify({ check, p99: delay.percentile(99) }))

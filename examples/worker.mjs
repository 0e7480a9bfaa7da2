// Hands a list to a worker and takes it back. The elements are never copied.

import { isMainThread, parentPort, Worker } from 'node:worker_threads'
import { Float64ArrayList } from 'native-arraylist'

if (isMainThread) {
  const list = new Float64ArrayList()
  for (let n = 1_000_000; n > 0; n--) list.add(n)

  const worker = new Worker(new URL(import.meta.url))
  const array = list.transfer()
  worker.postMessage(array, [array.buffer])
  console.log(`left here: ${list.size}`)

  worker.once('message', (result) => {
    const sorted = Float64ArrayList.wrap(result)
    console.log(`sorted there: ${sorted.getFirst()} to ${sorted.getLast()}`)
  })
} else {
  parentPort.once('message', (array) => {
    Float64ArrayList.wrap(array).sort()
    parentPort.postMessage(array, [array.buffer])
  })
}

// A worker of bench/threads.mjs. Each message names a way to hand `n` numbers to the main thread.

import { parentPort } from 'node:worker_threads'
import { Float64ArrayList } from 'native-arraylist'
import { SharedArrayList } from 'native-arraylist/concurrent'

const WAYS = {
  shared(n, handle) {
    const list = SharedArrayList.attach(handle)
    for (let i = 0; i < n; i++) list.add(i + 0.5)
    parentPort.postMessage(null)
  },
  messages(n) {
    for (let i = 0; i < n; i++) parentPort.postMessage(i + 0.5)
    parentPort.postMessage(null)
  },
  transfer(n) {
    const list = new Float64ArrayList()
    for (let i = 0; i < n; i++) list.add(i + 0.5)
    const array = list.transfer()
    parentPort.postMessage(array, [array.buffer])
    parentPort.postMessage(null)
  },
}

parentPort.on('message', ({ way, n, handle }) => WAYS[way](n, handle))

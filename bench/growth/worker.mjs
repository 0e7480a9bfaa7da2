// Grows one container to N doubles, then slides it on as a window: worker.mjs CONTAINER N STEPS.
// It prints its figures as JSON, in nanoseconds and bytes, as operations/foreign/vec.rs does.

import { ArrayList, Float64ArrayList } from 'native-arraylist'
import { checksum } from '../harness/data.mjs'

/** Reading the clock costs more than an append, so a pause is the time of this many steps. */
const BATCH = 1000

const [name, ...counts] = process.argv.slice(2)
const [n, steps] = counts.map(Number)

const atTheEnd = (list) => ({
  add: (value) => list.add(value),
  dropOldest: () => list.removeFirst(),
  get: (i) => list.get(i),
})

const atTheFront = (list) => ({
  add: (value) => list.addFirst(value),
  dropOldest: () => list.removeLast(),
  get: (i) => list.get(list.size - 1 - i),
})

/** `shift` would move the whole array at every step, so the old elements leave in bulk. */
function withStartIndex(array) {
  let start = 0
  return {
    add: (value) => array.push(value),
    dropOldest() {
      if (++start < n / 2) return
      array.splice(0, start)
      start = 0
    },
    get: (i) => array[start + i],
  }
}

const { add, dropOldest, get } = {
  Float64ArrayList: () => atTheEnd(new Float64ArrayList()),
  front: () => atTheFront(new Float64ArrayList()),
  ArrayList: () => atTheEnd(new ArrayList()),
  Array: () => withStartIndex([]),
}[name]()

function append(from, to) {
  for (let i = from; i < to; i++) add(i + 0.5)
}

function slide(from, to) {
  for (let i = from; i < to; i++) {
    add(i + 0.5)
    dropOldest()
  }
}

function inBatches(work, from, to) {
  const start = performance.now()
  let before = start
  let longest = 0
  for (let at = from; at < to; at += BATCH) {
    work(at, Math.min(at + BATCH, to))
    const now = performance.now()
    longest = Math.max(longest, now - before)
    before = now
  }
  return { total: (before - start) * 1e6, longest: longest * 1e6 }
}

const bytesBefore = process.memoryUsage.rss()
const { total, longest: pause } = inBatches(append, 0, n)
const peakBytes = process.resourceUsage().maxRSS * 1024 - bytesBefore
const grown = checksum(n, get)
const { longest: windowPause } = inBatches(slide, n, n + steps)
const check = grown + checksum(n, get)
console.log(JSON.stringify({ check, total, pause, peakBytes, windowPause }))

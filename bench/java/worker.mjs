// Reads one stream a few times with one parser, and prints the best time.

import { readFileSync } from 'node:fs'

const PARSERS = {
  readObject: async () => (await import('native-arraylist/java')).readObject,
  'java-deserialization': async () => {
    const { parse } = (await import('java-deserialization')).default
    return (bytes) => parse(bytes)[0].list
  },
}

const READS = 3

const [parser, file, field] = process.argv.slice(2)
const read = await PARSERS[parser]()
const bytes = readFileSync(file)

function readOnce() {
  const start = performance.now()
  const beans = read(bytes)
  const nanoseconds = (performance.now() - start) * 1e6
  let check = 0
  for (const bean of beans) check += bean[field].length
  return { nanoseconds, check }
}

const reads = Array.from({ length: READS }, readOnce)
const best = Math.min(...reads.map(({ nanoseconds }) => nanoseconds))
console.log(JSON.stringify({ first: reads[0].nanoseconds, best, check: reads[0].check }))

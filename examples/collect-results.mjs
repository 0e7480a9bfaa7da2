// Workers take jobs from one shared list, and collect their results in another.

import { once } from 'node:events'
import { isMainThread, Worker, workerData } from 'node:worker_threads'
import { SharedArrayList } from 'native-arraylist/concurrent'

const BATCH = 1000

function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false
  return n > 1
}

if (isMainThread) {
  const jobs = new SharedArrayList(Int32Array)
  const primes = new SharedArrayList(Int32Array)
  for (let from = 0; from < 100_000; from += BATCH) jobs.add(from)

  const options = { workerData: { jobs: jobs.handle, primes: primes.handle } }
  const workers = Array.from({ length: 4 }, () => new Worker(new URL(import.meta.url), options))
  await Promise.all(workers.map((worker) => once(worker, 'exit')))

  primes.sort()
  console.log(`${primes.size} primes, from ${primes.getFirst()} to ${primes.getLast()}`)
} else {
  const jobs = SharedArrayList.attach(workerData.jobs)
  const primes = SharedArrayList.attach(workerData.primes)
  // `poll` is one step, so no two workers get the same job.
  for (let from = jobs.poll(); from !== undefined; from = jobs.poll()) {
    for (let n = from; n < from + BATCH; n++) if (isPrime(n)) primes.add(n)
  }
}

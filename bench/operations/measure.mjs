// Times the contenders of a case against each other, and checks that they agree.

import { NARROW_NUMPY, start } from './contender.mjs'

/** Sums differ in their last bits with the order of addition. */
const agree = (a, b) => Math.abs(a.check - b.check) <= 1e-12 * Math.abs(a.check)

function checkAgreement(title, [first, ...others]) {
  const odd = others.find((other) => !agree(other, first))
  if (odd) throw new Error(`${title}: ${odd.name} got ${odd.check}, ${first.name} ${first.check}`)
}

/**
 * A core of a shared machine halves its speed whenever a neighbour is busy, for tenths of a second
 * at a time. In many short turns, every contender meets the same spells and some quiet moments.
 */
async function takeTurns(running, baseline, { leastTurns, mostTurns, milliseconds }) {
  const tired = ({ turns, spent }) => turns.length >= leastTurns && spent >= milliseconds
  const sides = running.filter(({ name }) => baseline && [baseline, 'native'].includes(name))
  for (let round = 0; round < mostTurns; round++) {
    // More turns are more chances of a quiet one, so the two sides of a ratio stop together.
    if (sides.some(tired)) return
    for (const contender of running.filter((contender) => !tired(contender))) {
      const before = performance.now()
      contender.turns.push(await contender.turn())
      contender.spent += performance.now() - before
    }
  }
}

function summary(n, { turns, peakBytes }) {
  const sorted = turns.toSorted((a, b) => a - b)
  const [best] = sorted
  return { n, nanoseconds: best, spread: sorted[sorted.length >> 1] / best - 1, peakBytes }
}

/** For each contender that can do the work, one result for each size. */
export async function measure(benchmark, effort, onStep) {
  const { title, work, kind, sizes, contenders, baseline } = benchmark
  const results = {}
  for (const n of sizes) {
    const running = []
    try {
      for (const name of contenders.flatMap((each) =>
        each === 'NumPy' ? [each, NARROW_NUMPY] : each,
      )) {
        onStep(`starting ${name}`)
        const contender = await start({ contender: name, work, kind, n })
        if (contender) running.push({ ...contender, name, turns: [], spent: 0 })
      }
      checkAgreement(`${title}, n = ${n}`, running)
      onStep('timing')
      await takeTurns(running, baseline, effort)
    } finally {
      await Promise.all(running.map(({ stop }) => stop()))
    }
    for (const contender of running) (results[contender.name] ??= []).push(summary(n, contender))
  }
  // NumPy is credited with its faster setting.
  const { [NARROW_NUMPY]: narrow, ...rest } = results
  if (narrow?.[0].nanoseconds < rest.NumPy?.[0].nanoseconds) rest.NumPy = narrow
  return rest
}

/** The best time of a job in each of two checkouts, or nothing unless both do it and agree. */
export async function measureInHomes(job, homes, effort) {
  const running = []
  try {
    for (const [at, home] of homes.entries()) {
      // An earlier commit may lack the member.
      const contender = await start({ ...job, home }).catch(() => undefined)
      if (contender)
        running.push({ ...contender, name: ['earlier', 'native'][at], turns: [], spent: 0 })
    }
    if (running.length < 2 || !agree(...running)) return undefined
    await takeTurns(running, 'earlier', effort)
  } finally {
    await Promise.all(running.map(({ stop }) => stop()))
  }
  return running.map(({ turns }) => Math.min(...turns))
}

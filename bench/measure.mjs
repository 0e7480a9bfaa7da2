// Times the contenders of a case against each other, and checks that they agree.

import { NARROW_NUMPY, start } from './contender.mjs'

function checkAgreement(title, [first, ...others]) {
  for (const { name, check } of others) {
    // Sums differ in their last bits with the order of addition.
    if (Math.abs(check - first.check) <= 1e-12 * Math.abs(check)) continue
    throw new Error(`${title}: ${name} got ${check}, ${first.name} ${first.check}`)
  }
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

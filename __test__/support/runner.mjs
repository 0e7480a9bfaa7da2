// Stands in for vitest in scripts/lib/suite.mjs. The first argument is a pattern of titles to skip.

const skip = process.argv[2] && new RegExp(process.argv[2])
const counts = { passed: 0, failed: 0, skipped: 0 }
let prefix = ''

export function describe(name, body) {
  prefix = `${name}: `
  body()
  prefix = ''
}

export function test(name, body) {
  if (skip?.test(prefix + name)) return void counts.skipped++
  try {
    body()
    counts.passed++
  } catch (error) {
    console.log(`FAILED ${prefix}${name}\n${error.stack}`)
    counts.failed++
    process.exitCode = 1
  }
}

setTimeout(() =>
  console.log(
    Object.entries(counts)
      .map(([outcome, count]) => `${count} ${outcome}`)
      .join(', '),
  ),
)

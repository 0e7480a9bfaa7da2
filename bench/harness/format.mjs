const digits = (value) => Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en')

export function time(nanoseconds) {
  const [unit, size] = [
    ['s', 1e9],
    ['ms', 1e6],
    ['µs', 1e3],
  ].find(([, least]) => nanoseconds >= least) ?? ['ns', 1]
  return `${digits(nanoseconds / size)} ${unit}`
}

export const times = (ratio) => `${digits(ratio)}×`
export const timeWithSpread = ({ nanoseconds, spread }) =>
  `${time(nanoseconds)} +${Math.round(spread * 100)}%`
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`

/** How many times faster `contender` is than `baseline`, if both ran. */
export function speedup(results, contender, baseline) {
  if (!results[contender] || !results[baseline]) return undefined
  return results[baseline][0].nanoseconds / results[contender][0].nanoseconds
}

/** One line of progress, rewritten in place on a terminal, and left out elsewhere. An empty text clears it. */
export function progress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

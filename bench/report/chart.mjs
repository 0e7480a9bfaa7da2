import { times } from '../harness/format.mjs'

const [WIDTH, LABELS, ROW, TOP] = [820, 270, 44, 78]
const SERIES = [
  { label: 'Rust backend', colour: '#c2410c' },
  { label: 'TypeScript backend', colour: '#2563eb' },
]
const TICKS = [0.0625, 0.25, 1, 4, 16, 64, 256]

function x(ratio) {
  const share = Math.log(ratio / TICKS[0]) / Math.log(TICKS.at(-1) / TICKS[0])
  return Math.round(LABELS + 30 + share * (WIDTH - LABELS - 130))
}
const text = (left, top, content, attributes = '') =>
  `<text x="${left}" y="${top}" ${attributes}>${content}</text>`

function bar(ratio, top, colour) {
  const [from, to] = [x(1), x(ratio)].sort((a, b) => a - b)
  const label =
    ratio < 1
      ? text(from - 5, top + 11, times(ratio), 'text-anchor="end"')
      : text(to + 5, top + 11, times(ratio))
  return `<rect x="${from}" y="${top}" width="${Math.max(to - from, 1)}" height="14" fill="${colour}"/>${label}`
}

/** An SVG of each backend's speed relative to `Array`, for rows of `[title, note, speeds]`. */
export function chart(rows) {
  const height = TOP + rows.length * ROW + 12
  const parts = [
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    text(
      16,
      28,
      'Speed relative to Array (log scale; right is faster)',
      'font-size="15" font-weight="bold"',
    ),
    ...SERIES.map(
      ({ label, colour }, at) =>
        `<rect x="${520 + at * 130}" y="17" width="12" height="12" fill="${colour}"/>${text(537 + at * 130, 28, label)}`,
    ),
    ...TICKS.map(
      (tick) =>
        `<path d="M${x(tick)} ${TOP - 10}V${height - 12}" stroke="${tick === 1 ? '#374151' : '#e5e7eb'}"/>${text(x(tick), TOP - 16, tick < 1 ? `1/${1 / tick}×` : `${tick}×`, 'text-anchor="middle" fill="#6b7280"')}`,
    ),
    ...rows.flatMap(([title, note, speeds], row) => [
      text(16, TOP + row * ROW + 12, title, 'font-size="13"'),
      text(16, TOP + row * ROW + 27, note, 'font-size="11" fill="#6b7280"'),
      ...speeds.map((speed, at) => bar(speed, TOP + row * ROW + at * 16, SERIES[at].colour)),
    ]),
  ]
  const attributes = `viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#111827"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>\n${parts.join('\n')}\n</svg>\n`
}

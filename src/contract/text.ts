// Lists as text: `join`, `toString` and the console.

import { inOrder, type Range } from '../stores/range'
import { toArray } from '../stores/runs'
import { recheck } from './host'

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

export interface InspectOptions {
  depth?: number | null
  maxArrayLength?: number | null
  stylize(text: string, style: string): string
}
export type Inspect = (value: unknown, options: object) => string

/** Elements joined at a time, so that no array as long as the list is needed. */
const CHUNK = 8192
/** The lists being printed, to notice one that contains itself. */
const printing = new Set<Range<unknown>>()

function guarded(range: Range<unknown>, forCycle: string, print: () => string): string {
  if (range.store.packing !== undefined) return print()
  if (printing.has(range)) return forCycle
  printing.add(range)
  try {
    return print()
  } finally {
    printing.delete(range)
  }
}

function joinChunks(
  range: Range<unknown>,
  separator: string,
  show?: (value: unknown) => string,
): string {
  const { store, size } = range
  const { modCount } = store
  let text = ''
  for (let from = 0; from < size; from += CHUNK) {
    const chunk = toArray(inOrder(range, from, Math.min(size, from + CHUNK)))
    text += (from > 0 ? separator : '') + (show ? chunk.map(show) : chunk).join(separator)
    recheck(store, modCount)
  }
  return text
}

export function join(range: Range<unknown>, separator: string): string {
  return guarded(range, '', () => joinChunks(range, separator))
}

export function toString(range: Range<unknown>): string {
  return guarded(range, '(this Collection)', () => `[${joinChunks(range, ', ', String)}]`)
}

export function inspect(
  range: Range<unknown>,
  name: string,
  depth: number | null,
  options: InspectOptions,
  show: Inspect,
): string {
  try {
    range.check()
  } catch (error) {
    // Logging a stale view should say so, not throw.
    return `${name} <${(error as Error).message}>`
  }
  if (depth !== null && depth < 0) return options.stylize(`[${name}]`, 'special')
  return guarded(range, options.stylize('[Circular]', 'special'), () => {
    // One more than is shown, because Node looks at it when it aligns numbers.
    const needed = Math.min(range.size, Math.max(options.maxArrayLength ?? Infinity, 0) + 1)
    const items = toArray(inOrder(range, 0, needed))
    // A far index makes the array sparse, so its length costs no memory.
    if (needed < range.size) items[range.size - 1] = undefined
    return `${name}(${range.size}) ${show(items, { ...options, depth })}`
  })
}

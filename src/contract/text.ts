// Lists as text: `join`, `toString` and the console.

import { toArray } from '../stores/slices'
import type { Store } from '../stores/store'

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

export interface InspectOptions {
  depth?: number | null
  maxArrayLength?: number | null
  stylize(text: string, style: string): string
}
export type Inspect = (value: unknown, options: object) => string

/** As much of a store as a heap has too. */
type Printable = Pick<
  Store<unknown>,
  'size' | 'modCount' | 'slice' | 'check' | 'checkUnchanged'
> & { type?: unknown }

/** Elements joined at a time, so that no array as long as the list is needed. */
const CHUNK = 8192
/** The lists being printed, to notice one that contains itself. */
const printing = new Set<Printable>()

function guarded(store: Printable, forCycle: string, print: () => string): string {
  if (store.type !== undefined) return print()
  if (printing.has(store)) return forCycle
  printing.add(store)
  try {
    return print()
  } finally {
    printing.delete(store)
  }
}

function joinChunks(
  store: Printable,
  separator: string,
  show?: (value: unknown) => string,
): string {
  const { size, modCount } = store
  let text = ''
  for (let from = 0; from < size; from += CHUNK) {
    const chunk = toArray(store.slice(from, Math.min(size, from + CHUNK)))
    text += (from > 0 ? separator : '') + (show ? chunk.map(show) : chunk).join(separator)
    store.checkUnchanged(modCount)
  }
  return text
}

export function join(store: Printable, separator: string): string {
  return guarded(store, '', () => joinChunks(store, separator))
}

export function toString(store: Printable): string {
  return guarded(store, '(this Collection)', () => `[${joinChunks(store, ', ', String)}]`)
}

export function nameOf(list: object, { rootList }: Store<unknown>): string {
  return rootList ? `${rootList.constructor.name} view` : list.constructor.name
}

export function inspect(
  store: Printable,
  name: string,
  depth: number | null,
  options: InspectOptions,
  show: Inspect,
): string {
  try {
    store.check()
  } catch (error) {
    // Logging a stale view should say so, not throw.
    return `${name} <${(error as Error).message}>`
  }
  if (depth !== null && depth < 0) return options.stylize(`[${name}]`, 'special')
  return guarded(store, options.stylize('[Circular]', 'special'), () => {
    // One more than is shown, because Node looks at it when it aligns numbers.
    const needed = Math.min(store.size, Math.max(options.maxArrayLength ?? Infinity, 0) + 1)
    const items = toArray(store.slice(0, needed))
    // A far index makes the array sparse, so its length costs no memory.
    if (needed < store.size) items[store.size - 1] = undefined
    return `${name}(${store.size}) ${show(items, { ...options, depth })}`
  })
}

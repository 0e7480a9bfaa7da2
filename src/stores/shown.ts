// What deep comparisons and deep copies see of a list: its elements, and not its capacity, its
// `modCount` or the slab that it shares.
//
// Those tools see own enumerable properties alone, and an own accessor would double the cost of
// making a list. But each asks an object for its `Symbol.toStringTag` before it lists the keys. So
// a range turns its fields into an `elements` accessor only when it is first asked.

import { clampReferences, part } from '../memory'
import { inOrder, Part, Range, STORE, Whole } from './range'
import { toArray } from './runs'
import { isPacked, runOf } from './slots'
import type { Store } from './store'

/** A deep copy assigns this last, and so gets its state back. */
const SOURCE: unique symbol = Symbol('source')

interface Copy {
  elements?: unknown[]
}

/** A view's state, as an empty iterable with no string keys, which Vitest's `toEqual` passes over. */
class Origin {
  declare [SOURCE]: [Part<unknown>['root'], Part<unknown>['window'], number, boolean, number]

  constructor({ root, window, step, readonly, store }: Part<unknown>) {
    this[SOURCE] = [root, window, step, readonly, store.modCount]
  }

  *[Symbol.iterator](): Generator<never> {}
}

function elements(this: Range<unknown>): unknown {
  try {
    this.check()
    const { size } = this
    const run = inOrder(this, 0, size)
    return isPacked(run) && size > clampReferences(size)
      ? part(run.data, run.from, run.to)
      : toArray(run)
  } catch (error) {
    return (error as Error).message
  }
}

function source(this: Range<unknown>): unknown {
  return this.root ? new Origin(this as Part<unknown>) : this.store.traits.create
}

function restore(this: Range<unknown> & Copy, from: Origin | (() => Store<unknown>)): void {
  let state
  if (typeof from === 'function') {
    state = new Whole(from())
    state[STORE].replaceWith(runOf(this.elements!))
  } else {
    const [root, window, step, readonly, modCount] = from[SOURCE]
    const { store } = (root as { $$range: Range<unknown> }).$$range
    store.modCount = modCount
    // The root may have shrunk while it was being copied, as when another thread shares it.
    for (let outer = window; outer; outer = outer.parent)
      if (outer.offset + outer.size > store.size) window!.modCount = modCount - 1
    state = new Part(store, root, window, step, readonly)
  }
  delete this.elements
  Object.assign(this, state)
}

let unshown = 0

function show(this: Range<unknown>): string | undefined {
  if (!Object.hasOwn(this, STORE) || Object.hasOwn(this, SOURCE)) return undefined
  // A frozen range cannot change, so it differs from every other instead.
  if (!Object.isExtensible(this)) return `Range ${unshown++}`
  for (const key of Reflect.ownKeys(this)) Object.defineProperty(this, key, { enumerable: false })
  Object.defineProperties(this, {
    elements: { get: elements, enumerable: true, configurable: true },
    [SOURCE]: { get: source, enumerable: true, configurable: true },
  })
  return undefined
}

/** Called once, before any range is made. */
export function showElements(): void {
  Object.defineProperties(Range.prototype, {
    [Symbol.toStringTag]: { get: show },
    [SOURCE]: { set: restore },
  })
}

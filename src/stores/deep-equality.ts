// All that deep comparisons and deep copies need. They see a list's elements, and not its capacity,
// its `modCount` or the slab that it shares.
//
// Those tools see own enumerable properties alone, and an own accessor would double the cost of
// making a list. But each asks an object for its `Symbol.toStringTag` before it lists the keys. So
// a store hides its fields behind an `elements` accessor only when it is first asked.

import { clampReferences, part } from '../memory'
import { isUnboxed, sliceOf, toArray } from './slices'
import { keepBox, type RootStore, Store, type Traits } from './store'
import { type Bounds, ViewStore } from './view-store'

/** A deep copy assigns this last, and so gets its state back. */
const SOURCE: unique symbol = Symbol('source')

/** A view's state, as an empty iterable with no string keys, which Vitest's `toEqual` passes over. */
class Source {
  declare [SOURCE]: [list: object, Bounds | undefined, step: number, boolean, modCount: number]

  constructor({ rootList, bounds, step, readonly, modCount }: ViewStore<unknown>) {
    this[SOURCE] = [rootList, bounds, step, readonly, modCount]
  }

  *[Symbol.iterator](): Generator<never> {}
}

function elements(this: Store<unknown>): unknown {
  try {
    this.check()
    const { size } = this
    const slice = this.slice(0, size)
    return isUnboxed(slice) && size > clampReferences(size)
      ? part(slice.data, slice.from, slice.to)
      : toArray(slice)
  } catch (error) {
    return (error as Error).message
  }
}

/** A copy must keep the box and a comparison must not see it, so it passes from `source` to `restore` here. */
let boxInTransit: string | undefined

function source(this: Store<unknown>): unknown {
  boxInTransit = this.traits.box
  return this instanceof ViewStore ? new Source(this) : this.traits.original
}

function copyOfView([list, bounds, step, readonly, modCount]: Source[typeof SOURCE]): object {
  const root = (list as { $$store: RootStore<unknown> }).$$store
  root.modCount = modCount
  // The root may have shrunk while it was being copied, as when another thread shares it.
  for (let outer = bounds; outer; outer = outer.parent)
    if (outer.offset + outer.size > root.size) bounds!.modCount = modCount - 1
  return new ViewStore(root, list, bounds, step, readonly)
}

function restore(this: { elements?: unknown[] }, from: Source | (() => Traits<unknown>)): void {
  let state
  if (typeof from === 'function') {
    state = new (this.constructor as new (traits: Traits<unknown>) => RootStore<unknown>)(from())
    state.assign(sliceOf(this.elements!))
    keepBox(state, boxInTransit)
  } else state = copyOfView(from[SOURCE])
  delete this.elements
  Object.assign(this, state)
}

let frozenCount = 0

function showOnlyElements(this: Store<unknown>): string | undefined {
  const isStore = Object.hasOwn(this, 'traits') || Object.hasOwn(this, 'root')
  if (!isStore || Object.hasOwn(this, SOURCE)) return undefined
  // A frozen store cannot hide its fields, so it differs from every other instead.
  if (!Object.isExtensible(this)) return `Store ${frozenCount++}`
  for (const key of Reflect.ownKeys(this)) Object.defineProperty(this, key, { enumerable: false })
  Object.defineProperties(this, {
    elements: { get: elements, enumerable: true, configurable: true },
    [SOURCE]: { get: source, enumerable: true, configurable: true },
  })
  return undefined
}

export function supportDeepEquality(): void {
  Object.defineProperties(Store.prototype, {
    [Symbol.toStringTag]: { get: showOnlyElements },
    [SOURCE]: { set: restore },
  })
}

// All that deep comparisons and deep copies need. They see a list's elements, and not its capacity,
// its `modCount` or the slab that it shares.
//
// Those tools see own enumerable properties alone, and an own accessor would double the cost of
// making a list. But each asks an object for its `Symbol.toStringTag` before it lists the keys. So
// a store hides its fields behind an `elements` accessor only when it is first asked.

import { clampReferences, part } from '../memory'
import { isUnboxed, sliceOf, toArray } from './slices'
import { inheritTag, RootStore, type Store, type Traits } from './store'
import { type Bounds, ViewStore } from './view-store'

/** A deep copy assigns this last, and so gets its state back. */
const SOURCE: unique symbol = Symbol('source')

interface Appearance<S> {
  elements(state: S): unknown
  /** What a copy needs beside the elements. Two that are equal must have it in common. */
  source?(state: S): unknown
  /** The state for a deep copy, which so far has its class and its elements. */
  restore(copy: { elements: unknown[] }, source: any, original: S): object
}

/** A copy reads `SOURCE` and at once assigns it. This is how it learns what a comparison must not see. */
let lastRead: WeakRef<any>
let frozenCount = 0

/** Makes the objects of that prototype, which all have that field, show only their elements. */
export function showElements<S extends object>(
  prototype: S,
  field: keyof S,
  appearance: Appearance<S>,
): void {
  function elements(this: S): unknown {
    try {
      return appearance.elements(this)
    } catch (error) {
      return (error as Error).message
    }
  }

  function source(this: S): unknown {
    lastRead = new WeakRef(this)
    return appearance.source?.(this)
  }

  function restore(this: { elements: unknown[] }, from: unknown): void {
    const state = appearance.restore(this, from, lastRead.deref())
    Reflect.deleteProperty(this, 'elements')
    Object.assign(this, state)
  }

  function hideFields(this: S): string | undefined {
    if (!Object.hasOwn(this, field) || Object.hasOwn(this, SOURCE)) return undefined
    // A frozen store cannot hide its fields, so it differs from every other instead.
    if (!Object.isExtensible(this)) return `Store ${frozenCount++}`
    for (const key of Reflect.ownKeys(this)) Object.defineProperty(this, key, { enumerable: false })
    Object.defineProperties(this, {
      elements: { get: elements, enumerable: true, configurable: true },
      [SOURCE]: { get: source, enumerable: true, configurable: true },
    })
    return undefined
  }

  Object.defineProperties(prototype, {
    [Symbol.toStringTag]: { get: hideFields },
    [SOURCE]: { set: restore },
  })
}

/** A view's state, as an empty iterable with no string keys, which Vitest's `toEqual` passes over. */
class ViewSource {
  declare [SOURCE]: [list: object, Bounds | undefined, step: number, boolean, modCount: number]

  constructor({ rootList, bounds, step, readonly, modCount }: ViewStore<unknown>) {
    this[SOURCE] = [rootList, bounds, step, readonly, modCount]
  }

  *[Symbol.iterator](): Generator<never> {}
}

function elementsOf(store: Store<unknown>): unknown {
  store.check()
  const { size } = store
  const slice = store.slice(0, size)
  return isUnboxed(slice) && size > clampReferences(size)
    ? part(slice.data, slice.from, slice.to)
    : toArray(slice)
}

export function supportDeepEquality(): void {
  showElements<RootStore<unknown>>(RootStore.prototype, 'traits', {
    elements: elementsOf,
    source: (store) => store.traits.original,
    restore(copy, traits: () => Traits<unknown>, original) {
      const store = new (copy.constructor as new (traits: object) => RootStore<unknown>)(traits())
      store.assign(sliceOf(copy.elements))
      if (original?.traits) inheritTag(store, original)
      return store
    },
  })
  showElements<ViewStore<unknown>>(ViewStore.prototype, 'root', {
    elements: elementsOf,
    source: (store) => new ViewSource(store),
    restore(_, { [SOURCE]: [list, bounds, step, readonly, modCount] }: ViewSource) {
      const root = (list as { $$store: RootStore<unknown> }).$$store
      root.modCount = modCount
      // The root may have shrunk while it was being copied, as when another thread shares it.
      for (let outer = bounds; outer; outer = outer.parent)
        if (outer.offset + outer.size > root.size) bounds!.modCount = modCount - 1
      return new ViewStore(root, list, bounds, step, readonly)
    },
  })
}

import { checkUnchanged, type Store } from '../stores/store'
import type { Iteration } from './list'

/** Gives a prototype of iterators the engine's helpers, such as `take` and `toArray`. */
export function inheritIteratorHelpers(prototype: object): object {
  const arrayIterator = Object.getPrototypeOf([][Symbol.iterator]())
  return Object.setPrototypeOf(prototype, Object.getPrototypeOf(arrayIterator))
}

class StoreIterator<T, R> {
  /** `undefined` once it has finished. */
  #store: Store<T> | undefined
  #index = 0
  readonly #modCount: number
  readonly #item: (store: Store<T>, index: number) => R

  constructor(store: Store<T>, item: (store: Store<T>, index: number) => R) {
    this.#store = store.fork()
    this.#modCount = store.modCount
    this.#item = item
  }

  next(): IteratorResult<R, undefined> {
    const store = this.#store
    let value: R | undefined
    if (store !== undefined) {
      checkUnchanged(store, this.#modCount)
      if (this.#index < store.size) value = this.#item(store, this.#index++)
      else this.#store = undefined
    }
    // A single object literal, so that the optimiser can remove it.
    return { value, done: this.#store === undefined } as IteratorResult<R, undefined>
  }
}
inheritIteratorHelpers(StoreIterator.prototype)

/** A fail-fast iterator of `item` at each index. */
export function iterate<T, R>(
  store: Store<T>,
  item: (store: Store<T>, index: number) => R,
): Iteration<R> {
  return new StoreIterator(store, item) as Iterator<R> as Iteration<R>
}

export const valueAt = <T>(store: Store<T>, index: number): T => store.get(index)
export const keyAt = (_: Store<unknown>, index: number): number => index
export const entryAt = <T>(store: Store<T>, index: number): [number, T] => [index, store.get(index)]

import type { Iteration } from '../types'
import { EngineIterator } from './engine-iterator'

/** Gives the indices of another iterator's values, or both. */
export type IndexedClass = new <R>(values: Iteration<unknown>, withValues: boolean) => Iteration<R>

export function indexedClass(): IndexedClass {
  return class Indexed extends EngineIterator {
    index = 0

    constructor(
      readonly values: Iteration<unknown>,
      readonly withValues: boolean,
    ) {
      super()
    }

    next(): IteratorResult<unknown, undefined> {
      const { value, done } = this.values.next()
      const index = this.index++
      const item = done ? undefined : this.withValues ? [index, value] : index
      return { value: item, done } as IteratorResult<unknown, undefined>
    }
  } as unknown as IndexedClass
}

import type { Iteration } from '../types'

/** Gives its subclasses the engine's iterator helpers, such as `take` and `toArray`. */
export abstract class EngineIterator {}
Object.setPrototypeOf(
  EngineIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())),
)

/** The indices of another iterator's values, or both. */
class IndexIterator<T> extends EngineIterator {
  index = 0

  constructor(
    readonly values: Iteration<T>,
    readonly withValues: boolean,
  ) {
    super()
  }

  next(): IteratorResult<number | [number, T], undefined> {
    const { value, done } = this.values.next()
    const index = this.index++
    const item = done ? undefined : this.withValues ? [index, value] : index
    return { value: item, done } as IteratorResult<number | [number, T], undefined>
  }
}

export function indexed<R>(values: Iteration<unknown>, withValues: boolean): Iteration<R> {
  return new IndexIterator(values, withValues) as unknown as Iteration<R>
}

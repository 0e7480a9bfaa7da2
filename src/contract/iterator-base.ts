import type { Iteration } from '../types'
import { INSPECT } from './text'

/** An iterator or cursor holds a store, of which printing it must show nothing. */
function hideState(prototype: object, name: string): void {
  const method = (value: unknown): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  })
  Object.defineProperties(prototype, {
    toJSON: method(() => ({})),
    [INSPECT]: method(() => `${name} {}`),
  })
}

export abstract class CursorBase {}
hideState(CursorBase.prototype, 'Cursor')

/** Its subclasses have the engine's iterator helpers, such as `take` and `toArray`. */
export interface IteratorBase<T> extends Iteration<T> {}
export abstract class IteratorBase<T> {
  abstract next(): IteratorResult<T, undefined>
}
hideState(IteratorBase.prototype, 'Iterator')
Object.setPrototypeOf(
  IteratorBase.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())),
)

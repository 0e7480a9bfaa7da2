// An `ArrayList` gains a hidden property when it first moves into a block. That changes its shape,
// so V8 compiles each caller for the kind of list that it meets; code that is ready for both kinds
// boxes every double. The mark is only a hint: a list that cannot be extended goes without it, and
// so does a deep copy.

export const WAS_PACKED: unique symbol = Symbol('was packed')

/** A getter, because V8 folds its result to a constant and would not fold a field's. */
const MARKED = { get: (): boolean => true, configurable: true }

export function markPacked(list: object): void {
  Reflect.defineProperty(list, WAS_PACKED, MARKED)
}

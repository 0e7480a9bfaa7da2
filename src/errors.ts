/** An index outside the list, or one that is not an integer. */
export class IndexOutOfBoundsError extends RangeError {}
/** A bad capacity, count, range, quantile or edge, or a number that an integer list cannot hold. */
export class IllegalArgumentError extends RangeError {}
/** The list is at its size limit, or memory could not be allocated. The list is unchanged. */
export class OutOfMemoryError extends RangeError {}
/** The list changed structurally under an iterator, a cursor, a sublist or a callback. */
export class ConcurrentModificationError extends Error {}
/** The list is empty, or a cursor is at its end. */
export class NoSuchElementError extends Error {}
/** `pop` or `peek` was called on an empty `Stack`. */
export class EmptyStackError extends Error {}
/**
 * A cursor has no current element, the list's memory was detached from outside, or a shared list's
 * lock cannot be taken.
 */
export class IllegalStateError extends Error {}
/**
 * A write through `asReadonly()` or a `CopyOnWriteArrayList`'s cursor, or a use of shared memory
 * where it is not allowed.
 */
export class UnsupportedOperationError extends TypeError {}
/** A value or a stream that `native-arraylist/java` cannot convert. */
export class SerializationError extends Error {}

// Named by key, because a minifier renames classes.
for (const [name, { prototype }] of Object.entries({
  IndexOutOfBoundsError,
  IllegalArgumentError,
  OutOfMemoryError,
  ConcurrentModificationError,
  NoSuchElementError,
  EmptyStackError,
  IllegalStateError,
  UnsupportedOperationError,
  SerializationError,
})) {
  Object.defineProperty(prototype, 'name', { value: name, writable: true, configurable: true })
}

/** A value as it should read in a message. Never converts an object, which could throw. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
    case 'bigint':
      return `${value}n`
    case 'function':
      return 'a function'
    case 'object':
      if (value === null) return 'null'
      return `an instance of ${Object.getPrototypeOf(value)?.constructor?.name || 'Object'}`
    default:
      return Object.is(value, -0) ? '-0' : String(value)
  }
}

export function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`Expected ${expected}, got ${describe(value)}`)
}

import type { ArrayStore } from './array-store'

/**
 * What access to blocks and to engine arrays have in common. Either gives right results on an
 * `ArrayList` that has moved to the other sort of array, and is then only slower.
 */
export abstract class ArrayAccess<T> {
  seek(_: ArrayStore<T>, index: number): number {
    return index
  }

  seekSlot(store: ArrayStore<T>, index: number): number {
    return (store.head + index) | 0
  }

  resume(): void {}

  // Here and in the subclasses, `| 0` spares V8 an overflow check.
  advance(index: number, step: number): number {
    return (index + step) | 0
  }

  appendUnboxed(_store: ArrayStore<T>, _value: T): boolean {
    return false
  }

  appendReference(_store: ArrayStore<T>, _value: T): boolean {
    return false
  }
}

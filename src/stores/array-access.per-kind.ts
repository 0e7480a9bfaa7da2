import type { Access } from './access'
import type { ArrayStore } from './array-store'
import { BORROWED } from './slots'
import { touch } from './store'

/**
 * Access to blocks whose elements pass `holds`, or with no argument to engine arrays. Either gives
 * right results on an `ArrayList` that has moved to the other, and is then only slower.
 */
export function arrayAccess<T>(holds?: (value: unknown) => boolean): Access<T, number> {
  // V8 folds a captured constant, unless it is `undefined`.
  const references = holds === undefined

  return new (class implements Access<T, number> {
    seek(_: ArrayStore<T>, index: number): number {
      return index
    }

    resume(): void {}

    // Here and below, `| 0` spares V8 an overflow check.
    advance(index: number, step: number): number {
      return (index + step) | 0
    }

    read(store: ArrayStore<T>, index: number): T {
      const value = store.data[(store.head + index) | 0]
      // A block gives `undefined` if it is detached, or if the sum has wrapped.
      return references || value !== undefined ? value : store.get(index)
    }

    write(store: ArrayStore<T>, index: number, value: T): boolean {
      const fits = references ? store.packing === undefined : holds!(value)
      if (fits) store.data[store.head + index] = value
      else store.set(index, value)
      return fits
    }

    swap(store: ArrayStore<T>, i: number, j: number): void {
      const { data, head } = store
      const value = data[head + i]
      if (!references && value === undefined) store.check()
      data[head + i] = data[head + j]
      data[head + j] = value
    }

    wrote(store: ArrayStore<T>): void {
      if (!references) touch(store)
    }

    tryAppend(store: ArrayStore<T>, value: T): boolean {
      const { data, size } = store
      const at = store.head + size
      // Unlike `end`, the length of a detached block is 0.
      if (size >= store.capacity || at >= store.end) return false
      if (references ? store.packing !== undefined : !holds!(value) || at >= data.length)
        return false
      data[at] = value
      store.size = (size + 1) | 0
      store.modCount = (store.modCount + 1) | 0
      return true
    }

    drop(store: ArrayStore<T>, first: boolean): void {
      const { head, size } = store
      const index = first ? 0 : size - 1
      if (store.access === BORROWED) return store.removeRange(index, index + 1)
      if (store.packing === undefined) store.data[head + index] = undefined as T
      if (first) store.head = head + 1
      store.size = (size - 1) | 0
      store.modCount = (store.modCount + 1) | 0
    }
  })()
}

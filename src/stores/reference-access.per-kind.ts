import type { Access } from './access'
import { ArrayAccess } from './array-access'
import type { ArrayStore } from './array-store'

export function referenceAccess<T>(): Access<T, number> {
  return new (class extends ArrayAccess<T> implements Access<T, number> {
    read(store: ArrayStore<T>, index: number): T {
      return store.data[(store.head + index) | 0]
    }

    reread(store: ArrayStore<T>, slot: number, data: T[], head: number): T {
      // Only a structural change replaces an engine array, but this may be an unmarked list's block.
      return store.data === data ? data[slot] : store.get(slot - head)
    }

    write(store: ArrayStore<T>, index: number, value: T): boolean {
      const fits = store.packing === undefined
      if (fits) store.data[(store.head + index) | 0] = value
      else store.set(index, value)
      return fits
    }

    swap({ data, head }: ArrayStore<T>, i: number, j: number): void {
      const value = data[head + i]
      data[head + i] = data[head + j]
      data[head + j] = value
    }

    wrote(): void {}

    override appendReference(store: ArrayStore<T>, value: T): boolean {
      const { size } = store
      const at = (store.head + size) | 0
      if (store.packing !== undefined || size >= store.capacity || at >= store.end) return false
      store.data[at] = value
      store.resized(1)
      return true
    }

    drop(store: ArrayStore<T>, first: boolean): void {
      const { head, size } = store
      store.resized(-1)
      if (first) store.head = head + 1
      // Last, so that a reactive effect that runs between the steps never reads the empty slot.
      if (store.packing === undefined) store.data[first ? head : head + size - 1] = undefined as T
    }
  })()
}

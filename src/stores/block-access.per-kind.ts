import type { Block } from '../memory'
import type { Access } from './access'
import { ArrayAccess } from './array-access'
import type { ArrayStore } from './array-store'
import { BORROWED, type ElementType } from './slots'
import { touch } from './store'

export function blockAccess<T>({ holds, stored }: ElementType<T>): Access<T, number> {
  // Apart from `read`, so that each is small enough for V8's middle tier to inline at any depth.
  const slot = (store: ArrayStore<T>, index: number): T => store.data[(store.head + index) | 0]

  return new (class extends ArrayAccess<T> implements Access<T, number> {
    read(store: ArrayStore<T>, index: number): T {
      const value = slot(store, index)
      // A block gives `undefined` if it is detached, or if the sum has wrapped.
      return value ?? store.get(index)
    }

    reread(store: ArrayStore<T>, at: number, data: Block<T>, head: number): T {
      const value = data[at]
      // `view` and `set` can replace a block, although they are not structural.
      return store.data === data && value !== undefined ? value : store.get((at - head) | 0)
    }

    write(store: ArrayStore<T>, index: number, value: T): boolean {
      if (holds(value)) {
        // No `| 0` in a write: the slack in front of the longest lists takes the sum past 2³¹.
        store.data[store.head + index] = stored(value)
        return true
      }
      store.set(index, value)
      return false
    }

    swap(store: ArrayStore<T>, i: number, j: number): void {
      const { data, head } = store
      const value = data[head + i]
      if (value === undefined) store.check()
      data[head + i] = data[head + j]
      data[head + j] = value
    }

    wrote(store: ArrayStore<T>): void {
      touch(store)
    }

    override appendUnboxed(store: ArrayStore<T>, value: T): boolean {
      const { data, size } = store
      const at = store.head + size
      // Unlike `end`, the length of a detached block is 0.
      if (size >= store.capacity || at >= store.end || at >= data.length || !holds(value))
        return false
      data[at] = stored(value)
      store.resized(1)
      return true
    }

    drop(store: ArrayStore<T>, first: boolean): void {
      const index = first ? 0 : store.size - 1
      if (store.access === BORROWED || store.packing === undefined)
        return store.removeSpan(index, index + 1)
      if (first) store.head++
      store.resized(-1)
    }
  })()
}

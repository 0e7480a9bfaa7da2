// Appending to a shared list of any element type, for a caller that has the lock.

import { appendSlowly } from '../../contract/abstract-list'
import type { ListBase } from '../../contract/list-base'
import type { ArrayStore } from '../../stores/array-store'
import { DATA } from '../../stores/slots'

export function append(list: ListBase<unknown>, value: unknown): void {
  const store = list.$$store as ArrayStore<unknown>
  const { size } = store
  const at = store.head + size
  if (size >= store.capacity || at >= store.end || !store.type!.holds(value))
    return void appendSlowly(list, value)
  store[DATA][at] = value
  store.recordChange(1)
}

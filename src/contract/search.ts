import { checkFunction } from '../checks'
import { checkUnchanged, type Store } from '../stores/store'
import { hasEquals, isEqual } from './equality'
import type { Comparator } from './list'
import { checkFamily, COMPARATORS, familyOf } from './natural-order'

export function indexOf<T>(store: Store<T>, value: T, last: boolean): number {
  const { size, modCount } = store
  if (!hasEquals(value)) return store.find(value, 0, store.size, last)
  const walk = store.fork()
  for (let n = 0; n < size; n++) {
    const i = last ? size - 1 - n : n
    const equal = isEqual(value, walk.get(i))
    checkUnchanged(store, modCount)
    if (equal) return i
  }
  return -1
}

function naturalComparator(key: unknown): Comparator<unknown> {
  const family = familyOf(key)
  const compare = COMPARATORS[family]
  return (element) => {
    checkFamily(family, key, element)
    return compare(element, key)
  }
}

/** Probes the same elements as Java does, so it picks the same one among equals. */
export function binarySearch<T>(
  store: Store<T>,
  value: T,
  comparator?: Comparator<T> | null,
): number {
  const { type, modCount } = store
  const key = type?.holds(value) ? type.round(value) : value
  const compare = comparator ?? naturalComparator(key)
  checkFunction(compare)
  if (type !== undefined && compare !== comparator) checkFamily('numeric', 0, key)
  const walk = store.fork()
  let low = 0
  let high = store.size - 1
  while (low <= high) {
    const middle = (low + high) >>> 1
    const order = compare(walk.get(middle), key)
    checkUnchanged(store, modCount)
    if (order < 0) low = middle + 1
    else if (order > 0) high = middle - 1
    else return middle
  }
  return -low - 1
}

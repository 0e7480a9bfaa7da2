import { checkPosition } from '../checks'
import { outOfLine } from '../out-of-line'
import { insert } from '../stores/range'
import type { Store } from '../stores/store'
import { type Host, notice, writable } from './host'

export function insertInto<T>(list: Host<T>, index: number, value: T): void {
  const range = writable(list.$$range)
  checkPosition(index, range.length)
  insert(range, index | 0, value)
  notice(list, range.store)
}

/** For a list that is not a view, once its kind has declined to append. */
export const append = outOfLine(<T>(list: Host<T>, store: Store<T>, value: T): void => {
  store.insert(store.size, value)
  notice(list, store)
})

/** `add` with `count` arguments, other than one. */
export function addAt<T>(list: Host<T>, count: number, index: number, value: T): void {
  writable(list.$$range)
  if (count !== 2)
    throw new TypeError(`add takes a value, or an index and a value, not ${count} arguments`)
  insertInto(list, index, value)
}

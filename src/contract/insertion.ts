import { checkPosition } from '../checks'
import { outOfLine } from '../out-of-line'
import { insert } from '../stores/range'
import { type Host, notice, writable } from './host'

export const insertInto = outOfLine(<T>(list: Host<T>, index: number, value: T): void => {
  const range = writable(list.$$range)
  checkPosition(index, range.length)
  insert(range, index | 0, value)
  notice(list, range.store)
})

/** `add` with `count` arguments, other than one. */
export function addAt<T>(list: Host<T>, count: number, index: number, value: T): void {
  writable(list.$$range)
  if (count !== 2)
    throw new TypeError(`add takes a value, or an index and a value, not ${count} arguments`)
  insertInto(list, index, value)
}

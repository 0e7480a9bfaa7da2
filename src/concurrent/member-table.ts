// What each member of a list does, as far as a lock or a copy on write needs to know. The compiler
// asks for a row for every member, and for the right kind of role in it. The tests walk this too.

import { INSPECT } from '../contract/text'
import type { List, OwnList, ReadonlyList } from '../types'
import type { SharedMembers } from './shared/shared-types'

/** The roles of the members that change nothing. */
const READING = [
  // It runs none of the caller's code while it reads.
  'glance',
  // It may run such code, and is done with the elements when it returns. This suits any new member.
  'read',
  // These have rules of their own.
  'print',
  'iterator',
  'cursor',
  'subList',
] as const

type Writing =
  /** It adds or removes, and runs none of the caller's code. */
  | 'resize'
  /** It moves or replaces elements, and runs none of the caller's code. */
  | 'overwrite'
  /** It may run such code, and always counts as a change. This suits any new member. */
  | 'rewrite'
  /** It may run such code, and gives whether it removed anything. */
  | 'sift'
  // These have rules of their own.
  | 'addAll'
  | 'remove'
  | 'clear'

export interface Row<R = (typeof READING)[number] | Writing> {
  readonly role: R
  /** It changes one element, so a shared list is whole wherever its thread dies. */
  readonly single?: true
  /** An argument may be another list, whose elements it reads. */
  readonly takesList?: true
}

type Members = SharedMembers<unknown, unknown> & OwnList<unknown> & { [INSPECT]: unknown }
type Reader = Exclude<keyof Members, Exclude<keyof List<unknown>, keyof ReadonlyList<unknown>>>
type IsIterable<P> = P extends Iterable<infer T> ? (Iterable<T> extends P ? true : false) : false
type TakesList<Member> = Member extends (...args: infer Args) => unknown
  ? { [I in keyof Args]: IsIterable<NonNullable<Args[I]>> }[number]
  : false
type Table = {
  [Name in keyof Members]: Row<
    Name extends 'ensureCapacity' | 'trimToSize' | 'poll'
      ? Writing
      : Name extends Reader
        ? (typeof READING)[number]
        : Writing
  > &
    (true extends TakesList<Members[Name]> ? { takesList: true } : unknown)
}

export const MEMBER_TABLE = {
  size: { role: 'glance' },
  modCount: { role: 'glance' },
  capacity: { role: 'glance' },
  isEmpty: { role: 'glance' },
  get: { role: 'glance' },
  at: { role: 'glance' },
  getFirst: { role: 'glance' },
  getLast: { role: 'glance' },
  values: { role: 'glance' },
  reversed: { role: 'glance' },
  asReadonly: { role: 'glance' },
  clone: { role: 'glance' },
  toJSON: { role: 'glance' },
  toTypedArray: { role: 'glance' },
  [INSPECT]: { role: 'glance' },
  contains: { role: 'read' },
  indexOf: { role: 'read' },
  lastIndexOf: { role: 'read' },
  binarySearch: { role: 'read' },
  lowerBound: { role: 'read' },
  upperBound: { role: 'read' },
  indicesBetween: { role: 'read' },
  forEach: { role: 'read' },
  map: { role: 'read' },
  flatMap: { role: 'read' },
  filter: { role: 'read' },
  reduce: { role: 'read' },
  reduceRight: { role: 'read' },
  find: { role: 'read' },
  findIndex: { role: 'read' },
  findLast: { role: 'read' },
  findLastIndex: { role: 'read' },
  some: { role: 'read' },
  every: { role: 'read' },
  count: { role: 'read' },
  min: { role: 'read' },
  max: { role: 'read' },
  minBy: { role: 'read' },
  maxBy: { role: 'read' },
  sortedIndices: { role: 'read' },
  sum: { role: 'read' },
  mean: { role: 'read' },
  variance: { role: 'read' },
  deviation: { role: 'read' },
  median: { role: 'read' },
  quantile: { role: 'read' },
  smallest: { role: 'read' },
  largest: { role: 'read' },
  smallestIndices: { role: 'read' },
  largestIndices: { role: 'read' },
  distinct: { role: 'read' },
  slice: { role: 'read' },
  toReversed: { role: 'read' },
  toSorted: { role: 'read' },
  hashCode: { role: 'read' },
  toArray: { role: 'read' },
  containsAll: { role: 'read', takesList: true },
  equals: { role: 'read', takesList: true },
  pick: { role: 'read', takesList: true },
  quantiles: { role: 'read', takesList: true },
  histogram: { role: 'read', takesList: true },
  join: { role: 'print' },
  toString: { role: 'print' },
  [Symbol.iterator]: { role: 'iterator' },
  keys: { role: 'iterator' },
  entries: { role: 'iterator' },
  iterator: { role: 'cursor' },
  listIterator: { role: 'cursor' },
  subList: { role: 'subList' },
  add: { role: 'resize', single: true },
  addFirst: { role: 'resize', single: true },
  addLast: { role: 'resize', single: true },
  removeAt: { role: 'resize', single: true },
  removeFirst: { role: 'resize', single: true },
  removeLast: { role: 'resize', single: true },
  poll: { role: 'resize', single: true },
  pollFirst: { role: 'resize', single: true },
  pollLast: { role: 'resize', single: true },
  swapRemove: { role: 'resize' },
  removeRange: { role: 'resize' },
  ensureCapacity: { role: 'resize' },
  trimToSize: { role: 'resize' },
  set: { role: 'overwrite', single: true },
  swap: { role: 'overwrite' },
  reverse: { role: 'overwrite' },
  fill: { role: 'overwrite' },
  sort: { role: 'rewrite' },
  sortBy: { role: 'rewrite' },
  shuffle: { role: 'rewrite' },
  replaceAll: { role: 'rewrite' },
  removeIf: { role: 'sift' },
  removeAll: { role: 'sift', takesList: true },
  retainAll: { role: 'sift', takesList: true },
  addAll: { role: 'addAll', takesList: true },
  remove: { role: 'remove' },
  clear: { role: 'clear' },
} as const satisfies Table

export type Name = keyof typeof MEMBER_TABLE
export type NameWithRole<R> = {
  [N in Name]: (typeof MEMBER_TABLE)[N] extends Row<R> ? N : never
}[Name]

export function onlyReads({ role }: Row): boolean {
  return READING.some((reading) => reading === role)
}

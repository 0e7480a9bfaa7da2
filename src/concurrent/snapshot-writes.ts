// Decorators that keep a writing member of the contract away from the slots that snapshots read.
//
// `modCount` changes whenever Java's list would take a new array, because that is when its sublists
// go stale. So overwriting an element counts too.

import { checkIndex, checkModCount, clamped } from '../checks'
import { assign } from '../contract/derived'
import { writable } from '../contract/host'
import { readAll } from '../contract/iterables'
import type { Range } from '../stores/range'
import type { List } from '../types'
import type { Member } from './intercept'
import { copyOf, type Lending, moveInto, reclaim, reframed, storeOf } from './snapshots'

type Writer = Lending & List<unknown>

function changed(range: Range<unknown>): void {
  storeOf(range).resized(0)
  range.resized(0)
}

/** For a member that adds or removes, and runs none of the caller's code. */
export function resizing(member: Member): Member {
  return function (this: Writer, ...args: unknown[]): unknown {
    reclaim(this, this.$$lender())
    return Reflect.apply(member, this, args)
  }
}

/** For `clear`, which changes nothing in an empty list, unless it is called on a sublist. */
export function clearing(member: Member): Member {
  const clear = resizing(member)
  return function (this: Writer): void {
    const range = writable(this.$$range)
    if (range.store.size > 0 || range.window !== undefined) Reflect.apply(clear, this, [])
  }
}

function valueAt(range: Range<unknown>, index: number): unknown {
  checkIndex(index, range.size)
  return storeOf(range).get(range.at(index))
}

/** Whether each member that overwrites would put a different value anywhere. */
const ALTERS = {
  set: (range: Range<unknown>, index: number, value: unknown): boolean =>
    !Object.is(valueAt(range, index), value),
  swap: (range: Range<unknown>, i: number, j: number): boolean =>
    !Object.is(valueAt(range, i), valueAt(range, j)),
  reverse(range: Range<unknown>): boolean {
    for (let i = 0, j = range.size - 1; i < j; i++, j--) if (ALTERS.swap(range, i, j)) return true
    return false
  },
  fill(range: Range<unknown>, value: unknown, from?: number, to?: number): boolean {
    const { size } = range
    for (let i = clamped(from, size, 0), end = clamped(to, size, size); i < end; i++)
      if (ALTERS.set(range, i, value)) return true
    return false
  },
}

/** For the members of `ALTERS`. */
export function overwriting(member: Member, name: string | symbol): Member {
  const alters = ALTERS[name as keyof typeof ALTERS] as (...args: unknown[]) => boolean
  const write = member as (...args: unknown[]) => unknown
  return function (this: Writer, first?: unknown, second?: unknown, third?: unknown): unknown {
    const { $$range: range, $$lender: lender } = this
    range.checkWritable()
    if (!alters(range, first, second, third)) return name === 'set' ? second : undefined
    reclaim(this, lender())
    const result = write.call(this, first, second, third)
    changed(range)
    return result
  }
}

/** For `addAll`. The values are read first, so whatever the iterable does to the list stands. */
export function inserting(member: Member): Member {
  return function (this: Writer, ...args: unknown[]): unknown {
    const { $$range: range, $$kind: kind, $$lender: lender } = this
    const { store } = writable(range)
    const at = args.length < 2 ? 0 : 1
    const values = assign(kind.newArrayList(), readAll(args[at] as Iterable<unknown>))
    args[at] = values
    if (values.$$range.size > 0) reclaim(this, lender())
    const { modCount } = store
    const added = Reflect.apply(member, this, args)
    if (!added) store.modCount = modCount
    return added
  }
}

/**
 * Runs a member on a copy of the root, which then replaces the root unless the member gives `false`.
 * Until then the caller's code sees the list as it was, and can start traversals of it.
 */
function onDraft(list: Writer, member: Member, args: unknown[], failFast: boolean): unknown {
  const { $$range: range, $$kind: kind } = list
  const store = storeOf(writable(range))
  const { modCount } = store
  const draft = reframed(list, copyOf(store), false)
  const result = Reflect.apply(member, new kind.View(draft), args)
  if (failFast) checkModCount(store.modCount, modCount)
  if (result === false) return result
  moveInto(list, storeOf(draft))
  if (range.window !== undefined) range.window.size = draft.length
  changed(range)
  return result
}

/** For a member that reorders or replaces. As in Java, it undoes its callback's own writes. */
export function rewriting(member: Member): Member {
  return function (this: Writer, ...args: unknown[]): unknown {
    return onDraft(this, member, args, false)
  }
}

/** For a member that removes in bulk. As in Java, it throws at the end if its callback wrote. */
export function sifting(member: Member): Member {
  return function (this: Writer, ...args: unknown[]): unknown {
    return onDraft(this, member, args, true)
  }
}

/** For `remove`. As in Java, it looks a second time if an `equals` method wrote to the list. */
export function removing(member: Member): Member {
  return function (this: Writer, value: unknown): unknown {
    const { $$range: range, $$kind: kind } = this
    const { store } = writable(range)
    const { modCount } = store
    // The root's own class may have overridden these, and may call `remove` from them.
    const { indexOf, removeAt } = kind.View.prototype as List<unknown>
    const index = indexOf.call(this, value)
    if (index < 0) return false
    if (store.modCount !== modCount) return onDraft(this, member, [value], false)
    removeAt.call(this, index)
    return true
  }
}

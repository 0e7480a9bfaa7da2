// Decorators that keep a writing member away from the slots that snapshots read.
//
// `modCount` changes whenever Java's list would take a new array, because that is when its sublists
// go stale. So overwriting an element counts too.

import { checkIndex, checkModCount, clamped } from '../../checks'
import { readAll } from '../../contract/iterables'
import { assign, type ViewClass, writable } from '../../contract/list-base'
import type { Store } from '../../stores/store'
import { ViewStore } from '../../stores/view-store'
import type { List } from '../../types'
import type { Member } from '../intercept'
import type { Name, NameWithRole } from '../member-table'
import { copyOf, type Lending, moveInto, reclaim, rootOf, sameViewOn } from './snapshots'

type PlainView = ViewClass<unknown>

function recordChange(list: Lending, count: number): void {
  const store = list.$$store
  rootOf(list).recordChange(0)
  if (store instanceof ViewStore) store.recordChange(count)
}

/** For a member that adds or removes, and runs none of the caller's code. */
export function afterReclaim(member: Member): Member {
  return function (this: Lending, ...args: unknown[]): unknown {
    reclaim(this)
    return Reflect.apply(member, this, args)
  }
}

/** For `clear`, which changes nothing in an empty list, unless it is called on a sublist. */
export function unlessEmpty(member: Member): Member {
  return function (this: Lending): void {
    const { root, bounds } = writable(this.$$store) as ViewStore<unknown>
    if (root.size === 0 && bounds === undefined) return
    reclaim(this)
    Reflect.apply(member, this, [])
  }
}

function valueAt(store: Store<unknown>, index: number): unknown {
  checkIndex(index, store.size)
  return store.get(index)
}

/** Whether each member that overwrites would put a different value anywhere. */
const ALTERS = {
  set: (store: Store<unknown>, index: number, value: unknown): boolean =>
    !Object.is(valueAt(store, index), value),
  swap: (store: Store<unknown>, i: number, j: number): boolean =>
    !Object.is(valueAt(store, i), valueAt(store, j)),
  reverse(store: Store<unknown>): boolean {
    for (let i = 0, j = store.size - 1; i < j; i++, j--) if (ALTERS.swap(store, i, j)) return true
    return false
  },
  fill(store: Store<unknown>, value: unknown, from?: number, to?: number): boolean {
    const { size } = store
    for (let i = clamped(from, size, 0), end = clamped(to, size, size); i < end; i++)
      if (ALTERS.set(store, i, value)) return true
    return false
  },
} satisfies Record<NameWithRole<'overwrite'>, unknown>

/** For the members of `ALTERS`. */
export function ifItAlters(member: Member, name: Name): Member {
  const alters = ALTERS[name as keyof typeof ALTERS] as (...args: unknown[]) => boolean
  const write = member as (...args: unknown[]) => unknown
  return function (this: Lending, first?: unknown, second?: unknown, third?: unknown): unknown {
    if (!alters(writable(this.$$store), first, second, third))
      return name === 'set' ? second : undefined
    reclaim(this)
    const result = write.call(this, first, second, third)
    recordChange(this, 0)
    return result
  }
}

/** For `addAll`. The values are read first, so whatever the iterable does to the list stands. */
export function afterReadingValues(member: Member): Member {
  return function (this: Lending, ...args: unknown[]): unknown {
    const { root } = writable(this.$$store)
    const at = args.length < 2 ? 0 : 1
    const values = assign(this.$$newArrayList(), readAll(args[at] as Iterable<unknown>))
    args[at] = values
    if (values.$$store.size > 0) reclaim(this)
    const { modCount } = root
    const added = Reflect.apply(member, this, args)
    if (!added) root.modCount = modCount
    return added
  }
}

/**
 * Runs a plain view's member on a copy of the root, which then replaces the root, unless the member
 * was to remove and found nothing. Until then the caller's code sees the list as it was, and can start
 * traversals of it. As in Java, that code's own writes are undone, or in a sift are an error at the end.
 */
export function onDraft(
  member: Member,
  View: PlainView,
  role: 'rewrite' | 'sift' | 'remove',
): Member {
  return function (this: Lending, ...args: unknown[]): unknown {
    const { root, size, modCount } = writable(this.$$store)
    const draft = new View(sameViewOn(copyOf(rootOf(this)), this, false))
    const result = Reflect.apply(member, draft, args)
    if (role === 'sift') checkModCount(root.modCount, modCount)
    if (role !== 'rewrite' && result === false) return result
    moveInto(this, rootOf(draft))
    const { bounds } = this.$$store as ViewStore<unknown>
    recordChange(this, draft.$$store.size - (bounds?.size ?? size))
    return result
  }
}

/** For `remove`. As in Java, it looks a second time if an `equals` method wrote to the list. */
export function searchingTwice(member: Member, View: PlainView): Member {
  const removeFromDraft = onDraft(member, View, 'remove')
  return function (this: Lending, value: unknown): unknown {
    const { root, modCount } = writable(this.$$store)
    // The root's own class may have overridden these, and may call `remove` from them.
    const { indexOf, removeAt } = this.$$View.prototype as List<unknown>
    const index = indexOf.call(this, value)
    if (index < 0) return false
    if (root.modCount !== modCount) return Reflect.apply(removeFromDraft, this, [value])
    removeAt.call(this, index)
    return true
  }
}

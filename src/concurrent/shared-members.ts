// Puts the contract's members under the lock: those of lists, views, iterators and cursors.

import { slice } from '../contract/derived'
import { Host, type HostClass, type Kind, passportOf, readable } from '../contract/host'
import { INSPECT } from '../contract/text'
import { IllegalStateError } from '../errors'
import type { Range } from '../stores/range'
import type { ReadonlyList } from '../types'
import { intercepted, type Member } from './intercept'
import { guard, type Guarded, locked } from './monitor'

type Shared = Host<unknown> & Guarded

/** The members that read a list given as an argument. */
const TAKE_LISTS: (string | symbol)[] = [
  'addAll',
  'removeAll',
  'retainAll',
  'containsAll',
  'equals',
  'pick',
  'quantiles',
]

const copyAll = /* @__PURE__ */ locked(function (this: Shared): Host<unknown> {
  return slice(this, 0, readable(this.$$range).length, false)
})

/** The elements at one moment, as an ordinary typed list. */
export function snapshot(list: Host<unknown>): Host<unknown> {
  return copyAll.call(list)
}

/**
 * Copies another shared list before this one's lock is taken. Holding both locks would deadlock
 * with a thread that passes the two lists the other way round.
 */
function oneLockAtATime(member: Member): Member {
  return function (this: Shared, ...args: unknown[]): unknown {
    const own = this.$$monitor
    const copies = args.map((arg) => {
      const theirs = passportOf(arg) && (arg as Shared).$$monitor
      if (theirs === undefined || theirs === own) return arg
      return arg instanceof Host ? snapshot(arg) : (arg as ReadonlyList<unknown>).slice()
    })
    return Reflect.apply(member, this, copies)
  }
}

/** Logging a list whose lock is lost or whose memory is damaged should say so, not throw. */
function reporting(member: Member): Member {
  return function (this: Shared, ...args: unknown[]): unknown {
    try {
      return Reflect.apply(member, this, args)
    } catch (error) {
      if (!(error instanceof IllegalStateError)) throw error
      const { root } = this.$$range
      return `${(root ?? this).constructor.name}${root ? ' view' : ''} <${error.message}>`
    }
  }
}

const relocked = /* @__PURE__ */ new WeakSet<object>()

/**
 * Deep comparisons read the `elements` accessor that `stores/shown.ts` gives a range when it is
 * first asked for its tag. They ask the list before its range, so this can put a lock around it.
 */
function lockShownElements(this: Shared): undefined {
  const range = this.$$range
  if (range === undefined || relocked.has(range)) return
  Reflect.get(range, Symbol.toStringTag)
  const shown = Object.getOwnPropertyDescriptor(range, 'elements')
  if (!shown?.configurable) return
  const read = locked<(this: Shared) => unknown>(() => {
    const elements: unknown = shown.get!.call(range)
    // A list that is too long for an array is shown in place.
    return ArrayBuffer.isView(elements) ? (elements as Uint8Array).slice() : elements
  })
  const get = (): unknown => {
    try {
      return read.call(this)
    } catch (error) {
      return (error as Error).message
    }
  }
  Object.defineProperty(range, 'elements', { get })
  relocked.add(range)
}

/** A subclass of a list or view class, of which every member is one atomic step. */
export function lockedList(Base: HostClass<unknown>): HostClass<unknown> {
  const Locked = intercepted(Base, (member, name) => {
    if (name === INSPECT) return reporting(locked(member))
    return TAKE_LISTS.includes(name) ? oneLockAtATime(locked(member)) : locked(member)
  })
  Object.defineProperty(Locked.prototype, Symbol.toStringTag, { get: lockShownElements })
  return class extends Locked {
    constructor(range: Range<unknown>) {
      super(range)
      guard(this, range.store)
    }
  }
}

function lockedWalker<C extends new (range: Range<unknown>, index: number) => object>(
  Base: C,
  names: string[],
): C {
  class Walker extends (Base as new (range: Range<unknown>, index: number) => object) {
    constructor(range: Range<unknown>, index: number) {
      super(range, index)
      guard(this, range.store)
    }
  }
  for (const name of names) {
    const value = locked(Base.prototype[name])
    Object.defineProperty(Walker.prototype, name, { value, writable: true, configurable: true })
  }
  return Walker as C
}

/** Locks each step that looks at the list. The other members of a cursor know only its position. */
export function lockWalkers(kind: Kind<unknown>): void {
  kind.Iterator = lockedWalker(kind.Iterator, ['next'])
  kind.Cursor = lockedWalker(kind.Cursor, [
    'hasNext',
    'next',
    'previous',
    'forEachRemaining',
    'remove',
    'set',
    'add',
  ])
}

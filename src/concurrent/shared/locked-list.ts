// Puts the contract's members under the lock: those of lists, views, iterators and cursors.

import type { AbstractList } from '../../contract/abstract-list'
import { slice } from '../../contract/derived'
import { iteratorClasses } from '../../contract/iterator.per-kind'
import type { Accessors, Iterators, Kind } from '../../contract/kind'
import {
  type ClassOf,
  ListBase,
  passportOf,
  readable,
  type ViewClass,
} from '../../contract/list-base'
import { withElementWise } from '../../contract/element-wise.per-kind'
import { INSPECT, nameOf } from '../../contract/text'
import { viewClass } from '../../contract/view.per-kind'
import { IllegalStateError } from '../../errors'
import { newArrayList } from '../../lists/array-list'
import type { ArrayStore } from '../../stores/array-store'
import { DATA } from '../../stores/slots'
import type { Store } from '../../stores/store'
import type { ViewStore } from '../../stores/view-store'
import type { ReadonlyList } from '../../types'
import { intercepted, type Member } from '../intercept'
import { onlyReads } from '../member-table'
import { sharedTypeFor } from './copying-backend'
import { CHANGE, type Effect, guard, type Guarded, locked, READ, STEP } from './monitor'

type Shared = ListBase<unknown> & Guarded

/** The elements at one moment, as an ordinary typed list. */
function copyAll(this: Shared): ListBase<unknown> {
  return slice(this, 0, readable(this.$$store).size, false)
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
      return arg instanceof ListBase ? arg.$$snapshot() : (arg as ReadonlyList<unknown>).slice()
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
      return `${nameOf(this, this.$$store)} <${error.message}>`
    }
  }
}

const relocked = /* @__PURE__ */ new WeakSet<object>()

/**
 * Deep comparisons read the `elements` accessor that `stores/deep-equality.ts` gives a store when it is
 * first asked for its tag. They ask the list before its store, so this can put a lock around it.
 */
function lockShownElements(this: Shared): undefined {
  const store = this.$$store
  if (store === undefined || relocked.has(store)) return
  Reflect.get(store, Symbol.toStringTag)
  const shown = Object.getOwnPropertyDescriptor(store, 'elements')
  if (!shown?.configurable) return
  const read = locked<(this: Shared) => unknown>(() => {
    const elements: unknown = shown.get!.call(store)
    // A list that is too long for an array is shown in place.
    return ArrayBuffer.isView(elements) ? (elements as Uint8Array).slice() : elements
  }, READ)
  const get = (): unknown => {
    try {
      return read.call(this)
    } catch (error) {
      return (error as Error).message
    }
  }
  Object.defineProperty(store, 'elements', { get })
  relocked.add(store)
}

/** A subclass of a list or view class, of which every member is one atomic step. */
function lockedMembers<C extends ClassOf<object>>(Base: C): C {
  const Locked = intercepted(Base, (member, name, row) => {
    const step = locked(member, onlyReads(row) ? READ : row.single ? STEP : CHANGE)
    if (name === INSPECT) return reporting(step)
    return row.takesList ? oneLockAtATime(step) : step
  })
  Object.defineProperties(Locked.prototype, {
    [Symbol.toStringTag]: { get: lockShownElements },
    $$snapshot: { value: locked(copyAll, READ) },
  })
  return Locked
}

/** A subclass of an iterator or cursor class, in which the members of these names take the lock. */
function lockedSteps<C extends new (...args: any[]) => object>(
  Base: C,
  effects: Record<string, Effect>,
): C {
  class Locked extends Base {
    constructor(...args: any[]) {
      super(...args)
      const [first] = args as [ListBase<unknown> | Store<unknown>]
      guard(this, first instanceof ListBase ? first.$$store : first)
    }
  }
  for (const [name, effect] of Object.entries(effects)) {
    const value = locked(Base.prototype[name], effect)
    Object.defineProperty(Locked.prototype, name, { value, writable: true, configurable: true })
  }
  return Locked
}

/**
 * Completes `Base` as a shared list. One class serves every element type.
 * @internal
 */
export function lockedList<B extends ClassOf<AbstractList<any>>>(Base: B) {
  const accessors: Accessors<unknown, ArrayStore<unknown>> = {
    read: (store, index) => store[DATA][store.head + index],
    write: (store, index, value) => (store.set(index, value), true),
  }
  const { Iterator, Indexed, Cursor } = iteratorClasses(accessors)
  const iterators: Iterators<unknown> = {
    Iterator: lockedSteps(Iterator, { next: READ }),
    Indexed,
    // The other members of a cursor know only its position.
    Cursor: lockedSteps(Cursor, {
      hasNext: READ,
      next: READ,
      previous: READ,
      forEachRemaining: READ,
      remove: STEP,
      set: STEP,
      add: STEP,
    }),
  }
  const kind: Kind<any, ArrayStore<unknown>> = {
    ...accessors,
    append: () => false,
    hintFor: () => undefined,
    iterators: () => iterators,
    newArrayList,
  }
  class View extends lockedMembers(viewClass(kind)) {
    constructor(store: ViewStore<unknown>) {
      super(store)
      guard(this, store)
    }
  }
  abstract class Unlocked extends withElementWise(Base, kind) {
    override get $$View(): ViewClass<unknown> {
      return View
    }

    /** An ordinary typed list, as `SharedMembers` says. */
    override $$sibling(): any {
      return new (sharedTypeFor(this.$$store.type!.Block.name)!.List)()
    }

    poll(): any {
      return super.pollFirst()
    }
  }
  return lockedMembers(Unlocked)
}

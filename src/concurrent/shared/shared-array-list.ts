import { checkFunction, checkInteger } from '../../checks'
import { addAt } from '../../contract/abstract-list'
import type { ClassOf, ListBase } from '../../contract/list-base'
import { DEFAULT_CAPACITY } from '../../growth'
import { AbstractArrayList, arrayStoreOf } from '../../lists/root-list'
import { toTypedArray } from '../../lists/abstract-typed-list'
import type { Store } from '../../stores/store'
import type { Growable, List } from '../../types'
import { append } from './append'
import { attach, create, handleOf } from './handle'
import { UNGROWN } from './layout'
import { lockedList } from './locked-list'
import { CHANGE, guard, type Guarded, locked, type Monitor, monitorOf } from './monitor'
import { offer, take, takeAsync } from './queue'
import { recover } from './recovery'
import type {
  ArrayType,
  SharedListHandle,
  SharedListOptions,
  SharedMembers,
  TakeOptions,
  TypedArrayOf,
} from './shared-types'

function lockedBase(): abstract new <T, A>() => SharedMembers<T, A> {
  abstract class Unlocked extends AbstractArrayList<any> {
    override ensureCapacity(min: number): void {
      checkInteger(min, 'Capacity')
      // As in any array list, the first growth is promised already.
      const promised = Math.min(DEFAULT_CAPACITY, (this as Guarded).$$monitor?.maxSize ?? 0)
      if (arrayStoreOf(this).capacity !== UNGROWN || min > promised) super.ensureCapacity(min)
    }

    override add(value: unknown): true
    override add(index: number, value: unknown): void
    override add(first: unknown, second?: unknown): true | void {
      if (arguments.length !== 1) return addAt(this, arguments.length, first as number, second)
      append(this, first)
      return true
    }

    toTypedArray(): object {
      return toTypedArray(arrayStoreOf(this))
    }
  }
  type Complete = List<any> & Growable & Record<keyof SharedMembers<never, never>, unknown>
  const Locked: ClassOf<Complete> = lockedList(Unlocked)
  // The new lists that it gives are ordinary typed lists, where the contract's types say `this`.
  return Locked as ClassOf<any>
}

const Base = /* @__PURE__ */ lockedBase()

const underLock = /* @__PURE__ */ locked((fn: () => unknown) => fn(), CHANGE)

/** Takes the place of the array type when `attach` calls the constructor. */
const ATTACH = {}

/**
 * Java's `Collections.synchronizedList`, for numbers or bigints of one type in memory that many
 * threads share. Every member is one atomic step.
 */
export class SharedArrayList<T extends number | bigint = number, A = TypedArrayOf<T>> extends Base<
  T,
  A
> {
  /** @internal */
  declare $$store: Store<unknown>

  /**
   * An empty list, which checks values as the typed list for that array does.
   * @throws UnsupportedOperationError where shared memory is not allowed.
   */
  constructor(ArrayType: ArrayType<T, A>, options?: SharedListOptions) {
    const { store } = ArrayType === ATTACH ? (options as Monitor) : create(ArrayType, options)
    super()
    this.$$store = store
    guard(this, store)
  }

  /**
   * The list that a `handle` stands for, in any thread.
   * @throws TypeError for anything else.
   */
  static attach<T extends number | bigint = number, A = TypedArrayOf<T>>(
    handle: SharedListHandle<T, A>,
  ): SharedArrayList<T, A> {
    return new SharedArrayList(ATTACH as ArrayType<T, A>, attach(handle))
  }

  /** What to send to another thread, through `postMessage` or `workerData`, for `attach`. */
  get handle(): SharedListHandle<T, A> {
    return handleOf(monitorOf(this)) as SharedListHandle<T, A>
  }

  /** The milliseconds for which a thread waits on one holder of the lock before it gives up. */
  get lockTimeout(): number {
    return monitorOf(this).lockTimeout
  }

  /**
   * Runs `fn` as one atomic step, and gives its result. It nests, and lets go on an error.
   * @throws TypeError if `fn` gives a promise: the lock cannot be held across `await`.
   */
  synchronized<R>(fn: () => R): R {
    checkFunction(fn)
    const result = underLock.call(this, fn)
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
      throw new TypeError('synchronized cannot hold the lock across a promise')
    return result as R
  }

  /**
   * Removes the first element, and blocks the thread until there is one. It gives `undefined` after
   * `timeout` milliseconds; with no timeout, it waits for ever.
   * @throws IllegalStateError if it would have to wait inside `synchronized` or a callback.
   */
  take(): T
  /** Removes the first element, or gives `undefined` if none comes within `timeout` milliseconds. */
  take(timeout: number | undefined): T | undefined
  take(timeout: number = Infinity): T | undefined {
    return take(this as this & ListBase<unknown>, timeout) as T | undefined
  }

  /**
   * As `take`, but it blocks no thread, so it works on a browser's main thread too. It keeps the
   * process alive. An abort rejects with the signal's reason, and takes no element.
   */
  takeAsync(options?: TakeOptions & { timeout?: undefined }): Promise<T>
  /** As `take`, but it blocks no thread. It gives `undefined` if no element comes in time. */
  takeAsync(options: TakeOptions | undefined): Promise<T | undefined>
  takeAsync(options: TakeOptions = {}): Promise<T | undefined> {
    return takeAsync(this as this & ListBase<unknown>, options) as Promise<T | undefined>
  }

  /**
   * Appends the value and gives `true`, or gives `false` if the list stays at `maxSize` for `timeout`
   * milliseconds. By default it does not wait, and with `Infinity` it waits for ever.
   * @throws IllegalStateError if it would have to wait inside `synchronized` or a callback.
   */
  offer(value: T, timeout: number = 0): boolean {
    return offer(this as this & ListBase<unknown>, value, timeout)
  }

  /**
   * Reopens a list whose lock's holder has died, or was stopped by a `vm` timeout. It gives `true` if
   * the elements are whole, and `false` if that was inside `synchronized` or partway through a change.
   * It does nothing to a list that is not locked. Calling it while the holder runs can give wrong values.
   */
  recover(): boolean {
    return recover(this)
  }
}

import type { BlockSlots, ElementType, Run } from './slots'

/** A call that added and removed nothing, but that Java may still count as a structural change. */
export type IdleCall = 'addAll' | 'removeRange' | 'clear' | 'sort' | 'replaceAll'

const PROBE = {}
let passing: unknown = PROBE

/** What is fixed about the stores of one class. */
export class Traits<T> {
  /** The box that Java had the elements in, if they were read from a stream. */
  box: string | undefined = undefined
  /** What a `Vector` grows by, if it is positive. */
  increment = 0
  /** Replaces the 1.5× rule. */
  grow: ((old: number, min: number, increment: number) => number) | undefined = undefined
  /** Gives a block that must never be replaced at least `room` slots, or throws. */
  enlarge: ((slots: BlockSlots<unknown>, room: number) => void) | undefined = undefined

  constructor(
    /** The class in `java.util` that the list follows. */
    public javaClass: string,
    /** Makes an empty store. */
    public create: () => Store<T>,
    /** A typed list's element type; `undefined` if any value will do. */
    public type?: ElementType<T>,
  ) {}

  /** See `asRead`. */
  get passing(): unknown {
    return passing
  }

  with(changes: Partial<Traits<T>>): Traits<T> {
    return Object.assign(new Traits(this.javaClass, this.create), this, changes)
  }
}

/**
 * The elements of a list that is not a view. Indices are trusted, and values are checked. A method
 * that throws has changed nothing. Single elements and loops are the business of the store's `Kind`.
 */
export interface Store<T> {
  traits: Traits<T>
  readonly size: number
  modCount: number
  /** See `touch`. */
  revision: number
  /** The type that the elements are unboxed as, for now. */
  readonly packing: ElementType<T> | undefined
  /** The `packing` that the store's list was last told of. */
  noticed: ElementType<T> | undefined
  readonly contiguous: boolean

  /** Throws unless the elements can be read. It reads `revision`. */
  check(): void
  /** The range where it lies, or a copy if it is not contiguous. */
  run(from: number, to: number): Run<T>
  /** The index of the first or last element that `Array.prototype.includes` would match, or -1. */
  find(value: T, from: number, to: number, last: boolean): number

  insert(index: number, value: T): void
  /** The run is not empty, and is that of another store with the same element type, or with none. */
  insertAll(index: number, run: Run<T>): void
  /** The range is not empty. */
  removeSpan(from: number, to: number): void
  /** Removes the `count` elements, at least one, whose mark is 1. `marks[0]` is that of `from`. */
  removeMarked(from: number, to: number, marks: Uint8Array, count: number): void
  idle(call: IdleCall): void

  // For a list that nobody has seen yet. Each leaves `modCount` at 0 and no capacity to spare.

  /** Starts afresh with a copy of the run. */
  replaceWith(run: Run<T>): void
  /** Starts afresh, for up to `count` elements from a store with that `packing`. `settle` follows. */
  restart(packing: ElementType<T> | undefined, count: number): void
  settle(): void
}

/**
 * Records that elements were overwritten. Reactive frameworks cannot watch a block, but they notice
 * this flicker, because readers look at `revision`. A writer does not, so it never wakes itself.
 * Compiled, it is a single store.
 */
export function touch(store: Store<unknown>): void {
  store.revision = 1
  store.revision = 0
}

/** Whether objects that are read from the store come out behind proxies, as in Vue. */
export function isWatched(store: Store<unknown>): boolean {
  return store.traits.passing !== PROBE
}

/** The proxy that an element would be read as, which no search for the element itself would find. */
export function asRead<T>(store: Store<T>, value: T): T {
  passing = value
  const seen = store.traits.passing as T
  passing = PROBE
  return seen
}

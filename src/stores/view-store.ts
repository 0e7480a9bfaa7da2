import { checkModCount } from '../checks'
import { UnsupportedOperationError } from '../errors'
import type { Values } from '../memory'
import type { ElementType } from './element-type.per-class'
import type { IdleCall, Packed, Store } from './store'
import { copyValues } from './values'

/** The part of the root that a sublist covers, shared with its reversed and read-only views. */
class Window {
  readonly offset: number
  size: number
  /** The root's `modCount` after the last change made through this window. */
  modCount: number
  /** Private, so that a deep comparison does not recurse through every level. */
  readonly #parent: Window | undefined

  constructor(offset: number, size: number, modCount: number, parent: Window | undefined) {
    this.offset = offset
    this.size = size
    this.modCount = modCount
    this.#parent = parent
  }

  /** Keeps this window and those around it valid. Every other window goes stale. */
  static resized(innermost: Window | undefined, by: number, modCount: number): void {
    for (let window = innermost; window !== undefined; window = window.#parent) {
      window.size += by
      window.modCount = modCount
    }
  }
}

/** Any nesting of `subList`, `reversed` and `asReadonly`, flattened onto the root's store. */
export class ViewStore<T> implements Store<T> {
  private constructor(
    private readonly root: Store<T>,
    private readonly window: Window | undefined,
    private readonly backwards: boolean,
    readonly readonly: boolean,
  ) {}

  static of<T>(store: Store<T>): ViewStore<T> {
    return store instanceof ViewStore ? store : new ViewStore(store, undefined, false, false)
  }

  subList(from: number, to: number): ViewStore<T> {
    const window = new Window(this.start(from, to), to - from, this.modCount, this.window)
    return new ViewStore(this.root, window, this.backwards, this.readonly)
  }

  reversed(): ViewStore<T> {
    return new ViewStore(this.root, this.window, !this.backwards, this.readonly)
  }

  asReadonly(): ViewStore<T> {
    return new ViewStore(this.root, this.window, this.backwards, true)
  }

  fork(): ViewStore<T> {
    return new ViewStore(this.root.fork(), this.window, this.backwards, this.readonly)
  }

  get size(): number {
    return this.window === undefined ? this.root.size : this.window.size
  }

  get modCount(): number {
    return this.root.modCount
  }

  get type(): ElementType<T> | undefined {
    return this.root.type
  }

  get randomAccess(): boolean {
    return this.root.randomAccess
  }

  check(): void {
    if (this.window !== undefined) checkModCount(this.root.modCount, this.window.modCount)
    this.root.check()
  }

  checkWritable(): void {
    if (this.readonly) throw new UnsupportedOperationError('The list is read-only')
    this.check()
  }

  get(index: number): T {
    return this.root.get(this.start(index, index + 1))
  }

  set(index: number, value: T): void {
    this.root.set(this.start(index, index + 1), value)
  }

  insert(index: number, value: T): void {
    this.root.insert(this.start(index, index), value)
    this.resized(1)
  }

  insertAll(index: number, values: Values<T>): void {
    const ordered = this.backwards ? copyValues(this.type, values).reverse() : values
    this.root.insertAll(this.start(index, index), ordered)
    this.resized(ordered.length)
  }

  removeAt(index: number): T {
    const value = this.root.removeAt(this.start(index, index + 1))
    this.resized(-1)
    return value
  }

  removeRange(from: number, to: number): void {
    const start = this.start(from, to)
    this.root.removeRange(start, start + to - from)
    this.resized(from - to)
  }

  removeMarked(from: number, marks: Uint8Array, count: number): void {
    const start = this.start(from, from + marks.length)
    this.root.removeMarked(start, this.backwards ? marks.reverse() : marks, count)
    this.resized(-count)
  }

  /** Java's views pass only some idle calls on to their root. */
  idle(call: IdleCall): void {
    if (this.window === undefined) {
      if (call !== 'addAll' || !this.backwards) this.root.idle(call)
    } else if (call === 'clear' || call === 'removeRange') {
      this.root.idle('removeRange')
      this.resized(0)
    }
  }

  find(value: T, from: number, to: number, last: boolean): number {
    const start = this.start(from, to)
    const at = this.root.find(value, start, start + to - from, last !== this.backwards)
    if (at < 0) return -1
    return this.backwards ? to - 1 - (at - start) : from + (at - start)
  }

  slice(from: number, to: number): Values<T> {
    const start = this.start(from, to)
    const values = this.root.slice(start, start + to - from)
    return this.backwards ? values.reverse() : values
  }

  packed(from: number, to: number): Packed<T> | undefined {
    const start = this.start(from, to)
    const packed = this.root.packed(start, start + to - from)
    if (packed !== undefined) packed.reversed = this.backwards
    return packed
  }

  /** Where the view's range `from..to` starts in the root. */
  private start(from: number, to: number): number {
    const offset = this.window === undefined ? 0 : this.window.offset
    return offset + (this.backwards ? this.size - to : from)
  }

  private resized(by: number): void {
    Window.resized(this.window, by, this.root.modCount)
  }
}

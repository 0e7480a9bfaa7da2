import type { Handles } from './handles'
import type { Input } from './input'
import { classOf, createList, finish, type List, rememberBox, rememberedBox } from './lists'
import { MAX_DEPTH } from './protocol'

/** V8's `Map` throws past this. */
const MAX_COPIED_LISTS = 2 ** 24

/**
 * Decides which `ArrayList` each of Java's wrappers is read as: the wrapped list itself if it is
 * one, else a copy. All wrappers of a list share that copy, or a few bytes for each further wrapper
 * would buy a whole list.
 */
export class Wrappers {
  private readonly unbound: number[] = []
  private readonly copies = new Map<List<unknown>, List<unknown>>()
  private depth = 0

  constructor(
    private readonly input: Input,
    private readonly handles: Handles,
  ) {}

  /** Starts a wrapper, and returns its handle. */
  open(): number {
    if (this.depth++ === MAX_DEPTH)
      this.input.refuse(`wrappers are nested more than ${MAX_DEPTH} deep`)
    const handle = this.handles.add('unbound')
    this.unbound.push(handle)
    return handle
  }

  /** The wrappers just opened wrap this list. Its elements, if still to come, may refer to them. */
  bind(list: List<unknown>): void {
    while (this.unbound.length > 0)
      this.handles.set(this.unbound.pop()!, 'plain', this.arrayListFor(list))
  }

  close(): void {
    this.depth--
  }

  /** Left to the end of the stream, because in a cycle a wrapper ends before its list does. */
  fillCopies(): void {
    for (const [list, copy] of this.copies) {
      finish(copy, list)
      const box = rememberedBox(list)
      if (box) rememberBox(copy, box)
    }
  }

  private arrayListFor(list: List<unknown>): List<unknown> {
    if (classOf(list) === 'ArrayList') return list
    if (!this.copies.has(list)) {
      if (this.copies.size === MAX_COPIED_LISTS) this.input.refuse('too many wrapped lists')
      this.copies.set(list, createList('ArrayList'))
    }
    return this.copies.get(list)!
  }
}

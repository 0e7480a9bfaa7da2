// A list carries its memory of boxes as its tag, so that copies inherit it and the list keeps its shape.

import {
  type List,
  opaque,
  type ReadonlyList,
  type RootStore,
  spanOf,
  storeOf,
  type Tag,
  tagOf,
  type Traits,
} from '../core'
import { type BoxMemory, memoryOfSet } from './box-memory'
import { fromLabel, toLabel } from './box-sets'

class BoxTag implements Tag {
  /** Traits are slow to make, so a tag that many lists share keeps them. */
  private readonly tagged: WeakMap<Traits<unknown>, Traits<unknown>> | undefined
  private readonly heir: BoxTag | undefined

  constructor(
    readonly memory: BoxMemory,
    /** The list came from a stream, and is not just a copy of one that did. */
    readonly isRead: boolean,
  ) {
    const isShared = memory.mixture === undefined
    this.tagged = isShared ? new WeakMap() : undefined
    this.heir = isShared && isRead ? new BoxTag(memory, false) : undefined
    // Reactive frameworks put no proxy in the place of what is frozen.
    Object.freeze(this)
  }

  get name(): string {
    return toLabel(this.memory.values)
  }

  passOn(copy: RootStore<unknown>): void {
    const heir = this.isRead ? (this.heir ?? new BoxTag(this.memory, false)) : this
    heir.attachTo(copy)
  }

  attachTo(store: RootStore<unknown>): void {
    const { traits } = store
    if (traits.tag === this) return
    const earlier = this.tagged?.get(traits)
    store.traits = earlier ?? opaque(traits, { tag: this })
    if (earlier === undefined) this.tagged?.set(traits, store.traits)
  }
}

const sharedTags: BoxTag[] = []

/** For a list that has just been read. */
export function setListBoxes(list: List<unknown>, memory: BoxMemory): void {
  const tag = memory.mixture
    ? new BoxTag(memory, true)
    : (sharedTags[memory.values] ??= new BoxTag(memory, true))
  tag.attachTo(storeOf(list))
}

export function listBoxesOf(list: ReadonlyList<unknown>): BoxMemory {
  const tag = tagOf(list)
  return tag instanceof BoxTag ? tag.memory : memoryOfSet(fromLabel(tag as string | undefined))
}

/** False for a copy or a view of a list that was read. */
export function wasRead(list: ReadonlyList<unknown>): boolean {
  const tag = tagOf(list)
  return tag instanceof BoxTag && tag.isRead && spanOf(list) === undefined
}

// A list carries its memory of boxes as its tag, so that copies inherit it and the list keeps its shape.

import {
  type List,
  opaque,
  type ReadonlyList,
  type RootStore,
  spanOf,
  storeOf,
  type Tag,
  tagNameOf,
  type Traits,
} from '../core'
import { type BoxMemory, memoryOfSet, NO_BOXES } from './box-memory'
import { type BoxSet, fromLabel, toLabel } from './box-sets'

/** Traits are slow to make, so lists share their tags, and only a mixed one adds this to its store. */
const MIXED = Symbol('mixed boxes')

type TaggedStore = RootStore<unknown> & { [MIXED]?: BoxMemory }

class BoxTag implements Tag {
  readonly name: string
  /** The tag of a copy, which is not itself a list that was read. */
  readonly heir: BoxTag
  private readonly tagged = new WeakMap<Traits<unknown>, Traits<unknown>>()

  constructor(
    readonly set: BoxSet,
    heir?: BoxTag,
  ) {
    this.name = toLabel(set)
    this.heir = heir ?? this
    // Reactive frameworks put no proxy in the place of what is frozen.
    Object.freeze(this)
  }

  passOn(source: TaggedStore, copy: TaggedStore): void {
    this.heir.attachTo(copy, source[MIXED])
  }

  attachTo(store: TaggedStore, mixed: BoxMemory | undefined): void {
    const { traits } = store
    if (mixed !== store[MIXED]) store[MIXED] = mixed
    if (traits.tag === this) return
    let tagged = this.tagged.get(traits)
    if (tagged === undefined) this.tagged.set(traits, (tagged = opaque(traits, { tag: this })))
    store.traits = tagged
  }
}

const tags: BoxTag[] = []

/** For a list that has just been read. */
export function setListBoxes(list: List<unknown>, memory: BoxMemory): void {
  const set = memory.values
  const tag = (tags[set] ??= new BoxTag(set, new BoxTag(set)))
  tag.attachTo(storeOf(list)!, memory.mixture && memory)
}

export function listBoxesOf(list: ReadonlyList<unknown>): BoxMemory {
  const store: TaggedStore | undefined = storeOf(list)
  if (store === undefined) return memoryOfSet(fromLabel(tagNameOf(list)))
  const tag = store.traits.tag as BoxTag | undefined
  return tag ? (store[MIXED] ?? memoryOfSet(tag.set)) : NO_BOXES
}

/** False for a copy or a view of a list that was read. */
export function wasRead(list: ReadonlyList<unknown>): boolean {
  const tag = storeOf(list)?.traits.tag as BoxTag | undefined
  return tag !== undefined && tag.heir !== tag && spanOf(list) === undefined
}

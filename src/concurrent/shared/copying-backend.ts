// Element types for shared memory. Another thread can write it at any moment, lock or no lock, so
// Rust refuses it, and every kernel works on a private copy.

import type { Backend } from '../../backend/backend'
import type { Block } from '../../memory'
import * as lists from '../../lists/typed-lists'
import { type ElementType, sealType } from '../../stores/element-type'
import * as types from '../../stores/numeric-types'
import { newTraits, type Traits } from '../../stores/store'

/** Short ranges are copied to one block, and a search goes by such pieces so that it can stop early. */
const SCRATCH_LENGTH = 4096

function copying<T>(type: ElementType<T>): Backend<T> {
  const { backend, allocate, copy } = type
  const scratch = allocate(SCRATCH_LENGTH)

  /** The range, at the start of a private block. No kernel runs a caller's code, so one will do. */
  function copied(block: Block<T>, from: number, to: number): Block<T> {
    const target = to - from > SCRATCH_LENGTH ? allocate(to - from) : scratch
    copy(block, from, target, 0, to - from)
    return target
  }

  /** For a kernel that only reads the range. */
  function onCopy<Rest extends unknown[], R>(
    kernel: (block: Block<T>, from: number, to: number, ...rest: Rest) => R,
  ): typeof kernel {
    return (block, from, to, ...rest) => kernel(copied(block, from, to), 0, to - from, ...rest)
  }

  return {
    moves: undefined,
    newCapacity: backend.newCapacity,
    prepare: backend.prepare,
    compact(block, from, to, marks) {
      const own = copied(block, from, to)
      backend.compact(own, 0, to - from, marks)
      copy(own, 0, block, from, to - from)
    },
    mark(block, from, to, members, marks) {
      const ownMembers = allocate(members.length)
      ownMembers.set(members)
      backend.mark(copied(block, from, to), 0, to - from, ownMembers, marks)
    },
    // This one reads shared memory in place, without Rust, so that a few picks do not copy the list.
    gather: backend.gather,
    find(block, from, to, value, last) {
      for (let done = 0; done < to - from; done += SCRATCH_LENGTH) {
        const count = Math.min(to - from - done, SCRATCH_LENGTH)
        const first = last ? to - done - count : from + done
        const at = backend.find(copied(block, first, first + count), 0, count, value, last)
        if (at >= 0) return first + at
      }
      return -1
    },
    sort(block, from, to) {
      const own = copied(block, from, to)
      backend.sort(own, 0, to - from)
      copy(own, 0, block, from, to - from)
    },
    distinct: onCopy(backend.distinct),
    order: onCopy(backend.order),
    countOrder: onCopy(backend.countOrder),
    copyNumbers: onCopy(backend.copyNumbers),
    select: onCopy(backend.select),
    top: onCopy(backend.top),
    topIndices: onCopy(backend.topIndices),
    between: onCopy(backend.between),
    histogram: onCopy(backend.histogram),
    sum: onCopy(backend.sum),
    deviations: onCopy(backend.deviations),
    extreme: onCopy(backend.extreme),
  }
}

/** What the shared lists of one element type have in common. */
export interface SharedType {
  /** Of a store with that element type, but private memory. */
  traits: Traits<unknown>
  /** The ordinary typed list, which their copies are. */
  List: new () => object
}

const made = /* @__PURE__ */ new Map<string, SharedType>()

/** `undefined` unless there is a typed list for the typed array of that name. */
export function sharedTypeFor(arrayName: string): SharedType | undefined {
  if (made.has(arrayName)) return made.get(arrayName)
  const all: ElementType<unknown>[] = Object.values(types)
  const ordinary = all.find(({ Block }) => Block.name === arrayName)
  if (ordinary === undefined) return undefined
  // The ordinary type's loops serve, because V8 gives a fixed-length view of shared memory the same
  // shape as any other typed array. So do its slabs, which only private copies are cut from.
  const type = sealType(ordinary, { backend: copying(ordinary) })
  const List = lists[`${arrayName}List` as keyof typeof lists]
  made.set(arrayName, { traits: newTraits({ type }), List })
  return made.get(arrayName)
}

import { tooLarge, UNALLOCATED } from '../growth'
import { allocationFailed } from '../memory'
import type { Backend } from './backend'
import type { Binding } from './binding'

// Below these sizes a call into Rust costs more than it saves: see "Where Rust starts to pay" in
// docs/performance.md.
const MOVE_FROM_BYTES = 131072
const SEARCH_FROM = 128
const REDUCE_FROM = 80
const MARK_FROM = 128
const SORT_FROM = 24

/** Rust for large inputs, and `small` for the rest. */
export function nativeBackend<T>(rust: Binding<T>, small: Backend<T>, width: number): Backend<T> {
  const moveFrom = MOVE_FROM_BYTES / width
  return {
    newCapacity(old, min) {
      if (min < moveFrom) return small.newCapacity(old, min)
      const capacity =
        min > 2 ** 32 ? -1 : rust.newCapacity(old === UNALLOCATED ? undefined : old, min)
      if (capacity < 0) throw tooLarge(min)
      return capacity
    },
    prepare(block) {
      if (block.length >= moveFrom) rust.prepare(block)
    },
    openGap: (block, head, size, index, count) =>
      (Math.min(index, size - index) < moveFrom ? small : rust).openGap(
        block,
        head,
        size,
        index,
        count,
      ),
    closeGap: (block, head, size, index, count) =>
      (Math.min(index, size - index - count) < moveFrom ? small : rust).closeGap(
        block,
        head,
        size,
        index,
        count,
      ),
    relocate: (block, head, size, index, count, target, discard) =>
      (size < moveFrom ? small : rust).relocate(block, head, size, index, count, target, discard),
    compact: (block, from, to, marks) =>
      (to - from < REDUCE_FROM ? small : rust).compact(block, from, to, marks),
    mark(block, from, to, members, marks) {
      if (to - from + members.length < MARK_FROM) small.mark(block, from, to, members, marks)
      else if (!rust.mark(block, from, to, members, marks)) {
        throw allocationFailed(`a set of ${members.length} elements`)
      }
    },
    find: (block, from, to, value, last) =>
      (to - from < SEARCH_FROM ? small : rust).find(block, from, to, value, last),
    sort: (block, from, to) => (to - from < SORT_FROM ? small : rust).sort(block, from, to),
    order(keys, indices) {
      if (!rust.order(keys, indices)) throw allocationFailed(`space to sort ${keys.length} keys`)
    },
    sum: (block, from, to) => (to - from < REDUCE_FROM ? small : rust).sum(block, from, to),
    extreme: (block, from, to, greatest) =>
      (to - from < REDUCE_FROM ? small : rust).extreme(block, from, to, greatest),
  }
}

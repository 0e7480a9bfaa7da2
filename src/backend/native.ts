import { tooLarge, UNALLOCATED } from '../growth'
import {
  allocate,
  allocationFailed,
  type BlockConstructor,
  isShared,
  part,
  typedArrayName,
} from '../memory'
import type { Backend, Positions } from './backend'
import type { Binding } from './binding'
import { loadBinding } from './load'

export { spareMappings } from './mappings'

// Below these sizes a call into Rust costs more than it saves: see "Where Rust starts to pay" in
// docs/performance.md.
const PREPARE_FROM = 16384
const SEARCH_FROM = 128
const REDUCE_FROM = 320
const DEVIATIONS_FROM = 80
const HASH_FROM = 128
const SELECT_FROM = 64
const SORT_FROM = 24
const BETWEEN_FROM = 256
const GATHER_FROM = 1024
const COPY_NUMBERS_FROM = 256

/** Rust answers in this, because filling an `Array` could run a setter on its prototype. */
const twoSums = new Float64Array(2)

const binding = loadBinding()

/** `'native'` if the Rust binary is in use, and `'typescript'` if its stand-in is. */
export const backend: 'native' | 'typescript' = binding ? 'native' : 'typescript'

let thisThread: number | undefined

/** The id by which `hasDied` knows this thread, or 0 if its death cannot be seen. */
export function threadId(): number {
  return (thisThread ??= binding?.enrolThread() ?? 0)
}

export function hasDied(thread: number): boolean {
  return binding?.hasDied(thread) ?? false
}

/** Milliseconds by a clock that fake timers leave alone. */
export function now(): number {
  return process.uptime() * 1000
}

function checkScratch(allocated: boolean, work: string, count: number): void {
  if (!allocated) throw allocationFailed(`space to ${work} ${count} elements`)
}

/**
 * The positions as Rust takes them, apart from `source`, or `undefined` if one is not a 32-bit integer.
 * A negative one turns into a position that is past the end of any list.
 */
function asWords({ data, from, to }: Positions, source: ArrayBufferLike): Uint32Array | undefined {
  const name = typedArrayName(data)
  if (name === 'Uint32Array' || name === 'Int32Array') {
    const { buffer, byteOffset } = data as Uint32Array
    if (buffer !== source && !isShared(buffer))
      return new Uint32Array(buffer, byteOffset + 4 * from, to - from)
  }
  const words = allocate(Uint32Array, to - from)
  for (let i = 0; i < words.length; i++) {
    const index = data[from + i]
    if (typeof index !== 'number' || (index | 0) !== index) return undefined
    words[i] = index
  }
  return words
}

/** Rust for large inputs if the binary is loaded, and `small` for the rest. */
export function withRust<T>(small: Backend<T>, Block: BlockConstructor<T>): Backend<T> {
  const rust = binding as Binding<T> | undefined
  if (rust === undefined) return small
  return {
    moves: rust,
    newCapacity(old, min) {
      const capacity =
        min > 2 ** 32 ? -1 : rust.newCapacity(old === UNALLOCATED ? undefined : old, min)
      if (capacity < 0) throw tooLarge(min)
      return capacity
    },
    prepare(block) {
      if (block.length >= PREPARE_FROM) rust.prepare(block)
    },
    compact(block, from, to, marks) {
      if (to - from < HASH_FROM) small.compact(block, from, to, marks)
      else rust.compact(block, from, to, marks.subarray(0, to - from))
    },
    mark(block, from, to, members, marks) {
      if (to - from + members.length < HASH_FROM) return small.mark(block, from, to, members, marks)
      const done = rust.mark(block, from, to, members, marks.subarray(0, to - from))
      checkScratch(done, 'hash', members.length)
    },
    distinct(block, from, to, target) {
      const count = rust.distinct(block, from, to, target)
      checkScratch(count >= 0, 'hash', to - from)
      return count
    },
    gather(block, from, to, indices, target, at) {
      const count = indices.to - indices.from
      const words =
        count >= GATHER_FROM && !isShared(block.buffer) && asWords(indices, block.buffer)
      return words
        ? rust.gather(block, from, to, words, part(target, at, at + count))
        : small.gather(block, from, to, indices, target, at)
    },
    find: (block, from, to, value, last) =>
      to - from < SEARCH_FROM
        ? small.find(block, from, to, value, last)
        : rust.find(block, from, to, value, last),
    sort: (block, from, to) =>
      to - from < SORT_FROM ? small.sort(block, from, to) : rust.sort(block, from, to),
    order: (block, from, to, indices, descending, refine) =>
      checkScratch(rust.order(block, from, to, indices, descending, refine), 'sort', to - from),
    countOrder: (...args) => checkScratch(rust.countOrder(...args), 'sort', args[5].length),
    copyNumbers: (block, from, to, target, at) =>
      to - from < COPY_NUMBERS_FROM
        ? small.copyNumbers(block, from, to, target, at)
        : rust.copyNumbers(block, from, to, part(target, at, at + to - from)),
    select(block, from, to, ranks) {
      if (to - from < SELECT_FROM) return small.select(block, from, to, ranks)
      const target = allocate(Block, ranks.length)
      checkScratch(rust.select(block, from, to, new Uint32Array(ranks), target), 'rank', to - from)
      return ranks.map((_, i) => target[i])
    },
    top(block, from, to, greatest, count) {
      if (to - from < SELECT_FROM) return undefined
      const target = allocate(Block, count)
      checkScratch(rust.top(block, from, to, greatest, target), 'rank', count)
      return target
    },
    topIndices(block, from, to, greatest, nanFirst, count) {
      if (to - from < SELECT_FROM) return undefined
      const indices = allocate(Uint32Array, count)
      checkScratch(rust.topIndices(block, from, to, greatest, nanFirst, indices), 'rank', count)
      return indices
    },
    between(block, from, to, edges) {
      if (to - from < BETWEEN_FROM) return small.between(block, from, to, edges)
      const flags = allocate(BigUint64Array, Math.ceil((to - from) / 64))
      const indices = allocate(Uint32Array, rust.flagBetween(block, from, to, edges, flags))
      if (indices.length >= PREPARE_FROM) binding!.prepare(indices)
      rust.positions(flags, indices)
      return indices
    },
    deviations(block, from, to, shift) {
      if (to - from < DEVIATIONS_FROM) return small.deviations(block, from, to, shift)
      rust.deviations(block, from, to, shift, twoSums)
      return [twoSums[0], twoSums[1]]
    },
    histogram: (block, from, to, edges, counts) =>
      (to - from < SELECT_FROM ? small : rust).histogram(block, from, to, edges, counts),
    sum: (block, from, to) =>
      to - from < REDUCE_FROM ? small.sum(block, from, to) : rust.sum(block, from, to),
    extreme: (block, from, to, greatest) =>
      to - from < REDUCE_FROM
        ? small.extreme(block, from, to, greatest)
        : rust.extreme(block, from, to, greatest),
  }
}

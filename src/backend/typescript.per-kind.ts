import { OutOfMemoryError } from '../errors'
import { grownCapacity } from '../growth'
import { allocate, type Block, type BlockConstructor, LOOP_COPY_UP_TO, part } from '../memory'
import type { Backend, Format } from './backend'
import { countCodes } from './codes.per-kind'
import { countsToStarts, scatterByCodes } from './counting'
import { sumDeviations } from './deviations.per-kind'
import { countByEdges, findBetween } from './edges.per-kind'
import { firstSlot, newTable } from './hash'
import { clearNaNSigns, radixSort } from './radix'
import { selectRanks } from './select.per-kind'
import { topPositions } from './top.per-kind'

const INSERTION_SORT_BELOW = 32
const RADIX_SORT_FROM = 1024
const BUILTIN_SEARCH_FROM = 256
/** Up to this many members, comparing with each beats hashing. */
const SEARCH_MEMBERS_UP_TO = 8
/** So many 32-bit integers add up exactly in a double. */
const EXACT_RUN = 2 ** 21
/** From this share of the elements on, sorting them all beats keeping candidates. */
const TOP_BY_SORT_FROM = 1 / 32
/** Below this share, a heap is the quickest way to keep them. */
const TOP_BY_HEAP_BELOW = 1 / 80

export function typescriptBackend<T extends number | bigint>(format: Format<T>): Backend<T> {
  const { Block, encoding, floatSum } = format
  const width = Block.BYTES_PER_ELEMENT
  const float = encoding === 'float'
  const big = typeof new Block(1)[0] === 'bigint'

  function follows(a: T, b: T): boolean {
    if (!float) return a > b
    return a > b || (a !== a && b === b) || (a === 0 && b === 0 && 1 / a > 1 / b)
  }

  function insertionSort(block: Block<T>, from: number, to: number): void {
    for (let i = from + 1; i < to; i++) {
      const value = block[i]
      let at = i
      for (; at > from && follows(block[at - 1], value); at--) block[at] = block[at - 1]
      block[at] = value
    }
  }

  /** Sorts a range that is in order already, forwards or backwards; false for any other. */
  function sortIfMonotonic(range: Block<T>): boolean {
    const { length } = range
    let at = 1
    while (at < length && !follows(range[at - 1], range[at])) at++
    if (at === length) return true
    for (at = 1; at < length; at++) if (follows(range[at], range[at - 1])) return false
    range.reverse()
    return true
  }

  function sort(block: Block<T>, from: number, to: number): void {
    if (to - from < INSERTION_SORT_BELOW) return insertionSort(block, from, to)
    const range = part(block, from, to)
    if (sortIfMonotonic(range)) return
    if (width >= 4 && to - from >= RADIX_SORT_FROM) {
      try {
        if (float) clearNaNSigns(range as Block<number>)
        return radixSort(range, width, encoding)
      } catch (error) {
        // The built-in sort needs no scratch space.
        if (!(error instanceof OutOfMemoryError)) throw error
      }
    }
    range.sort()
  }

  function find(block: Block<T>, from: number, to: number, value: T, last: boolean): number {
    if (to - from >= BUILTIN_SEARCH_FROM && value === value) {
      const range = part(block, from, to)
      const at = last ? range.lastIndexOf(value) : range.indexOf(value)
      return at < 0 ? -1 : from + at
    }
    const step = last ? -1 : 1
    const end = last ? from - 1 : to
    let i = last ? to - 1 : from
    if (value === value) while (i !== end && block[i] !== value) i += step
    else while (i !== end && block[i] === block[i]) i += step
    return i === end ? -1 : i
  }

  /** The slot of a table over `members` that holds the value, or would. */
  function slotOf(table: Int32Array, members: Block<T>, value: T): number {
    for (let slot = firstSlot(table, value); ; slot = (slot + 1) & (table.length - 1)) {
      if (table[slot] === 0) return slot
      const member = members[table[slot] - 1]
      if (member === value || (member !== member && value !== value)) return slot
    }
  }

  function integerSum(block: Block<number>, from: number, to: number): number {
    if (to - from > EXACT_RUN && !big) {
      let exact = 0n
      for (let i = from; i < to; i += EXACT_RUN)
        exact += BigInt(integerSum(block, i, Math.min(to, i + EXACT_RUN)))
      return Number(exact)
    }
    let total = (big ? 0n : 0) as number
    for (let i = from; i < to; i++) total += block[i]
    return total
  }

  return {
    moves: undefined,
    newCapacity: grownCapacity,
    prepare() {},
    find,
    sort,
    topIndices: (block, from, to, greatest, nanFirst, count) =>
      count < (to - from) * TOP_BY_HEAP_BELOW
        ? topPositions(block, from, to, greatest, nanFirst, count)
        : undefined,
    between: (block, from, to, edges) => findBetween(block, from, to, edges),
    deviations: (block, from, to, shift) => sumDeviations(block, from, to, shift),
    sum: floatSum ?? ((block, from, to) => integerSum(block as Block<number>, from, to) as T),

    compact(block, from, to, marks) {
      for (let i = from, kept = from; i < to; i++) {
        block[kept] = block[i]
        kept += 1 - marks[i - from]
      }
    },

    mark(block, from, to, members, marks) {
      const { length } = members
      const table = length > SEARCH_MEMBERS_UP_TO ? newTable(length) : undefined
      if (table) for (let i = 0; i < length; i++) table[slotOf(table, members, members[i])] = i + 1
      for (let i = from; i < to; i++) {
        const found = table
          ? table[slotOf(table, members, block[i])]
          : find(members, 0, length, block[i], false) + 1
        marks[i - from] = Number(found > 0)
      }
    },

    distinct(block, from, to, target) {
      const table = newTable(to - from)
      let count = 0
      for (let i = from; i < to; i++) {
        const slot = slotOf(table, target, (target[count] = block[i]))
        if (table[slot] === 0) table[slot] = ++count
      }
      return count
    },

    gather(block, from, to, { data: indices, from: first, to: last }, target, at) {
      const count = last - first
      for (let i = 0; i < count; i++) {
        const index = indices[first + i]
        if (!Number.isInteger(index) || index < 0 || index >= to - from) return i
        target[at + i] = block[from + index]
      }
      return count
    },

    top(block, from, to, greatest, count) {
      if (count < (to - from) * TOP_BY_SORT_FROM || to - from < RADIX_SORT_FROM) return undefined
      const all = allocate(Block, to - from)
      all.set(part(block, from, to))
      sort(all, 0, all.length)
      return (greatest ? all.reverse() : all).subarray(0, count)
    },

    order(block, from, to, indices, descending, refine) {
      const keys = allocate((big ? Block : Float64Array) as BlockConstructor<T>, to - from)
      if (!refine) for (let i = 0; i < to - from; i++) indices[i] = i
      // Reversed twice, ties end in the order that they came in.
      if (descending) indices.reverse()
      for (let i = 0; i < to - from; i++) keys[i] = block[from + indices[i]]
      if (float) clearNaNSigns(keys as Block<number>)
      radixSort(keys, 8, big ? encoding : 'float', indices)
      if (descending) indices.reverse()
    },

    countOrder(block, from, to, low, ends, indices, descending, refine) {
      const codes = allocate(Uint16Array, to - from)
      countCodes(block, from, low, codes, ends)
      countsToStarts(ends, descending)
      scatterByCodes(codes, ends, indices, refine)
    },

    copyNumbers(block, from, to, target, at) {
      let end = at | 0
      for (let i = from | 0; i < to; i++) {
        const value = (target[end] = block[i])
        end += +(value === value)
      }
      return end - at
    },

    select(block, from, to, ranks) {
      const copy = to - from > LOOP_COPY_UP_TO ? allocate(Block, to - from) : [block[from]]
      for (let i = from; i < to; i++) copy[i - from] = block[i]
      return selectRanks(copy, ranks)
    },

    histogram: (block, from, to, edges, counts) => countByEdges(block, from, to, edges, counts),

    extreme(block, from, to, greatest) {
      let best = block[from]
      let i = from | 0
      // Each inner loop passes over what changes nothing, and a NaN stops it.
      while (best === best) {
        if (greatest) while (i < to && block[i] <= best) i++
        else while (i < to && block[i] >= best) i++
        if (i === to) break
        best = block[i]
      }
      // Comparisons cannot tell the two zeros apart, but only the winning one has a reciprocal of its sign.
      if (float && best === 0 && Object.is(best, -0) === greatest)
        for (i = from; i < to; i++)
          if ((greatest ? 1 : -1) / (block[i] as number) > 0) return block[i]
      return best
    },
  }
}

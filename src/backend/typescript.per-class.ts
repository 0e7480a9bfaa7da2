import { OutOfMemoryError } from '../errors'
import { grownCapacity } from '../growth'
import { allocate, type Block, part } from '../memory'
import type { Backend } from './backend'
import { gaps } from './gaps.per-class'
import { hash } from './hash'
import { clearNaNSigns, type Encoding, order, radixSort } from './radix'
import { summation } from './sums.per-class'

const INSERTION_SORT_BELOW = 32
const RADIX_SORT_FROM = 1024
const BUILTIN_SEARCH_FROM = 256

export function typescriptBackend<T extends number | bigint>(
  width: number,
  encoding: Encoding,
): Backend<T> {
  const float = encoding === 'float'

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

  function min(block: Block<T>, from: number, to: number): T {
    let best = block[from]
    for (let i = from + 1; i < to; i++) {
      const value = block[i]
      if (value > best) continue
      best = float ? (Math.min(best as number, value as number) as T) : value
    }
    return best
  }

  function max(block: Block<T>, from: number, to: number): T {
    let best = block[from]
    for (let i = from + 1; i < to; i++) {
      const value = block[i]
      if (value < best) continue
      best = float ? (Math.max(best as number, value as number) as T) : value
    }
    return best
  }

  return {
    newCapacity: grownCapacity,
    prepare() {},
    ...gaps<T>(),
    order,
    sum: summation(width, encoding) as unknown as Backend<T>['sum'],

    compact(block, from, to, marks) {
      for (let i = from, kept = from; i < to; i++) {
        block[kept] = block[i]
        kept += 1 - marks[i - from]
      }
    },

    // Open addressing on member positions: a `Set` is slower, and stops at 2²⁴ entries.
    mark(block, from, to, members, marks) {
      const shift = Math.max(Math.clz32(members.length | 1) - 1, 1)
      const slots = allocate(Int32Array, 2 ** (32 - shift))
      const mask = slots.length - 1
      const slotOf = (value: T): number => {
        for (let slot = hash(value) >>> shift; ; slot = (slot + 1) & mask) {
          if (slots[slot] === 0) return slot
          const member = members[slots[slot] - 1]
          if (member === value || (member !== member && value !== value)) return slot
        }
      }
      for (let i = 0; i < members.length; i++) slots[slotOf(members[i])] = i + 1
      for (let i = from; i < to; i++) marks[i - from] = slots[slotOf(block[i])] === 0 ? 0 : 1
    },

    find(block, from, to, value, last) {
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
    },

    sort(block, from, to) {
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
    },

    extreme: (block, from, to, greatest) => (greatest ? max : min)(block, from, to),
  }
}

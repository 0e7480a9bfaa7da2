// The TypeScript twin of `crate/src/buffer.rs`, which explains the rules. `copyWithin` and `set`
// are `memmove`, so one copy of this code serves every element type.

import type { Block } from '../memory'

function balancedHead(size: number, index: number, free: number): number {
  return index === size ? 0 : free >>> 1
}

function move<T>(block: Block<T>, to: number, from: number, count: number): void {
  if (count > 0 && to !== from) block.copyWithin(to, from, from + count)
}

export function openGap<T>(
  block: Block<T>,
  head: number,
  size: number,
  index: number,
  count: number,
): number {
  const free = block.length - size - count
  const after = size - index
  let next: number
  if (free < 0) return -1
  if (index < after && count <= head) next = head - count
  else if (index >= after && head <= free) next = head
  else if (free + Math.min(index, after) >= size >> 3) next = balancedHead(size, index, free)
  else return -1

  if (next < head) move(block, next, head, index)
  move(block, next + index + count, head + index, after)
  if (next > head) move(block, next, head, index)
  return next
}

export function closeGap<T>(
  block: Block<T>,
  head: number,
  size: number,
  index: number,
  count: number,
): number {
  const after = size - index - count
  if (index < after) {
    move(block, head + count, head, index)
    return head + count
  }
  move(block, head + index, head + index + count, after)
  return head
}

export function relocate<T>(
  block: Block<T>,
  head: number,
  size: number,
  index: number,
  count: number,
  target: Block<T>,
): number {
  const next = balancedHead(size, index, target.length - size - count)
  if (index > 0) target.set(part(block, head, head + index), next)
  if (index < size) target.set(part(block, head + index, head + size), next + index + count)
  return next
}

/** `subarray` is slow on a small block: it first moves the block off the engine's heap. */
export function part<T>(block: Block<T>, from: number, to: number): Block<T> {
  return to - from === block.length ? block : block.subarray(from, to)
}

// The TypeScript twin of `crate/src/buffer.rs`, which explains the rules.

import { type Block, part } from '../memory'
import type { Backend } from './backend'

/** Up to this many elements, a loop beats the call to `copyWithin`. */
const LOOP_MOVE_UP_TO = 12

function balancedHead(size: number, index: number, free: number): number {
  return index === size ? 0 : free >>> 1
}

export function gaps<T>(): Pick<Backend<T>, 'openGap' | 'closeGap' | 'relocate'> {
  function move(block: Block<T>, to: number, from: number, count: number): void {
    if (to === from) return
    if (count > LOOP_MOVE_UP_TO) block.copyWithin(to, from, from + count)
    else if (to < from) for (let i = 0; i < count; i++) block[to + i] = block[from + i]
    else for (let i = count - 1; i >= 0; i--) block[to + i] = block[from + i]
  }

  return {
    openGap(block, head, size, index, count) {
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
    },

    closeGap(block, head, size, index, count) {
      const after = size - index - count
      if (index < after) {
        move(block, head + count, head, index)
        return head + count
      }
      move(block, head + index, head + index + count, after)
      return head
    },

    relocate(block, head, size, index, count, target) {
      const next = balancedHead(size, index, target.length - size - count)
      if (index > 0) target.set(part(block, head, head + index), next)
      if (index < size) target.set(part(block, head + index, head + size), next + index + count)
      return next
    },
  }
}

import type { Values } from '../memory'

/** Puts the entry at `target`, and moves those between there and the hole one level towards the hole. */
export function shift<T>(slots: Values<T>, entry: number, hole: number, target: number): void {
  let carried = slots[entry]
  if (target < hole) {
    for (let at = hole; at > target; at = (at - 1) >> 1) slots[at] = slots[(at - 1) >> 1]
    slots[target] = carried
    return
  }
  for (let at = target; at > hole; at = (at - 1) >> 1) {
    const displaced = slots[at]
    slots[at] = carried
    carried = displaced
  }
  slots[hole] = carried
}

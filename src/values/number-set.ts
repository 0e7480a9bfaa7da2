import { firstSlot } from '../backend/hash'
import { allocate } from '../memory'
import { sameValueZero } from './equality'

/** A set of numbers outside the engine's heap, of which a `Set` takes 50 bytes for each fraction. */
export class NumberSet {
  private values = allocate(Float64Array, 1024)
  private used = allocate(Uint8Array, 1024)
  private size = 0

  has(value: number): boolean {
    return this.used[this.slotOf(value)] === 1
  }

  /** True if the value is new. */
  add(value: number): boolean {
    const slot = this.slotOf(value)
    if (this.used[slot] === 1) return false
    this.values[slot] = value
    this.used[slot] = 1
    if (2 * ++this.size > this.used.length) this.grow()
    return true
  }

  private slotOf(value: number): number {
    const { values, used } = this
    let slot = firstSlot(values, value)
    while (used[slot] === 1 && !sameValueZero(values[slot], value)) slot = (slot + 1) % used.length
    return slot
  }

  private grow(): void {
    const { values, used } = this
    this.values = allocate(Float64Array, 2 * used.length)
    this.used = allocate(Uint8Array, 2 * used.length)
    this.size = 0
    for (let i = 0; i < used.length; i++) if (used[i] === 1) this.add(values[i])
  }
}

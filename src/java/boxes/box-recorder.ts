import { type Box, boxOfCode, NULL_CODE } from '../classes/primitives'
import { Uint8ArrayList } from '../core'
import { type BoxSet, has, isAmbiguous, onlyBoxOf } from './box-sets'

/** Is told the code of each element as it is read. Most collections never need more than the set. */
export class BoxRecorder {
  set: BoxSet = 0
  private count = 0
  /** The set for as long as it was not ambiguous, and the count of the elements until then. */
  private earlierSet: BoxSet = 0
  private earlierCount = 0
  private laterCodes: Uint8ArrayList | undefined = undefined

  add(code: number): void {
    if (!has(this.set, code) && code !== NULL_CODE) this.widen(code)
    this.laterCodes?.add(code)
    this.count++
  }

  /** The box that the element at the index came in, which was that value. */
  boxAt(index: number, value: unknown): Box | undefined {
    if (this.laterCodes === undefined || index < this.earlierCount)
      return onlyBoxOf(this.earlierSet, value)
    return boxOfCode(this.laterCodes.get(index - this.earlierCount))
  }

  private widen(code: number): void {
    this.set |= 1 << code
    if (this.laterCodes) return
    if (!isAmbiguous(this.set)) this.earlierSet = this.set
    else {
      this.earlierCount = this.count
      this.laterCodes = new Uint8ArrayList()
    }
  }
}

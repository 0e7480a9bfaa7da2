import type { Values } from '../memory'
import { EngineIterator } from '../stores/engine-iterator'
import type { Iteration } from '../types'
import type { Loan } from './snapshots'

/** Takes over from the loan's newest reader. `first` is an index in the loan's snapshot. */
export type SnapshotIterator = new (
  loan: Loan,
  first: number,
  count: number,
  step: number,
) => Iteration<unknown>

/** It is a reader until its first `done`. Like an array's iterator, it outlives a `break`. */
export function snapshotIterator(): SnapshotIterator {
  return class Iterator extends EngineIterator {
    loan: Loan
    data: Values<unknown>
    place: number
    step: number
    /** -1 once the iterator has finished. */
    left: number

    constructor(loan: Loan, first: number, count: number, step: number) {
      super()
      const { data, head } = loan.snapshot
      this.loan = loan
      this.data = data
      this.place = (head + first) | 0
      this.step = step
      this.left = count | 0
    }

    next(): IteratorResult<unknown, undefined> {
      const { left, place } = this
      let value: unknown
      let done = true
      if (left > 0) {
        value = this.data[place]
        done = false
        this.place = (place + this.step) | 0
        this.left = (left - 1) | 0
      } else if (left === 0) {
        this.loan.readers--
        this.left = -1
      }
      // A single object literal, so that the optimiser can remove it.
      return { value, done } as IteratorResult<unknown, undefined>
    }
  } as unknown as SnapshotIterator
}

import { IteratorBase } from '../../contract/iterator-base'
import type { ArrayStore } from '../../stores/array-store'
import { DATA } from '../../stores/slots'
import type { Loan } from './snapshots'

/** It is one of the loan's readers until its first `done`. Like an array's, it outlives a `break`. */
export class SnapshotIterator extends IteratorBase<unknown> {
  loan: Loan
  snapshot: ArrayStore<unknown>
  slot: number
  step: number
  /** -1 once the iterator has finished. */
  left: number

  /** `first` is an index in the loan's snapshot. */
  constructor(loan: Loan, first: number, count: number, step: number) {
    super()
    this.loan = loan
    this.snapshot = loan.snapshot
    this.slot = loan.snapshot.head + first
    this.step = step
    this.left = count | 0
  }

  next(): IteratorResult<unknown, undefined> {
    const { left, slot } = this
    let value: unknown
    let done = true
    if (left > 0) {
      value = this.snapshot[DATA][slot]
      done = false
      this.slot = slot + this.step
      this.left = (left - 1) | 0
    } else if (left === 0) {
      this.loan.readers--
      this.left = -1
    }
    // A single object literal, so that the optimiser can remove it.
    return { value, done } as IteratorResult<unknown, undefined>
  }
}

import type { Callback, Comparator } from '../types'
import { type Precedes, precedence } from '../values/comparators'
import { isBefore, isMissing } from '../values/natural-order'

/** How the values of one sort key are ordered. */
export interface KeyOrder {
  readonly descending: boolean
  /** Replaces natural order. */
  readonly compare?: Comparator<unknown>
  /** Where missing keys stand in the result, whatever the direction. */
  readonly missing?: 'first' | 'last'
}

export interface Key<T> extends KeyOrder {
  /** `undefined` if the key is the element. */
  readonly select: Callback<T, unknown> | undefined
}

export const ASCENDING: KeyOrder = { descending: false }

/** Whether one key stands strictly before another. */
export function keyPrecedence({ descending, compare, missing }: KeyOrder): Precedes<unknown> {
  const ascending = compare ? precedence(compare) : isBefore
  const present: Precedes<unknown> = descending ? (a, b) => ascending(b, a) : ascending
  if (missing === undefined) return present
  return (a, b) => {
    const aMissing = isMissing(a)
    if (aMissing === isMissing(b)) return !aMissing && present(a, b)
    return aMissing === (missing === 'first')
  }
}

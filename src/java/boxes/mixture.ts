// The elements of a list or an array whose boxes were mixed, as they were read.
//
// A mark stands for each element. It is enough to know the element again, and keeps no object alive.

import { CHARACTER, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import { hashOf, isObject, LargeMap, Uint8ArrayList } from '../core'
import { type BoxSet, has } from './box-sets'

/** An array, or a list, which keeps many numbers off the heap. */
export interface Row<T = unknown> extends Iterable<T> {
  at(index: number): T | undefined
  map(change: (value: T) => unknown): Row
}

/** A longer string is marked by its length and its end. */
const LONGEST_MARK = 100
/** Up to this size it pays to look for equal numbers pair by pair. */
const SHORT_ROW = 32
const ANY_OBJECT = Symbol('object')

/** Whether equal values may have come in different boxes. Only then do their neighbours matter. */
function mayHaveTwins(values: Row, codes: Uint8ArrayList): boolean {
  if (codes.size > SHORT_ROW) return true
  for (let second = 1; second < codes.size; second++) {
    if (codes.get(second) > STRING_CODE) continue
    const value = values.at(second)
    for (let first = 0; first < second; first++)
      if (Object.is(values.at(first), value) && codes.get(first) !== codes.get(second)) return true
  }
  return false
}

export class Mixture {
  readonly marks: Row
  private readonly objects: LargeMap<object, symbol> | undefined = undefined

  /** The codes are those of the box that each value came in. */
  constructor(
    values: Row,
    readonly codes: Uint8ArrayList,
    readonly set: BoxSet,
  ) {
    if (has(set, OBJECT_CODE) && mayHaveTwins(values, codes)) {
      this.objects = LargeMap.weak()
      for (const value of values) if (isObject(value)) this.objects.add(value, Symbol())
    }
    this.marks = values.map((value) => this.markOf(value))
    // Reactive frameworks put no proxy in the place of what is frozen.
    Object.freeze(this)
  }

  get size(): number {
    return this.codes.size
  }

  markOf(value: unknown): unknown {
    if (isObject(value)) return this.objects?.get(value) ?? ANY_OBJECT
    if (typeof value !== 'string' || value.length <= LONGEST_MARK) return value ?? null
    return `${value.length} ${hashOf(value.slice(-LONGEST_MARK))}`
  }

  /** Whether a value needs the mixture to tell its box, or the box of what replaces it. */
  isInDoubt(mark: unknown): boolean {
    if (typeof mark === 'number' || typeof mark === 'bigint') return true
    return has(this.set, CHARACTER.code) && CHARACTER.fits(mark)
  }
}

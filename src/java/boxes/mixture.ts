// The elements of a list or an array whose boxes were mixed, as they were read.
//
// A mark stands for each element. It is enough to know the element again, and keeps no object alive.

import { type Box, CHARACTER, OBJECT_CODE } from '../classes/primitives'
import { hashOf, isObject, LargeMap } from '../core'
import { BoxRecorder } from './box-recorder'
import { has, isAmbiguous } from './box-sets'

/** An array, or a list, which keeps many numbers off the heap. */
export interface Row<T = unknown> extends Iterable<T> {
  at(index: number): T | undefined
  every(test: (value: T, index: number) => boolean): boolean
  map(change: (value: T) => unknown): Row
}

/** A longer string is marked by its length and its end. */
const LONGEST_MARK = 100
/** Up to this size it pays to look for equal numbers pair by pair. */
const SHORT_ROW = 32
const ANY_OBJECT = Symbol('object')

/** Whether equal values may have come in different boxes. Only then do their neighbours matter. */
function mayHaveTwins(values: Row, size: number, boxes: BoxRecorder): boolean {
  if (!isAmbiguous(boxes.set)) return false
  if (size > SHORT_ROW) return true
  for (let second = 1; second < size; second++) {
    const value = values.at(second)
    for (let first = 0; first < second; first++) {
      if (!Object.is(values.at(first), value)) continue
      if (boxes.boxAt(first, value) !== boxes.boxAt(second, value)) return true
    }
  }
  return false
}

export class Mixture {
  readonly marks: Row
  private readonly objects: LargeMap<object, symbol> | undefined = undefined

  constructor(
    values: Row,
    readonly size: number,
    private readonly boxes: BoxRecorder,
  ) {
    if (has(boxes.set, OBJECT_CODE) && mayHaveTwins(values, size, boxes)) {
      this.objects = LargeMap.weak()
      for (const value of values) if (isObject(value)) this.objects.add(value, Symbol())
    }
    this.marks = values.map((value) => this.markOf(value))
  }

  /** The box that the element in that place came in. */
  boxAt(place: number): Box | undefined {
    if (!(place >= 0 && place < this.size)) return undefined
    return this.boxes.boxAt(place, this.marks.at(place))
  }

  markOf(value: unknown): unknown {
    if (isObject(value)) return this.objects?.get(value) ?? ANY_OBJECT
    if (typeof value !== 'string' || value.length <= LONGEST_MARK) return value ?? null
    return `${value.length} ${hashOf(value.slice(-LONGEST_MARK))}`
  }

  /** Whether a value needs the mixture to tell its box, or the box of what replaces it. */
  isInDoubt(mark: unknown): boolean {
    if (typeof mark === 'number' || typeof mark === 'bigint') return true
    return has(this.boxes.set, CHARACTER.code) && CHARACTER.fits(mark)
  }
}

import type { Input } from '../bytes/input'
import { FIRST_HANDLE } from '../bytes/protocol'
import { BOXES, OBJECT_CODE } from '../classes/primitives'
import { createList, Float64ArrayList } from '../core'
import type { Reservations } from '../fields/source-and-sink'

// These codes follow those of boxes, strings and objects.
export const DESCRIPTION_CODE = 16
/** Of what has no value yet, or never gets one. */
export const UNFINISHED_CODE = 17
const CODES = 32

/**
 * All that a stream has defined so far, numbered as Java numbers it for back references. Every box
 * has a handle, and keeping its number would fill the heap, so a back reference reads it again.
 */
export class Handles implements Reservations {
  /** For each handle its code, plus `CODES` times a box's offset in the stream or an index into `values`. */
  private readonly entries = new Float64ArrayList()
  private readonly values = createList('ArrayList')

  constructor(private readonly input: Input) {}

  /** For the box whose value comes next in the stream. */
  addBox(code: number): void {
    this.push(code, this.input.at)
  }

  add(code: number, value: unknown): number {
    this.values.add(value)
    return this.push(code, this.values.size - 1)
  }

  reserve(): number {
    return this.add(UNFINISHED_CODE, null)
  }

  set(handle: number, value: unknown, code: number = OBJECT_CODE): void {
    const place = this.placeOf(handle)
    this.entries.set(handle, place * CODES + code)
    this.values.set(place, value)
  }

  /** The handle that follows the tag of a back reference. */
  read(): number {
    const handle = this.input.int() - FIRST_HANDLE
    if (handle < 0 || handle >= this.entries.size) this.input.refuse('a back reference to nothing')
    return handle
  }

  code(handle: number): number {
    return this.entries.get(handle) & (CODES - 1)
  }

  value(handle: number): unknown {
    const code = this.code(handle)
    const place = this.placeOf(handle)
    return code < BOXES.length ? this.input.primitiveAt(BOXES[code], place) : this.values.get(place)
  }

  reset(): void {
    this.entries.clear()
    this.values.clear()
  }

  private placeOf(handle: number): number {
    return Math.floor(this.entries.get(handle) / CODES)
  }

  private push(code: number, place: number): number {
    this.entries.add(place * CODES + code)
    return this.entries.size - 1
  }
}

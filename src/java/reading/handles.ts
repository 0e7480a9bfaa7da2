import type { Input } from '../bytes/input'
import { FIRST_HANDLE } from '../bytes/protocol'
import { BOXES, OBJECT_CODE } from '../classes/primitives'
import type { Sharing } from '../classes/sharing'
import { createList, Float64ArrayList } from '../core'
import type { Reservations } from '../fields/source-and-sink'

// These codes follow those of boxes, strings and objects.
export const DESCRIPTION_CODE = 16
/** Of what has no value yet, or never gets one. */
export const UNFINISHED_CODE = 17
const CODE_BITS = 31
/** Added to the code of a string whose place comes next in `values`. */
const HAS_PLACE = 32
const CODES = 64

const positionIn = (entry: number): number => Math.floor(entry / CODES)

/**
 * All that a stream has defined so far, numbered as Java numbers it for back references. Every box
 * has a handle, and keeping its number would fill the heap, so a back reference reads it again.
 */
export class Handles implements Reservations {
  /** That of the value that was last referred to. */
  code = UNFINISHED_CODE
  /** For each handle its code, plus `CODES` times a box's offset in the stream or an index into `values`. */
  private readonly entries = new Float64ArrayList()
  private readonly values = createList('ArrayList')

  constructor(private readonly input: Input) {}

  get size(): number {
    return this.entries.size
  }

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
    const position = positionIn(this.entries.get(handle))
    this.entries.set(handle, position * CODES + code)
    this.values.set(position, value)
  }

  /** The last handle is that of a string. A back reference to it will show that the place is shared. */
  placeLast(place: Sharing): void {
    this.entries.set(this.size - 1, this.entries.get(this.size - 1) + HAS_PLACE)
    this.values.add(place)
  }

  /** The value that a back reference refers to, after its tag. It sets `code`. */
  read(): unknown {
    const handle = this.input.int() - FIRST_HANDLE
    if (handle < 0 || handle >= this.entries.size) this.input.refuse('a back reference to nothing')
    const entry = this.entries.get(handle)
    const code = (this.code = entry & CODE_BITS)
    const position = positionIn(entry)
    if (code < BOXES.length) return this.input.primitiveAt(BOXES[code], position)
    if (entry & HAS_PLACE) (this.values.get(position + 1) as Sharing).isShared = true
    return this.values.get(position)
  }

  /** Whether the handle is that of this object. */
  holds(handle: number, object: object): boolean {
    const entry = handle < this.size ? this.entries.get(handle) : UNFINISHED_CODE
    return (entry & CODE_BITS) === OBJECT_CODE && this.values.get(positionIn(entry)) === object
  }

  /** Forgets the handles from this one on. */
  rewind(size: number): void {
    this.entries.resize(size)
  }

  reset(): void {
    this.entries.clear()
    this.values.clear()
  }

  private push(code: number, position: number): number {
    this.entries.add(position * CODES + code)
    return this.entries.size - 1
  }
}

import type { Input } from '../bytes/input'
import { FIRST_HANDLE } from '../bytes/protocol'
import { BOXES, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import type { Sharing } from '../classes/sharing'
import { ArrayList, Float64ArrayList, Int32ArrayList, Uint8ArrayList } from '../core'
import type { Reservations } from '../fields/source-and-sink'

// These codes follow those of boxes, strings and objects.
export const DESCRIPTION_CODE = 16
/** Of what has no value yet, or never gets one. */
export const UNFINISHED_CODE = 17
const CODE_BITS = 31
/** Added to the code of a string whose place comes next in `values`. */
const HAS_PLACE = 32
/** A long stream may be one array with no other handles, so its length is trusted only so far. */
const MOST_EXPECTED = 2 ** 20

/**
 * All that a stream has defined so far, numbered as Java numbers it for back references. Every box
 * has a handle, and keeping its number would fill the heap, so a back reference reads it again.
 */
export class Handles implements Reservations {
  /** That of the value that was last referred to. */
  code = UNFINISHED_CODE
  private readonly codes: Uint8ArrayList
  /** A box's offset in the stream, and for anything else its index in `values`. */
  private readonly positions: Int32ArrayList | Float64ArrayList
  private readonly values: ArrayList<unknown>

  constructor(private readonly input: Input) {
    // Few things take under eight bytes of a stream, so most streams never make these lists grow.
    const capacity = Math.min(Math.ceil(input.length / 8), MOST_EXPECTED)
    const Positions = input.length < 2 ** 31 ? Int32ArrayList : Float64ArrayList
    this.codes = new Uint8ArrayList(capacity)
    this.positions = new Positions(capacity)
    this.values = new ArrayList(capacity)
  }

  get size(): number {
    return this.codes.size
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
    this.codes.set(handle, code)
    this.values.set(this.positions.get(handle), value)
  }

  /** The last handle is that of a string. A back reference to it will show that the place is shared. */
  placeLast(place: Sharing): void {
    this.codes.set(this.size - 1, STRING_CODE + HAS_PLACE)
    this.values.add(place)
  }

  /** The value that a back reference refers to, after its tag. It sets `code`. */
  read(): unknown {
    const handle = this.input.int() - FIRST_HANDLE
    if (handle < 0 || handle >= this.size) this.input.refuse('a back reference to nothing')
    const entry = this.codes.get(handle)
    const code = (this.code = entry & CODE_BITS)
    const position = this.positions.get(handle)
    if (code < BOXES.length) return this.input.primitiveAt(BOXES[code], position)
    if (entry & HAS_PLACE) (this.values.get(position + 1) as Sharing).isShared = true
    return this.values.get(position)
  }

  /** Whether the handle is that of this object. */
  holds(handle: number, object: object): boolean {
    const isObject = handle < this.size && this.codes.get(handle) === OBJECT_CODE
    return isObject && this.values.get(this.positions.get(handle)) === object
  }

  /** Forgets the handles from this one on. */
  rewind(size: number): void {
    this.codes.resize(size)
    this.positions.resize(size)
  }

  reset(): void {
    this.rewind(0)
    this.values.clear()
  }

  private push(code: number, position: number): number {
    this.codes.add(code)
    this.positions.add(position)
    return this.size - 1
  }
}

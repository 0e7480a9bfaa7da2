import { ByteStack } from '../bytes/byte-stack'
import type { Input } from '../bytes/input'
import { FIRST_HANDLE } from '../bytes/protocol'
import { BOXES, OBJECT_CODE } from '../classes/primitives'
import { allocate, createList } from '../core'

// These codes follow those of boxes, strings and objects.
export const DESCRIPTION_CODE = 16
/** Of what has no value yet, or never gets one. */
export const UNFINISHED_CODE = 17

/**
 * All that a stream has defined so far, numbered as Java numbers it for back references. Every box
 * has a handle, and keeping its number would fill the heap, so a back reference reads it again.
 */
export class Handles {
  private readonly codes = new ByteStack()
  /** A box's offset in the stream, and for anything else its index in `values`. */
  private places: Uint32Array | Float64Array
  private readonly Places: new (length: number) => Uint32Array | Float64Array
  private values = createList('ArrayList')

  constructor(private readonly input: Input) {
    this.Places = input.length < 2 ** 32 ? Uint32Array : Float64Array
    this.places = new this.Places(8)
  }

  /** For the box whose value comes next in the stream. */
  addBox(code: number): void {
    this.push(code, this.input.at)
  }

  add(code: number, value: unknown): number {
    this.values.add(value)
    return this.push(code, this.values.size - 1)
  }

  /** A handle that nothing may refer to until it is `set`. */
  reserve(): number {
    return this.add(UNFINISHED_CODE, null)
  }

  set(handle: number, value: unknown, code: number = OBJECT_CODE): void {
    this.codes.bytes[handle] = code
    this.values.set(this.places[handle], value)
  }

  /** The handle that follows the tag of a back reference. */
  read(): number {
    const handle = this.input.int() - FIRST_HANDLE
    if (handle < 0 || handle >= this.codes.length) this.input.refuse('a back reference to nothing')
    return handle
  }

  code(handle: number): number {
    return this.codes.bytes[handle]
  }

  value(handle: number): unknown {
    const code = this.code(handle)
    const place = this.places[handle]
    return code < BOXES.length ? this.input.primitiveAt(BOXES[code], place) : this.values.get(place)
  }

  reset(): void {
    if (this.codes.length > 0) this.values = createList('ArrayList')
    this.codes.length = 0
  }

  private push(code: number, place: number): number {
    const handle = this.codes.length
    if (handle === this.places.length) {
      const places = allocate(this.Places, 2 * handle)
      places.set(this.places)
      this.places = places
    }
    this.places[handle] = place
    this.codes.push(code)
    return handle
  }
}

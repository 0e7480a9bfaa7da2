import { SerializationError } from '../errors'
import { placeOf } from './protocol'
import { decode } from './utf'

/** Reads Java's primitives, never past the end. */
export class Input {
  /** The index of the element being read, in each enclosing list. */
  readonly path: number[] = []
  private readonly view: DataView
  private at = 0

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  get remaining(): number {
    return this.bytes.length - this.at
  }

  refuse(problem: string): never {
    throw new SerializationError(`Cannot read ${placeOf(this.path)} at byte ${this.at}: ${problem}`)
  }

  /** Steps over the next byte if it is this one. */
  skip(byte: number): boolean {
    if (this.bytes[this.at] !== byte) return false
    this.at++
    return true
  }

  expect(byte: number, what: string): void {
    if (this.byte() !== byte) this.refuse(`expected ${what}`)
  }

  byte(): number {
    return this.bytes[this.take(1)]
  }

  /** Unsigned. */
  short(): number {
    return this.view.getUint16(this.take(2))
  }

  int(): number {
    return this.view.getInt32(this.take(4))
  }

  /** Unsigned. */
  long(): bigint {
    return this.view.getBigUint64(this.take(8))
  }

  float(): number {
    return this.view.getFloat32(this.take(4))
  }

  double(): number {
    return this.view.getFloat64(this.take(8))
  }

  text(length: number = this.short()): string {
    const from = this.take(length)
    let text: string | undefined
    try {
      text = decode(this.bytes, from, this.at)
    } catch {
      this.refuse(`a string of ${length} bytes is too long for JavaScript`)
    }
    return text ?? this.refuse('a string is not valid modified UTF-8')
  }

  /** Steps over `count` bytes, and returns their offset. */
  private take(count: number): number {
    if (count > this.remaining) this.refuse('the stream is cut off')
    this.at += count
    return this.at - count
  }
}

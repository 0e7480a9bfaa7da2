import { SerializationError } from '../../errors'
import { allocate } from '../core'
import type { Path } from './path'
import { BLOCK_DATA, BLOCK_SIZE, type Encoding, LONG_BLOCK_DATA, startsBlock } from './protocol'
import { decode } from './utf'

/**
 * Java fills each block of primitive data before it starts another. A run of them ends at what is no
 * block, and may be told to end after a block that is not full, or before one.
 */
export type RunEnd = 'no block' | 'short block' | 'full block'

/** Reads Java's primitives, never past the end. */
export class Input {
  at = 0
  private readonly bytes: Uint8Array
  private readonly view: DataView
  /** How much of the current block of primitive data is unread. */
  private blockLeft = 0

  constructor(
    { buffer, byteOffset, length }: Uint8Array,
    private readonly path: Path,
  ) {
    // The `slice` of a Buffer would share its memory, and a detached buffer can have no view.
    this.bytes = length > 0 ? new Uint8Array(buffer, byteOffset, length) : new Uint8Array(0)
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, length)
  }

  get length(): number {
    return this.bytes.length
  }

  get remaining(): number {
    return this.bytes.length - this.at
  }

  refuse(problem: string): never {
    throw new SerializationError(`Cannot read ${this.path} at byte ${this.at}: ${problem}`)
  }

  /** Goes back to an earlier offset. */
  rewind(at: number): void {
    this.at = at
    this.blockLeft = 0
  }

  /** Refuses a count of things that the rest of the stream is too short for. */
  checkCount(what: string, count: number, leastWidth: number = 1): void {
    if (count < 0 || count * leastWidth > this.remaining)
      this.refuse(`${what} claims ${count} elements, with ${this.remaining} bytes left`)
  }

  peek(): number {
    if (this.at >= this.bytes.length) this.refuse('the stream is cut off')
    return this.bytes[this.at]
  }

  /** The first byte of the primitive data that comes next, or 0 if none does. */
  peekData(): number {
    const tag = this.bytes[this.at]
    return (startsBlock(tag) && this.bytes[this.at + (tag === BLOCK_DATA ? 2 : 5)]) || 0
  }

  /** Steps over the next byte if it is this one. */
  skip(byte: number): boolean {
    if (this.remaining === 0 || this.bytes[this.at] !== byte) return false
    this.at++
    return true
  }

  expect(byte: number, what: string): void {
    if (this.byte() !== byte) this.refuse(`expected ${what}`)
  }

  /** Unsigned. */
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

  long(): bigint {
    return this.view.getBigInt64(this.take(8))
  }

  primitive(encoding: Encoding): unknown {
    return encoding.get(this.view, this.take(encoding.width))
  }

  /** Reads a primitive once more. */
  primitiveAt(encoding: Encoding, at: number): unknown {
    return encoding.get(this.view, at)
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

  /** Copies the next `count` bytes into `target`, from its index `start` on. */
  copyTo(target: Uint8Array, start: number, count: number): void {
    const from = this.take(count)
    // Making a subarray costs more than copying a few bytes.
    if (count > 64) target.set(this.bytes.subarray(from, from + count), start)
    else for (let i = 0; i < count; i++) target[start + i] = this.bytes[from + i]
  }

  /** The bytes of the blocks that come next. */
  blocks(runEnd: RunEnd): Uint8Array {
    const start = this.at
    let length = 0
    do {
      const size = this.blockSize()
      this.take(size)
      length += size
      if (runEnd === 'short block' && size < BLOCK_SIZE) break
    } while (runEnd === 'full block' ? this.isAtFullBlock() : startsBlock(this.bytes[this.at]))
    const end = this.at
    const data = allocate(Uint8Array, length)
    this.at = start
    for (let filled = 0; this.at < end;) {
      const size = this.blockSize()
      this.copyTo(data, filled, size)
      filled += size
    }
    return data
  }

  /** Reads that many ints, which must be all the primitive data that comes next. */
  blockInts(count: number): number[] {
    const ints = new Array<number>(count)
    for (let i = 0; i < count; i++) ints[i] = this.blockInt()
    if (this.blockLeft > 0) this.refuse('there is more primitive data than the class writes')
    return ints
  }

  private isAtFullBlock(): boolean {
    if (this.remaining < BLOCK_SIZE || this.peek() !== LONG_BLOCK_DATA) return false
    return this.view.getInt32(this.at + 1) === BLOCK_SIZE
  }

  private blockInt(): number {
    if (this.blockLeft === 0) this.blockLeft = this.blockSize()
    if (this.blockLeft >= 4) {
      this.blockLeft -= 4
      return this.int()
    }
    let value = 0
    for (let i = 0; i < 4; i++) {
      while (this.blockLeft === 0) this.blockLeft = this.blockSize()
      this.blockLeft--
      value = (value << 8) | this.byte()
    }
    return value
  }

  private blockSize(): number {
    const tag = this.byte()
    if (!startsBlock(tag)) this.refuse('expected primitive data')
    return tag === BLOCK_DATA ? this.byte() : this.int() >>> 0
  }

  /** Steps over `count` bytes, and returns their offset. */
  private take(count: number): number {
    if (count > this.remaining) this.refuse('the stream is cut off')
    this.at += count
    return this.at - count
  }
}

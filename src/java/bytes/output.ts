import { allocate } from '../core'
import { BLOCK_DATA, BLOCK_SIZE, type Encoding, LONG_BLOCK_DATA } from './protocol'
import { encode, encodedLength } from './utf'

/** Writes Java's primitives into a buffer that grows. */
export class Output {
  private length = 0
  private bytes = new Uint8Array(256)
  private view = new DataView(this.bytes.buffer)

  toBytes(): Uint8Array<ArrayBuffer> {
    return this.resized(this.length)
  }

  byte(value: number): void {
    const at = this.claim(1)
    this.bytes[at] = value
  }

  repeat(byte: number, count: number): void {
    const at = this.claim(count)
    this.bytes.fill(byte, at, at + count)
  }

  short(value: number): void {
    const at = this.claim(2)
    this.view.setUint16(at, value)
  }

  int(value: number): void {
    const at = this.claim(4)
    this.view.setInt32(at, value)
  }

  long(value: bigint): void {
    const at = this.claim(8)
    this.view.setBigInt64(at, value)
  }

  /** The value fits the type. */
  primitive(encoding: Encoding, value: unknown): void {
    const at = this.claim(encoding.width)
    encoding.set(this.view, at, value)
  }

  copy(bytes: ArrayLike<number>): void {
    const at = this.claim(bytes.length)
    this.bytes.set(bytes, at)
  }

  /** Writes primitive data, cut into blocks as Java cuts it. */
  blocks(data: Uint8Array): void {
    for (let from = 0; from < data.length; from += BLOCK_SIZE) {
      const block = data.length > BLOCK_SIZE ? data.subarray(from, from + BLOCK_SIZE) : data
      this.blockSize(block.length)
      this.copy(block)
    }
  }

  /** Writes a few ints as primitive data. */
  blockInts(...ints: number[]): void {
    this.blockSize(4 * ints.length)
    for (const value of ints) this.int(value)
  }

  text(text: string, length: number = encodedLength(text)): void {
    if (length > 0xffff) this.long(BigInt(length))
    else this.short(length)
    const at = this.claim(length)
    encode(text, this.bytes, at)
  }

  private blockSize(size: number): void {
    this.byte(size > 0xff ? LONG_BLOCK_DATA : BLOCK_DATA)
    if (size > 0xff) this.int(size)
    else this.byte(size)
  }

  private resized(length: number): Uint8Array<ArrayBuffer> {
    const bytes = allocate(Uint8Array, length) as Uint8Array<ArrayBuffer>
    bytes.set(this.bytes.subarray(0, this.length))
    return bytes
  }

  /** Claims `count` bytes and returns their offset. It may replace `bytes` and `view`. */
  private claim(count: number): number {
    const at = this.length
    if (at + count > this.bytes.length) {
      this.bytes = this.resized(Math.max(at + count, Math.floor(at * 1.5)))
      this.view = new DataView(this.bytes.buffer)
    }
    this.length += count
    return at
  }
}

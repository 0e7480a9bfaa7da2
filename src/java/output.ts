import { allocate } from '../memory'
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
    this.setInt(this.claim(4), value)
  }

  /** Leaves room for an int, and returns its offset for `setInt`. */
  blankInt(): number {
    return this.claim(4)
  }

  setInt(at: number, value: number): void {
    this.view.setInt32(at, value)
  }

  long(value: bigint): void {
    const at = this.claim(8)
    this.view.setBigInt64(at, value)
  }

  /** As in Java, every NaN has the same bits. */
  float(value: number): void {
    if (value !== value) return this.int(0x7fc00000)
    const at = this.claim(4)
    this.view.setFloat32(at, value)
  }

  double(value: number): void {
    if (value !== value) return this.long(0x7ff8n << 48n)
    const at = this.claim(8)
    this.view.setFloat64(at, value)
  }

  text(text: string, length: number = encodedLength(text)): void {
    if (length > 0xffff) this.long(BigInt(length))
    else this.short(length)
    const at = this.claim(length)
    encode(text, this.bytes, at)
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

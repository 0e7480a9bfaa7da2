import { allocate } from '../core'

/** Bytes in a typed array that grows, and so outside the engine's heap. */
export class ByteStack {
  length = 0
  bytes = new Uint8Array(64)

  push(byte: number): void {
    if (this.length === this.bytes.length) {
      const bytes = allocate(Uint8Array, 2 * this.length)
      bytes.set(this.bytes)
      this.bytes = bytes
    }
    this.bytes[this.length++] = byte
  }
}

// The pieces of a Java stream as hex, for streams that only a JVM would write.

export const hex = (bytes) => Buffer.from(bytes).toString('hex')
export const bytesOf = (stream) => Uint8Array.from(Buffer.from(stream, 'hex'))
export const int = (value) => (value >>> 0).toString(16).padStart(8, '0')
export const utf = (text) => int(text.length).slice(4) + hex(text)
export const handle = (index) => `71${int(0x7e0000 + index)}`
/** The description of a class, up to its superclass. */
export const described = (name, flags = '02', fields = '0000') =>
  `72${utf(name)}${'0'.repeat(16)}${flags}${fields}78`
export const objectField = (name) => `00014c${utf(name)}74${utf('Ljava/lang/Object;')}`

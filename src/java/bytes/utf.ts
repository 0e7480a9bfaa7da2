// Java's modified UTF-8: each UTF-16 code unit on its own, and NUL as two bytes.

export function encodedLength(text: string): number {
  let length = text.length
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    if (unit === 0 || unit > 0x7f) length += unit > 0x7ff ? 2 : 1
  }
  return length
}

export function encode(text: string, bytes: Uint8Array, start: number): void {
  for (let i = 0, at = start; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    if (unit > 0 && unit <= 0x7f) {
      bytes[at++] = unit
      continue
    }
    if (unit > 0x7ff) {
      bytes[at++] = 0xe0 | (unit >> 12)
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f)
    } else bytes[at++] = 0xc0 | (unit >> 6)
    bytes[at++] = 0x80 | (unit & 0x3f)
  }
}

/** Code units converted at a time: they are passed as arguments. */
const CHUNK = 4096

/** The text, or `undefined` if the bytes are malformed. */
export function decode(bytes: Uint8Array, from: number, to: number): string | undefined {
  return decodeShortAscii(bytes, from, to) ?? decodeAny(bytes, from, to)
}

/** An array of each short length, since making one costs as much as the rest of the work. */
const SHORT = Array.from({ length: 65 }, (_, length) => Array.from({ length }, () => 0))

function decodeShortAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  if (to - from >= SHORT.length) return undefined
  const units = SHORT[to - from]
  let bits = 0
  for (let i = 0; i < units.length; i++) bits |= units[i] = bytes[from + i]
  return bits < 0x80 ? String.fromCharCode.apply(null, units) : undefined
}

function decodeAny(bytes: Uint8Array, from: number, to: number): string | undefined {
  let text = ''
  for (let at = from; at < to;) {
    const units: number[] = []
    while (at < to && units.length < CHUNK) {
      const first = bytes[at++]
      const more = first < 0x80 ? 0 : first >> 5 === 0b110 ? 1 : first >> 4 === 0b1110 ? 2 : -1
      if (more < 0 || at + more > to) return undefined
      let unit = more === 0 ? first : first & (0x3f >> more)
      for (const end = at + more; at < end; at++) {
        if (bytes[at] >> 6 !== 0b10) return undefined
        unit = (unit << 6) | (bytes[at] & 0x3f)
      }
      units.push(unit)
    }
    text += String.fromCharCode(...units)
  }
  return text
}

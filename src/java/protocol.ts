// Constants of the Java Object Serialization Specification, chapter 6, and this package's limits.

export const MAGIC = 0xaced0005

export const NULL = 0x70
export const REFERENCE = 0x71
export const CLASS_DESCRIPTION = 0x72
export const OBJECT = 0x73
export const STRING = 0x74
export const ARRAY = 0x75
export const CLASS = 0x76
export const BLOCK_DATA = 0x77
export const END_BLOCK_DATA = 0x78
export const RESET = 0x79
export const LONG_STRING = 0x7c
export const PROXY_CLASS_DESCRIPTION = 0x7d
export const ENUM = 0x7e

export const FIRST_HANDLE = 0x7e0000

/** Lists within lists. A JVM with its default stack reads this depth with room to spare. */
export const MAX_DEPTH = 256

/** The elements of all `nCopies` lists in one stream: the only ones that take up no bytes in it. */
export const MAX_COPIES = 1_000_000

/** Where an element stands, from its index in each enclosing list: `list[2][0]`. */
export function placeOf(path: number[]): string {
  const steps = path.map((index) => `[${index}]`)
  if (steps.length > 12) steps.splice(6, steps.length - 12, '…')
  return `list${steps.join('')}`
}

// Constants of the Java Object Serialization Specification, chapter 6, and the classes in use.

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

const SERIALIZABLE = 2
const WRITES_ITSELF = 1

export interface JavaClass {
  readonly name: string
  readonly serialVersion: bigint
  readonly flags: number
  /** None of these classes serializes more than one field, and that one is primitive. */
  readonly field?: { readonly code: string; readonly name: string }
  readonly parent?: JavaClass
}

function box(name: string, serialVersion: bigint, code: string, parent?: JavaClass): JavaClass {
  return {
    name: `java.lang.${name}`,
    serialVersion,
    flags: SERIALIZABLE,
    field: { code, name: 'value' },
    parent,
  }
}

const NUMBER: JavaClass = {
  name: 'java.lang.Number',
  serialVersion: 0x86ac951d0b94e08bn,
  flags: SERIALIZABLE,
}

export const CLASSES = {
  ArrayList: {
    name: 'java.util.ArrayList',
    serialVersion: 0x7881d21d99c7619dn,
    flags: SERIALIZABLE | WRITES_ITSELF,
    field: { code: 'I', name: 'size' },
  },
  LinkedList: {
    name: 'java.util.LinkedList',
    serialVersion: 0x0c29535d4a608822n,
    flags: SERIALIZABLE | WRITES_ITSELF,
  },
  Number: NUMBER,
  Boolean: box('Boolean', 0xcd207280d59cfaeen, 'Z'),
  Character: box('Character', 0x348b47d96b1a2678n, 'C'),
  Byte: box('Byte', 0x9c4e6084ee50f51cn, 'B', NUMBER),
  Short: box('Short', 0x684d37133460da52n, 'S', NUMBER),
  Integer: box('Integer', 0x12e2a0a4f7818738n, 'I', NUMBER),
  Long: box('Long', 0x3b8be490cc8f23dfn, 'J', NUMBER),
  Float: box('Float', 0xdaedc9a2db3cf0ecn, 'F', NUMBER),
  Double: box('Double', 0x80b3c24a296bfb04n, 'D', NUMBER),
} satisfies Record<string, JavaClass>

/** Where an element stands, from its index in each enclosing list: `list[2][0]`. */
export function placeOf(path: number[]): string {
  const steps = path.map((index) => `[${index}]`)
  if (steps.length > 12) steps.splice(6, steps.length - 12, '…')
  return `list${steps.join('')}`
}

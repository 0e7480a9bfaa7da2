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
export const LONG_BLOCK_DATA = 0x7a
export const EXCEPTION = 0x7b
export const LONG_STRING = 0x7c
export const PROXY_CLASS_DESCRIPTION = 0x7d
export const ENUM = 0x7e

export const isTag = (byte: number): boolean => byte >= NULL && byte <= ENUM
export const startsBlock = (byte: number): boolean =>
  byte === BLOCK_DATA || byte === LONG_BLOCK_DATA

// The flags of a class.
export const HAS_WRITE_METHOD = 0x01
export const SERIALIZABLE = 0x02
export const EXTERNALIZABLE = 0x04
export const WRITES_BLOCKS = 0x08
export const IS_ENUM = 0x10

/** How the values of one primitive type stand in a stream. */
export interface Encoding {
  readonly width: number
  get(view: DataView, at: number): unknown
  /** The value fits the type. */
  set(view: DataView, at: number, value: unknown): void
}

export const FIRST_HANDLE = 0x7e0000

/** Java cuts primitive data into blocks of this many bytes. */
export const BLOCK_SIZE = 1024

/** Objects within objects. */
export const MAX_DEPTH = 1000

/** The superclasses of a class. */
export const MAX_ANCESTORS = 256

/** The classes of one stream. Each costs far more memory than the bytes that describe it. */
export const MAX_CLASSES = 20_000

/** The elements of all `nCopies` lists in one stream, which take up no bytes in it. */
export const MAX_COPIES = 1_000_000

/** V8's `Map` and `Set` throw past this. */
export const MAX_ENTRIES = 2 ** 24

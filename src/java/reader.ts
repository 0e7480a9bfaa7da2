import { describe, SerializationError, wrongType } from '../errors'
import { ArrayList } from '../lists/array-list'
import { LinkedList } from '../lists/linked-list'
import { typedArrayName } from '../memory'
import { STORE } from '../stores/store'
import * as java from './protocol'
import { decode } from './utf'

const KNOWN = new Map<string, java.JavaClass>(
  Object.values(java.CLASSES).map((type) => [type.name, type]),
)

type JavaList = ArrayList<unknown> | LinkedList<unknown>

function isList(value: unknown): value is JavaList {
  return value instanceof ArrayList || value instanceof LinkedList
}

class Reader {
  private readonly view: DataView
  private at = 0
  /** What each handle stands for. A class has a placeholder here, and an entry in `classes`. */
  private readonly handles = new ArrayList<unknown>()
  private readonly classes = new Map<number, java.JavaClass>()
  private readonly path: number[] = []

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  stream(): JavaList {
    if (this.view.getUint32(this.take(4)) !== java.MAGIC)
      this.refuse('not a Java serialization stream')
    while (this.bytes[this.at] === java.RESET) this.at++
    const list = this.value()
    if (!isList(list)) this.refuse(`expected a list, found ${describe(list)}`)
    if (this.remaining > 0) this.refuse(`${this.remaining} trailing bytes`)
    return list
  }

  private get remaining(): number {
    return this.bytes.length - this.at
  }

  private refuse(problem: string): never {
    throw new SerializationError(
      `Cannot read ${java.placeOf(this.path)} at byte ${this.at}: ${problem}`,
    )
  }

  /** Steps over `count` bytes, and returns their offset. */
  private take(count: number): number {
    if (count > this.remaining) this.refuse('the stream is cut off')
    this.at += count
    return this.at - count
  }

  private byte(): number {
    return this.bytes[this.take(1)]
  }

  private short(): number {
    return this.view.getUint16(this.take(2))
  }

  private int(): number {
    return this.view.getInt32(this.take(4))
  }

  private long(): bigint {
    return this.view.getBigUint64(this.take(8))
  }

  private text(length: number = this.short()): string {
    const from = this.take(length)
    let text: string | undefined
    try {
      text = decode(this.bytes, from, this.at)
    } catch {
      this.refuse(`a string of ${length} bytes is too long for JavaScript`)
    }
    return text ?? this.refuse('a string is not valid modified UTF-8')
  }

  private handle(): number {
    const handle = this.int() - java.FIRST_HANDLE
    if (handle < 0 || handle >= this.handles.size) this.refuse('a back reference to nothing')
    return handle
  }

  private remember<T>(value: T): T {
    this.handles.add(value)
    return value
  }

  /** A class description, which must be exactly that of a known class. */
  private description(): java.JavaClass {
    const tag = this.byte()
    if (tag === java.REFERENCE)
      return this.classes.get(this.handle()) ?? this.refuse('expected a class')
    if (tag === java.PROXY_CLASS_DESCRIPTION) this.refuse('proxy classes are not supported')
    if (tag !== java.CLASS_DESCRIPTION) this.refuse('expected a class')
    const name = this.text()
    const type = KNOWN.get(name) ?? this.refuse(`class ${name.slice(0, 200)} is not supported`)
    if (this.classes.size > 0xffff) this.refuse('too many class descriptions')
    this.classes.set(this.handles.size, type)
    this.remember(null)
    const { field, parent } = type
    const matches =
      this.long() === type.serialVersion &&
      this.byte() === type.flags &&
      this.short() === (field ? 1 : 0) &&
      (!field || (this.byte() === field.code.charCodeAt(0) && this.text() === field.name)) &&
      this.byte() === java.END_BLOCK_DATA
    if (!matches) this.refuse(`the description of ${name} is not Java's`)
    if (parent ? this.parent() !== parent : this.byte() !== java.NULL) {
      this.refuse(`the superclass of ${name} is not Java's`)
    }
    return type
  }

  /** Looks ahead at the name, so that a chain of false superclasses cannot exhaust the stack. */
  private parent(): java.JavaClass | undefined {
    const start = this.at
    if (this.byte() === java.CLASS_DESCRIPTION && KNOWN.get(this.text())?.parent) return undefined
    this.at = start
    return this.description()
  }

  private value(): unknown {
    const tag = this.byte()
    switch (tag) {
      case java.NULL:
        return null
      case java.REFERENCE: {
        const handle = this.handle()
        if (this.classes.has(handle)) this.refuse('expected an element, found a class')
        return this.handles.get(handle)
      }
      case java.STRING:
        return this.remember(this.text())
      case java.LONG_STRING:
        return this.remember(this.text(Number(this.long())))
      case java.OBJECT:
        return this.object(this.description())
      case java.ARRAY:
      case java.ENUM:
      case java.CLASS:
        return this.refuse(`${this.description().name} is not supported as a class or array`)
      default:
        return this.refuse(`expected an element, found the byte 0x${tag.toString(16)}`)
    }
  }

  private object(type: java.JavaClass): unknown {
    if (type === java.CLASSES.ArrayList) return this.list(new ArrayList(0), this.int())
    if (type === java.CLASSES.LinkedList) return this.list(new LinkedList())
    return this.remember(this.primitive(type))
  }

  private primitive(type: java.JavaClass): unknown {
    switch (type.field?.code) {
      case 'Z':
        return this.byte() !== 0
      case 'C':
        return String.fromCharCode(this.short())
      case 'B':
        return this.view.getInt8(this.take(1))
      case 'S':
        return this.view.getInt16(this.take(2))
      case 'I':
        return this.int()
      case 'J':
        return BigInt.asIntN(64, this.long())
      case 'F':
        return this.view.getFloat32(this.take(4))
      case 'D':
        return this.view.getFloat64(this.take(8))
      default:
        return this.refuse(`class ${type.name} is abstract`)
    }
  }

  /** An ArrayList's size is a field, and its block holds a capacity that Java ignores too. */
  private list(list: JavaList, sizeField?: number): JavaList {
    const depth = this.path.length
    if (depth === java.MAX_DEPTH) this.refuse(`lists are nested more than ${java.MAX_DEPTH} deep`)
    if (this.byte() !== java.BLOCK_DATA || this.byte() !== 4)
      this.refuse("expected the list's size")
    const inBlock = this.int()
    const size = sizeField ?? inBlock
    // Nothing is allocated on the stream's word, and every element takes at least one byte.
    if (size < 0 || size > this.remaining) {
      this.refuse(`a list claims ${size} elements, with ${this.remaining} bytes left`)
    }
    this.remember(list)
    for (let index = 0; index < size; index++) {
      this.path[depth] = index
      list.add(this.value())
    }
    this.path.length = depth
    if (this.byte() !== java.END_BLOCK_DATA) this.refuse('expected the end of the list')
    const store = list[STORE]
    store.reset(store.slice(0, size))
    return list
  }
}

/**
 * The list in a stream from Java's `ObjectOutputStream`. No other class is ever created.
 * @throws SerializationError for anything but one whole list of supported elements.
 */
export function readObject<T = unknown>(bytes: Uint8Array): ArrayList<T> | LinkedList<T> {
  if (typedArrayName(bytes) !== 'Uint8Array') throw wrongType('a Uint8Array', bytes)
  return new Reader(bytes).stream() as ArrayList<T> | LinkedList<T>
}

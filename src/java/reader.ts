import { describe, wrongType } from '../errors'
import { typedArrayName } from '../memory'
import { BOXES, isArrayClass, type JavaClass, LISTS, OTHER_LISTS } from './classes'
import { readDescription, shortened } from './descriptions'
import { type ElementKind, Handles, isElement } from './handles'
import { Input } from './input'
import { createList, finish, isList, type List, type ReadList, rememberBox } from './lists'
import * as java from './protocol'
import { Wrappers } from './wrappers'

/** The low byte of a `CollSer`'s tag: a list without nulls, and one that may have them. */
const LIST_TAGS = [1, 4]

class Reader {
  private readonly handles: Handles
  private readonly wrappers: Wrappers
  /** Of the value that was read last. */
  private kind: ElementKind = 'plain'
  private copiesLeft = java.MAX_COPIES

  constructor(private readonly input: Input) {
    this.handles = new Handles(input)
    this.wrappers = new Wrappers(input, this.handles)
  }

  stream(): List<unknown> {
    const { input } = this
    if (input.int() >>> 0 !== java.MAGIC) input.refuse('not a Java serialization stream')
    while (input.skip(java.RESET));
    const list = this.list()
    while (input.skip(java.RESET));
    if (input.remaining > 0) input.refuse(`${input.remaining} trailing bytes`)
    this.wrappers.fillCopies()
    return list
  }

  private list(): List<unknown> {
    const value = this.value()
    if (!isList(value)) this.input.refuse(`expected a list, found ${describe(value)}`)
    return value as List<unknown>
  }

  private value(): unknown {
    const { input, handles } = this
    const tag = input.byte()
    switch (tag) {
      case java.NULL:
        return null
      case java.REFERENCE:
        return this.element(handles.read())
      case java.STRING:
        return this.define(input.text())
      case java.LONG_STRING:
        return this.define(input.text(Number(input.long())))
      case java.OBJECT:
        return this.object(readDescription(input, handles))
      case java.ARRAY:
      case java.ENUM:
      case java.CLASS: {
        const { name } = readDescription(input, handles)
        return input.refuse(`${shortened(name)} is not supported as a class or array`)
      }
      default:
        return input.refuse(`expected an element, found the byte 0x${tag.toString(16)}`)
    }
  }

  private element(handle: number): unknown {
    const kind = this.handles.kind(handle)
    if (!isElement(kind)) this.input.refuse('a back reference to something that is no element')
    this.kind = kind
    return this.handles.value(handle)
  }

  private define(value: unknown, kind: ElementKind = 'plain'): unknown {
    this.handles.add(kind, value)
    this.kind = kind
    return value
  }

  private object(type: JavaClass): unknown {
    const { input } = this
    switch (type) {
      case BOXES.Integer:
        return this.define(input.int())
      case BOXES.Double:
        return this.define(input.double(), 'Double')
      case BOXES.Long:
        return this.define(BigInt.asIntN(64, input.long()))
      case BOXES.Boolean:
        return this.define(input.byte() !== 0)
      case BOXES.Float:
        return this.define(input.float(), 'Float')
      case BOXES.Short:
        return this.define((input.short() << 16) >> 16, 'Short')
      case BOXES.Byte:
        return this.define((input.byte() << 24) >> 24, 'Byte')
      case BOXES.Character:
        return this.define(String.fromCharCode(input.short()), 'Character')
      default: {
        const list = this.listOfClass(type)
        this.kind = 'plain'
        return list
      }
    }
  }

  private listOfClass(type: JavaClass): unknown {
    const { input } = this
    switch (type) {
      case LISTS.ArrayList:
        return this.block(createList('ArrayList'), input.int())
      case LISTS.LinkedList:
        return this.block(createList('LinkedList'))
      case LISTS.CopyOnWriteArrayList:
        return this.block(createList('CopyOnWriteArrayList'))
      case LISTS.Vector:
      case OTHER_LISTS.stack:
        return this.vector()
      case OTHER_LISTS.immutable:
        if (!LIST_TAGS.includes(input.int() & 0xff))
          input.refuse(`class ${type.name} is supported for List.of, and not for a set or map`)
        return this.block(createList('ArrayList'))
      case OTHER_LISTS.empty:
        return this.fill(this.begin(createList('ArrayList')), 0)
      case OTHER_LISTS.singleton:
        return this.fill(this.begin(createList('ArrayList')), 1)
      case OTHER_LISTS.copies:
        return this.copies()
      case OTHER_LISTS.asList:
        return this.wrapper(() => this.wrappers.bind(this.array()))
      case OTHER_LISTS.unmodifiable:
      case OTHER_LISTS.synchronized:
      case OTHER_LISTS.checked:
      case OTHER_LISTS.checkedArray:
        return this.wrapper(() => this.wrapperFields(type))
      default:
        return input.refuse(`class ${shortened(type.name)} is not supported`)
    }
  }

  /** Gives a list its handle before its elements are read, since they may refer to it. */
  private begin(list: List<unknown>, kind: 'plain' | 'array' = 'plain'): List<unknown> {
    this.handles.add(kind, list)
    this.wrappers.bind(list)
    return list
  }

  /** Reads `size` elements, and remembers the box that they all came in. */
  private elements(list: List<unknown>, size: number): List<unknown> {
    const { input } = this
    const depth = input.path.length
    if (depth === java.MAX_DEPTH) input.refuse(`lists are nested more than ${java.MAX_DEPTH} deep`)
    // Nothing is allocated on the stream's word, and every element takes at least one byte.
    if (size < 0 || size > input.remaining)
      input.refuse(`a list claims ${size} elements, with ${input.remaining} bytes left`)
    const elements = createList<unknown>('ArrayList')
    let common: ElementKind | undefined
    for (let index = 0; index < size; index++) {
      input.path[depth] = index
      const value = this.value()
      elements.add(value)
      if (value !== null) common = (common ?? this.kind) === this.kind ? this.kind : 'plain'
    }
    input.path.length = depth
    if (common !== undefined && common !== 'plain') rememberBox(list, common)
    return elements
  }

  private fill(list: List<unknown>, size: number): List<unknown> {
    finish(list, this.elements(list, size))
    return list
  }

  private end(): void {
    this.input.expect(java.END_BLOCK_DATA, 'the end of the list')
  }

  /** An ArrayList's size is a field, and its block holds a capacity that Java ignores too. */
  private block(list: List<unknown>, sizeField?: number): List<unknown> {
    this.input.expect(java.BLOCK_DATA, "the list's size")
    this.input.expect(4, "the list's size")
    const inBlock = this.input.int()
    this.fill(this.begin(list), sizeField ?? inBlock)
    this.end()
    return list
  }

  /** Java writes a copy of a Vector's whole array, so the spare capacity is there as nulls. */
  private vector(): List<unknown> {
    const { input } = this
    const list = this.begin(createList('Vector', input.int()))
    const size = input.int()
    const capacity = this.arrayLength()
    this.handles.add('ignored')
    if (size > capacity) input.refuse(`a Vector claims ${size} elements in ${capacity} places`)
    const elements = this.elements(list, size)
    for (let spare = size; spare < capacity; spare++)
      input.expect(java.NULL, "null after a Vector's last element")
    finish(list, elements, capacity)
    this.end()
    return list
  }

  private copies(): List<unknown> {
    const count = this.input.int()
    if (count < 0 || count > this.copiesLeft) {
      this.input.refuse(
        `nCopies claims ${count} elements, and a stream may have ${java.MAX_COPIES} copies in all`,
      )
    }
    this.copiesLeft -= count
    const list = this.begin(createList('ArrayList'))
    const elements = this.elements(list, 1)
    const element = elements.removeLast()
    while (elements.size < count) elements.add(element)
    finish(list, elements)
    return list
  }

  private arrayLength(): number {
    const { input } = this
    input.expect(java.ARRAY, 'an array')
    const { name } = readDescription(input, this.handles)
    if (!isArrayClass(name)) input.refuse(`expected an array, found ${name}`)
    return input.int()
  }

  /** An array of objects, as the one list that every wrapper of it stands for. */
  private array(): List<unknown> {
    const { input, handles } = this
    if (input.skip(java.REFERENCE)) {
      const handle = handles.read()
      if (handles.kind(handle) !== 'array') input.refuse('expected an array')
      return handles.value(handle) as List<unknown>
    }
    const length = this.arrayLength()
    return this.fill(this.begin(createList('ArrayList'), 'array'), length)
  }

  private wrapper(readFields: () => void): unknown {
    const handle = this.wrappers.open()
    readFields()
    this.wrappers.close()
    return this.handles.value(handle)
  }

  /** Those of the wrapper's superclass, then its own one, which holds the same list again. */
  private wrapperFields(type: JavaClass): void {
    const list = this.list()
    this.wrappers.bind(list)
    const synchronized = type === OTHER_LISTS.synchronized
    if (synchronized) {
      // The lock: the wrapper itself, or the one that it is a sublist of.
      this.value()
      this.end()
    } else if (type !== OTHER_LISTS.unmodifiable) this.checkedFields()
    if (this.value() !== list) this.input.refuse('a wrapper holds two different lists')
    if (synchronized) this.end()
  }

  /** A checked list's element type, and the empty array of that type that it may have made. */
  private checkedFields(): void {
    const { input, handles } = this
    if (input.skip(java.REFERENCE)) handles.read()
    else {
      input.expect(java.CLASS, 'a class')
      readDescription(input, handles)
      handles.add('ignored')
    }
    if (!input.skip(java.NULL)) this.array()
  }
}

/**
 * The list in a stream from Java's `ObjectOutputStream`. A `LinkedList`, `Vector` or
 * `CopyOnWriteArrayList` keeps its class, and the JDK's other lists become `ArrayList`s. No other
 * class is ever created.
 * @throws SerializationError for anything but one whole list of supported elements.
 */
export function readObject<T = unknown>(bytes: Uint8Array): ReadList<T> {
  if (typedArrayName(bytes) !== 'Uint8Array') throw wrongType('a Uint8Array', bytes)
  return new Reader(new Input(bytes)).stream() as ReadList<T>
}

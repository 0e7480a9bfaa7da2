import { hashIfBulky, isObject } from '../contract/equality'
import { storeOf } from '../contract/iterables'
import { LargeMap } from '../contract/large-map'
import type { ReadonlyList } from '../contract/list'
import { findIndex, forEach } from '../contract/traversal'
import { describe, IllegalArgumentError, SerializationError, wrongType } from '../errors'
import { LinkedList } from '../lists/linked-list'
import { allocate } from '../memory'
import type { Store } from '../stores/store'
import * as java from './protocol'
import { encode, encodedLength } from './utf'

const NUMBER_BOXES = ['Integer', 'Long', 'Double'] as const
type NumberBox = (typeof NUMBER_BOXES)[number]

export interface WriteOptions {
  /** The box for numbers. By default, each list's are `Integer` if all fit, else `Double`. */
  numbers?: NumberBox
}

/** Past this many distinct strings, further ones are written out each time they occur. */
const MAX_SHARED_STRINGS = 2 ** 20

function isInt32(value: number): boolean {
  return Object.is(value | 0, value)
}

function defaultBox(store: Store<unknown>): NumberBox {
  const needsDouble = (value: unknown): boolean => typeof value === 'number' && !isInt32(value)
  return store.type?.float || findIndex(store, needsDouble, true) >= 0 ? 'Double' : 'Integer'
}

class Writer {
  private bytes = new Uint8Array(256)
  private view = new DataView(this.bytes.buffer)
  private length = 0
  private nextHandle = java.FIRST_HANDLE
  private readonly objects = LargeMap.strong<object, number>()
  private readonly strings = new Map<string | number, { text: string; handle: number }>()
  private readonly path: number[] = []

  constructor(private readonly numbers: NumberBox | undefined) {}

  stream(list: unknown): Uint8Array<ArrayBuffer> {
    this.int(java.MAGIC)
    this.value(list, 'Integer')
    return this.resized(this.length)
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

  private byte(value: number): void {
    const at = this.claim(1)
    this.bytes[at] = value
  }

  private short(value: number): void {
    const at = this.claim(2)
    this.view.setUint16(at, value)
  }

  private int(value: number): void {
    const at = this.claim(4)
    this.view.setInt32(at, value)
  }

  private long(value: bigint): void {
    const at = this.claim(8)
    this.view.setBigInt64(at, value)
  }

  private text(text: string, length: number = encodedLength(text)): void {
    if (length > 0xffff) this.long(BigInt(length))
    else this.short(length)
    const at = this.claim(length)
    encode(text, this.bytes, at)
  }

  private refuse(problem: string): never {
    throw new SerializationError(`Cannot write ${java.placeOf(this.path)}: ${problem}`)
  }

  /** Writes a back reference, if there is a handle to refer to. */
  private refer(handle: number | undefined): boolean {
    if (handle === undefined) return false
    this.byte(java.REFERENCE)
    this.int(handle)
    return true
  }

  private description(type: java.JavaClass | undefined): void {
    if (type === undefined) return this.byte(java.NULL)
    if (this.refer(this.objects.get(type))) return
    this.objects.add(type, this.nextHandle++)
    this.byte(java.CLASS_DESCRIPTION)
    this.text(type.name)
    this.long(type.serialVersion)
    this.byte(type.flags)
    this.short(type.field ? 1 : 0)
    if (type.field) {
      this.byte(type.field.code.charCodeAt(0))
      this.text(type.field.name)
    }
    this.byte(java.END_BLOCK_DATA)
    this.description(type.parent)
  }

  /** Starts an object, and returns its handle. */
  private object(type: java.JavaClass): number {
    this.byte(java.OBJECT)
    this.description(type)
    return this.nextHandle++
  }

  private value(value: unknown, box: NumberBox): void {
    if (value === null || value === undefined) this.byte(java.NULL)
    else if (typeof value === 'number') this.number(value, box)
    else if (typeof value === 'bigint') this.boxedLong(value, value)
    else if (typeof value === 'string') this.string(value)
    else if (typeof value === 'boolean') {
      this.object(java.CLASSES.Boolean)
      this.byte(Number(value))
    } else this.list(value)
  }

  private number(value: number, box: NumberBox): void {
    if (box === 'Double') {
      this.object(java.CLASSES.Double)
      const at = this.claim(8)
      if (value === value) this.view.setFloat64(at, value)
      else this.view.setBigUint64(at, 0x7ff8n << 48n)
    } else if (box === 'Integer' && isInt32(value)) {
      this.object(java.CLASSES.Integer)
      this.int(value)
    } else if (box === 'Long' && Number.isInteger(value) && !Object.is(value, -0)) {
      this.boxedLong(BigInt(value), value)
    } else this.refuse(`${describe(value)} does not fit java.lang.${box}`)
  }

  private boxedLong(value: bigint, given: unknown): void {
    if (BigInt.asIntN(64, value) !== value)
      this.refuse(`${describe(given)} does not fit java.lang.Long`)
    this.object(java.CLASSES.Long)
    this.long(value)
  }

  private string(value: string): void {
    const key = hashIfBulky(value) ?? value
    const earlier = this.strings.get(key)
    if (earlier?.text === value && this.refer(earlier.handle)) return
    if (this.strings.size < MAX_SHARED_STRINGS)
      this.strings.set(key, { text: value, handle: this.nextHandle })
    this.nextHandle++
    const length = encodedLength(value)
    this.byte(length > 0xffff ? java.LONG_STRING : java.STRING)
    this.text(value, length)
  }

  private list(list: unknown): void {
    const store = storeOf(list)
    if (store === undefined) this.refuse(`${describe(list)} has no Java counterpart`)
    if (this.refer(this.objects.get(store))) return
    const depth = this.path.length
    if (depth === java.MAX_DEPTH) this.refuse(`lists are nested more than ${java.MAX_DEPTH} deep`)
    const linked = list instanceof LinkedList
    this.objects.add(store, this.object(linked ? java.CLASSES.LinkedList : java.CLASSES.ArrayList))
    if (!linked) this.int(store.size)
    this.byte(java.BLOCK_DATA)
    this.byte(4)
    this.int(store.size)
    const box = this.numbers ?? defaultBox(store)
    forEach(store, (value, index) => {
      this.path[depth] = index
      this.value(value, box)
    })
    this.path.length = depth
    this.byte(java.END_BLOCK_DATA)
  }
}

/**
 * The list as a stream for Java's `ObjectInputStream`: a `java.util.LinkedList` for a `LinkedList`,
 * and a `java.util.ArrayList` for any other list.
 * @throws SerializationError for an element that has no Java counterpart.
 */
export function writeObject(
  list: ReadonlyList<unknown>,
  options: WriteOptions = {},
): Uint8Array<ArrayBuffer> {
  if (storeOf(list) === undefined) throw wrongType('a list', list)
  if (!isObject(options)) throw wrongType('an options object', options)
  const { numbers } = options as WriteOptions
  if (numbers !== undefined && !NUMBER_BOXES.includes(numbers)) {
    const expected = `${NUMBER_BOXES.join(', ')} for options.numbers`
    if (typeof numbers !== 'string') throw wrongType(`one of ${expected}`, numbers)
    throw new IllegalArgumentError(`${describe(numbers)} is not one of ${expected}`)
  }
  return new Writer(numbers).stream(list)
}

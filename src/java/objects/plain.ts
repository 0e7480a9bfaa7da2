// A copy of what was read, made only of what JSON has.

import { SerializationError } from '../../errors'
import { Path } from '../bytes/path'
import { MAX_DEPTH } from '../bytes/protocol'
import * as jdk from '../classes/jdk'
import { clampReferences, LargeMap } from '../core'
import { usualClassOf } from './class-choice'
import { enumCollectionOf } from './enum-collections'
import { describedNameOf, type Instance, partsOf, shapeOf } from './instances'
import { millisOf } from './origins'
import { textOf } from './values/table'
import { INSTANT } from './values/time-formats'

/** Shared objects may be repeated for this many values, and some more for each value that is not. */
const FREE_REPEATS = 5_000_000
const REPEATS_EACH = 20
/** An object takes as much time and memory as this many other values. */
const OBJECT_WEIGHT = 10
/** A little less than the longest string that V8 can make. */
const MAX_CHARACTERS = 500_000_000
/** A longer text is slow to make, so it is made once however often its object is shared. */
const LONG_TEXT = 100
/** Bytes converted at a time: they are passed as arguments. It is a multiple of 3, as base64 needs. */
const CHUNK = 3072

function toBase64({ buffer, byteOffset, length }: Uint8Array): string {
  let text = ''
  for (let from = 0; from < length; from += CHUNK) {
    const chunk = new Uint8Array(buffer, byteOffset + from, Math.min(CHUNK, length - from))
    text += btoa(Reflect.apply(String.fromCharCode, null, chunk))
  }
  return text
}

function dateText(date: Date): string {
  if (!Number.isNaN(date.getTime())) return date.toISOString()
  const millis = millisOf(date)
  return millis === undefined ? String(date) : INSTANT.text(millis * 1_000_000n)
}

/** `undefined` unless the object becomes a string. */
function plainTextOf(object: object): string | undefined {
  const shape = shapeOf(object)
  if (shape) return textOf(object as Instance) ?? describedNameOf(shape)
  const type = usualClassOf(object)
  if (type === jdk.DATE) return dateText(object as Date)
  if (type) return type === jdk.BYTE_ARRAY ? toBase64(object as Uint8Array) : undefined
  // An object of JavaScript's, such as a URL, may have no properties to show.
  const { toJSON } = object as { toJSON?: unknown }
  const json: unknown = typeof toJSON === 'function' && toJSON.call(object)
  return typeof json === 'string' ? json : undefined
}

/** An assignment would take `__proto__` for the prototype, and fail on a frozen `Object.prototype`. */
function setProperty(target: Record<string, unknown>, name: string, value: unknown): void {
  if (!(name in target)) target[name] = value
  else
    Object.defineProperty(target, name, {
      value,
      writable: true,
      configurable: true,
      enumerable: true,
    })
}

/** The pairs as an object, or as they are if their keys would not be distinct names. */
function objectOfPairs(pairs: [unknown, unknown][]): object {
  const object = {}
  for (const [key, value] of pairs) {
    if (typeof key === 'object' || Object.hasOwn(object, String(key))) return pairs
    setProperty(object, String(key), value)
  }
  return object
}

class Copier {
  private readonly path = new Path('value')
  /** The objects that enclose the present value. */
  private readonly enclosing = new Set<object>()
  /** The objects that have been copied, and the long texts of others. */
  private readonly done = LargeMap.strong<object, string | true>()
  private isRepeating = false
  private repeatsLeft = FREE_REPEATS
  private charactersLeft = MAX_CHARACTERS

  copy(value: unknown): unknown {
    this.repeatsLeft += this.isRepeating ? -1 : REPEATS_EACH
    if (this.repeatsLeft < 0) this.refuse('shared objects would be repeated too often')
    if (value === null || value === undefined) return null
    if (typeof value === 'boolean' || Number.isFinite(value)) return value
    if (typeof value !== 'object') return this.counted(String(value))
    if (this.enclosing.has(value)) return '[Circular]'
    const earlier = this.done.get(value)
    const text = typeof earlier === 'string' ? earlier : plainTextOf(value)
    if (text === undefined) return this.container(value, earlier !== undefined)
    if (earlier === undefined && text.length > LONG_TEXT) this.done.add(value, text)
    return this.counted(text)
  }

  private refuse(problem: string): never {
    throw new SerializationError(`Cannot make ${this.path} plain: ${problem}`)
  }

  private counted(text: string): string {
    this.charactersLeft -= text.length
    if (this.charactersLeft < 0) this.refuse('its JSON would be too long for a string')
    return text
  }

  private container(object: object, isRepeat: boolean): unknown {
    const { path, enclosing, isRepeating } = this
    if (path.depth >= MAX_DEPTH) this.refuse(`objects are nested more than ${MAX_DEPTH} deep`)
    if (!isRepeat) this.done.add(object, true)
    this.isRepeating ||= isRepeat
    if (this.isRepeating) this.repeatsLeft -= OBJECT_WEIGHT - 1
    enclosing.add(object)
    path.enter()
    const shape = shapeOf(object)
    const kind = shape ? enumCollectionOf(shape) : usualClassOf(object)?.name
    let plain
    if (kind === jdk.ENUM_MAP.name || kind === jdk.LINKED_HASH_MAP.name)
      plain = objectOfPairs(this.pairs(object as Iterable<[unknown, unknown]>))
    else if (Symbol.iterator in object) plain = this.elements(object as Iterable<unknown>)
    else plain = this.fields(shape ? partsOf(object as Instance) : Object.entries(object))
    path.leave()
    enclosing.delete(object)
    this.isRepeating = isRepeating
    return plain
  }

  private elements(values: Iterable<unknown>): unknown[] {
    const plain = []
    for (const value of values) {
      if (clampReferences(plain.length + 1) === plain.length)
        this.refuse('there are more elements than an array can hold')
      this.path.moveTo('index', plain.length)
      plain.push(this.copy(value))
    }
    return plain
  }

  private pairs(entries: Iterable<[unknown, unknown]>): [unknown, unknown][] {
    const pairs: [unknown, unknown][] = []
    for (const [key, value] of entries) {
      this.path.moveTo('key', pairs.length)
      const plainKey = this.copy(key)
      this.path.moveTo('value', key)
      pairs.push([plainKey, this.copy(value)])
    }
    return pairs
  }

  private fields(parts: [string, unknown][]): object {
    const plain = {}
    for (const [name, value] of parts) {
      this.path.moveTo('field', name)
      setProperty(plain, this.counted(name), this.copy(value))
    }
    return plain
  }
}

export function plainCopyOf(value: unknown): unknown {
  return new Copier().copy(value)
}

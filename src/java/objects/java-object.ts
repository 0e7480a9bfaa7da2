import { describe, IllegalArgumentError, wrongType } from '../../errors'
import { wasRead } from '../boxes/list-tag'
import { ENUM, OBJECT } from '../bytes/protocol'
import { layoutOf } from '../classes/class-layout'
import { intern, type JavaClass } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { hashOf, INSPECT, isList, isObject, listClassOf } from '../core'
import { toContents } from './contents'
import {
  addCustomData,
  allExtras,
  type Instance,
  keptOf,
  type Shape,
  SHAPE,
  shapeOf,
} from './instances'
import { annotationsOf, originOf, withAnnotations } from './origins'
import { classNameOf, textOf, VALUE_CLASSES } from './values/table'
import type { Make } from './values/value-class'

/**
 * An object, record or enum constant from a Java stream. The fields of its class and superclasses
 * are its own properties, and can be assigned. An enum's constant and an object of a value class,
 * such as `BigDecimal` or `LocalDate`, give Java's text to `String` and `JSON.stringify`, and have
 * `equals` and `hashCode`.
 */
export class JavaObject {
  /** The value of a field. */
  [field: string]: unknown

  /** Objects come from a stream, or from `like`, `parse` and `enumOf`. */
  protected constructor() {}

  /** The name of the Java class that an object was read as, else `undefined`. */
  static classOf(value: unknown): string | undefined {
    if (!isObject(value)) return undefined
    if (shapeOf(value)) return classNameOf(value as Instance)
    const type = originOf(value)?.type
    if (type) return type.name
    return isList(value) && wasRead(value) ? jdk.LISTS[listClassOf(value)!].name : undefined
  }

  /**
   * A shallow copy, of the same Java class, with those fields replaced. Their names and values are
   * checked when the copy is written.
   * @throws TypeError for anything but a `JavaObject`.
   */
  static like<T extends object>(object: T, fields: { [K in keyof T]?: unknown } = {}): T {
    const shape = shapeOf(object)
    if (shape === undefined) throw wrongType('a JavaObject', object)
    if (!isObject(fields)) throw wrongType('an object of fields', fields)
    const copy = Object.assign(shape.create(), object)
    // An assignment would take an unknown field `__proto__` for the prototype.
    for (const [name, value] of Object.entries(fields))
      Object.defineProperty(copy, name, { value, ...DATA, enumerable: true })
    return withAnnotations(copy, annotationsOf(object))
  }

  /**
   * An object of a value class, from the text that Java's `toString` gives. The classes are
   * `java.math.BigDecimal` and `BigInteger`, `java.util.UUID`, and `java.time.Instant`, `LocalDate`,
   * `LocalTime`, `LocalDateTime`, `OffsetDateTime`, `ZonedDateTime` and `Duration`.
   * @throws IllegalArgumentError for another class, or for text that is no value of the class.
   */
  static parse(className: string, text: string): JavaObject {
    checkStrings(className, text)
    const valueClass = VALUE_CLASSES.get(className)
    if (valueClass === undefined) {
      const names = [...VALUE_CLASSES.keys()].join(', ')
      throw new IllegalArgumentError(`${describe(className)} is not one of ${names}`)
    }
    const object = valueClass.parse(text, make)
    if (object === undefined) throw new IllegalArgumentError(`${describe(text)} is no ${className}`)
    return object
  }

  /**
   * An enum's constant. The name of a nested enum has a `$`, as in `com.shop.Order$Status`.
   * @throws IllegalArgumentError for a name that Java would not allow.
   */
  static enumOf(className: string, name: string): JavaObject {
    checkStrings(className, name)
    for (const text of [className, name])
      if (!/^[^/;[]{1,20000}$/.test(text))
        throw new IllegalArgumentError(`${describe(text)} is no name in Java`)
    return createConstant(intern({ ...jdk.ENUM, name: className, parent: jdk.ENUM }), name)
  }

  /**
   * What the class's own `writeObject` or `writeExternal` added, as `readObjects` would give it. That
   * of a superclass comes first. The array is new, but its elements are those that will be written.
   * @throws TypeError for a value that has no Java class.
   */
  static extrasOf(object: object): unknown[] {
    if (JavaObject.classOf(object) === undefined) throw wrongType('an object from Java', object)
    const holder = shapeOf(object) ? (object as Instance) : originOf(object)?.subclasses
    return toContents(allExtras(holder))
  }
}

const DATA = { writable: true, configurable: true }

function checkStrings(...values: unknown[]): void {
  for (const value of values) if (typeof value !== 'string') throw wrongType('a string', value)
}

function addMethods(prototype: object, methods: object & ThisType<Instance>): void {
  for (const key of Reflect.ownKeys(methods))
    Object.defineProperty(prototype, key, { value: Reflect.get(methods, key), ...DATA })
}

function show(this: Instance): string {
  return textOf(this) ?? `[object ${classNameOf(this)}]`
}

// `String` finds the symbol even where a field is named `toString`.
addMethods(JavaObject.prototype, { toString: show, [Symbol.toPrimitive]: show })

/** A list compares objects that have no `equals` by identity, which is much faster, so beans get none. */
const VALUE_METHODS: ThisType<Instance> = {
  equals(other: unknown): boolean {
    if (other === this) return true
    if (!shapeOf(other) || classNameOf(other as Instance) !== classNameOf(this)) return false
    const text = textOf(this)
    return text !== undefined && text === textOf(other as Instance)
  },
  hashCode(): number {
    return hashOf(textOf(this))
  },
  toJSON(): unknown {
    return textOf(this) ?? { ...this }
  },
  [INSPECT](): string {
    return `${classNameOf(this)} { ${textOf(this) ?? '…'} }`
  },
}

function newShape(type: JavaClass, tag: number): Shape {
  class Class extends JavaObject {
    declare readonly [SHAPE]: Shape
    static create = (): Instance => new Class()
  }
  const { prototype, create } = Class
  const layout = tag === OBJECT ? layoutOf(type) : { levels: [], names: new Set<string>() }
  const shape = { ...layout, tag, type, create }
  Object.defineProperty(Class, 'name', { value: type.name })
  Object.defineProperty(prototype, SHAPE, { value: shape, configurable: true })
  if (tag === ENUM || (tag === OBJECT && (type === jdk.TIME || VALUE_CLASSES.has(type.name))))
    addMethods(prototype, VALUE_METHODS)
  // These hide the setter of `__proto__`, and the members of an `Object.prototype` that is frozen.
  for (const name of layout.names)
    if (name in Object.prototype && !Object.hasOwn(prototype, name))
      Object.defineProperty(prototype, name, { value: undefined, ...DATA })
  return shape
}

const shapes = new WeakMap<JavaClass, Map<number, Shape>>()

/** The shape of the objects that are written with that tag and class. */
export function shapeFor(type: JavaClass, tag: number = OBJECT): Shape {
  let byTag = shapes.get(type)
  if (byTag === undefined) shapes.set(type, (byTag = new Map()))
  let shape = byTag.get(tag)
  if (shape === undefined) byTag.set(tag, (shape = newShape(type, tag)))
  return shape
}

export function createConstant(type: JavaClass, name: string): Instance {
  const constant = shapeFor(type, ENUM).create()
  keptOf(constant).constant = name
  return constant
}

export const make: Make = (type, fields, data) => {
  const object = Object.assign(shapeFor(type).create(), fields)
  if (data) addCustomData(object, 0, [{ value: data, form: 'block' }], 0)
  return object
}

import { describe, IllegalArgumentError, wrongType } from '../../errors'
import { wasRead } from '../boxes/list-tag'
import { CLASS, CLASS_DESCRIPTION, ENUM, OBJECT } from '../bytes/protocol'
import { layoutOf } from '../classes/class-layout'
import { intern, type JavaClass, publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { isList, isObject, listClassOf } from '../core'
import { toContents } from './contents'
import {
  addCustomData,
  allExtras,
  classNameOf,
  type Instance,
  keptOf,
  type Shape,
  SHAPE,
  shapeOf,
} from './instances'
import { addMembers, addMembersFor, COMMON_MEMBERS, DATA } from './members'
import { annotationsOf, originOf, withAnnotations } from './origins'
import { plainCopyOf } from './plain'
import { VALUE_CLASSES } from './values/table'
import { timeClassName } from './values/time'
import type { Make } from './values/value-class'

/**
 * An object, record or enum constant from a Java stream. The fields of its class and superclasses
 * are its own properties, and can be assigned. An enum's constant and an object of a value class,
 * such as `BigDecimal` or `LocalDate`, give Java's text to `String` and `JSON.stringify`, and have
 * `equals` and `hashCode`. A value that is `Comparable` in Java has `compareTo` too. An `EnumMap` or
 * an `EnumSet` can be iterated as a `Map` or a `Set` can.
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
   * An object of a value class, from the text that `String` gives for one. The classes are
   * `java.math.BigDecimal` and `BigInteger`, `java.util.UUID`, `java.sql.Timestamp`, `Date` and `Time`,
   * and those of `java.time` for instants, dates, times, their parts, amounts of time and zones.
   * @throws IllegalArgumentError for another class, or for text that is no value of the class.
   */
  static parse(className: string, text: string): JavaObject {
    checkStrings(className, text)
    const valueClass = VALUE_CLASSES.get(className)
    if (valueClass === undefined) {
      const names = [...new Set([...VALUE_CLASSES.keys()].map(publicName))].join(', ')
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

  /**
   * A deep copy that `JSON.stringify` writes whole, for a log, an API or a viewer. Beans and most maps
   * become objects, and lists and sets become arrays. Enums, value classes, dates and bigints become
   * text, and bytes become base64. An object within itself becomes `'[Circular]'`.
   * @throws SerializationError if repeating the shared objects would make the copy too large.
   */
  static toPlain(value: unknown): unknown {
    return plainCopyOf(value)
  }
}

function checkStrings(...values: unknown[]): void {
  for (const value of values) if (typeof value !== 'string') throw wrongType('a string', value)
}

addMembers(JavaObject.prototype, COMMON_MEMBERS)

function newShape(type: JavaClass, tag: number, className: string): Shape {
  class Class extends JavaObject {
    declare readonly [SHAPE]: Shape
    static create = (): Instance => new Class()
  }
  const { prototype, create } = Class
  const layout = tag === OBJECT ? layoutOf(type) : { levels: [], names: new Set<string>() }
  const shape = { ...layout, tag, type, className, create }
  Object.defineProperty(Class, 'name', { value: publicName(className) })
  Object.defineProperty(prototype, SHAPE, { value: shape, configurable: true })
  addMembersFor(Class, shape)
  // These hide the setter of `__proto__`, and the members of an `Object.prototype` that is frozen.
  for (const name of layout.names)
    if (name in Object.prototype && !Object.hasOwn(prototype, name))
      Object.defineProperty(prototype, name, { value: undefined, ...DATA })
  return shape
}

const CLASS_NAMES: Record<number, string | undefined> = {
  [CLASS]: 'java.lang.Class',
  [CLASS_DESCRIPTION]: 'java.io.ObjectStreamClass',
}

const shapes = new WeakMap<JavaClass, Map<number, Shape>>()

/** The shape of the objects that are written with that tag and class. */
export function shapeFor(type: JavaClass, tag: number = OBJECT): Shape {
  let byTag = shapes.get(type)
  if (byTag === undefined) shapes.set(type, (byTag = new Map()))
  let shape = byTag.get(tag)
  if (shape === undefined)
    byTag.set(tag, (shape = newShape(type, tag, CLASS_NAMES[tag] ?? type.name)))
  return shape
}

const timeShapes: Shape[] = []

/** For an object of `jdk.TIME` whose data starts with that byte, which tells its real class. */
export function timeShapeFor(first: number): Shape {
  return (timeShapes[first] ??= newShape(jdk.TIME, OBJECT, timeClassName(first)))
}

export function createConstant(type: JavaClass, name: string): Instance {
  const constant = shapeFor(type, ENUM).create()
  keptOf(constant).constant = name
  return constant
}

export const make: Make = (type, fields, data) => {
  const object = Object.assign(
    (type === jdk.TIME ? timeShapeFor(data![0]) : shapeFor(type)).create(),
    fields,
  )
  if (data) addCustomData(object, 0, [{ value: data, form: 'block' }], 0)
  return object
}

// The members that a JavaObject has by its class. All are on the prototype, and none is enumerable.

import { describe } from '../../errors'
import { ENUM } from '../bytes/protocol'
import { publicName } from '../classes/java-class'
import { hashOf, INSPECT } from '../core'
import { contentsOfEnums, enumCollectionOf } from './enum-collections'
import {
  classNameOf,
  describedNameOf,
  type Instance,
  KEPT,
  partsOf,
  SHAPE,
  type Shape,
  shapeOf,
} from './instances'
import { textOf, valueClassOf } from './values/table'
import type { ValueClass } from './values/value-class'

export const DATA = { writable: true, configurable: true }

type Members = object & ThisType<Instance>

export function addMembers(target: object, members: Members): void {
  for (const key of Reflect.ownKeys(members))
    Object.defineProperty(target, key, { value: Reflect.get(members, key), ...DATA })
}

function show(this: Instance): string {
  return textOf(this) ?? `[object ${classNameOf(this)}]`
}

/** Node notices a cycle by the identity of what it prints, so each object keeps its stand-in. */
const printed = new WeakMap<Instance, Record<string, unknown>>()

/** An object of the same class name, with the fields and the extras as its only properties. */
function printable(object: Instance): object {
  let standIn = printed.get(object)
  if (standIn === undefined) {
    const Class = Object.defineProperty(class {}, 'name', {
      value: publicName(classNameOf(object)),
    })
    printed.set(object, (standIn = new Class() as Record<string, unknown>))
  }
  const parts = new Map(partsOf(object))
  for (const name of Object.keys(standIn)) if (!parts.has(name)) delete standIn[name]
  for (const [name, value] of parts)
    Object.defineProperty(standIn, name, { value, ...DATA, enumerable: true })
  return standIn
}

export const COMMON_MEMBERS: Members = {
  toString: show,
  // `String` finds the symbol even where a field is named `toString`.
  [Symbol.toPrimitive]: show,
  [INSPECT](): unknown {
    const shape = shapeOf(this)
    if (shape === undefined) return this
    const text = textOf(this) ?? describedNameOf(shape)
    if (text !== undefined) return `${publicName(shape.className)} { ${text} }`
    return this[KEPT] ? printable(this) : this
  },
}

/** A list compares objects that have no `equals` by identity, which is much faster, so beans get none. */
const VALUE_MEMBERS: Members = {
  equals(other: unknown): boolean {
    if (other === this) return true
    if (shapeOf(other)?.className !== classNameOf(this)) return false
    const text = textOf(this)
    return text !== undefined && text === textOf(other as Instance)
  },
  hashCode(): number {
    return hashOf(textOf(this))
  },
  toJSON(): unknown {
    return textOf(this) ?? { ...this }
  },
}

function comparableBy(compare: NonNullable<ValueClass['compare']>): Members {
  return {
    compareTo(other: unknown): number {
      const shape = shapeOf(other)
      const isAlike = shape === this[SHAPE] || (shape && valueClassOf(shape)?.compare === compare)
      if (!isAlike) throw new TypeError(`Cannot order ${describe(other)} against ${describe(this)}`)
      const order = compare(this, other as Instance)
      if (Number.isNaN(order)) throw new TypeError(`Cannot order a damaged ${classNameOf(this)}`)
      return order
    },
  }
}

/** A list looks for a static `compare` where it finds no `compareTo`, so this can give the reason. */
const ENUM_STATICS = {
  compare(constant: unknown): never {
    throw new TypeError(
      `There is no natural order for ${describe(constant)}, because a stream holds no ordinals of an enum; sort by String(constant), or by a rank of your own`,
    )
  },
}

const ITERABLE_MEMBERS: Members = {
  [Symbol.iterator](): Iterator<unknown> {
    return contentsOfEnums(this)
  },
}

/** Gives the class of a shape the members that it has beyond the common ones. */
export function addMembersFor(Class: { readonly prototype: object }, shape: Shape): void {
  const { prototype } = Class
  const valueClass = valueClassOf(shape)
  if (valueClass || shape.tag === ENUM) addMembers(prototype, VALUE_MEMBERS)
  if (valueClass?.compare) addMembers(prototype, comparableBy(valueClass.compare))
  if (shape.tag === ENUM) addMembers(Class, ENUM_STATICS)
  if (enumCollectionOf(shape)) addMembers(prototype, ITERABLE_MEMBERS)
}

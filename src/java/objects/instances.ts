// What a JavaObject holds besides its properties.
//
// Its class is on its prototype, and the rest is under one enumerable symbol, which an ordinary bean
// does not need. So a deep copy keeps both, and a deep comparison sees both.

import type { FieldBoxes } from '../boxes/field-boxes'
import { CLASS, CLASS_DESCRIPTION } from '../bytes/protocol'
import type { Layout, Slot } from '../classes/class-layout'
import type { JavaClass } from '../classes/java-class'
import type { Sharing } from '../classes/sharing'

export const SHAPE: unique symbol = Symbol('shape')
export const KEPT: unique symbol = Symbol('kept')

/** What the objects with one prototype have in common. */
export interface Shape extends Layout {
  /** `OBJECT` or `ENUM`. With `CLASS` or `CLASS_DESCRIPTION`, the object stands for `type` itself. */
  readonly tag: number
  readonly type: JavaClass
  /** The class that the objects have in a JVM, which is not always the one that the stream describes. */
  readonly className: string
  /** An object that has no properties yet. */
  create(): Instance
}

/** A value that a class wrote by itself. */
export interface Extra extends Sharing {
  readonly value: unknown
  /** How it was written, if the value does not tell: the name of its box, `block` or `new string`. */
  readonly form: string | undefined
}

export const isUnshared = ({ form, isShared }: Extra): boolean => form === 'new string' && !isShared

/** The `fieldsAt` of a class that did not write its fields. */
export const NEVER = -1

/** What one class of an object's lineage wrote by itself. */
export interface CustomData {
  /** The index into the layout's levels. */
  readonly level: number
  readonly extras: readonly Extra[]
  /** How many of the extras come before the fields. */
  readonly fieldsAt: number
}

export type EnumCollection = 'java.util.EnumMap' | 'java.util.EnumSet'

/** What a field's declared type does not tell of the value that it was read with. */
export interface Note extends FieldBoxes {
  /** The class of the value, if the declared type does not allow it. Java's reader must replace it. */
  readonly standIn?: string
  /** It was an `EnumMap` or an `EnumSet`. */
  readonly held?: EnumCollection
  /** The `Class` object of that one's enum. */
  readonly enumClass?: unknown
}

/** The `standIn` for the elements of an array, which may have had several. */
export const ANY_CLASS = '*'

export interface Kept {
  /** The values of hidden fields, by the ids of their slots. */
  hidden?: Record<string, unknown>
  /** By the same ids. */
  notes?: Record<string, Note>
  custom?: CustomData[]
  /** The name of an enum's constant. */
  constant?: string
}

export interface Instance {
  [field: string]: unknown
  readonly [SHAPE]: Shape
  [KEPT]?: Kept
}

/** `undefined` unless the value is a JavaObject. */
export function shapeOf(value: unknown): Shape | undefined {
  return (value as Partial<Instance> | null | undefined)?.[SHAPE]
}

export const classNameOf = (object: Instance): string => object[SHAPE].className

export function keptOf(object: Instance): Kept {
  return (object[KEPT] ??= {})
}

export function getField(object: Instance, slot: Slot): unknown {
  return slot.isHidden ? object[KEPT]?.hidden?.[slot.id] : object[slot.name]
}

export function setField(object: Instance, slot: Slot, value: unknown): void {
  if (slot.isHidden) (keptOf(object).hidden ??= {})[slot.id] = value
  else object[slot.name] = value
}

export function deleteField(object: Instance, slot: Slot): void {
  if (slot.isHidden) delete object[KEPT]?.hidden?.[slot.id]
  else delete object[slot.name]
  delete object[KEPT]?.notes?.[slot.id]
}

export function addCustomData(
  object: Instance,
  level: number,
  extras: Extra[],
  fieldsAt: number,
): void {
  // A copy has no spare capacity, which is most of the weight of a short array.
  const data = { level, extras: extras.length < 16 ? extras.slice() : extras, fieldsAt }
  const kept = keptOf(object)
  if (kept.custom) kept.custom.push(data)
  else kept.custom = [data]
}

/** The extras of all the object's classes, from the topmost down. */
export function allExtras(object: Instance | undefined): Extra[] {
  return object?.[KEPT]?.custom?.flatMap(({ extras }) => extras) ?? []
}

/** The name of the class that a `Class` or an `ObjectStreamClass` stands for. */
export function describedNameOf({ tag, type }: Shape): string | undefined {
  return tag === CLASS || tag === CLASS_DESCRIPTION ? type.name : undefined
}

/** All that an object holds, to be shown. A hidden field has the name of its class before its own. */
export function partsOf(object: Instance): [name: string, value: unknown][] {
  const parts = Object.entries(object)
  const hidden = object[KEPT]?.hidden
  for (const { type, primitives, references } of hidden ? object[SHAPE].levels : [])
    for (const { id, name } of [...primitives, ...references])
      if (id in hidden!) parts.push([`${type.name}.${name}`, hidden![id]])
  const extras = allExtras(object)
  if (extras.length > 0) parts.push(['@extras', extras.map(({ value }) => value)])
  return parts
}

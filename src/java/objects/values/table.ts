// The classes whose objects are values: they have a text, and are equal if that is.

import { ENUM, OBJECT } from '../../bytes/protocol'
import * as jdk from '../../classes/jdk'
import { type Instance, KEPT, SHAPE, type Shape } from '../instances'
import { BIG_DECIMAL, BIG_INTEGER } from './big-numbers'
import { SQL_CLASSES } from './sql-dates'
import { TIME_CLASSES } from './time'
import { UUID } from './uuid'
import type { ValueClass } from './value-class'

export const VALUE_CLASSES: ReadonlyMap<string, ValueClass> = new Map(
  [BIG_DECIMAL, BIG_INTEGER, UUID, ...SQL_CLASSES, ...TIME_CLASSES].map((each) => [
    each.name,
    each,
  ]),
)

/** `undefined` unless the objects of that shape are values. */
export function valueClassOf({ tag, type, className }: Shape): ValueClass | undefined {
  // A stream could describe a class of java.time by its own name, and it would have none of the data.
  if (tag !== OBJECT || (type !== jdk.TIME && className.startsWith('java.time.'))) return undefined
  return VALUE_CLASSES.get(className)
}

/** The text of a value or an enum's constant. */
export function textOf(object: Instance): string | undefined {
  const shape = object[SHAPE]
  return shape.tag === ENUM ? object[KEPT]?.constant : valueClassOf(shape)?.text(object)
}

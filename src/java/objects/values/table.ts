// The classes whose objects are values: they have a text, and are equal if that is.

import { CLASS, CLASS_DESCRIPTION, ENUM } from '../../bytes/protocol'
import * as jdk from '../../classes/jdk'
import { type Instance, KEPT, SHAPE } from '../instances'
import { BIG_DECIMAL, BIG_INTEGER } from './big-numbers'
import { TIME_CLASSES, timeClassOf } from './time'
import { UUID } from './uuid'
import type { ValueClass } from './value-class'

export const VALUE_CLASSES: ReadonlyMap<string, ValueClass> = new Map(
  [BIG_DECIMAL, BIG_INTEGER, UUID, ...TIME_CLASSES].map((each) => [each.name, each]),
)

/** The class that the object has in a JVM, which is not always the one that the stream describes. */
export function classNameOf(object: Instance): string {
  const { tag, type } = object[SHAPE]
  if (tag === CLASS) return 'java.lang.Class'
  if (tag === CLASS_DESCRIPTION) return 'java.io.ObjectStreamClass'
  return (type === jdk.TIME && timeClassOf(object)) || type.name
}

/** What Java's `toString` gives, for a value or an enum's constant. */
export function textOf(object: Instance): string | undefined {
  const { tag, type } = object[SHAPE]
  if (tag === ENUM) return object[KEPT]?.constant
  const name = classNameOf(object)
  // A stream could describe a class of that name which has none of the data.
  if (name.startsWith('java.time.') && type !== jdk.TIME) return undefined
  return VALUE_CLASSES.get(name)?.text(object)
}

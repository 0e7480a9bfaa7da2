// An EnumMap or an EnumSet is a JavaObject, whose contents are among its extras or in a field.

import { memoryOfValues } from '../boxes/box-memory'
import { boxesOfCollection } from '../boxes/field-boxes'
import { OBJECT } from '../bytes/protocol'
import * as jdk from '../classes/jdk'
import { codeOf } from './contents'
import {
  type EnumCollection,
  type Extra,
  type Instance,
  KEPT,
  type Note,
  type Shape,
  SHAPE,
} from './instances'

export function enumCollectionOf({ tag, type, levels }: Shape): EnumCollection | undefined {
  if (tag !== OBJECT) return undefined
  if (type === jdk.ENUM_SET) return 'java.util.EnumSet'
  return levels[0]?.type === jdk.ENUM_MAP ? 'java.util.EnumMap' : undefined
}

/** The count of the entries, and then each key and its value. */
function extrasOfMap(map: Instance): readonly Extra[] {
  const data = map[KEPT]?.custom?.[0]
  return data?.level === 0 ? data.extras : []
}

/** The pairs of an `EnumMap`, or the constants of an `EnumSet`. */
export function* contentsOfEnums(object: Instance): Generator<unknown, void> {
  if (object[SHAPE].type === jdk.ENUM_SET) {
    if (Array.isArray(object.elements)) yield* object.elements
    return
  }
  const extras = extrasOfMap(object)
  for (let at = 2; at < extras.length; at += 2) yield [extras[at - 1].value, extras[at].value]
}

/** What a `Map` or a `Set` that replaces the object in its field must know, if it is such a collection. */
export function noteOnEnums(object: Instance): Note | undefined {
  const held = enumCollectionOf(object[SHAPE])
  if (held === undefined) return undefined
  if (held === 'java.util.EnumSet') return { held, enumClass: object.elementType }
  const values = extrasOfMap(object).filter((_, at) => at > 0 && at % 2 === 0)
  const boxes = memoryOfValues(values.map(codeOf))
  return { held, enumClass: object.keyType, ...boxesOfCollection(boxes) }
}

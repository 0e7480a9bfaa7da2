// The class that a JavaScript value is written as.

import type { Declared } from '../classes/class-layout'
import { builtInNamed, intern, type JavaClass } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { BOOLEAN, type Box, LONG, naturalBox } from '../classes/primitives'
import { listClassOf, typedArrayName } from '../core'
import { isArrayName } from './declared-types'
import { shapeOf } from './instances'
import { originOf } from './origins'

const TYPED_ARRAYS: Record<string, JavaClass | undefined> = {
  Uint8Array: jdk.BYTE_ARRAY,
  Uint8ClampedArray: jdk.BYTE_ARRAY,
  Int8Array: jdk.BYTE_ARRAY,
  Int16Array: jdk.SHORT_ARRAY,
  Int32Array: jdk.INT_ARRAY,
  BigInt64Array: jdk.LONG_ARRAY,
  Float32Array: jdk.FLOAT_ARRAY,
  Float64Array: jdk.DOUBLE_ARRAY,
}

/** Java does not compare the version of an array's class. */
function arrayClassFor(declared: Declared | undefined): JavaClass {
  if (declared === undefined || !isArrayName(declared.name)) return jdk.OBJECT_ARRAY
  const { name } = declared
  return builtInNamed(name) ?? intern({ ...jdk.OBJECT_ARRAY, name, serialVersion: 0n })
}

/** Of any realm. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]'
}

/** As if JavaScript had made the object. The tag tells a map or a set of any realm, or behind a proxy. */
export function usualClassOf(object: object, declared?: Declared): JavaClass | undefined {
  const list = listClassOf(object)
  if (list) return jdk.LISTS[list]
  if (Array.isArray(object)) return arrayClassFor(declared)
  const typed = typedArrayName(object)
  if (typed) return TYPED_ARRAYS[typed]
  const tag = Reflect.get(object, Symbol.toStringTag)
  if (tag === 'Map' || object instanceof Map) return jdk.LINKED_HASH_MAP
  if (tag === 'Set' || object instanceof Set) return jdk.LINKED_HASH_SET
  return isDate(object) ? jdk.DATE : undefined
}

/** `undefined` if the object has no Java counterpart. */
export function classOfObject(object: object, declared?: Declared): JavaClass | undefined {
  return shapeOf(object)?.type ?? originOf(object)?.type ?? usualClassOf(object, declared)
}

/** `undefined` for a string, and for anything that has no box. */
export function usualBoxOf(value: unknown): Box | undefined {
  if (typeof value === 'number') return naturalBox(value)
  return typeof value === 'bigint' ? LONG : typeof value === 'boolean' ? BOOLEAN : undefined
}

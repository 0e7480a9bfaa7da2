// Which values a field or an array of some type can hold.
//
// A stream names no interfaces, so those of the JDK's classes are listed here, and an object of any
// other class is taken to implement whatever is asked of it.

import { ENUM, OBJECT } from '../bytes/protocol'
import type { Declared } from '../classes/class-layout'
import { descendsFrom, isDescribedEnum, type JavaClass, lineageOf } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { BOXES } from '../classes/primitives'
import { isList } from '../core'
import { enumCollectionOf } from './enum-collections'
import { type Shape, shapeOf } from './instances'
import { VALUE_CLASSES } from './values/table'
import { ZONE_CLASSES, ZONE_ID } from './values/time'

const inUtil = (names: string): string[] => names.split(' ').map((name) => `java.util.${name}`)

const GENERAL = new Set([
  'java.lang.Object',
  'java.io.Serializable',
  'java.lang.Cloneable',
  'java.lang.Comparable',
  'java.lang.constant.Constable',
  'java.lang.constant.ConstantDesc',
])

/** Whether nearly any object fits the type. */
export const isGeneral = ({ name }: Declared): boolean => GENERAL.has(name)

const COLLECTION = [
  'java.lang.Iterable',
  ...inUtil('Collection SequencedCollection AbstractCollection'),
]
const LIST = [...COLLECTION, ...inUtil('List AbstractList')]
const DEQUE = [...COLLECTION, ...inUtil('Queue Deque')]
const RANDOM_ACCESS = [...LIST, ...inUtil('RandomAccess')]

const supertypes = (type: JavaClass, others: string[]): [JavaClass, Set<string>] => [
  type,
  new Set([...lineageOf(type).map(({ name }) => name), ...others]),
]

/** For the classes that JavaScript's own values are written as. */
const SUPERTYPES = new Map([
  ...BOXES.map(({ type }) => supertypes(type, [])),
  supertypes(jdk.STRING, ['java.lang.CharSequence']),
  supertypes(jdk.DATE, []),
  supertypes(jdk.ARRAY_LIST, RANDOM_ACCESS),
  supertypes(jdk.VECTOR, RANDOM_ACCESS),
  supertypes(jdk.STACK, RANDOM_ACCESS),
  supertypes(jdk.COPY_ON_WRITE_LIST, RANDOM_ACCESS),
  supertypes(jdk.LINKED_LIST, [...LIST, ...DEQUE, ...inUtil('AbstractSequentialList')]),
  supertypes(jdk.ARRAY_DEQUE, DEQUE),
  supertypes(jdk.LINKED_HASH_MAP, inUtil('Map SequencedMap AbstractMap')),
  supertypes(jdk.LINKED_HASH_SET, [...COLLECTION, ...inUtil('Set SequencedSet AbstractSet')]),
])

/** Classes, so that only what descends from one fits it. */
const CLASSES = new Set([
  ...[...SUPERTYPES.keys()].flatMap(lineageOf).map(({ name }) => name),
  ...[jdk.TREE_MAP, jdk.TREE_SET, jdk.HASHTABLE, jdk.CONCURRENT_HASH_MAP].map(({ name }) => name),
  ...inUtil('EnumMap EnumSet'),
  ...VALUE_CLASSES.keys(),
])
const KNOWN = new Set([...SUPERTYPES.values()].flatMap((names) => [...names]))

export const isArrayName = (name: string): boolean => name[0] === '['

/** Whether the name is known to be no interface's. */
const isClass = (name: string): boolean =>
  CLASSES.has(name) || isArrayName(name) || isDescribedEnum(name)

function allowsArray(declared: string, { name }: JavaClass): boolean {
  if (declared === name) return true
  if (isDescribedEnum(declared.replace(/^\[+L|;$/g, ''))) return false
  // An array of a subclass will do, which the names do not tell.
  return (
    declared.length > 2 &&
    isArrayName(declared) &&
    name.length > 2 &&
    name !== jdk.OBJECT_ARRAY.name
  )
}

function allowsInstance(declared: string, shape: Shape): boolean {
  const { tag, type, className } = shape
  if (className === declared || enumCollectionOf(shape) === declared) return true
  if ((tag === OBJECT || tag === ENUM) && descendsFrom(type, declared)) return true
  if (declared === ZONE_ID.name) return ZONE_CLASSES.includes(className)
  if (isClass(declared)) return false
  if (tag === ENUM) return !KNOWN.has(declared)
  // A value class of the JDK implements only the JDK's interfaces.
  const isValue = type === jdk.TIME || VALUE_CLASSES.has(className)
  return !isValue || (declared.startsWith('java.') && !KNOWN.has(declared))
}

/** Whether an object of the type could have put one of any other class into the stream in its place. */
export function mayBeReplaced({ name, box }: Declared): boolean {
  return !box && name !== jdk.STRING.name && !isArrayName(name) && !VALUE_CLASSES.has(name)
}

/** The class of the collection's kind that has the most of these interfaces. */
function widestClassOf(collection: unknown): JavaClass {
  if (isList(collection)) return jdk.LINKED_LIST
  return 'get' in (collection as object) ? jdk.LINKED_HASH_MAP : jdk.LINKED_HASH_SET
}

/** False if a JVM would refuse the value, which is not `null` and is written as that class. */
export function allows({ name }: Declared, value: unknown, type: JavaClass): boolean {
  if (name === type.name || GENERAL.has(name)) return true
  const shape = typeof value === 'object' ? shapeOf(value) : undefined
  if (shape) return allowsInstance(name, shape)
  const known = SUPERTYPES.get(type)
  if (known) return known.has(name)
  if (isArrayName(type.name)) return allowsArray(name, type)
  if (descendsFrom(type, name)) return true
  if (isClass(name)) return false
  return !KNOWN.has(name) || SUPERTYPES.get(widestClassOf(value))!.has(name)
}

// What a stream says of a class. Equal descriptions are one object, in whichever stream they stand,
// so that objects from two streams have one prototype, and code that uses them stays fast.
// Each is frozen, because reactive frameworks then put no proxy in its place.

import { shortened } from '../bytes/path'
import { IS_ENUM } from '../bytes/protocol'

/** A name, and a type in the JVM's notation: `I`, or `Ljava/util/List;`. */
export type Field = readonly [name: string, type: string]

export interface JavaClass {
  readonly name: string
  readonly serialVersion: bigint
  readonly flags: number
  readonly fields: readonly Field[]
  readonly parent: JavaClass | undefined
  /** Only a dynamic proxy has these. */
  readonly interfaces?: readonly string[]
}

/** The class and its superclasses, from the topmost down. */
export function lineageOf(type: JavaClass): JavaClass[] {
  const lineage = []
  for (let next: JavaClass | undefined = type; next; next = next.parent) lineage.push(next)
  return lineage.reverse()
}

export function descendsFrom(type: JavaClass | undefined, name: string): boolean {
  while (type !== undefined && type.name !== name) type = type.parent
  return type !== undefined
}

const PUBLIC_NAMES = new Map([
  ['java.time.Ser', 'java.time value'],
  ['java.time.ZoneRegion', 'java.time.ZoneId'],
  ['java.util.CollSer', 'Map.of or Set.of'],
])

/** For a message. The JDK writes some of its classes as others, which no Java program names. */
export function publicName(name: string): string {
  return PUBLIC_NAMES.get(name) ?? shortened(name).replace(/\$SerializationProxy$/, '')
}

function areEqual(a: JavaClass, b: JavaClass): boolean {
  return (
    a.serialVersion === b.serialVersion &&
    a.flags === b.flags &&
    a.parent === b.parent &&
    a.interfaces?.join(';') === b.interfaces?.join(';') &&
    a.fields.length === b.fields.length &&
    a.fields.every((field, at) => field[0] === b.fields[at][0] && field[1] === b.fields[at][1])
  )
}

const builtIn = new Map<string, JavaClass>()
const recent = new Map<string, JavaClass[]>()
let recentWeight = 0
const describedEnums = new Set<string>()

/** Streams can name ever new classes, so all are forgotten once they weigh about this many bytes. */
const MAX_WEIGHT = 2 ** 23
const MAX_VERSIONS = 16

export function weightOf({ name, fields, interfaces = [] }: JavaClass): number {
  let weight = 1000 + name.length
  for (const [field, type] of fields) weight += 200 + field.length + type.length
  for (const other of interfaces) weight += 20 + other.length
  return weight
}

/** For a class that this package knows, and never forgets. */
export function addBuiltIn(type: JavaClass): JavaClass {
  builtIn.set(type.name, Object.freeze(type))
  return type
}

export function builtInNamed(name: string): JavaClass | undefined {
  return builtIn.get(name)
}

/** For a class that a stream describes. A field's type is only a name, which could be an interface's. */
export function noticeEnum({ name, flags, parent }: JavaClass): void {
  if (flags & IS_ENUM && parent) describedEnums.add(name)
}

export const isDescribedEnum = (name: string): boolean => describedEnums.has(name)

/** An earlier description that is equal to this one, or else this one. */
export function intern(type: JavaClass): JavaClass {
  const known = builtIn.get(type.name)
  if (known && areEqual(known, type)) return known
  const earlier = recent.get(type.name)?.find((other) => areEqual(other, type))
  if (earlier) return earlier
  recentWeight += weightOf(type)
  if (recentWeight > MAX_WEIGHT) {
    recent.clear()
    describedEnums.clear()
    recentWeight = 0
  } else recent.set(type.name, [type, ...(recent.get(type.name) ?? [])].slice(0, MAX_VERSIONS))
  return Object.freeze(type)
}

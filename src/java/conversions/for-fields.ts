// A Date, a Map or a Set that must be written as another class, because of the field that holds it.

import { describe } from '../../errors'
import { memoryOfField } from '../boxes/field-boxes'
import { CLASS, ENUM } from '../bytes/protocol'
import type { Declared } from '../classes/class-layout'
import { type JavaClass, publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { LargeMap } from '../core'
import type { Sink } from '../fields/source-and-sink'
import { classOfObject, usualClassOf } from '../objects/class-choice'
import { isGeneral } from '../objects/declared-types'
import { type Instance, type Note, shapeOf } from '../objects/instances'
import { make, shapeFor } from '../objects/java-object'
import { millisOf, Origin, originOf, withOrigin } from '../objects/origins'
import { SQL_TYPES, sqlDateAt } from '../objects/values/sql-dates'
import { type Conversion, writeOwnFields } from './conversion'
import { entriesOf, isMap, type Keyed, writeEntries } from './entries'

/** An `EnumMap` is read as a JavaObject, so this is only for a `Map` that has replaced one. */
export const ENUM_MAP_WRITER: Conversion<Keyed> = {
  type: jdk.ENUM_MAP,
  write(sink, map, origin) {
    const entries = entriesOf(sink, map, origin)
    writeOwnFields(sink, origin.fields!)
    sink.output.blockInts(entries.length)
    writeEntries(sink, map, origin, entries)
  },
}

const ENUM_COLLECTIONS: readonly string[] = ['java.util.EnumMap', 'java.util.EnumSet']

/** The declared types that ask for such a class. */
const ASKING = new Set([...SQL_TYPES.keys(), ...ENUM_COLLECTIONS])

export const mayNeedConverting = ({ name }: Declared, note: Note | undefined): boolean =>
  note?.held !== undefined || ASKING.has(name)

const enumOfKey = (key: unknown): JavaClass | undefined =>
  shapeOf(key)?.tag === ENUM ? shapeOf(key)!.type : undefined

/** Converts the values of one stream. Each is converted once, so that what is shared stays so. */
export class FieldConverter {
  private readonly converted = new Map<string, LargeMap<object, object>>()

  constructor(private readonly sink: Sink) {}

  /** What to write in place of the value, which may be the value itself. */
  convert(value: object, declared: Declared, note: Note | undefined): object {
    const usual = shapeOf(value) ? undefined : usualClassOf(value)
    if (usual === undefined || note?.standIn === classOfObject(value)!.name) return value
    const sqlType = usual === jdk.DATE ? SQL_TYPES.get(declared.name) : undefined
    if (sqlType) return this.once(value, sqlType.name, () => this.sqlDate(value as Date, sqlType))
    const wanted = note?.held ?? declared.name
    const kind = [jdk.LINKED_HASH_MAP, jdk.LINKED_HASH_SET][ENUM_COLLECTIONS.indexOf(wanted)]
    if (usual !== kind) return value
    const keyed = value as Keyed
    const [first] = keyed.keys()
    // A field that can hold anything may be given a map that has nothing to do with enums.
    if (isGeneral(declared) && keyed.size > 0 && !enumOfKey(first)) return value
    const type = shapeOf(note?.enumClass)?.type ?? enumOfKey(first)
    if (type === undefined) return this.refuseUnknownEnum(keyed, wanted)
    return this.once(value, `${wanted} ${type.name}`, () => this.enumCollection(keyed, type, note))
  }

  private once(value: object, target: string, convert: () => object): object {
    let byValue = this.converted.get(target)
    if (byValue === undefined) this.converted.set(target, (byValue = LargeMap.strong()))
    let result = byValue.get(value)
    if (result === undefined) byValue.add(value, (result = convert()))
    return result
  }

  private sqlDate(date: Date, type: JavaClass): Instance {
    const millis = millisOf(date) ?? this.sink.refuse('the Date is invalid')
    return sqlDateAt(type, millis, make) ?? this.sink.refuse(`the Date does not fit ${type.name}`)
  }

  private refuseUnknownEnum(keyed: Keyed, wanted: string): never {
    const [first] = keyed.keys()
    if (keyed.size > 0) this.sink.refuse(`${describe(first)} is no constant of an enum`)
    return this.sink.refuse(`a ${wanted} needs its enum, and neither a key nor the field tells it`)
  }

  private enumCollection(keyed: Keyed, type: JavaClass, note: Note | undefined): object {
    const keys = [...keyed.keys()]
    const stray = keys.findIndex((key) => enumOfKey(key)?.name !== type.name)
    if (stray >= 0) {
      this.sink.path.enter()
      this.sink.path.moveTo('key', stray)
      this.sink.refuse(`${describe(keys[stray])} does not fit ${publicName(type.name)}`)
    }
    const enumClass = shapeFor(type, CLASS).create()
    if (!isMap(keyed)) {
      const elements = withOrigin(keys, new Origin(jdk.ENUM_ARRAY))
      return make(jdk.ENUM_SET, { elementType: enumClass, elements })
    }
    const origin = new Origin(jdk.ENUM_MAP)
    origin.fields = make(jdk.ENUM_MAP, { keyType: enumClass })
    origin.boxes = originOf(keyed)?.boxes ?? memoryOfField(note)
    return withOrigin(new Map(keyed), origin)
  }
}

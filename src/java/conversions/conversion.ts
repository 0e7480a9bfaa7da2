import type { JavaClass } from '../classes/java-class'
import { readFields } from '../fields/read-fields'
import type { Sink, Source } from '../fields/source-and-sink'
import { writeFields } from '../fields/write-fields'
import { type Instance, SHAPE } from '../objects/instances'
import { shapeFor } from '../objects/java-object'
import type { Origin } from '../objects/origins'

/**
 * Turns the data of one of the JDK's classes into a JavaScript value, and back. The end mark, and the
 * data of any subclass, are left to the reader and the writer.
 */
export interface Conversion<T extends object = object> {
  readonly type: JavaClass
  /** Objects of its subclasses are converted too. */
  readonly isInherited?: boolean
  /** It calls `source.begin` before it reads any object. A class that is only written has none. */
  read?(source: Source, origin: Origin): T
  /** A class that is only read has none. */
  write?(sink: Sink, value: T, origin: Origin): void
  /** False if the value has been changed so that the class cannot hold it. */
  holds?(value: T): boolean
}

/** Reads the fields of a class that has no superclass. */
export function readOwnFields(source: Source, type: JavaClass): Instance {
  const shape = shapeFor(type)
  const fields = shape.create()
  readFields(source, shape.levels[0], fields)
  source.path.moveTo(undefined)
  return fields
}

export function writeOwnFields(sink: Sink, fields: Instance): void {
  writeFields(sink, fields[SHAPE].levels[0], fields)
  sink.path.moveTo(undefined)
}

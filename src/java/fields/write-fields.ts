// Writes the data of an object as the description of its class lays it out.

import { describe } from '../../errors'
import { boxOfField } from '../boxes/field-boxes'
import { shortened } from '../bytes/path'
import { END_BLOCK_DATA } from '../bytes/protocol'
import type { Declared, Level } from '../classes/class-layout'
import { publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { type Box, boxNamed, FLOAT } from '../classes/primitives'
import { mayBeUnshared } from '../classes/sharing'
import {
  type Extra,
  getField,
  type Instance,
  isUnshared,
  KEPT,
  NEVER,
  SHAPE,
} from '../objects/instances'
import type { Sink } from './source-and-sink'

/** Gives the value to write in place of that of a field. */
export type Substitute = (value: unknown) => unknown

export function checkFits(sink: Sink, value: unknown, box: Box, typeName: string): void {
  if (box.fits(value)) return
  const cure = box === FLOAT && typeof value === 'number' ? '; round it with Math.fround' : ''
  sink.refuse(`${describe(value)} does not fit ${typeName}${cure}`)
}

export function writePrimitive(sink: Sink, value: unknown, { box, name }: Declared): void {
  checkFits(sink, value, box!, name)
  sink.output.primitive(box!, value)
}

function writePrimitives(sink: Sink, level: Level, object: Instance): void {
  for (const slot of level.primitives) {
    sink.path.moveTo('field', slot.name)
    writePrimitive(sink, getField(object, slot), slot.declared)
  }
}

export function writeFields(
  sink: Sink,
  level: Level,
  object: Instance,
  substitute?: Substitute,
): void {
  writePrimitives(sink, level, object)
  for (let at = 0; at < level.references.length; at++) {
    const slot = level.references[at]
    sink.path.moveTo('field', slot.name)
    const value = substitute ? substitute(getField(object, slot)) : getField(object, slot)
    const note = object[KEPT]?.notes?.[slot.id]
    const { declared } = slot
    const box =
      declared.box && note?.standIn === undefined
        ? declared.box
        : boxOfField(value, note, sink.numbers)
    if (typeof value === 'string' && !box && mayBeUnshared(slot, value)) {
      sink.checkType(value, jdk.STRING, declared, note)
      sink.unsharedString(value)
    } else sink.declaredValue(value, declared, box, note)
  }
}

export function writeExtras(
  sink: Sink,
  extras: readonly Extra[],
  from = 0,
  to = extras.length,
): void {
  for (let at = from; at < to; at++) {
    const { value, form } = extras[at]
    sink.path.moveTo('extra', at)
    if (form === 'block') sink.output.blocks(value as Uint8Array)
    else if (isUnshared(extras[at])) sink.unsharedString(value as string)
    else sink.value(value, boxNamed(form))
  }
}

function checkUnwritten(sink: Sink, level: Level, object: Instance): void {
  for (const { name, isHidden } of [...level.primitives, ...level.references]) {
    if (isHidden || !Object.hasOwn(object, name)) continue
    sink.path.moveTo('field', name)
    sink.refuse(`${shortened(level.type.name)} writes data of its own in place of its fields`)
  }
}

export function writeLevels(
  sink: Sink,
  object: Instance,
  from: number,
  substitute?: Substitute,
): void {
  const { levels } = object[SHAPE]
  const custom = object[KEPT]?.custom
  for (let index = from, next = 0; index < levels.length; index++) {
    const level = levels[index]
    if (custom?.[next]?.level === index) {
      const { extras, fieldsAt } = custom[next++]
      writeExtras(sink, extras, 0, fieldsAt)
      if (fieldsAt === NEVER) checkUnwritten(sink, level, object)
      else writeFields(sink, level, object, substitute)
      writeExtras(sink, extras, Math.max(fieldsAt, 0))
    } else writeFields(sink, level, object, substitute)
    if (level.isCustom) sink.output.byte(END_BLOCK_DATA)
  }
}

export function checkProperties(sink: Sink, object: Instance): void {
  const { names, className } = object[SHAPE]
  for (const name of Object.keys(object)) {
    if (names.has(name)) continue
    sink.path.moveTo('field', name)
    sink.refuse(`${publicName(className)} has no such field`)
  }
}

// Reads the data of an object as the description of its class lays it out.

import { boxesOfCollection, boxesOfValue } from '../boxes/field-boxes'
import type { RunEnd } from '../bytes/input'
import * as java from '../bytes/protocol'
import type { Declared, Layout, Level, Slot } from '../classes/class-layout'
import type { JavaClass } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { BOOLEAN, boxOfCode, NULL_CODE, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import { clampReferences } from '../core'
import { classOfObject } from '../objects/class-choice'
import { codeOf } from '../objects/contents'
import { allows, mayBeReplaced } from '../objects/declared-types'
import { noteOnEnums } from '../objects/enum-collections'
import {
  addCustomData,
  deleteField,
  type Extra,
  type Instance,
  keptOf,
  NEVER,
  type Note,
  setField,
  shapeOf,
} from '../objects/instances'
import { boxesOf } from '../objects/origins'
import type { Source } from './source-and-sink'

/** The class of a value that was read with that code, unless the type allows it. */
export function standInOf(declared: Declared, value: unknown, code: number): string | undefined {
  if (code === NULL_CODE) return undefined
  const type: JavaClass =
    code === STRING_CODE ? jdk.STRING : (boxOfCode(code)?.type ?? classOfObject(value as object)!)
  return allows(declared, value, type) ? undefined : type.name
}

function noteOn(declared: Declared, value: unknown, code: number): Note | undefined {
  const box = boxOfCode(code)
  const standIn = standInOf(declared, value, code)
  if (standIn !== undefined) return { box: box?.name, standIn }
  if (box) return boxesOfValue(box, declared)
  if (code !== OBJECT_CODE) return undefined
  return shapeOf(value)
    ? noteOnEnums(value as Instance)
    : boxesOfCollection(boxesOf(value as object))
}

export function storeReference(object: Instance, slot: Slot, value: unknown, code: number): void {
  setField(object, slot, value)
  const note = noteOn(slot.declared, value, code)
  if (note) (keptOf(object).notes ??= {})[slot.id] = note
}

export function readPrimitives({ input, path }: Source, level: Level, object: Instance): void {
  for (const slot of level.primitives) {
    const box = slot.declared.box!
    path.moveTo('field', slot.name)
    if (box === BOOLEAN && input.peek() > 1) input.refuse('expected a boolean')
    setField(object, slot, input.primitive(box))
  }
}

export function readFields(source: Source, level: Level, object: Instance): void {
  readPrimitives(source, level, object)
  for (let at = 0; at < level.references.length; at++) {
    const slot = level.references[at]
    source.path.moveTo('field', slot.name)
    storeReference(object, slot, source.value(), source.code)
    if (source.code === STRING_CODE) source.placeString(slot)
  }
}

/** A `null` takes one byte of a stream, so it should take little memory too. */
const NULL_EXTRA: Extra = { value: null, form: undefined }

/** Reads a `null` or a run of primitive data if one comes next, and says whether it did. */
function readNullOrData({ input }: Source, extras: Extra[], end: RunEnd): boolean {
  if (clampReferences(extras.length + 1) === extras.length)
    input.refuse('there are more values than an array can hold')
  if (input.skip(java.NULL)) extras.push(NULL_EXTRA)
  else if (java.startsBlock(input.peek())) {
    const data = input.blocks(end)
    if (data.length > 0) extras.push({ value: data, form: 'block' })
  } else return false
  return true
}

/** The class may read a new string with `readUnshared`, which refuses a back reference. */
function formOf(tag: number, code: number): string | undefined {
  return tag === java.STRING || tag === java.LONG_STRING ? 'new string' : boxOfCode(code)?.name
}

/** Reads a value or a run of primitive data, and appends it. It may turn out to be that field. */
export function readExtra(
  source: Source,
  extras: Extra[],
  end: RunEnd = 'no block',
  field?: Slot,
): void {
  if (readNullOrData(source, extras, end)) return
  const tag = source.input.peek()
  const extra: Extra = { value: source.value(), form: formOf(tag, source.code) }
  extras.push(extra)
  const place = field ?? (extra.form === 'new string' ? extra : undefined)
  if (place && source.code === STRING_CODE) source.placeString(place)
}

/** Goes to the next extra, or past the end mark. The first extras may turn out to be those fields. */
export function hasExtra(source: Source, extras: Extra[], fields: readonly Slot[] = []): boolean {
  if (extras.length < fields.length) source.path.moveTo('field', fields[extras.length].name)
  else source.path.moveTo('extra', extras.length - fields.length)
  return !source.input.skip(java.END_BLOCK_DATA)
}

function isFieldValue(extra: Extra | undefined, { declared }: Slot): boolean {
  if (extra === undefined || extra.form === 'block') return false
  if (shapeOf(extra.value)?.tag === java.OBJECT && mayBeReplaced(declared)) return true
  return standInOf(declared, extra.value, codeOf(extra)) === undefined
}

/** Fields that are all objects look like extras, so it can be told afterwards whether they are there. */
function takeFields({ references }: Level, object: Instance, extras: Extra[]): boolean {
  if (references.length === 0) return true
  if (!references.every((slot, at) => isFieldValue(extras[at], slot))) return false
  const taken = extras.splice(0, references.length)
  references.forEach((slot, at) => storeReference(object, slot, taken[at].value, codeOf(taken[at])))
  return true
}

function readObjectsOnly(source: Source, level: Level, object: Instance, index: number): void {
  const { references } = level
  const extras: Extra[] = []
  while (hasExtra(source, extras, references))
    readExtra(source, extras, 'no block', references[extras.length])
  const fieldsAt = takeFields(level, object, extras) ? 0 : NEVER
  if (extras.length > 0 || fieldsAt !== 0) addCustomData(object, index, extras, fieldsAt)
}

/** Only a flush puts a block after one that is not full. That is likelier to be the start of a field. */
function readFirstRun(source: Source, extras: Extra[], end: RunEnd): void {
  const { input } = source
  if (!java.startsBlock(input.peek())) return
  readExtra(source, extras, end)
  if (java.startsBlock(input.peek())) input.refuse('expected a value')
}

/** The level has primitive fields, whose bytes could be anything. */
function readByGuess(source: Source, level: Level, object: Instance, index: number): void {
  const { input, guesses } = source
  const from = input.at
  const guess = java.isTag(input.peek()) ? guesses.of(level.type, from) : undefined
  const rewind = guess?.isUntried ? source.checkpoint() : undefined
  if (guess) guess.isUntried = false
  for (;;) {
    const fieldsAt = guess?.choice.fieldsAt ?? 0
    const extras: Extra[] = []
    try {
      source.path.moveTo(undefined)
      while (extras.length < fieldsAt) readExtra(source, extras, guess!.choice.end)
      if (fieldsAt !== NEVER) readFields(source, level, object)
      else readFirstRun(source, extras, guess!.choice.end)
      while (hasExtra(source, extras)) readExtra(source, extras)
      if (extras.length > 0 || fieldsAt !== 0) addCustomData(object, index, extras, fieldsAt)
      return
    } catch (error) {
      if (rewind === undefined) throw error
      guesses.retry(level.type, error, from, input.at)
      rewind()
      for (const slot of [...level.primitives, ...level.references]) deleteField(object, slot)
    }
  }
}

export function readLevels(
  source: Source,
  { levels }: Layout,
  object: Instance,
  from: number,
): void {
  for (let index = from; index < levels.length; index++) {
    const level = levels[index]
    if (!level.isCustom) readFields(source, level, object)
    else if (level.primitives.length > 0) readByGuess(source, level, object, index)
    else readObjectsOnly(source, level, object, index)
  }
}

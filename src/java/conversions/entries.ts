// The contents of a map or a set, with the boxes that they come in. A set is a map without values.

import { describe } from '../../errors'
import { memoryOfEntries } from '../boxes/box-memory'
import { BoxRecorder } from '../boxes/box-recorder'
import { boxingOfEntries } from '../boxes/boxing'
import { MAX_ENTRIES, NULL } from '../bytes/protocol'
import { publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { type Box, LONG } from '../classes/primitives'
import { isObject } from '../core'
import type { Sink, Source } from '../fields/source-and-sink'
import { isDate } from '../objects/class-choice'
import { type Instance, shapeOf } from '../objects/instances'
import { millisOf, type Origin, withOrigin } from '../objects/origins'
import { sqlMillisOf } from '../objects/values/sql-dates'
import { type BoxedKey, sortByKey } from './sorted-keys'

export type Keyed = Map<unknown, unknown> | Set<unknown>

/** By a member, so that it holds for any realm. */
export const isMap = (keyed: Keyed): keyed is Map<unknown, unknown> => 'get' in keyed

export function beginMap(source: Source, origin: Origin): Map<unknown, unknown> {
  return source.begin(withOrigin(new Map(), origin))
}

export function beginSet(source: Source, origin: Origin): Set<unknown> {
  return source.begin(withOrigin(new Set(), origin))
}

export function checkNewKey({ input }: Source, keyed: Keyed, key: unknown): void {
  if (keyed.size === MAX_ENTRIES) input.refuse(`JavaScript holds at most ${MAX_ENTRIES} keys`)
  if (keyed.has(key))
    input.refuse(`JavaScript cannot tell two keys apart: both are ${describe(key)}`)
}

/** Without a count, the entries end at a key that is `null`. */
export function readEntries<T extends Keyed>(
  source: Source,
  keyed: T,
  origin: Origin,
  count?: number,
): T {
  const { input, path } = source
  const keyBoxes = new BoxRecorder()
  const valueBoxes = isMap(keyed) ? new BoxRecorder() : undefined
  if (count !== undefined) input.checkCount(isMap(keyed) ? 'a map' : 'a set', count)
  for (let index = 0; count === undefined ? !input.skip(NULL) : index < count; index++) {
    path.moveTo('key', index)
    const key = source.value()
    keyBoxes.add(source.code)
    checkNewKey(source, keyed, key)
    origin.hasNegativeZero ||= Object.is(key, -0)
    if (isMap(keyed)) {
      path.moveTo('value', key)
      keyed.set(key, source.value())
      valueBoxes!.add(source.code)
    } else keyed.add(key)
  }
  path.moveTo(undefined)
  origin.boxes = memoryOfEntries(keyed, keyBoxes, valueBoxes)
  return keyed
}

export interface Entry extends BoxedKey {
  readonly value: unknown
  readonly valueBox: Box | undefined
}

/** What an object is equal by in Java, if that is not its identity. */
function equalityOf(sink: Sink, key: object): string | bigint | undefined {
  const shape = shapeOf(key)
  // These two are equal to any date of their time.
  if (shape?.type === jdk.SQL_DATE || shape?.type === jdk.SQL_TIME)
    return sqlMillisOf(key as Instance)
  if (shape) return sink.equalityOf(key as Instance)
  return isDate(key) ? millisOf(key) : undefined
}

/** Two equal elements of a set are one, but of two values for one key Java would lose one. */
function withoutRepeats(sink: Sink, keyed: Keyed, entries: Entry[]): Entry[] {
  const seen = new Set<unknown>()
  function isRepeat({ key, keyBox }: Entry): boolean {
    if (key === undefined) return keyed.has(null)
    if (keyBox === LONG) return LONG.fits(key) && keyed.has(BigInt(key as number))
    const equality = isObject(key) ? equalityOf(sink, key) : undefined
    return equality !== undefined && seen.size === seen.add(equality).size
  }
  return entries.filter((entry, index) => {
    if (!isRepeat(entry)) return true
    if (!isMap(keyed)) return false
    sink.path.moveTo('key', index)
    return sink.refuse('Java cannot tell this key from another of the map')
  })
}

/** The entries as they will be written, and in that order. */
export function entriesOf(sink: Sink, keyed: Keyed, origin: Origin): Entry[] {
  const keys = [...keyed.keys()]
  const values = isMap(keyed) ? [...keyed.values()] : []
  const [keyBoxing, valueBoxing] = boxingOfEntries(keys, values, origin.boxes, sink.numbers)
  const all = keys.map((found, index) => {
    const key = found === 0 && origin.hasNegativeZero ? -0 : found
    const value = values[index]
    return { key, keyBox: keyBoxing(key, index), value, valueBox: valueBoxing(value, index) }
  })
  const entries = all.length > 1 ? withoutRepeats(sink, keyed, all) : all
  if (origin.order) sortByKey(sink, entries, origin)
  return entries
}

/** What a class cannot hold. */
export type Nulls = 'allowed' | 'not as keys' | 'refused'

export function writeEntries(
  sink: Sink,
  keyed: Keyed,
  { type }: Origin,
  entries: Entry[],
  nulls: Nulls = 'allowed',
): void {
  const refuseNull = (value: unknown): void => {
    if (value === null || value === undefined)
      sink.refuse(`${publicName(type.name)} cannot hold null`)
  }
  const hasValues = isMap(keyed)
  for (let index = 0; index < entries.length; index++) {
    const { key, keyBox, value, valueBox } = entries[index]
    sink.path.moveTo('key', index)
    if (nulls !== 'allowed') refuseNull(key)
    sink.value(key, keyBox)
    if (!hasValues) continue
    sink.path.moveTo('value', key)
    if (nulls === 'refused') refuseNull(value)
    sink.value(value, valueBox)
  }
}

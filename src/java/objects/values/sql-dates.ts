// The subclasses of Date in java.sql. Java prints them in the JVM's time zone, which a stream does not
// hold, so their text is that of an Instant.

import { Input } from '../../bytes/input'
import { Output } from '../../bytes/output'
import type { JavaClass } from '../../classes/java-class'
import * as jdk from '../../classes/jdk'
import { INTEGER, LONG } from '../../classes/primitives'
import { classNameOf, type Instance } from '../instances'
import { BILLION, floorDivide, INSTANT } from './time-formats'
import { decodeData, type Make, type ValueClass } from './value-class'

const MILLION = 1_000_000n

const readLong = (input: Input): bigint => input.long()

/** The time as `java.util.Date` wrote it, which for a timestamp is whole seconds. */
export const sqlMillisOf = (object: Instance): bigint | undefined => decodeData(object, readLong)

/** Since 1970. */
function sqlNanosOf(object: Instance): bigint | undefined {
  const millis = sqlMillisOf(object)
  if (millis === undefined) return undefined
  if (classNameOf(object) !== jdk.TIMESTAMP.name) return millis * MILLION
  const nanos = INTEGER.fits(object.nanos) ? BigInt(object.nanos as number) : -1n
  return nanos >= 0n && nanos < BILLION ? (millis / 1000n) * BILLION + nanos : undefined
}

function create(type: JavaClass, nanos: bigint, make: Make): Instance | undefined {
  const isTimestamp = type === jdk.TIMESTAMP
  const millis = isTimestamp ? floorDivide(nanos, BILLION) * 1000n : nanos / MILLION
  const rest = Number(nanos - millis * MILLION)
  if (!LONG.fits(millis) || (!isTimestamp && rest !== 0)) return undefined
  const output = new Output()
  output.long(millis)
  return make(type, isTimestamp ? { nanos: rest } : {}, output.toBytes())
}

/** As in Java, an object of any of the three classes can be compared with one of another. */
function compareSqlDates(first: Instance, second: Instance): number {
  const [a, b] = [sqlNanosOf(first), sqlNanosOf(second)]
  return a === undefined || b === undefined ? NaN : Number(a > b) - Number(a < b)
}

export const SQL_TYPES = new Map(
  [jdk.TIMESTAMP, jdk.SQL_DATE, jdk.SQL_TIME].map((type) => [type.name, type]),
)

/** An object of one of those types, at that time. */
export function sqlDateAt(type: JavaClass, millis: bigint, make: Make): Instance | undefined {
  return create(type, millis * MILLION, make)
}

export const SQL_CLASSES: ValueClass[] = [...SQL_TYPES].map(([name, type]) => ({
  name,
  text(object) {
    const nanos = sqlNanosOf(object)
    return nanos === undefined ? undefined : INSTANT.text(nanos)
  },
  parse(text, make) {
    const nanos = INSTANT.parse(text)
    return nanos === undefined ? undefined : create(type, nanos, make)
  },
  compare: compareSqlDates,
}))

// The values of java.time. Java writes them all as one class, whose first byte tells which is meant.

import { SerializationError } from '../../../errors'
import { Input } from '../../bytes/input'
import { Output } from '../../bytes/output'
import { Path } from '../../bytes/path'
import * as jdk from '../../classes/jdk'
import { LONG } from '../../classes/primitives'
import { type Instance, KEPT } from '../instances'
import { type CalendarDate, fromEpochDay, toEpochDay } from './calendar'
import {
  DATE,
  fullTimeText,
  nanosOf,
  OFFSET,
  parseDate,
  type Part,
  secondOfDay,
  TIME,
  type TimeOfDay,
  toTimeOfDay,
} from './time-parts'
import { compareParts, type ValueClass } from './value-class'

/** By that first byte, less one. */
// prettier-ignore
const NAMES = [
  'Duration', 'Instant', 'LocalDate', 'LocalTime', 'LocalDateTime', 'ZonedDateTime', 'ZoneRegion',
  'ZoneOffset', 'OffsetTime', 'OffsetDateTime', 'Year', 'YearMonth', 'MonthDay', 'Period',
].map((name) => `java.time.${name}`)

const tagOf = (name: string): number => NAMES.indexOf(`java.time.${name}`) + 1

function dataOf(object: Instance): Uint8Array | undefined {
  const first = object[KEPT]?.custom?.[0].extras[0]
  return first?.form === 'block' ? (first.value as Uint8Array) : undefined
}

/** The class that an object of `jdk.TIME` stands for. */
export function timeClassOf(object: Instance): string | undefined {
  return NAMES[(dataOf(object)?.[0] ?? 0) - 1]
}

type Format<T> = Omit<Part<T>, 'pattern'>

function timeClass<T>(name: string, format: Format<T>, rank: (value: T) => unknown[]): ValueClass {
  function read(object: Instance): T {
    const input = new Input(dataOf(object)!, new Path(name))
    input.byte()
    return format.read(input)
  }
  return {
    name: `java.time.${name}`,
    text(object) {
      try {
        return format.text(read(object))
      } catch (error) {
        if (error instanceof SerializationError) return undefined
        throw error
      }
    },
    parse(text, make) {
      const value = format.parse(text)
      if (value === undefined) return undefined
      const output = new Output()
      output.byte(tagOf(name))
      format.write(output, value)
      return make(jdk.TIME, {}, output.toBytes())
    },
    compare: (a, b) => compareParts(rank(read(a)), rank(read(b))),
  }
}

/** The parts one after another. In the text, a `T` stands before a time that follows a date. */
function sequence<T extends unknown[]>(...parts: { [K in keyof T]: Part<T[K]> }): Format<T> {
  const prefix = (at: number): string => (at === 1 ? 'T' : '')
  const groups = parts.map(({ pattern }, at) => `${prefix(at)}(${pattern})`)
  const whole = new RegExp(`^${groups.join('')}$`, 'i')
  return {
    parse(text) {
      const match = whole.exec(text)
      const values = match && parts.map((part, at) => part.parse(match[at + 1]))
      return !values || values.includes(undefined) ? undefined : (values as T)
    },
    text: (values) => parts.map((part, at) => prefix(at) + part.text(values[at])).join(''),
    read: (input) => parts.map((part) => part.read(input)) as T,
    write: (output, values) => parts.forEach((part, at) => part.write(output, values[at])),
  }
}

/** A region's name or an offset. As text it is empty for an offset, which is then the time's own. */
const ZONE: Part<string | number> = {
  pattern: String.raw`(?:\[[a-z][\w~/.+:-]{1,200}\])?`,
  parse: (text) => text.slice(1, -1),
  text: (zone) => (typeof zone === 'string' ? `[${zone}]` : ''),
  read: (input) => (input.byte() === tagOf('ZoneRegion') ? input.text() : OFFSET.read(input)),
  write(output, zone) {
    output.byte(tagOf(typeof zone === 'string' ? 'ZoneRegion' : 'ZoneOffset'))
    if (typeof zone === 'string') output.text(zone)
    else OFFSET.write(output, zone)
  },
}

type Zoned = [CalendarDate, TimeOfDay, offset: number, zone: string | number]

const WITH_ZONE = sequence<Zoned>(DATE, TIME, OFFSET, ZONE)

const ZONED: Format<Zoned> = {
  ...WITH_ZONE,
  parse(text) {
    const value = WITH_ZONE.parse(text)
    if (value?.[3] === '') value[3] = value[2]
    return value
  },
}

const BILLION = 1_000_000_000n
const NANOS_A_DAY = 86_400n * BILLION

const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n)

function epochNanos(date: CalendarDate, time: TimeOfDay, offset: number = 0): bigint {
  const seconds = BigInt(secondOfDay(time) - offset)
  return BigInt(toEpochDay(date)) * NANOS_A_DAY + seconds * BILLION + BigInt(time[3])
}

/** A count of nanoseconds, which Java writes as seconds and a rest that is never negative. */
const NANOS: Pick<Format<bigint>, 'read' | 'write'> = {
  read: (input) => input.long() * BILLION + BigInt(input.int()),
  write(output, nanos) {
    const seconds = floorDivide(nanos, BILLION)
    output.long(seconds)
    output.int(Number(nanos - seconds * BILLION))
  },
}

const WITH_ANY_YEAR = sequence({ ...DATE, parse: parseDate }, TIME, OFFSET)

const INSTANT: Format<bigint> = {
  ...NANOS,
  parse(text) {
    const value = WITH_ANY_YEAR.parse(text)
    return value && Math.abs(value[0].year) <= 1e9 ? epochNanos(...value) : undefined
  },
  text(nanos) {
    const day = floorDivide(nanos, NANOS_A_DAY)
    const rest = nanos - day * NANOS_A_DAY
    const time = toTimeOfDay(Number(rest / BILLION), Number(rest % BILLION))
    return `${DATE.text(fromEpochDay(Number(day)))}T${fullTimeText(time)}Z`
  },
}

const COUNT = String.raw`([+-]?\d+)`
const DURATION_TEXT = new RegExp(
  String.raw`^([+-]?)P(?=.)(?:${COUNT}D)?(?:T(?=.)(?:${COUNT}H)?(?:${COUNT}M)?(?:${COUNT}(?:[.,](\d{0,9}))?S)?)?$`,
  'i',
)

const DURATION: Format<bigint> = {
  ...NANOS,
  parse(text) {
    const match = DURATION_TEXT.exec(text)
    if (!match) return undefined
    const [, sign, days = '0', hours = '0', minutes = '0', seconds = '0', fraction = ''] = match
    const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n
    const rest = BigInt(nanosOf(fraction)) * (seconds[0] === '-' ? -1n : 1n)
    const nanos = ((whole + BigInt(seconds)) * BILLION + rest) * (sign === '-' ? -1n : 1n)
    return LONG.fits(floorDivide(nanos, BILLION)) ? nanos : undefined
  },
  text(nanos) {
    const size = nanos < 0n ? -nanos : nanos
    const seconds = size / BILLION
    const fraction = `.${String(size % BILLION).padStart(9, '0')}`.replace(/\.?0*$/, '')
    const units = [
      `${seconds / 3600n}H`,
      `${(seconds / 60n) % 60n}M`,
      `${seconds % 60n}${fraction}S`,
    ]
    const shown = units.filter((unit) => !/^0[HMS]/.test(unit))
    return `PT${shown.map((unit) => (nanos < 0n ? `-${unit}` : unit)).join('') || '0S'}`
  },
}

export const TIME_CLASSES: ValueClass[] = [
  timeClass('Duration', DURATION, (nanos) => [nanos]),
  timeClass('Instant', INSTANT, (nanos) => [nanos]),
  timeClass('LocalDate', sequence(DATE), ([date]) => [toEpochDay(date)]),
  timeClass('LocalTime', sequence(TIME), ([time]) => time),
  timeClass('LocalDateTime', sequence(DATE, TIME), ([date, time]) => [epochNanos(date, time)]),
  timeClass('OffsetDateTime', sequence(DATE, TIME, OFFSET), ([date, time, offset]) => [
    epochNanos(date, time, offset),
    offset,
  ]),
  timeClass('ZonedDateTime', ZONED, ([date, time, offset, zone]) => [
    epochNanos(date, time, offset),
    offset,
    typeof zone === 'string' ? zone : OFFSET.text(zone),
  ]),
]

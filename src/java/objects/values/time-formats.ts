// The values of java.time, each as text and as Java's bytes.

import { INTEGER, LONG } from '../../classes/primitives'
import { type CalendarDate, exists, fromEpochDay, toEpochDay } from './calendar'
import {
  DATE,
  type Format,
  fullTimeText,
  nanosOf,
  OFFSET,
  pad,
  parseDate,
  type Part,
  secondOfDay,
  TIME,
  type TimeOfDay,
  toTimeOfDay,
  yearText,
} from './time-parts'

/** Java writes all these as one class, whose first byte is the position here plus one. */
// prettier-ignore
export const TIME_NAMES = [
  'Duration', 'Instant', 'LocalDate', 'LocalTime', 'LocalDateTime', 'ZonedDateTime', 'ZoneRegion',
  'ZoneOffset', 'OffsetTime', 'OffsetDateTime', 'Year', 'YearMonth', 'MonthDay', 'Period',
].map((name) => `java.time.${name}`)

export const timeTagOf = (name: string): number => TIME_NAMES.indexOf(`java.time.${name}`) + 1

/** The parts one after another. In the text, a `T` stands before a time that follows a date. */
export function sequence<T extends unknown[]>(...parts: { [K in keyof T]: Part<T[K]> }): Format<T> {
  const prefix = (at: number): string => (at > 0 && parts[at] === TIME ? 'T' : '')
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
  read: (input) => (input.byte() === timeTagOf('ZoneRegion') ? input.text() : OFFSET.read(input)),
  write(output, zone) {
    output.byte(timeTagOf(typeof zone === 'string' ? 'ZoneRegion' : 'ZoneOffset'))
    if (typeof zone === 'string') output.text(zone)
    else OFFSET.write(output, zone)
  },
}

type Zoned = [CalendarDate, TimeOfDay, offset: number, zone: string | number]

const WITH_ZONE = sequence<Zoned>(DATE, TIME, OFFSET, ZONE)

export const ZONED: Format<Zoned> = {
  ...WITH_ZONE,
  parse(text) {
    const value = WITH_ZONE.parse(text)
    if (value?.[3] === '') value[3] = value[2]
    return value
  },
}

export const BILLION = 1_000_000_000n
const NANOS_A_DAY = 86_400n * BILLION

export const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n)

export function epochNanos(date: CalendarDate, time: TimeOfDay, offset: number = 0): bigint {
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

export const INSTANT: Format<bigint> = {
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

export const DURATION: Format<bigint> = {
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

const MAX_YEAR = 999_999_999

export const YEAR: Format<number> = {
  parse: (text) => (/^[+-]?\d{1,9}$/.test(text) ? Number(text) + 0 : undefined),
  text: String,
  read: (input) => input.int(),
  write: (output, year) => output.int(year),
}

/** Unlike a date, it has no plus sign before a long year, though Java's own `parse` asks for one. */
export const YEAR_MONTH: Format<[year: number, month: number]> = {
  parse(text) {
    const [, year, month] = (/^([+-]?\d{4,10})-(\d\d)$/.exec(text) ?? []).map(Number)
    return Math.abs(year) <= MAX_YEAR && month >= 1 && month <= 12 ? [year + 0, month] : undefined
  },
  text: ([year, month]) => `${yearText(year)}-${pad(month, 2)}`,
  read: (input) => [input.int(), input.byte()],
  write(output, [year, month]) {
    output.int(year)
    output.byte(month)
  },
}

const LEAP_YEAR = 2000

export const MONTH_DAY: Format<[month: number, day: number]> = {
  parse(text) {
    const [, month, day] = (/^--(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number)
    return exists({ year: LEAP_YEAR, month, day }) ? [month, day] : undefined
  },
  text: ([month, day]) => `--${pad(month, 2)}-${pad(day, 2)}`,
  read: (input) => [input.byte(), input.byte()],
  write: (output, value) => output.copy(value),
}

const PERIOD_TEXT = new RegExp(
  `^([+-]?)P(?=.)${[...'YMWD'].map((unit) => `(?:${COUNT}${unit})?`).join('')}$`,
  'i',
)

/** Years, months and days. */
export const PERIOD: Format<number[]> = {
  parse(text) {
    const match = PERIOD_TEXT.exec(text)
    if (!match) return undefined
    const sign = match[1] === '-' ? -1 : 1
    const [years, months, weeks, days] = match
      .slice(2)
      .map((count = '0') => sign * Number(count) + 0)
    const units = [years, months, weeks * 7 + days]
    return [...units, weeks * 7, days].every(INTEGER.fits) ? units : undefined
  },
  text: (units) =>
    `P${units.map((count, at) => (count ? count + 'YMD'[at] : '')).join('') || '0D'}`,
  read: (input) => [input.int(), input.int(), input.int()],
  write: (output, units) => units.forEach((count) => output.int(count)),
}

/** On its own an offset may also lack its colons, or have one digit. */
export const ZONE_OFFSET: Format<number> = {
  ...OFFSET,
  parse(text) {
    if (!/^(?:Z|[+-](?:\d|\d\d(?::\d\d){0,2}|(?:\d\d){2,3}))$/.test(text)) return undefined
    return OFFSET.parse(text.replace(/(\d\d)(?=\d)/g, '$1:'))
  },
}

/** A zone that is no bare offset. Only a JVM knows which regions exist. */
export const REGION: Format<string> = {
  parse(text) {
    const [, prefix, rest] = /^(UTC|GMT|UT)([+-].*)$/.exec(text) ?? []
    if (prefix === undefined) return /^[a-z][\w~/.+-]{1,200}$/i.test(text) ? text : undefined
    const offset = ZONE_OFFSET.parse(rest)
    return offset === undefined ? undefined : prefix + (offset === 0 ? '' : OFFSET.text(offset))
  },
  text: (id) => id,
  read: (input) => input.text(),
  write: (output, id) => output.text(id),
}

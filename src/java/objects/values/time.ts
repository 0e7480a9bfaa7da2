// The value classes of java.time.

import { Input } from '../../bytes/input'
import { Output } from '../../bytes/output'
import * as jdk from '../../classes/jdk'
import type { CalendarDate } from './calendar'
import {
  DURATION,
  epochNanos,
  INSTANT,
  MONTH_DAY,
  PERIOD,
  REGION,
  sequence,
  TIME_NAMES,
  timeTagOf,
  YEAR,
  YEAR_MONTH,
  ZONE_OFFSET,
  ZONED,
} from './time-formats'
import { DATE, type Format, OFFSET, secondOfDay, TIME } from './time-parts'
import { compareParts, decodeData, type ValueClass } from './value-class'

/** The class that an object of `jdk.TIME` stands for, by the first byte of its data. */
export const timeClassName = (tag: number): string => TIME_NAMES[tag - 1] ?? jdk.TIME.name

/** The rank is what Java orders the values by. A class that is not `Comparable` has none. */
function timeClass<T>(name: string, format: Format<T>, rank?: (value: T) => unknown[]): ValueClass {
  function read(input: Input): T {
    input.byte()
    return format.read(input)
  }
  const readRank = (input: Input): unknown[] => rank!(read(input))
  return {
    name: `java.time.${name}`,
    text: (object) => decodeData(object, (input) => format.text(read(input))),
    parse(text, make) {
      const value = format.parse(text)
      if (value === undefined) return undefined
      const output = new Output()
      output.byte(timeTagOf(name))
      format.write(output, value)
      return make(jdk.TIME, {}, output.toBytes())
    },
    compare: rank && ((a, b) => compareParts(decodeData(a, readRank), decodeData(b, readRank))),
  }
}

const OFFSET_CLASS = timeClass('ZoneOffset', ZONE_OFFSET, (offset) => [-offset])
const REGION_CLASS = timeClass('ZoneRegion', REGION)

/** No object has this very class. Each is an offset or a region. */
export const ZONE_ID: ValueClass = {
  name: 'java.time.ZoneId',
  text: () => undefined,
  parse: (text, make) => OFFSET_CLASS.parse(text, make) ?? REGION_CLASS.parse(text, make),
}

export const ZONE_CLASSES = [OFFSET_CLASS.name, REGION_CLASS.name]

const dayRank = ({ year, month, day }: CalendarDate): number => (year * 16 + month) * 32 + day

export const TIME_CLASSES: ValueClass[] = [
  timeClass('Duration', DURATION, (nanos) => [nanos]),
  timeClass('Instant', INSTANT, (nanos) => [nanos]),
  timeClass('LocalDate', sequence(DATE), ([date]) => [dayRank(date)]),
  timeClass('LocalTime', sequence(TIME), ([time]) => time),
  timeClass('LocalDateTime', sequence(DATE, TIME), ([date, time]) => [
    dayRank(date),
    secondOfDay(time),
    time[3],
  ]),
  timeClass('OffsetTime', sequence(TIME, OFFSET), ([time, offset]) => [
    secondOfDay(time) - offset,
    time[3],
    offset,
  ]),
  timeClass('OffsetDateTime', sequence(DATE, TIME, OFFSET), ([date, time, offset]) => [
    epochNanos(date, time, offset),
    offset,
  ]),
  timeClass('ZonedDateTime', ZONED, ([date, time, offset, zone]) => [
    epochNanos(date, time, offset),
    offset,
    typeof zone === 'string' ? zone : OFFSET.text(zone),
  ]),
  timeClass('Year', YEAR, (year) => [year]),
  timeClass('YearMonth', YEAR_MONTH, (value) => value),
  timeClass('MonthDay', MONTH_DAY, (value) => value),
  timeClass('Period', PERIOD),
  OFFSET_CLASS,
  REGION_CLASS,
  ZONE_ID,
]

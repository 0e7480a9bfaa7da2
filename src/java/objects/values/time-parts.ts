// The parts that the values of java.time are made of, each as text and as Java's bytes.

import type { Input } from '../../bytes/input'
import type { Output } from '../../bytes/output'
import { type CalendarDate, exists } from './calendar'

export interface Format<T> {
  /** `undefined` if Java would refuse the text. */
  parse(text: string): T | undefined
  text(value: T): string
  read(input: Input): T
  write(output: Output, value: T): void
}

/** A format that can stand beside others. It parses only text that matches its pattern. */
export interface Part<T> extends Format<T> {
  /** A regular expression without groups. */
  readonly pattern: string
}

export const pad = (value: number, width: number): string => String(value).padStart(width, '0')
const signedByte = (input: Input): number => (input.byte() << 24) >> 24

/** As an `Instant` has it, which goes one year further than a `LocalDate`. */
export function parseDate(text: string): CalendarDate | undefined {
  const [year, month, day] = text.split(/(?<=\d)-/).map(Number)
  const date = { year: year + 0, month, day }
  return exists(date) ? date : undefined
}

export const yearText = (year: number): string => (year < 0 ? '-' : '') + pad(Math.abs(year), 4)

export const DATE: Part<CalendarDate> = {
  pattern: String.raw`(?:\d{4}|\+\d{5,10}|-\d{4,10})-\d\d-\d\d`,
  parse(text) {
    const date = parseDate(text)
    return date && Math.abs(date.year) < 1e9 ? date : undefined
  },
  text: ({ year, month, day }) =>
    `${year > 9999 ? '+' : ''}${yearText(year)}-${pad(month, 2)}-${pad(day, 2)}`,
  read: (input) => ({ year: input.int(), month: input.byte(), day: input.byte() }),
  write(output, { year, month, day }) {
    output.int(year)
    output.byte(month)
    output.byte(day)
  },
}

export type TimeOfDay = [hour: number, minute: number, second: number, nano: number]

export const nanosOf = (fraction: string): number => Number(fraction.padEnd(9, '0'))

/** With the seconds even if they are zero, and a fraction of none, three, six or nine digits. */
export function fullTimeText([hour, minute, second, nano]: TimeOfDay): string {
  const fraction = pad(nano, 9).replace(/(000)+$/, '')
  return `${pad(hour, 2)}:${pad(minute, 2)}:${pad(second, 2)}${fraction && `.${fraction}`}`
}

/** The bytes end at the last unit that is not zero, which is inverted unless it is the nanoseconds. */
export const TIME: Part<TimeOfDay> = {
  pattern: String.raw`\d\d:\d\d(?::\d\d(?:\.\d{0,9})?)?`,
  parse(text) {
    const [hour, minute, second = '0', fraction = ''] = text.split(/[:.]/)
    const time: TimeOfDay = [Number(hour), Number(minute), Number(second), nanosOf(fraction)]
    return time[0] < 24 && time[1] < 60 && time[2] < 60 ? time : undefined
  },
  text: (time) => fullTimeText(time).replace(/:00$/, ''),
  read(input) {
    const time: TimeOfDay = [0, 0, 0, 0]
    for (let unit = 0; unit < 3; unit++) {
      const byte = signedByte(input)
      time[unit] = byte < 0 ? ~byte : byte
      if (byte < 0) return time
    }
    time[3] = input.int()
    return time
  },
  write(output, time) {
    const last = Math.max(
      time.findLastIndex((unit) => unit > 0),
      0,
    )
    for (let unit = 0; unit < last; unit++) output.byte(time[unit])
    if (last === 3) output.int(time[last])
    else output.byte(~time[last])
  },
}

const QUARTER_HOUR = 900
/** Stands for a count of quarter hours, to say that a count of seconds follows. */
const IN_SECONDS = 127

/** In seconds east of Greenwich. */
export const OFFSET: Part<number> = {
  pattern: String.raw`(?:Z|[+-]\d\d(?::\d\d){0,2})`,
  parse(text) {
    const [hours, minutes = 0, seconds = 0] = text.slice(1).split(':').map(Number)
    const total = hours * 3600 + minutes * 60 + seconds
    if (minutes > 59 || seconds > 59 || total > 18 * 3600) return undefined
    return text[0] === '-' ? 0 - total : total
  },
  text: (offset) =>
    offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + TIME.text(toTimeOfDay(Math.abs(offset), 0)),
  read(input) {
    const quarters = signedByte(input)
    return quarters === IN_SECONDS ? input.int() : quarters * QUARTER_HOUR
  },
  write(output, offset) {
    if (offset % QUARTER_HOUR === 0) return output.byte(offset / QUARTER_HOUR)
    output.byte(IN_SECONDS)
    output.int(offset)
  },
}

export function toTimeOfDay(seconds: number, nano: number): TimeOfDay {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60, nano]
}

export const secondOfDay = ([hour, minute, second]: TimeOfDay): number =>
  hour * 3600 + minute * 60 + second

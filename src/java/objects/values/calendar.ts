// The ISO calendar, for years far beyond those of a Date.

export interface CalendarDate {
  year: number
  month: number
  day: number
}

const MILLISECONDS_A_DAY = 86_400_000
/** The calendar repeats after 400 years, so a Date can do the work within one such cycle. */
const CYCLE_YEARS = 400
const CYCLE_DAYS = 146_097

/** Days since 1970-01-01. A day past the end of its month counts on into the next. */
export function toEpochDay({ year, month, day }: CalendarDate): number {
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS)
  const time = Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day)
  return time / MILLISECONDS_A_DAY + cycles * CYCLE_DAYS
}

export function fromEpochDay(epochDay: number): CalendarDate {
  const cycles = Math.floor(epochDay / CYCLE_DAYS)
  const date = new Date((epochDay - cycles * CYCLE_DAYS) * MILLISECONDS_A_DAY)
  const year = date.getUTCFullYear() + cycles * CYCLE_YEARS
  return { year, month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

export function exists(date: CalendarDate): boolean {
  const { month, day } = fromEpochDay(toEpochDay(date))
  return month === date.month && day === date.day
}

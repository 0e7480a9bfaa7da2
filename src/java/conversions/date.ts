import * as jdk from '../classes/jdk'
import { Origin, withOrigin } from '../objects/origins'
import type { Conversion } from './conversion'

const HALF = 2 ** 32

/** Such dates have nothing to remember but their class. */
const VALID = new Origin(jdk.DATE)

/** A time beyond the range of a Date, such as `Long.MAX_VALUE`, is an invalid one that remembers it. */
export const DATE: Conversion<Date> = {
  type: jdk.DATE,
  read(source, origin) {
    const halves = source.input.blockInts(2)
    const date = new Date(halves[0] * HALF + (halves[1] >>> 0))
    origin.header = halves
    return source.begin(withOrigin(date, Number.isNaN(date.getTime()) ? origin : VALID))
  },
  write(sink, date, { header }) {
    const time = date.getTime()
    if (!Number.isNaN(time)) sink.output.blockInts(Math.floor(time / HALF), time | 0)
    else sink.output.blockInts(...(header ?? sink.refuse('the Date is invalid')))
  },
}

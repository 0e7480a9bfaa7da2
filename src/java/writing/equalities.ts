import { TextMap } from '../bytes/text-map'
import * as jdk from '../classes/jdk'
import { LargeMap } from '../core'
import { classNameOf, type Instance, SHAPE, shapeOf } from '../objects/instances'
import { textOf } from '../objects/values/table'

/** A longer text is slow to make and to hash, and one big number may be in many sets. */
const LONGEST_TEXT = 100

/** Gives a short text for an enum's constant or a value, which is the same for equal ones. */
export class Equalities {
  private readonly ofBulky = LargeMap.strong<object, string>()
  private readonly byText = new TextMap<string>()
  private count = 0

  of(object: Instance): string | undefined {
    const earlier = this.ofBulky.get(object)
    if (earlier !== undefined) return earlier
    const text = this.textOf(object)
    if (text === undefined) return undefined
    const whole = `${classNameOf(object)} ${text}`
    if (text.length <= LONGEST_TEXT) return whole
    let short = this.byText.get(whole)
    if (short === undefined) this.byText.set(whole, (short = `#${this.count++}`))
    this.ofBulky.add(object, short)
    return short
  }

  /** Many decimals may share one integer. */
  private textOf(object: Instance): string | undefined {
    const { intVal, scale } = object
    const isDecimal = object[SHAPE].type === jdk.BIG_DECIMAL
    if (!isDecimal || shapeOf(intVal)?.type !== jdk.BIG_INTEGER) return textOf(object)
    const unscaled = this.of(intVal as Instance)
    return unscaled && `${unscaled} ${scale as number}`
  }
}

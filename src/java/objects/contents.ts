// The array that `readObjects` and `extrasOf` give: values and primitive data, one after another.

import { type Boxing, boxingOfAll, boxingOfEach } from '../boxes/boxing'
import type { Extra } from '../classes/java-class'
import {
  type Box,
  BOXES,
  boxNamed,
  NULL_CODE,
  OBJECT_CODE,
  STRING_CODE,
} from '../classes/primitives'
import { markPrimitiveData, mixtureOf, setMixture } from './origins'

export function codeOf({ value, form }: Extra): number {
  return (
    boxNamed(form)?.code ??
    (value === null ? NULL_CODE : typeof value === 'string' ? STRING_CODE : OBJECT_CODE)
  )
}

/** The array remembers the box of each value. */
export function toContents(extras: readonly Extra[]): unknown[] {
  const contents = extras.map(({ value }) => value)
  for (const { value, form } of extras) if (form === 'block') markPrimitiveData(value as Uint8Array)
  const codes = Uint8Array.from(extras, codeOf)
  if (codes.some((code) => code < BOXES.length))
    setMixture(contents, { values: contents.slice(), codes })
  return contents
}

/** The values have nothing to do with each other, so they share no box. */
export function boxingOfContents(contents: readonly unknown[], numbers: Box | undefined): Boxing {
  const mixture = mixtureOf(contents)
  return mixture ? boxingOfAll(contents, 0, numbers, mixture) : boxingOfEach(0, numbers)
}

// The array that `readObjects` and `extrasOf` give: values and primitive data, one after another.

import { memoryOfEach } from '../boxes/box-memory'
import type { Extra } from '../classes/java-class'
import { boxNamed, NULL_CODE, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import { Uint8ArrayList } from '../core'
import { markPrimitiveData, withContentsOrigin } from './origins'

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
  const boxes = memoryOfEach(contents, Uint8ArrayList.from(extras, codeOf))
  return withContentsOrigin(contents, { boxes })
}

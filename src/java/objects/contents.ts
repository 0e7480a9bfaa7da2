// The array that `readObjects` and `extrasOf` give: values and primitive data, one after another.

import { memoryOfEach } from '../boxes/box-memory'
import { boxNamed, NULL_CODE, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import { type Extra, isUnshared } from './instances'
import { markPrimitiveData, withContentsOrigin } from './origins'

export function codeOf({ value, form }: Extra): number {
  return (
    boxNamed(form)?.code ??
    (value === null ? NULL_CODE : typeof value === 'string' ? STRING_CODE : OBJECT_CODE)
  )
}

/** The array remembers how each value was written. */
export function toContents(extras: readonly Extra[]): unknown[] {
  const contents = extras.map(({ value }) => value)
  for (const { value, form } of extras) if (form === 'block') markPrimitiveData(value as Uint8Array)
  const boxes = memoryOfEach(contents, extras.map(codeOf))
  const unshared = extras.some(isUnshared)
    ? extras.map((each) => isUnshared(each) && each.value)
    : []
  return withContentsOrigin(contents, { boxes, unshared })
}

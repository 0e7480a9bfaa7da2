// What a field remembers of boxes: that of its value, or those in the collection that it held.
//
// This is plain data, since a deep copy or a deep comparison of the bean goes through it.

import type { Declared } from '../classes/class-layout'
import { BOOLEAN, type Box, boxNamed, CHARACTER, isNumeric } from '../classes/primitives'
import { type BoxMemory, NO_BOXES } from './box-memory'
import { type BoxSet, isWorthKeeping } from './box-sets'

export interface FieldBoxes {
  /** The name of the box that the value came in. */
  readonly box?: string
  readonly keys?: BoxSet
  readonly values?: BoxSet
}

/** For a value that came in that box. `undefined` if the declared type or the value tells it. */
export function boxesOfValue(box: Box, declared: Declared): FieldBoxes | undefined {
  return box === declared.box || box === BOOLEAN ? undefined : { box: box.name }
}

/** What a collection that replaces this one should know of it, if anything. */
export function boxesOfCollection({ keys, values }: BoxMemory): FieldBoxes | undefined {
  return isWorthKeeping(keys | values) ? { keys, values } : undefined
}

/** For a collection that JavaScript made. */
export function memoryOfField(field: FieldBoxes | undefined): BoxMemory {
  return field?.values === undefined ? NO_BOXES : { keys: field.keys!, values: field.values }
}

/** The box that a field was read in holds only while the value is of the same kind. */
export function boxOfField(
  value: unknown,
  field: FieldBoxes | undefined,
  numbers: Box | undefined,
): Box | undefined {
  const read = field && boxNamed(field.box)
  if (typeof value === 'string') return read === CHARACTER ? read : undefined
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined
  if (read && isNumeric(read)) return read
  return typeof value === 'number' ? numbers : undefined
}

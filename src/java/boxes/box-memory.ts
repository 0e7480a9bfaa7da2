// What a collection remembers of the boxes that it was read in.

import { OBJECT_CODE } from '../classes/primitives'
import { allocateArray, isObject, LargeMap } from '../core'
import { BoxRecorder } from './box-recorder'
import { type BoxSet, has, hasBox, isMixed } from './box-sets'
import { Mixture, type Row } from './mixture'

/** The keys of a list, an array or a set are its values. */
export interface BoxMemory {
  readonly keys: BoxSet
  readonly values: BoxSet
  /** For a list or an array whose boxes are mixed. */
  readonly mixture?: Mixture
  /** For such a map or set. */
  readonly entries?: MixedEntries
}

/** The box of each key and of each value. */
export interface MixedEntries {
  /** Three items for each entry: its key, unless that is an object, and its two boxes. */
  readonly items: readonly unknown[]
  /** Where the items of the other keys start. Those keys must not be kept alive. */
  readonly objectKeys: LargeMap<object, number> | undefined
}

const unmixed: BoxMemory[] = []

/** For elements that came in those boxes, without the box of each. */
export function memoryOfSet(set: BoxSet): BoxMemory {
  return (unmixed[set] ??= Object.freeze({ keys: set, values: set }))
}

/** Of a collection that JavaScript made. */
export const NO_BOXES = memoryOfSet(0)

/** For a list or an array. */
export function memoryOfRow(values: Row, size: number, boxes: BoxRecorder): BoxMemory {
  const { set } = boxes
  if (!isMixed(set)) return memoryOfSet(set)
  return { keys: set, values: set, mixture: new Mixture(values, size, boxes) }
}

/** For a map, or with one recorder for a set. */
export function memoryOfEntries(
  keyed: Map<unknown, unknown> | Set<unknown>,
  keyBoxes: BoxRecorder,
  valueBoxes: BoxRecorder = keyBoxes,
): BoxMemory {
  const [keys, values] = [keyBoxes.set, valueBoxes.set]
  if (!isMixed(keys) && !isMixed(values)) return { keys, values }
  const objectKeys = has(keys, OBJECT_CODE) ? LargeMap.weak<object, number>() : undefined
  const items = allocateArray<unknown>(3 * keyed.size)
  let index = 0
  keyed.forEach((value: unknown, key: unknown) => {
    if (isObject(key)) objectKeys!.add(key, 3 * index)
    else items[3 * index] = key
    items[3 * index + 1] = keyBoxes.boxAt(index, key)
    items[3 * index + 2] = valueBoxes.boxAt(index++, value)
  })
  return { keys, values, entries: { items, objectKeys } }
}

function recorderOf(codes: readonly number[]): BoxRecorder {
  const boxes = new BoxRecorder()
  for (const code of codes) boxes.add(code)
  return boxes
}

/** For a map whose keys come in no box, from the codes of its values. */
export function memoryOfValues(codes: readonly number[]): BoxMemory {
  return { keys: 0, values: recorderOf(codes).set }
}

/** For values that have nothing to do with each other, and so share no box. */
export function memoryOfEach(values: readonly unknown[], codes: readonly number[]): BoxMemory {
  const boxes = recorderOf(codes)
  if (!hasBox(boxes.set)) return NO_BOXES
  return { ...NO_BOXES, mixture: new Mixture(values, values.length, boxes) }
}

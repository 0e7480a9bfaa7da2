// The elements of a list or an array, with the boxes that they come in.

import { type BoxSet, fromLabel, isAmbiguous, setOfCodes, toLabel } from '../boxes/box-sets'
import { type Boxing, boxingOfAll } from '../boxes/boxing'
import { DOUBLE } from '../classes/primitives'
import {
  createList,
  fillList,
  isFloatList,
  labelOf,
  type List,
  type ReadonlyList,
  rootOf,
  setLabel,
} from '../core'
import type { Sink, Source } from '../fields/source-and-sink'
import { type Mixture, mixtureOf, setMixture } from '../objects/origins'

export interface Elements {
  readonly values: Iterable<unknown>
  readonly boxes: BoxSet
  readonly mixture: Mixture | undefined
}

/** Takes the codes of the values that have just been read off the source's stack. */
export function takeElements(
  { codes }: Source,
  values: List<unknown> | unknown[],
  size: number,
): Elements {
  const start = codes.length - size
  const boxes = setOfCodes(codes.bytes, start, codes.length, 1)
  codes.length = start
  if (!isAmbiguous(boxes)) return { values, boxes, mixture: undefined }
  return { values, boxes, mixture: { values, codes: codes.bytes.slice(start, start + size) } }
}

/** Up to this size an array collects elements faster than a list, which keeps numbers off the heap. */
const SHORT = 1000

export function readElements(source: Source, size: number): Elements {
  const { input, path } = source
  // Nothing is allocated on the stream's word, and every element takes at least one byte.
  input.checkCount('a list', size)
  const values: unknown[] | List<unknown> = size <= SHORT ? [] : createList('ArrayList')
  for (let index = 0; index < size; index++) {
    path.moveTo('index', index)
    const value = source.value()
    source.codes.push(source.code)
    if (Array.isArray(values)) values.push(value)
    else values.add(value)
  }
  path.moveTo(undefined)
  return takeElements(source, values, size)
}

/** Fills a list that has just been made. */
export function setElements(
  list: List<unknown>,
  elements: Elements,
  capacity?: number,
): List<unknown> {
  fillList(list, elements.values, capacity)
  setLabel(list, toLabel(elements.boxes))
  setMixture(list, elements.mixture)
  return list
}

export function elementsOf(list: ReadonlyList<unknown>): Elements {
  return { values: list, boxes: fromLabel(labelOf(list)), mixture: mixtureOf(rootOf(list)) }
}

function boxingOf(sink: Sink, list: ReadonlyList<unknown>): Boxing {
  const { boxes, mixture } = elementsOf(list)
  return boxingOfAll(list, boxes, sink.numbers ?? (isFloatList(list) ? DOUBLE : undefined), mixture)
}

export function writeElements(sink: Sink, list: ReadonlyList<unknown>): void {
  const boxing = boxingOf(sink, list)
  let index = 0
  // `forEach` would take twice the stack, of which nested lists need a thousand times as much.
  for (const value of list) {
    sink.path.moveTo('index', index)
    sink.value(value, boxing(value, index++))
  }
}

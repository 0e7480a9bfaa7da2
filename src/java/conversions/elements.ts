// The elements of a list or an array, with the boxes that they come in.

import { type BoxMemory, memoryOfRow } from '../boxes/box-memory'
import { BoxRecorder } from '../boxes/box-recorder'
import { boxingOfList } from '../boxes/boxing'
import { setListBoxes } from '../boxes/list-tag'
import { createList, fillList, type List, type ReadonlyList } from '../core'
import type { Sink, Source } from '../fields/source-and-sink'
import { Origin } from '../objects/origins'

export interface Elements {
  readonly values: Iterable<unknown>
  readonly boxes: BoxMemory
}

/** Up to this size an array collects elements faster than a list, which keeps numbers off the heap. */
const SHORT = 1000

export function readElements(source: Source, size: number): Elements {
  const { input, path } = source
  // Nothing is allocated on the stream's word, and every element takes at least one byte.
  input.checkCount('a list', size)
  const values: unknown[] | List<unknown> = size <= SHORT ? [] : createList('ArrayList')
  const boxes = new BoxRecorder()
  for (let index = 0; index < size; index++) {
    path.moveTo('index', index)
    const value = source.value()
    boxes.add(source.code)
    if (Array.isArray(values)) values.push(value)
    else values.add(value)
  }
  path.moveTo(undefined)
  return { values, boxes: memoryOfRow(values, size, boxes) }
}

/** Fills a list that has just been made. */
export function setElements(
  list: List<unknown>,
  elements: Elements,
  capacity?: number,
): List<unknown> {
  fillList(list, elements.values, capacity)
  setListBoxes(list, elements.boxes)
  return list
}

export function writeElements(sink: Sink, list: ReadonlyList<unknown>, origin: Origin): void {
  const boxing = boxingOfList(list, origin.boxes, sink.numbers)
  let index = 0
  // `forEach` would take twice the stack, of which nested lists need a thousand times as much.
  for (const value of list) {
    sink.path.moveTo('index', index)
    sink.value(value, boxing(value, index++))
  }
}

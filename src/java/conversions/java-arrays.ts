// Java's arrays: typed arrays for numbers, and Arrays for the rest.

import { memoryOfRow } from '../boxes/box-memory'
import { BoxRecorder } from '../boxes/box-recorder'
import { boxingOfArray } from '../boxes/boxing'
import { memoryOfField } from '../boxes/field-boxes'
import type { Declared } from '../classes/class-layout'
import type { JavaClass } from '../classes/java-class'
import { allocate, clampReferences, typedArrayName } from '../core'
import { standInOf } from '../fields/read-fields'
import type { Sink, Source } from '../fields/source-and-sink'
import { writePrimitive } from '../fields/write-fields'
import { ANY_CLASS, type Note } from '../objects/instances'
import { contentsOriginOf, Origin, originOf, withOrigin } from '../objects/origins'

interface Numbers {
  [index: number]: unknown
}

const TYPED_ARRAYS: Record<string, (new (length: number) => Numbers) | undefined> = {
  byte: Uint8Array,
  short: Int16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
}

/** Arrays of primitives have nothing to remember but their class, so they share an origin. */
const primitiveOrigins = new WeakMap<JavaClass, Origin>()

function readPrimitives(
  { input }: Source,
  type: JavaClass,
  component: Declared,
  length: number,
): object {
  const box = component.box!
  const TypedArray = TYPED_ARRAYS[component.name]
  const array: Numbers = TypedArray ? allocate(TypedArray, length) : []
  if (array instanceof Uint8Array) input.copyTo(array, 0, length)
  else for (let index = 0; index < length; index++) array[index] = input.primitive(box)
  let origin = primitiveOrigins.get(type)
  if (origin === undefined) primitiveOrigins.set(type, (origin = new Origin(type)))
  return withOrigin(array, origin)
}

export function readArray(source: Source, type: JavaClass, component: Declared): object {
  const { input, path } = source
  const length = input.int()
  input.checkCount('an array', length, component.isPrimitive ? component.box!.width : 1)
  const isTyped = component.isPrimitive && TYPED_ARRAYS[component.name] !== undefined
  if (!isTyped && clampReferences(length) < length)
    input.refuse(`an array of ${length} elements is too long for JavaScript`)
  if (component.isPrimitive) return source.begin(readPrimitives(source, type, component, length))

  const origin = new Origin(type)
  const array = source.begin(withOrigin<unknown[]>([], origin))
  const boxes = new BoxRecorder()
  for (let index = 0; index < length; index++) {
    path.moveTo('index', index)
    const value = source.value()
    boxes.add(source.code)
    array.push(value)
    origin.hasStandIns ||= standInOf(component, value, source.code) !== undefined
  }
  origin.boxes = memoryOfRow(array, length, boxes)
  return array
}

export function writeArray(
  sink: Sink,
  array: ArrayLike<unknown>,
  component: Declared,
  field?: Note,
): void {
  const { output, path } = sink
  const { length } = array
  if (length >= 2 ** 31) sink.refuse(`${length} elements are too many for a Java array`)
  output.int(length)
  if (!Array.isArray(array) && typedArrayName(array)) {
    if (component.name === 'byte') return output.copy(array as Uint8Array)
    for (let index = 0; index < length; index++) output.primitive(component.box!, array[index])
    return
  }
  const origin = originOf(array)
  const note = origin?.hasStandIns ? { standIn: ANY_CLASS } : undefined
  const ownBox = note ? undefined : component.box
  const boxes = (origin ?? contentsOriginOf(array))?.boxes ?? memoryOfField(field)
  const boxing = boxingOfArray(array as unknown[], boxes, sink.numbers)
  for (let index = 0; index < length; index++) {
    const value = array[index]
    path.moveTo('index', index)
    if (component.isPrimitive) writePrimitive(sink, value, component)
    else sink.declaredValue(value, component, ownBox ?? boxing(value, index), note)
  }
}

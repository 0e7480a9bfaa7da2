import { ARRAY, MAX_COPIES, NULL } from '../bytes/protocol'
import { descendsFrom, type JavaClass } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { createList, growthOf, type List, type ListClass, type ReadonlyList, steady } from '../core'
import type { Sink, Source } from '../fields/source-and-sink'
import { isArrayName } from '../objects/declared-types'
import { type Origin, withOrigin } from '../objects/origins'
import type { Conversion } from './conversion'
import { readElements, setElements, writeElements } from './elements'

type ListConversion = Conversion<ReadonlyList<unknown>>

/** Only a subclass needs its origin, and a list without one keeps the shape of all others. */
function begin(source: Source, origin: Origin, name: ListClass, increment?: number): List<unknown> {
  const list = createList(name, increment)
  return source.begin(origin.type === jdk.LISTS[name] ? list : withOrigin(list, origin))
}

/** For the JDK's special lists, which are written back as `ArrayList`s. */
export function readAsArrayList(source: Source, size: number): List<unknown> {
  return setElements(source.begin(createList('ArrayList')), readElements(source, size))
}

/** A list that writes its size and then its elements. */
function sized(
  name: ListClass,
  check?: (sink: Sink, list: ReadonlyList<unknown>) => void,
): ListConversion {
  return {
    type: jdk.LISTS[name],
    isInherited: true,
    read(source, origin) {
      const [size] = source.input.blockInts(1)
      return setElements(begin(source, origin, name), readElements(source, size))
    },
    write(sink, list, origin) {
      check?.(sink, list)
      sink.output.blockInts(list.size)
      writeElements(sink, list, origin)
    },
  }
}

/** Its size is a field, and its block holds a capacity that Java ignores too. */
const ARRAY_LIST: ListConversion = {
  type: jdk.ARRAY_LIST,
  isInherited: true,
  read(source, origin) {
    const size = source.input.int()
    source.input.blockInts(1)
    return setElements(begin(source, origin, 'ArrayList'), readElements(source, size))
  },
  write(sink, shared, origin) {
    const list = steady(shared)
    sink.output.int(list.size)
    sink.output.blockInts(list.size)
    writeElements(sink, list, origin)
  },
}

const ARRAY_DEQUE = sized('ArrayDeque', (sink, deque) => {
  const index = deque.findIndex((value) => value === null || value === undefined)
  if (index < 0) return
  sink.path.moveTo('index', index)
  sink.refuse(`${jdk.ARRAY_DEQUE.name} cannot hold null`)
})

/** Java writes a copy of a Vector's whole array, so the spare capacity is there as nulls. */
const VECTOR: ListConversion = {
  type: jdk.VECTOR,
  isInherited: true,
  read(source, origin) {
    const { input } = source
    const name = descendsFrom(origin.type, jdk.STACK.name) ? 'Stack' : 'Vector'
    const list = begin(source, origin, name, input.int())
    const size = input.int()
    input.expect(ARRAY, 'an array')
    if (!isArrayName(source.type().name)) input.refuse('expected an array')
    source.handles.reserve()
    const capacity = input.int()
    if (size > capacity) input.refuse(`a Vector claims ${size} elements in ${capacity} places`)
    const elements = readElements(source, size)
    for (let spare = size; spare < capacity; spare++)
      input.expect(NULL, "null after a Vector's last element")
    return setElements(list, elements, capacity)
  },
  write(sink, list, origin) {
    const { output } = sink
    const { capacity, increment } = growthOf(list)
    if (increment !== (increment | 0)) sink.refuse(`the increment ${increment} does not fit an int`)
    output.int(increment)
    output.int(list.size)
    sink.begin(ARRAY, jdk.OBJECT_ARRAY)
    output.int(capacity)
    writeElements(sink, list, origin)
    output.repeat(NULL, capacity - list.size)
  },
}

const ofSize = (type: JavaClass, size: number): ListConversion => ({
  type,
  read: (source) => readAsArrayList(source, size),
})

const COPIES: ListConversion = {
  type: jdk.COPIES_LIST,
  read(source) {
    const count = source.input.int()
    if (count < 0 || count > source.copiesLeft) {
      source.input.refuse(
        `nCopies claims ${count} elements, and a stream may have ${MAX_COPIES} copies in all`,
      )
    }
    source.copiesLeft -= count
    const list = source.begin(createList('ArrayList'))
    const elements = readElements(source, 1)
    const [element] = elements.values
    return setElements(list, { ...elements, values: new Array(count).fill(element) })
  },
}

export const LISTS = [
  ARRAY_LIST,
  sized('LinkedList'),
  sized('CopyOnWriteArrayList'),
  ARRAY_DEQUE,
  VECTOR,
  ofSize(jdk.EMPTY_LIST, 0),
  ofSize(jdk.SINGLETON_LIST, 1),
  COPIES,
]

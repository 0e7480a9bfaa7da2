import * as jdk from '../classes/jdk'
import type { Conversion } from './conversion'
import {
  beginMap,
  beginSet,
  entriesOf,
  isMap,
  type Keyed,
  readEntries,
  writeEntries,
} from './entries'
import { readAsArrayList } from './lists'

// The low byte of the tag says what is meant.
const LIST = 1
const SET = 2
const MAP = 3
const LIST_WITH_NULLS = 4

/** `List.of`, `Set.of` and `Map.of`. A map counts its keys and its values. */
export const IMMUTABLE: Conversion = {
  type: jdk.IMMUTABLE,
  read(source, origin) {
    const { input } = source
    const kind = input.int() & 0xff
    const [count] = input.blockInts(1)
    if (kind === LIST || kind === LIST_WITH_NULLS) return readAsArrayList(source, count)
    if (kind === SET) return readEntries(source, beginSet(source, origin), origin, count)
    if (kind !== MAP || count % 2 !== 0)
      input.refuse('an immutable collection is no list, set or map')
    return readEntries(source, beginMap(source, origin), origin, count / 2)
  },
  write(sink, keyed: Keyed, origin) {
    const entries = entriesOf(sink, keyed, origin)
    sink.output.int(isMap(keyed) ? MAP : SET)
    sink.output.blockInts(entries.length * (isMap(keyed) ? 2 : 1))
    writeEntries(sink, keyed, origin, entries, 'refused')
  },
}

import { NULL } from '../bytes/protocol'
import type { JavaClass } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import type { Source } from '../fields/source-and-sink'
import { make } from '../objects/java-object'
import type { Origin } from '../objects/origins'
import { type Conversion, readOwnFields, writeOwnFields } from './conversion'
import {
  beginMap,
  beginSet,
  entriesOf,
  type Keyed,
  type Nulls,
  readEntries,
  writeEntries,
} from './entries'
import { rememberOrder } from './sorted-keys'

type Begin = (source: Source, origin: Origin) => Keyed

const LOAD_FACTOR = 0.75
const LOAD_FACTOR_BITS = 0x3f400000

/** What Java's own table would have grown to. */
function bucketsFor(size: number): number {
  return Math.max(16, 2 ** Math.ceil(Math.log2(size / LOAD_FACTOR)))
}

/** A JVM fills these maps by `put`, so the count of buckets is no more than a hint. */
function hashed(type: JavaClass, nulls: Nulls): Conversion<Keyed> {
  return {
    type,
    isInherited: true,
    read(source, origin) {
      const map = beginMap(source, origin)
      origin.fields = readOwnFields(source, type)
      origin.header = source.input.blockInts(2)
      return readEntries(source, map, origin, origin.header[1])
    },
    write(sink, map, origin) {
      const entries = entriesOf(sink, map, origin)
      const buckets = origin.header?.[0] ?? bucketsFor(entries.length)
      const threshold = buckets * LOAD_FACTOR
      writeOwnFields(sink, origin.fields ?? make(type, { loadFactor: LOAD_FACTOR, threshold }))
      sink.output.blockInts(buckets, entries.length)
      writeEntries(sink, map, origin, entries, nulls)
    },
  }
}

const HASH_SET: Conversion<Keyed> = {
  type: jdk.HASH_SET,
  isInherited: true,
  read(source, origin) {
    origin.header = source.input.blockInts(3)
    return readEntries(source, beginSet(source, origin), origin, origin.header[2])
  },
  write(sink, set, origin) {
    const entries = entriesOf(sink, set, origin)
    const [buckets, loadFactor] = origin.header ?? [bucketsFor(entries.length), LOAD_FACTOR_BITS]
    sink.output.blockInts(buckets, loadFactor, entries.length)
    writeEntries(sink, set, origin, entries)
  },
}

/** The comparator comes first: as the one field of a `TreeMap`, and as an extra of a `TreeSet`. */
function tree(type: JavaClass, begin: Begin): Conversion<Keyed> {
  return {
    type,
    isInherited: true,
    read(source, origin) {
      const keyed = begin(source, origin)
      source.path.moveTo('field', 'comparator')
      const comparator = source.value()
      const [size] = source.input.blockInts(1)
      return rememberOrder(readEntries(source, keyed, origin, size), origin, comparator)
    },
    write(sink, keyed, origin) {
      const entries = entriesOf(sink, keyed, origin)
      const { comparator } = origin.order!
      sink.path.moveTo('field', 'comparator')
      sink.value(comparator)
      sink.output.blockInts(entries.length)
      writeEntries(sink, keyed, origin, entries, comparator === null ? 'not as keys' : 'allowed')
    },
  }
}

/** The concurrent maps write no size, but end with a key that is `null`, or with a whole such entry. */
function concurrent(type: JavaClass, isSorted: boolean): Conversion<Keyed> {
  return {
    type,
    isInherited: true,
    read(source, origin) {
      const map = beginMap(source, origin)
      origin.fields = readOwnFields(source, type)
      readEntries(source, map, origin)
      if (isSorted) return rememberOrder(map, origin, origin.fields.comparator)
      source.input.expect(NULL, 'the end of the map')
      return map
    },
    write(sink, map, origin) {
      writeOwnFields(sink, origin.fields!)
      writeEntries(sink, map, origin, entriesOf(sink, map, origin), 'refused')
      sink.output.repeat(NULL, isSorted ? 1 : 2)
    },
  }
}

/** The fields of a singleton are its one entry. */
function ofSize(type: JavaClass, begin: Begin, size: number): Conversion<Keyed> {
  return {
    type,
    read: (source, origin) => readEntries(source, begin(source, origin), origin, size),
    write: (sink, keyed, origin) =>
      writeEntries(sink, keyed, origin, entriesOf(sink, keyed, origin)),
    holds: (keyed) => keyed.size === size,
  }
}

export const MAPS_AND_SETS = [
  hashed(jdk.HASH_MAP, 'allowed'),
  hashed(jdk.HASHTABLE, 'refused'),
  HASH_SET,
  tree(jdk.TREE_MAP, beginMap),
  tree(jdk.TREE_SET, beginSet),
  concurrent(jdk.CONCURRENT_HASH_MAP, false),
  concurrent(jdk.SKIP_LIST_MAP, true),
  ofSize(jdk.EMPTY_MAP, beginMap, 0),
  ofSize(jdk.EMPTY_SET, beginSet, 0),
  ofSize(jdk.SINGLETON_MAP, beginMap, 1),
  ofSize(jdk.SINGLETON_SET, beginSet, 1),
]

// The JDK's collections that keep their contents in another, such as `Collections.unmodifiableMap`.

import { memoryOfSet } from '../boxes/box-memory'
import { setListBoxes } from '../boxes/list-tag'
import { END_BLOCK_DATA } from '../bytes/protocol'
import type { Slot } from '../classes/class-layout'
import { type JavaClass, lineageOf } from '../classes/java-class'
import { createList, isList, LargeMap, type List, listClassOf } from '../core'
import { readLevels, readPrimitives, storeReference } from '../fields/read-fields'
import type { Sink, Source } from '../fields/source-and-sink'
import { writeLevels } from '../fields/write-fields'
import { getField, type Instance, type Shape } from '../objects/instances'
import { shapeFor } from '../objects/java-object'
import { boxesOf, Origin, originOf, withOrigin } from '../objects/origins'
import { setElements } from './elements'
import { checkNewKey, isMap, type Keyed } from './entries'

type Kind = 'list' | 'array' | 'set' | 'map'
type Row = readonly [kind: Kind, field: string, inner: Kind]

const inCollections = (names: string, row: Row): [string, Row][] =>
  names.split(' ').map((name) => [`java.util.Collections$${name}`, row])

/** What each class is read as, and the field and the kind of what it wraps. Subclasses follow it. */
const ROWS = new Map<string, Row>([
  ...inCollections('UnmodifiableList SynchronizedList CheckedList', ['list', 'c', 'list']),
  ...inCollections('UnmodifiableSet SynchronizedSet CheckedSet', ['set', 'c', 'set']),
  ...inCollections('UnmodifiableSequencedSet', ['set', 'c', 'set']),
  ...inCollections('UnmodifiableMap SynchronizedMap CheckedMap', ['map', 'm', 'map']),
  ...inCollections('SetFromMap', ['set', 'm', 'map']),
  ['java.util.Arrays$ArrayList', ['list', 'a', 'array']],
  ['java.util.concurrent.ConcurrentSkipListSet', ['set', 'm', 'map']],
  ['java.util.concurrent.ConcurrentHashMap$KeySetView', ['set', 'map', 'map']],
  ['java.util.concurrent.CopyOnWriteArraySet', ['set', 'al', 'list']],
])

export interface Wrapper {
  readonly kind: Kind
  readonly inner: Kind
  readonly shape: Shape
  /** The field that holds the wrapped collection. It is one of the topmost class. */
  readonly slot: Slot
}

export function wrapperFor(type: JavaClass): Wrapper | undefined {
  const base = lineageOf(type).find(({ name }) => ROWS.has(name))
  if (base === undefined) return undefined
  const [kind, field, inner] = ROWS.get(base.name)!
  const shape = shapeFor(type)
  const slot = shape.levels[0]?.references.find(({ name }) => name === field)
  return slot && { kind, inner, shape, slot }
}

function kindOf(value: unknown): Kind | undefined {
  if (isList(value)) return 'list'
  if (Array.isArray(value)) return 'array'
  return value instanceof Map ? 'map' : value instanceof Set ? 'set' : undefined
}

interface Opened {
  readonly wrapper: Wrapper
  readonly handle: number
  readonly fields: Instance
  inner?: unknown
  value?: unknown
}

/** What an entry of a Map weighs, for `spend`. */
const ENTRY_WEIGHT = 16

/**
 * Reads the wrappers of one stream. One of an `ArrayList` is that very list, and any other is a copy.
 * One of a collection that is not converted stays a JavaObject.
 */
export class WrapperReader {
  /** The wrappers that wait for what they wrap to begin, the innermost last. */
  private readonly waiting: Opened[] = []
  /** All wrappers of a list share a copy, or a few bytes for each would buy a whole list. */
  private listCopies: LargeMap<unknown, List<unknown>> | undefined = undefined
  private readonly fillers: (() => void)[] = []

  constructor(private readonly source: Source) {}

  read(wrapper: Wrapper): unknown {
    const { source } = this
    const { shape, slot } = wrapper
    const [first] = shape.levels
    const fields = shape.create()
    const opened: Opened = { wrapper, handle: source.handles.reserve(), fields }
    readPrimitives(source, first, fields)
    for (const each of first.references) {
      source.path.moveTo('field', each.name)
      const value = each === slot ? this.readInner(opened) : this.readOther()
      storeReference(fields, each, value, source.code)
    }
    if (first.isCustom) source.input.expect(END_BLOCK_DATA, 'the end of the wrapper')
    readLevels(source, shape, fields, 1)
    if (opened.value !== fields && opened.value !== opened.inner) inheritBoxes(opened)
    return opened.value
  }

  /** The waiting wrappers wrap this value. Its parts, if still to come, may refer to them. */
  bind(value: unknown): void {
    for (let inner = value; this.waiting.length > 0;) {
      const opened = this.waiting.pop()!
      opened.inner = inner
      inner = opened.value = this.convert(opened, inner)
      this.source.handles.set(opened.handle, inner)
    }
  }

  /** Reading goes back to a point at which no wrapper was waiting. */
  rewind(): void {
    this.waiting.length = 0
  }

  /** Left to the end of the stream, because in a cycle a wrapper ends before what it wraps. */
  fillCopies(): void {
    for (const fill of this.fillers) fill()
  }

  private readInner(opened: Opened): unknown {
    this.waiting.push(opened)
    const inner = this.source.value()
    // Nothing has begun if this was a back reference.
    this.bind(inner)
    if (!Object.is(opened.inner, inner)) this.source.input.refuse('a wrapper holds two collections')
    return inner
  }

  /** A wrapper that waits for this one must not take another of its fields for it. */
  private readOther(): unknown {
    const outer = this.waiting.splice(0)
    const value = this.source.value()
    this.waiting.push(...outer)
    return value
  }

  private convert({ wrapper, fields }: Opened, inner: unknown): unknown {
    if (kindOf(inner) !== wrapper.inner) return fields
    if (wrapper.kind === 'list') return this.arrayListFor(inner as object)
    const origin = new Origin(wrapper.shape.type)
    const copy: Keyed = withOrigin(wrapper.kind === 'map' ? new Map() : new Set(), origin)
    origin.fields = fields
    origin.owner = copy
    this.fillers.push(() => this.fillKeyed(copy, inner as Keyed | List<unknown>))
    return copy
  }

  private arrayListFor(inner: object): unknown {
    if (listClassOf(inner) === 'ArrayList') return inner
    const copies = (this.listCopies ??= LargeMap.strong())
    const earlier = copies.get(inner)
    if (earlier) return earlier
    const copy = createList('ArrayList')
    copies.add(inner, copy)
    this.fillers.push(() =>
      setElements(copy, { values: inner as Iterable<unknown>, boxes: boxesOf(inner) }),
    )
    return copy
  }

  private fillKeyed(copy: Keyed, inner: Keyed | List<unknown>): void {
    this.source.spend(inner.size * ENTRY_WEIGHT, 'wrappers of maps and sets')
    if (isMap(copy)) return inner.forEach((value: unknown, key: unknown) => copy.set(key, value))
    for (const key of keysOf(inner)) {
      checkNewKey(this.source, copy, key)
      copy.add(key)
    }
  }
}

/** A copy is filled later, but the field that holds it asks for its boxes at once. */
function inheritBoxes({ wrapper, inner, value }: Opened): void {
  const boxes = boxesOf(inner as object)
  if (isList(value)) setListBoxes(value as List<unknown>, boxes)
  else originOf(value as object)!.boxes = wrapper.kind === 'map' ? boxes : memoryOfSet(boxes.keys)
}

const keysOf = (inner: Keyed | List<unknown>): Iterable<unknown> =>
  isList(inner) ? inner : inner.keys()

function haveSameContents(outer: Keyed, inner: Keyed | List<unknown>): boolean {
  if (outer.size !== inner.size) return false
  const keys = outer.keys()
  for (const key of keysOf(inner)) {
    if (!Object.is(key, keys.next().value)) return false
    if (isMap(outer) && !Object.is(outer.get(key), (inner as typeof outer).get(key))) return false
  }
  return true
}

/** A collection of the inner one's class, with the contents of the outer one. */
function standInFor(inner: Keyed | List<unknown>, outer: Keyed, fields: Instance): object {
  if (isList(inner)) {
    const list = createList(listClassOf(inner)!)
    return setElements(list, { values: outer, boxes: boxesOf(inner) })
  }
  const origin = originOf(inner)!
  if (isMap(outer)) return withOrigin(new Map(outer), origin)
  if (!isMap(inner)) return withOrigin(new Set(outer), origin)
  // A set that is made of a map gives its keys the value `true`, unless it has one of its own.
  const valueOf = (key: unknown): unknown => inner.get(key) ?? fields.value ?? true
  return withOrigin(new Map([...outer].map((key) => [key, valueOf(key)])), origin)
}

/** While a wrapper and what it wraps are alike, Java gets them as it wrote them. Else they part. */
export function writeWrapper(sink: Sink, { slot }: Wrapper, outer: Keyed, origin: Origin): void {
  const fields = origin.fields!
  const inner = getField(fields, slot) as Keyed | List<unknown>
  const contents = haveSameContents(outer, inner) ? inner : standInFor(inner, outer, fields)
  // A synchronized wrapper is its own lock.
  writeLevels(sink, fields, 0, (value) =>
    value === inner ? contents : value === origin.owner ? outer : value,
  )
}

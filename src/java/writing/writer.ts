// Writes the grammar of a stream, and hands each object to the plan for its class.
//
// As in the reader, each level of nesting must take few calls, or a thousand would fill the stack.

import { describe, SerializationError } from '../../errors'
import { memoryOfField } from '../boxes/field-boxes'
import { Output } from '../bytes/output'
import { Path, shortened } from '../bytes/path'
import * as java from '../bytes/protocol'
import { encodedLength } from '../bytes/utf'
import type { Declared } from '../classes/class-layout'
import { type JavaClass, publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { type Box, BOXES } from '../classes/primitives'
import type { Keyed } from '../conversions/entries'
import { FieldConverter, mayNeedConverting } from '../conversions/for-fields'
import { writeArray } from '../conversions/java-arrays'
import { type Plan, planFor } from '../conversions/plans'
import { writeWrapper } from '../conversions/wrappers'
import { isObject, LargeMap } from '../core'
import type { Sink } from '../fields/source-and-sink'
import { checkFits, checkProperties, writeExtras, writeLevels } from '../fields/write-fields'
import { classOfObject, usualBoxOf, usualClassOf } from '../objects/class-choice'
import { allows } from '../objects/declared-types'
import {
  ANY_CLASS,
  type Extra,
  type Instance,
  KEPT,
  type Note,
  shapeOf,
} from '../objects/instances'
import { JavaObject, make } from '../objects/java-object'
import {
  type Annotations,
  annotationsOf,
  isUnsharedConstant,
  Origin,
  originOf,
} from '../objects/origins'
import { Equalities } from './equalities'
import { StringHandles } from './string-handles'

/** A JVM reads these as its own empty map or set, whatever they hold. */
const ALWAYS_EMPTY = /^java\.util\.Collections\$.*\$EmptyNavigable/

/** The class that an object was read as, unless that cannot hold what it now has. */
function classToWrite(object: object, declared?: Declared): JavaClass | undefined {
  const origin = originOf(object)
  if (origin === undefined) return classOfObject(object, declared)
  const { type, owner } = origin
  if (owner && (object as Keyed).size > 0 && ALWAYS_EMPTY.test(type.name)) return type.parent
  return planFor(type).conversion?.holds?.(object) === false ? usualClassOf(object) : type
}

/** A value that was not read as that class gets a new one, with the boxes that it or its field had. */
function originFor(object: object, type: JavaClass, note: Note | undefined): Origin {
  const read = originOf(object)
  if (read?.type === type) return read
  const origin = new Origin(type)
  origin.boxes = read?.boxes ?? memoryOfField(note)
  if (type === jdk.LINKED_HASH_MAP) origin.subclasses = make(type, { accessOrder: false })
  return origin
}

export class Writer implements Sink {
  readonly output = new Output()
  readonly path: Path
  private nextHandle = java.FIRST_HANDLE
  private readonly objects = LargeMap.strong<object, number>()
  private readonly classes = new Map<JavaClass, number>()
  /** The same handles by the codes of the boxes, since a lookup is much of the cost of a number. */
  private readonly boxHandles: (number | undefined)[] = BOXES.map(() => undefined)
  private readonly strings = new StringHandles()
  private converter: FieldConverter | undefined = undefined
  private equalities: Equalities | undefined = undefined
  /** Annotations turned up after a class had been described without them. */
  hasMissedAnnotations = false

  constructor(
    root: string,
    readonly numbers: Box | undefined,
    /** Those of the first stream that had any, among the streams that the values come from. */
    public annotations: Annotations | undefined,
  ) {
    this.path = new Path(root)
    this.output.int(java.MAGIC)
  }

  refuse(problem: string): never {
    throw new SerializationError(`Cannot write ${this.path}: ${problem}`)
  }

  value(value: unknown, box?: Box): void {
    if (value === null || value === undefined) return this.output.byte(java.NULL)
    box ??= usualBoxOf(value)
    if (box) this.boxed(value, box)
    else if (typeof value === 'string') this.string(value)
    else this.object(value as object, this.classOf(value))
  }

  declaredValue(value: unknown, declared: Declared, box?: Box, note?: Note): void {
    if (value === null || value === undefined) return this.output.byte(java.NULL)
    if (typeof value === 'object' && mayNeedConverting(declared, note))
      value = (this.converter ??= new FieldConverter(this)).convert(value, declared, note)
    box = isObject(value) ? undefined : (box ?? usualBoxOf(value))
    const type =
      box?.type ?? (typeof value === 'string' ? jdk.STRING : this.classOf(value, declared))
    this.checkType(value, type, declared, note)
    if (box || typeof value === 'string') this.value(value, box)
    else this.object(value as object, type, note)
  }

  checkType(value: unknown, type: JavaClass, declared: Declared, note?: Note): void {
    if (allows(declared, value, type)) return
    if (note?.standIn === type.name || note?.standIn === ANY_CLASS) return
    const found = isObject(value)
      ? `a ${publicName(JavaObject.classOf(value) ?? type.name)}`
      : describe(value)
    this.refuse(`${found} does not fit ${shortened(declared.name)}`)
  }

  unsharedString(text: string): void {
    this.nextHandle++
    const length = encodedLength(text)
    this.output.byte(length > 0xffff ? java.LONG_STRING : java.STRING)
    this.output.text(text, length)
  }

  equalityOf(object: Instance): string | undefined {
    return (this.equalities ??= new Equalities()).of(object)
  }

  begin(tag: number, type: JavaClass, object?: object): number {
    this.output.byte(tag)
    this.description(type, object)
    return this.nextHandle++
  }

  private classOf(value: unknown, declared?: Declared): JavaClass {
    const type = isObject(value) ? classToWrite(value, declared) : undefined
    if (type) return type
    const cure = typeof value === 'object' ? '; make one with JavaObject.like' : ''
    return this.refuse(`${describe(value)} has no Java counterpart${cure}`)
  }

  private checkDepth(): void {
    if (this.path.depth >= java.MAX_DEPTH)
      this.refuse(`objects are nested more than ${java.MAX_DEPTH} deep`)
  }

  /** Writes a back reference, if there is a handle to refer to. */
  private refer(handle: number | undefined): boolean {
    if (handle === undefined) return false
    this.output.byte(java.REFERENCE)
    this.output.int(handle)
    return true
  }

  private description(type: JavaClass | undefined, object?: object): void {
    for (; type !== undefined; type = type.parent) {
      if (this.refer(this.classes.get(type))) return
      const annotations = this.annotationsFor(type, object)
      this.classes.set(type, this.nextHandle++)
      if (type.interfaces) this.proxyHead(type.interfaces)
      else this.head(type)
      if (annotations) {
        this.checkDepth()
        this.path.enter()
        writeExtras(this, annotations)
        this.path.leave()
      }
      this.output.byte(java.END_BLOCK_DATA)
    }
    this.output.byte(java.NULL)
  }

  private annotationsFor(type: JavaClass, object?: object): readonly Extra[] | undefined {
    const own = object && annotationsOf(object)
    if (own && this.annotations === undefined) {
      this.annotations = own
      this.hasMissedAnnotations = this.classes.size > 0
    }
    return own?.byClass.get(type) ?? this.annotations?.byClass.get(type) ?? this.annotations?.usual
  }

  private head({ name, serialVersion, flags, fields }: JavaClass): void {
    const { output } = this
    output.byte(java.CLASS_DESCRIPTION)
    output.text(name)
    output.long(serialVersion)
    output.byte(flags)
    output.short(fields.length)
    for (const [fieldName, type] of fields) {
      output.byte(type.charCodeAt(0))
      output.text(fieldName)
      if (type.length > 1) this.string(type)
    }
  }

  private proxyHead(interfaces: readonly string[]): void {
    this.output.byte(java.PROXY_CLASS_DESCRIPTION)
    this.output.int(interfaces.length)
    for (const name of interfaces) this.output.text(name)
  }

  private boxed(value: unknown, box: Box): void {
    checkFits(this, value, box, box.type.name)
    this.output.byte(java.OBJECT)
    if (!this.refer(this.boxHandles[box.code])) {
      this.description(box.type)
      this.boxHandles[box.code] = this.classes.get(box.type)
    }
    this.nextHandle++
    this.output.primitive(box, value)
  }

  private string(text: string): void {
    if (!this.refer(this.strings.get(text))) this.newString(text)
  }

  private newString(text: string): void {
    this.strings.offer(text, this.nextHandle)
    this.unsharedString(text)
  }

  private object(object: object, type: JavaClass, note?: Note): void {
    const plan = planFor(type)
    if (!this.open(object, plan)) return
    if (shapeOf(object)) writeLevels(this, object as Instance, 0)
    else if (plan.component) writeArray(this, object as unknown[], plan.component, note)
    else if (plan.wrapper) writeWrapper(this, plan.wrapper, object as Keyed, originOf(object)!)
    else {
      const origin = originFor(object, type, note)
      plan.conversion!.write!(this, object, origin)
      this.endConverted(plan, origin)
    }
    this.path.leave()
  }

  /** Writes what comes before an object's data, and enters it. False if a reference is all it takes. */
  private open(object: object, { type, component }: Plan): boolean {
    if (this.refer(this.objects.get(object))) return false
    const shape = shapeOf(object)
    const tag = shape?.tag ?? (component ? java.ARRAY : java.OBJECT)
    if (tag === java.CLASS_DESCRIPTION) {
      this.description(type)
      return false
    }
    if (tag === java.OBJECT || (tag === java.ARRAY && !component!.isPrimitive)) this.checkDepth()
    const handle = this.begin(tag, type, object)
    if (tag !== java.ENUM || !isUnsharedConstant(object)) this.objects.add(object, handle)
    this.path.enter()
    if (shape) checkProperties(this, object as Instance)
    // A JVM takes no back reference for the name of a constant.
    if (tag === java.ENUM) this.newString((object as Instance)[KEPT]!.constant!)
    return true
  }

  private endConverted({ conversion }: Plan, origin: Origin): void {
    if (conversion!.type.flags & java.HAS_WRITE_METHOD) this.output.byte(java.END_BLOCK_DATA)
    if (origin.subclasses) writeLevels(this, origin.subclasses, 1)
  }
}

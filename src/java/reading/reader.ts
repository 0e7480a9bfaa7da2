// Reads the grammar of a stream, and hands each object to the plan for its class.
//
// Each level of nesting must take few calls, or a thousand would fill the stack.

import { Input } from '../bytes/input'
import { Path, shortened } from '../bytes/path'
import * as java from '../bytes/protocol'
import { TextMap } from '../bytes/text-map'
import { type JavaClass, publicName } from '../classes/java-class'
import * as jdk from '../classes/jdk'
import { NULL_CODE, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import type { Sharing } from '../classes/sharing'
import type { Conversion } from '../conversions/conversion'
import { readArray } from '../conversions/java-arrays'
import { type Plan, shapeOfPlan } from '../conversions/plans'
import { WrapperReader } from '../conversions/wrappers'
import type { Guesses } from '../fields/guesses'
import { readLevels } from '../fields/read-fields'
import type { Source } from '../fields/source-and-sink'
import type { Instance } from '../objects/instances'
import { createConstant, shapeFor, timeShapeFor } from '../objects/java-object'
import { markUnshared, Origin, withAnnotations } from '../objects/origins'
import { DescriptionReader } from './descriptions'
import { DESCRIPTION_CODE, Handles, UNFINISHED_CODE } from './handles'
import { StringPlaces } from './string-places'

/** What any stream may `spend`, and how much more for each of its bytes. */
const ALLOWANCE = 2 ** 24
const ALLOWANCE_PER_BYTE = 16

export class Reader implements Source {
  readonly path: Path
  readonly input: Input
  readonly handles: Handles
  code = NULL_CODE
  copiesLeft = java.MAX_COPIES
  private allowance: number
  private readonly descriptions = new DescriptionReader(this)
  private readonly wrappers = new WrapperReader(this)
  /** Each with the handle that it was last given. */
  private constants: Map<JavaClass, TextMap<{ constant: Instance; handle: number }>> | undefined =
    undefined
  private readonly strings: StringPlaces

  constructor(
    bytes: Uint8Array,
    root: string,
    readonly guesses: Guesses,
  ) {
    this.path = new Path(root)
    this.input = new Input(bytes, this.path)
    this.handles = new Handles(this.input)
    this.strings = new StringPlaces(this.handles)
    this.allowance = ALLOWANCE + ALLOWANCE_PER_BYTE * bytes.length
  }

  /** Steps over resets, which may stand between the values of a stream. False at its end. */
  hasMore(): boolean {
    while (this.input.skip(java.RESET)) this.handles.reset()
    return this.input.remaining > 0
  }

  finish<T extends object>(result: T): T {
    this.wrappers.fillCopies()
    return withAnnotations(result, this.descriptions.annotations)
  }

  value(): unknown {
    const { input } = this
    const tag = input.byte()
    if (tag !== java.OBJECT) return tag === java.ARRAY ? this.array() : this.leaf(tag)
    const plan = this.descriptions.read()
    if (plan.box) {
      this.handles.addBox((this.code = plan.box.code))
      return input.primitive(plan.box)
    }
    this.checkSerializable(plan)
    this.enter()
    let object
    if (plan.conversion?.read) object = this.converted(plan, plan.conversion)
    else if (plan.wrapper) object = this.wrappers.read(plan.wrapper)
    else {
      const shape = plan.type === jdk.TIME ? timeShapeFor(input.peekData()) : shapeOfPlan(plan)
      readLevels(this, shape, (object = this.begin(shape.create())), 0)
    }
    this.path.leave()
    this.code = OBJECT_CODE
    return object
  }

  placeString(place: Sharing): void {
    this.strings.add(place)
  }

  checkpoint(): () => void {
    const { input, handles, path, descriptions, copiesLeft } = this
    const [at, size, depth, unfinished] = [
      input.at,
      handles.size,
      path.depth,
      descriptions.unfinished,
    ]
    return () => {
      input.rewind(at)
      handles.rewind(size)
      this.wrappers.rewind()
      path.depth = depth
      descriptions.unfinished = unfinished
      this.copiesLeft = copiesLeft
    }
  }

  type(): JavaClass {
    return this.descriptions.read().type
  }

  begin<T extends object>(object: T): T {
    withAnnotations(object, this.descriptions.annotations)
    this.handles.add(OBJECT_CODE, object)
    this.wrappers.bind(object)
    return object
  }

  spend(weight: number, what: string): void {
    this.allowance -= weight
    if (this.allowance < 0) this.input.refuse(`${what} would take far more memory than the stream`)
  }

  /** A value that holds no others. */
  private leaf(tag: number): unknown {
    switch (tag) {
      case java.NULL:
        this.code = NULL_CODE
        return null
      case java.REFERENCE:
        return this.reference()
      case java.STRING:
        return this.string(this.input.short())
      case java.LONG_STRING:
        return this.string(Number(BigInt.asUintN(64, this.input.long())))
      default: {
        const object = this.leafObject(tag)
        this.code = OBJECT_CODE
        return object
      }
    }
  }

  private reference(): unknown {
    const { handles } = this
    const value = handles.read()
    const { code } = handles
    if (code === UNFINISHED_CODE)
      this.input.refuse('a back reference to something that is no element')
    this.code = code === DESCRIPTION_CODE ? OBJECT_CODE : code
    this.strings.sawReference()
    return code === DESCRIPTION_CODE ? descriptionObject(value as Plan) : value
  }

  private string(length: number): string {
    const text = this.input.text(length)
    this.handles.add((this.code = STRING_CODE), text)
    this.strings.sawNewString(text)
    return text
  }

  private leafObject(tag: number): unknown {
    const { input } = this
    switch (tag) {
      case java.ENUM:
        return this.constant(this.type())
      case java.CLASS:
        return this.begin(shapeFor(this.type(), java.CLASS).create())
      case java.CLASS_DESCRIPTION:
      case java.PROXY_CLASS_DESCRIPTION:
        return descriptionObject(this.descriptions.readNew(tag))
      case java.EXCEPTION: {
        const isNamed = input.skip(java.OBJECT) && input.skip(java.CLASS_DESCRIPTION)
        const name = isNamed ? shortened(input.text()) : 'an exception'
        return input.refuse(`the JVM failed to write the stream, with ${name}`)
      }
      default:
        return input.refuse(`expected a value, found the byte 0x${tag.toString(16)}`)
    }
  }

  private enter(): void {
    if (this.path.depth >= java.MAX_DEPTH)
      this.input.refuse(`objects are nested more than ${java.MAX_DEPTH} deep`)
    this.path.enter()
  }

  private checkSerializable({ type: { name, flags }, component }: Plan): void {
    const kind = flags & (java.SERIALIZABLE | java.EXTERNALIZABLE | java.IS_ENUM)
    if (component || (kind !== java.SERIALIZABLE && kind !== java.EXTERNALIZABLE))
      this.input.refuse(`${shortened(name)} is no class of serializable objects`)
    if (kind === java.EXTERNALIZABLE && !(flags & java.WRITES_BLOCKS)) {
      this.input.refuse(
        `${publicName(name)} is Externalizable in protocol 1, where only the class knows where its data ends`,
      )
    }
  }

  private converted(plan: Plan, conversion: Conversion): object {
    const origin = new Origin(plan.type)
    const value = conversion.read!(this, origin)
    if (conversion.type.flags & java.HAS_WRITE_METHOD)
      this.input.expect(java.END_BLOCK_DATA, 'the end of the object')
    const shape = shapeOfPlan(plan)
    if (shape.levels.length > 1) readLevels(this, shape, (origin.subclasses = shape.create()), 1)
    return value
  }

  private array(): object {
    const { type, component } = this.descriptions.read()
    if (!component) return this.input.refuse(`expected an array, found ${shortened(type.name)}`)
    if (!component.isPrimitive) this.enter()
    const array = readArray(this, type, component)
    if (!component.isPrimitive) this.path.leave()
    this.code = OBJECT_CODE
    return array
  }

  /** A constant is one object even if it is written twice, as it is after a reset. */
  private constant(type: JavaClass): Instance {
    const { input, handles } = this
    if (!(type.flags & java.IS_ENUM)) input.refuse(`${shortened(type.name)} is no enum`)
    const handle = handles.reserve()
    input.expect(java.STRING, 'the name of a constant')
    const name = this.string(input.short())
    this.constants ??= new Map()
    let byName = this.constants.get(type)
    if (byName === undefined) this.constants.set(type, (byName = new TextMap()))
    let known = byName.get(name)
    if (known === undefined) {
      const constant = withAnnotations(createConstant(type, name), this.descriptions.annotations)
      byName.set(name, (known = { constant, handle }))
    } else if (handles.holds(known.handle, known.constant)) markUnshared(known.constant)
    handles.set((known.handle = handle), known.constant)
    return known.constant
  }
}

/** An `ObjectStreamClass`, which a stream may hold like any other object. */
function descriptionObject({ type }: Plan): Instance {
  return shapeFor(type, java.CLASS_DESCRIPTION).create()
}

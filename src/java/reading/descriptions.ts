// Reads class descriptions.

import { shortened } from '../bytes/path'
import * as java from '../bytes/protocol'
import {
  type Field,
  intern,
  type JavaClass,
  lineageOf,
  noticeEnum,
  weightOf,
} from '../classes/java-class'
import { boxOfLetter, STRING_CODE } from '../classes/primitives'
import { type Plan, planFor } from '../conversions/plans'
import { hasExtra, readExtra } from '../fields/read-fields'
import type { Source } from '../fields/source-and-sink'
import type { Extra } from '../objects/instances'
import type { Annotations } from '../objects/origins'
import { DESCRIPTION_CODE, Handles } from './handles'

type Head = Omit<JavaClass, 'parent'>

/** What a stream shows of a dynamic proxy, whose class has no name of its own. */
const PROXY = { name: '$Proxy', serialVersion: 0n, flags: java.SERIALIZABLE, fields: [] }

export class DescriptionReader {
  /** How many descriptions have begun and not ended. */
  unfinished = 0
  /** `undefined` until a description has some. */
  annotations: Annotations | undefined = undefined
  private isFirst = true
  private newClasses = 0

  constructor(private readonly source: Source & { readonly handles: Handles }) {}

  read(): Plan {
    const { input, handles } = this.source
    const tag = input.byte()
    if (tag !== java.REFERENCE) return this.readNew(tag)
    const plan = handles.read()
    if (handles.code !== DESCRIPTION_CODE) input.refuse('expected a class')
    return plan as Plan
  }

  readNew(tag: number): Plan {
    const { source } = this
    const { input, handles } = source
    if (tag !== java.CLASS_DESCRIPTION && tag !== java.PROXY_CLASS_DESCRIPTION)
      input.refuse('expected a class')
    if (this.unfinished++ > java.MAX_ANCESTORS) this.refuseLineage()
    const handle = handles.reserve()
    const { name, serialVersion, flags, fields, interfaces } =
      tag === java.CLASS_DESCRIPTION ? this.head() : this.proxyHead()
    const annotations = input.skip(java.END_BLOCK_DATA) ? undefined : this.readAnnotations()
    const parent = input.skip(java.NULL) ? undefined : this.read().type
    this.unfinished--
    // A spread would take longer than all the rest of a short stream.
    const described = { name, serialVersion, flags, fields, parent, interfaces }
    const type = intern(described)
    if (type === described) this.admit(type)
    noticeEnum(type)
    if (annotations || this.annotations) this.annotate(type, annotations)
    this.isFirst = false
    const plan = planFor(type)
    handles.set(handle, plan, DESCRIPTION_CODE)
    return plan
  }

  private head(): Head {
    const { input } = this.source
    const name = input.text()
    const serialVersion = BigInt.asUintN(64, input.long())
    const flags = input.byte()
    const fields: Field[] = []
    for (let count = input.short(); count > 0; count--) {
      const field = this.field()
      if (field[1].length === 1 && fields.length > 0 && fields.at(-1)![1].length > 1)
        input.refuse(`the fields of ${shortened(name)} are out of order`)
      fields.push(field)
    }
    return { name, serialVersion, flags, fields }
  }

  private field(): Field {
    const { source } = this
    const { input } = source
    const letter = String.fromCharCode(input.byte())
    const name = input.text()
    if (boxOfLetter(letter)) return [name, letter]
    const tag = input.peek()
    const type = tag === java.STRING || tag === java.REFERENCE ? source.value() : undefined
    const isType = typeof type === 'string' && source.code === STRING_CODE && type.length > 1
    if (!isType || type[0] !== letter || !'L['.includes(letter))
      return input.refuse(`expected the type of the field ${shortened(name)}`)
    source.spend(type.length, 'class descriptions')
    return [name, type]
  }

  private proxyHead(): Head {
    const { input } = this.source
    const count = input.int()
    if (count < 0 || count > 0xffff) input.refuse(`a proxy claims ${count} interfaces`)
    const interfaces = []
    while (interfaces.length < count) interfaces.push(input.text())
    return { ...PROXY, interfaces }
  }

  private readAnnotations(): Extra[] {
    const { source } = this
    const extras: Extra[] = []
    source.path.enter()
    while (hasExtra(source, extras)) readExtra(source, extras)
    source.path.leave()
    return extras
  }

  private annotate(type: JavaClass, extras: Extra[] | undefined): void {
    this.annotations ??= { byClass: new Map(), usual: this.isFirst ? extras : undefined }
    if (extras === undefined) this.annotations.usual = undefined
    else if (!this.annotations.byClass.has(type)) this.annotations.byClass.set(type, extras)
  }

  /** A new class costs memory for its own fields and for all that it inherits. */
  private admit(type: JavaClass): void {
    const lineage = lineageOf(type)
    if (lineage.length > java.MAX_ANCESTORS + 1) this.refuseLineage()
    if (++this.newClasses > java.MAX_CLASSES)
      this.source.input.refuse(`the stream has more than ${java.MAX_CLASSES} classes`)
    for (const each of lineage) this.source.spend(weightOf(each) / 4, 'class descriptions')
  }

  private refuseLineage(): never {
    return this.source.input.refuse(`a class has more than ${java.MAX_ANCESTORS} superclasses`)
  }
}

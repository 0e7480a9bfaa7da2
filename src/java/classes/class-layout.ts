// The order in which the data of an object stands in a stream, and the property for each field.

import { EXTERNALIZABLE, HAS_WRITE_METHOD } from '../bytes/protocol'
import { type JavaClass, lineageOf } from './java-class'
import { type Box, boxOfClass, boxOfLetter } from './primitives'
import type { Sharing } from './sharing'

/** The type of a field, or that of an array's elements. */
export interface Declared {
  /** As Java's `Class.getName` gives it. */
  readonly name: string
  /** The box of a primitive type, or the one that the type names. */
  readonly box: Box | undefined
  readonly isPrimitive: boolean
}

export interface Slot extends Sharing {
  readonly name: string
  readonly declared: Declared
  /** Tells the field from all others of the object, whatever their names. */
  readonly id: string
  /** A subclass has a field of the same name, and that one is the property. */
  readonly isHidden: boolean
}

/** The part of an object's data that one class of its lineage writes. */
export interface Level {
  readonly type: JavaClass
  /** These come first in the stream. */
  readonly primitives: readonly Slot[]
  readonly references: readonly Slot[]
  /** The class writes its data by itself, and an end mark follows. */
  readonly isCustom: boolean
}

export interface Layout {
  /** From the topmost class down, without those that write nothing. */
  readonly levels: readonly Level[]
  readonly names: ReadonlySet<string>
}

/** From the JVM's notation. */
export function declaredAs(type: string): Declared {
  const primitive = boxOfLetter(type)
  if (primitive) return { name: primitive.primitive, box: primitive, isPrimitive: true }
  const name = (type[0] === 'L' ? type.slice(1, -1) : type).replaceAll('/', '.')
  return { name, box: boxOfClass(name), isPrimitive: false }
}

export function layoutOf(type: JavaClass): Layout {
  const names = new Set<string>()
  if (type.flags & EXTERNALIZABLE)
    return { levels: [{ type, primitives: [], references: [], isCustom: true }], names }
  const levels: Level[] = []
  let count = 0
  for (const ancestor of lineageOf(type).reverse()) {
    const slots = ancestor.fields.map(([name, fieldType]) => {
      const isHidden = names.has(name)
      names.add(name)
      const [declared, id] = [declaredAs(fieldType), `${name} ${count++}`]
      return { name, declared, id, isHidden, isShared: false, hasRepeats: false }
    })
    const primitives = slots.filter(({ declared }) => declared.isPrimitive)
    const references = slots.slice(primitives.length)
    const isCustom = (ancestor.flags & HAS_WRITE_METHOD) !== 0
    if (isCustom || slots.length > 0)
      levels.unshift({ type: ancestor, primitives, references, isCustom })
  }
  return { levels, names }
}

// How the objects of each class are read and written.

import { EXTERNALIZABLE } from '../bytes/protocol'
import { type Declared, declaredAs } from '../classes/class-layout'
import { type JavaClass, lineageOf } from '../classes/java-class'
import { type Box, BOXES } from '../classes/primitives'
import { isArrayName } from '../objects/declared-types'
import type { Shape } from '../objects/instances'
import { shapeFor } from '../objects/java-object'
import type { Conversion } from './conversion'
import { DATE } from './date'
import { ENUM_MAP_WRITER } from './for-fields'
import { IMMUTABLE } from './immutable'
import { LISTS } from './lists'
import { MAPS_AND_SETS } from './maps-and-sets'
import { type Wrapper, wrapperFor } from './wrappers'

/** A class that has none of the four ways is read as a JavaObject. */
export interface Plan {
  readonly type: JavaClass
  readonly box: Box | undefined
  readonly conversion: Conversion | undefined
  readonly wrapper: Wrapper | undefined
  /** The type of an array's elements. */
  readonly component: Declared | undefined
  /** Made when it is first needed, since many classes are only the superclass of another. */
  shape: Shape | undefined
}

const CONVERSIONS = new Map<JavaClass, Conversion>(
  [...LISTS, ...MAPS_AND_SETS, IMMUTABLE, DATE, ENUM_MAP_WRITER].map((each) => [each.type, each]),
)

function conversionFor(type: JavaClass): Conversion | undefined {
  const conversion = CONVERSIONS.get(lineageOf(type)[0])
  return conversion?.type === type || conversion?.isInherited ? conversion : undefined
}

const plans = new WeakMap<JavaClass, Plan>()

export function planFor(type: JavaClass): Plan {
  let plan = plans.get(type)
  if (plan === undefined) {
    // Such a class writes everything by itself, whatever it descends from.
    const isExternal = (type.flags & EXTERNALIZABLE) !== 0
    plan = {
      type,
      box: BOXES.find((box) => box.type === type),
      conversion: isExternal ? undefined : conversionFor(type),
      wrapper: isExternal ? undefined : wrapperFor(type),
      component: isArrayName(type.name) ? declaredAs(type.name.slice(1)) : undefined,
      shape: undefined,
    }
    plans.set(type, plan)
  }
  return plan
}

export function shapeOfPlan(plan: Plan): Shape {
  return (plan.shape ??= shapeFor(plan.type))
}

// How the objects of each class are read and written.

import { type Box, BOXES } from './boxes'
import { type JavaClass, lineageOf } from './classes'
import type { Conversion } from './conversions/conversion'
import { DATE } from './conversions/date'
import { IMMUTABLE } from './conversions/immutable'
import { LISTS } from './conversions/lists'
import { MAPS_AND_SETS } from './conversions/maps-and-sets'
import { type Wrapper, wrapperFor } from './conversions/wrappers'
import { isArrayName } from './declared-types'
import type { Shape } from './instances'
import { shapeFor } from './java-object'
import { type Declared, declaredAs } from './class-layout'
import { EXTERNALIZABLE } from './protocol'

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
  [...LISTS, ...MAPS_AND_SETS, IMMUTABLE, DATE].map((each) => [each.type, each]),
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

import { elementMembers } from '../contract/elements.per-kind'
import type { Hooks, Host, HostClass, Kind } from '../contract/host'
import { kindOf } from '../contract/kind.per-kind'
import { blockAccess } from '../stores/block-access.per-kind'
import { FLOAT64 } from '../stores/element-types'
import { referenceAccess } from '../stores/reference-access.per-kind'

/**
 * The base of an array list that takes any value, and so has two kinds: references, and doubles.
 *
 * A list that has moved into a block gains a hidden property. That changes its shape, so V8 compiles
 * each caller for the kind of list that it meets; code that is ready for both boxes every double.
 * The mark is only a hint: a list that cannot be extended goes without it, and is slower.
 */
export function anyValues(
  Base: abstract new () => Host<unknown>,
  hooks: Hooks<unknown>,
): HostClass<unknown> {
  const notice = (list: Host<unknown>, packed: boolean): boolean =>
    // A getter, because V8 folds its result to a constant and would not fold a field's. But one
    // getter put in place of another would make all of the list's properties slow.
    Reflect.defineProperty(list, '$$kind', packed ? mark : { value: references })
  const references: Kind<unknown> = kindOf(referenceAccess(), { ...hooks, notice })
  const doubles: Kind<unknown> = kindOf(blockAccess<unknown>(FLOAT64), { ...hooks, notice })
  const mark = { get: () => doubles, configurable: true }
  return elementMembers(Base, references, true)
}

import type { Access } from '../stores/access'
import { cursorClass } from '../stores/cursor.per-kind'
import { indexedClass } from '../stores/indexed.per-kind'
import { iteratorClass } from '../stores/iterator.per-kind'
import { loops } from '../stores/loops.per-kind'
import { AbstractList } from './abstract-list'
import { elementMembers } from './elements.per-kind'
import type { Hooks, Kind } from './host'

/** Compiles the loops, the iterators and the views for one kind of storage. */
export function kindOf<T>(access: Access<T>, hooks: Hooks<T>): Kind<T> {
  const { newArrayList, snapshot, notice } = hooks
  // A site for each kind, at which V8 can inline the whole chain of constructors.
  const construct = hooks.construct ?? ((Class) => new Class())
  // Every kind has one shape, or V8 would inline the loops of several kinds into one member.
  const kind = Object.assign(loops(access), {
    access,
    Iterator: iteratorClass(access),
    Indexed: indexedClass(),
    Cursor: cursorClass(access),
    newArrayList,
    construct,
    snapshot,
    notice,
  }) as Kind<T>
  const View = elementMembers(AbstractList<T>, kind, false)
  kind.View = hooks.views?.(View) ?? View
  // Reactive frameworks leave alone what cannot be extended.
  return Object.preventExtensions(kind)
}

// Which decorator each member of the contract gets on a copy-on-write list and on its views.

import type { Host, HostClass } from '../contract/host'
import { INSPECT } from '../contract/text'
import { IndexOutOfBoundsError } from '../errors'
import { intercepted, type Member } from './intercept'
import { addReaders, iterating, keeping, printing, reading } from './snapshot-reads'
import * as writes from './snapshot-writes'
import { equip, type Lender, type Lending, reframed, storeOf } from './snapshots'

/** `whole` is set for a root's members, and not for a view's. */
type Decorator = (member: Member, name: string | symbol, whole: boolean) => Member

/** As in Java, a backwards range is a bad index, and a write leaves the enclosing sublists stale. */
function detaching(member: Member): Member {
  return function (this: Lending, from: number, to: number): Host<unknown> {
    const { $$range: range, $$kind: kind } = this
    range.check()
    if (typeof from === 'number' && typeof to === 'number' && from > to)
      throw new IndexOutOfBoundsError(`From Index: ${from} > To Index: ${to}`)
    const nested: Host<unknown> = Reflect.apply(member, this, [from, to])
    return new kind.View(reframed(nested, storeOf(range), range.readonly))
  }
}

/** For a member that runs none of the caller's code while it reads. */
const asItIs: Decorator = (member) => member

const DECORATED: [Decorator, (string | symbol)[]][] = [
  [asItIs, ['size', 'modCount', 'isEmpty', 'get', 'at', 'getFirst', 'getLast', 'values']],
  [asItIs, ['reversed', 'asReadonly', 'clone', 'toJSON', INSPECT]],
  [detaching, ['subList']],
  [iterating, [Symbol.iterator, 'keys', 'entries']],
  [keeping, ['iterator', 'listIterator']],
  [printing, ['join', 'toString']],
  [writes.resizing, ['add', 'addFirst', 'addLast', 'removeAt', 'removeFirst', 'removeLast']],
  [writes.resizing, ['swapRemove', 'removeRange']],
  [writes.clearing, ['clear']],
  [writes.inserting, ['addAll']],
  [writes.removing, ['remove']],
  [writes.overwriting, ['set', 'swap', 'reverse', 'fill']],
  [writes.rewriting, ['sort', 'sortBy', 'shuffle', 'replaceAll']],
  [writes.sifting, ['removeIf', 'removeAll', 'retainAll']],
]

/** Every member that is not listed only reads. */
function decoratorOf(name: string | symbol): Decorator {
  return DECORATED.find(([, names]) => names.includes(name))?.[0] ?? reading
}

/** A view uses its root's lender, and a deep copy, which no constructor has made, gets one late. */
function findLender(this: Lending): () => Lender {
  const root = this.$$range.root as Lending | undefined
  return root ? root.$$lender : equip(this)
}

export function copyingOnWrite(Base: HostClass<unknown>, whole: boolean): HostClass<unknown> {
  const Class = intercepted(Base, (member, name) => decoratorOf(name)(member, name, whole))
  Object.defineProperty(Class.prototype, '$$lender', { get: findLender })
  if (!whole) addReaders(Class)
  return Class
}

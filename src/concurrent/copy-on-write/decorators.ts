// Which decorator each member gets on a copy-on-write list and on its views.

import type { ClassOf, ListBase, ViewClass } from '../../contract/list-base'
import { IndexOutOfBoundsError } from '../../errors'
import type { ViewStore } from '../../stores/view-store'
import { intercepted, type Member } from '../intercept'
import type { Name, Row } from '../member-table'
import * as reads from './reads'
import { attachLender, type Lender, type Lending, rootOf, sameViewOn } from './snapshots'
import * as writes from './writes'

/** As in Java, a backwards range is a bad index, and a write leaves the enclosing sublists stale. */
function detached(subList: Member): Member {
  return function (this: Lending, from: number, to: number): ListBase<unknown> {
    this.$$store.check()
    if (typeof from === 'number' && typeof to === 'number' && from > to)
      throw new IndexOutOfBoundsError(`From Index: ${from} > To Index: ${to}`)
    const nested: ListBase<unknown> = Reflect.apply(subList, this, [from, to])
    const { readonly } = nested.$$store as ViewStore<unknown>
    return new this.$$View(sameViewOn(rootOf(this), nested, readonly))
  }
}

/** `View` is the class of a plain list's views. */
type Decorator = (member: Member, name: Name, View: ViewClass<unknown>) => Member

/** Applies a decorator to the member of a plain view, in place of the list's own. */
function ofView(decorate: (member: Member, View: ViewClass<unknown>) => Member): Decorator {
  return (_, name, View) => decorate(View.prototype[name], View)
}

const DECORATORS: Record<Row['role'], Decorator> = {
  glance: (member) => member,
  read: /* @__PURE__ */ ofView(reads.onSnapshot),
  print: /* @__PURE__ */ ofView(reads.onOneSnapshotPerCycle),
  iterator: (_, name) =>
    name === Symbol.iterator ? reads.iterate : reads.iterateIndices(name === 'entries'),
  cursor: /* @__PURE__ */ ofView(reads.onLastingSnapshot),
  subList: detached,
  resize: writes.afterReclaim,
  overwrite: writes.ifItAlters,
  rewrite: /* @__PURE__ */ ofView((member, View) => writes.onDraft(member, View, 'rewrite')),
  sift: /* @__PURE__ */ ofView((member, View) => writes.onDraft(member, View, 'sift')),
  addAll: writes.afterReadingValues,
  remove: /* @__PURE__ */ ofView(writes.searchingTwice),
  clear: writes.unlessEmpty,
}

/** A view uses its root's lender, and a deep copy, which no constructor has made, gets one late. */
function findLender(this: Lending): () => Lender {
  const root = this.$$store.rootList as Lending | undefined
  return root ? root.$$lender : attachLender(this)
}

/** A subclass of a plain list class that copies on write, as its views do. */
export function copyingOnWrite<C extends ClassOf<ListBase<unknown>>>(Plain: C): C {
  const PlainView = (Plain.prototype as ListBase<unknown>).$$View
  const [List, View] = [Plain, PlainView].map((Base) => {
    const Class = intercepted(Base as C, (member, name, { role }) =>
      DECORATORS[role](member, name, PlainView),
    )
    Object.defineProperties(Class.prototype, {
      $$lender: { get: findLender },
      $$View: { get: () => View },
      $$snapshot: {
        value(this: Lending) {
          return reads.lastingSnapshot(this, PlainView)
        },
      },
    })
    return Class
  }) as C[]
  return List
}

import type { ClassOf } from '../contract/list-base'
import { MEMBER_TABLE, type Name, type Row } from './member-table'

export type Member = (this: never, ...args: never[]) => unknown
/** Gives what is to run in place of a method or getter, or that very member to leave it alone. */
export type Around = (member: Member, name: Name, row: Row) => Member

function inherited(from: object, name: Name): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(from, name) ?? inherited(Object.getPrototypeOf(from), name)
}

/** A subclass in which every member of the table that `Base` has goes through `around`. */
export function intercepted<C extends ClassOf<object>>(Base: C, around: Around): C {
  abstract class Intercepted extends Base {}
  for (const name of Reflect.ownKeys(MEMBER_TABLE) as Name[]) {
    if (!(name in Base.prototype)) continue
    const descriptor = inherited(Base.prototype, name)
    const part = descriptor.get ? 'get' : 'value'
    const member = around(descriptor[part], name, MEMBER_TABLE[name])
    Object.defineProperty(Intercepted.prototype, name, { ...descriptor, [part]: member })
  }
  return Intercepted
}

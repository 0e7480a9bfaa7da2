// The table that the lock and the copy on write go by, with a call of each member that makes sense.

import { MEMBER_TABLE, onlyReads } from '../../src/concurrent/member-table'

export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

export const MEMBERS = Reflect.ownKeys(MEMBER_TABLE)
  .filter((name) => name !== INSPECT)
  .map((name) => ({ name, ...MEMBER_TABLE[name], writes: !onlyReads(MEMBER_TABLE[name]) }))

/** On the elements 3, 1 and 2, these make each member that writes change something. */
function argumentsOf(name, e, fn) {
  const byName = [
    [/^(get|at|removeAt|swapRemove|quantile)$/, [0]],
    [/^(contains|indexOf|lastIndexOf|binarySearch|remove|(lower|upper)Bound)$/, [e(1)]],
    [/^(add|addFirst|addLast|fill)$/, [e(7)]],
    [/^(containsAll|addAll|removeAll|retainAll|equals|histogram)$/, [[e(1)]]],
    [/^(pick|quantiles)$/, [[0]]],
    [/^(removeRange|swap|subList|indicesBetween)$/, [0, 1]],
    [/^(smallest|largest)(Indices)?$|^ensureCapacity$/, [20]],
    [/^set$/, [0, e(7)]],
    [/^shuffle$/, [() => 0]],
    [/^replaceAll$/, [(x) => fn(x) + e(1)]],
    [/^(forEach|map|flatMap|filter|reduce|find|some|every|count|removeIf)|By$/, [fn]],
  ]
  return byName.find(([names]) => names.test(String(name)))?.[1] ?? []
}

/** Calls a member, or reads it if it is a property. `e` gives the element for a small integer. */
export function use(list, name, e, fn = (x) => x) {
  const member = list[name]
  return typeof member === 'function' ? member.apply(list, argumentsOf(name, e, fn)) : member
}

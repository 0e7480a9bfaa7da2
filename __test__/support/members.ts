// The table that the lock and the copy on write go by, with a call of each member that makes sense.

import assert from 'node:assert/strict'
import { MEMBER_TABLE, onlyReads } from '../../src/concurrent/member-table'

export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** On the elements 3, 1 and 2, these make each member that writes change something. */
function argumentsOf(name, e, fn) {
  const compare = (a, b) => Number(fn(a)) - Number(b)
  const reading = (value) => ({
    *[Symbol.iterator]() {
      fn(e(1))
      yield value
    },
  })
  const byName = [
    [/^(get|at|removeAt|swapRemove)$/, [0]],
    [/^(contains|indexOf|lastIndexOf|remove)$/, [e(1)]],
    [/^(add|addFirst|addLast|fill)$/, [e(7)]],
    [/^equals$/, [[e(1)]]],
    [/^(removeRange|swap|subList)$/, [0, 1]],
    [/^ensureCapacity$/, [20]],
    [/^set$/, [0, e(7)]],
    [/^(containsAll|addAll|removeAll|retainAll)$/, [reading(e(1))]],
    [/^pick$/, [reading(0)]],
    [/^binarySearch$/, [e(1), compare]],
    [/^(lower|upper)Bound$/, [e(1), fn]],
    [/^indicesBetween$/, [0, 1, fn]],
    [/^quantile$/, [0, fn]],
    [/^(quantiles|histogram)$/, [[0], fn]],
    [/^(smallest|largest)(Indices)?$/, [20, fn]],
    [/^(sort|toSorted|min|max)$/, [compare]],
    [/^shuffle$/, [() => (fn(e(1)), 0)]],
    [/^replaceAll$/, [(x) => fn(x) + e(1)]],
    [/^(forEach|map|flatMap|filter|reduce|find|some|every|count|removeIf)|By$/, [fn]],
    [/^(sum|mean|variance|deviation|median|distinct|sortedIndices)$/, [fn]],
  ]
  return byName.find(([names]) => names.test(String(name)))?.[1] ?? []
}

const runsCode = (argument) =>
  typeof argument === 'function' || (typeof argument === 'object' && !Array.isArray(argument))

export const MEMBERS = Reflect.ownKeys(MEMBER_TABLE)
  .filter((name) => name !== INSPECT)
  .map((name) => ({
    name,
    ...MEMBER_TABLE[name],
    writes: !onlyReads(MEMBER_TABLE[name]),
    /** `use` gives it a function or an iterable that calls `fn`. */
    callsBack: argumentsOf(name, Number, Number).some(runsCode),
  }))

/**
 * Calls a member, or reads it if it is a property. `e` gives the element for a small integer. It fails if
 * the member returns without having called back as it should.
 */
export function use(list, name, e, fn = (x) => x) {
  let calls = 0
  const args = argumentsOf(name, e, (x) => (calls++, fn(x)))
  const member = list[name]
  const result = typeof member === 'function' ? member.apply(list, args) : member
  assert.equal(calls > 0, args.some(runsCode), `${String(name)} called back ${calls} times`)
  return result
}

// Short lists of numbers share slabs, and must never show it.

import assert from 'node:assert/strict'
import { ArrayList } from 'native-arraylist'
import { describe, test } from 'vitest'
import { assertHolds, range, TYPED_LISTS } from './support/lists'
import { seeded } from './support/shapes'

const DOUBLES = { name: 'ArrayList', List: ArrayList, e: (x) => x + 0.5 }

for (const { name, List, e, Block } of [...TYPED_LISTS, DOUBLES]) {
  describe(name, () => {
    test('neighbours keep their own elements', () => {
      const random = seeded(11)
      const below = (n) => Math.floor(random() * n)
      const pairs = range(5, () => [new List(), []])
      for (let step = 0; step < 6000; step++) {
        // Runs on one list, so that it is often the last to have been cut.
        const pair = pairs[(step >> 3) % 5]
        const [list, model] = pair
        const [other, otherModel] = pairs[below(5)]
        const [value, at] = [e(below(100)), below(model.length + 1)]
        const few = (x) => Number(x) % 7 >= 1
        const calls = [
          () => (list.add(value), model.push(value)),
          () => (list.add(at, value), model.splice(at, 0, value)),
          () => (list.addFirst(value), model.unshift(value)),
          () => (list.addAll(at, other), model.splice(at, 0, ...otherModel)),
          () => (list.removeRange(0, at), model.splice(0, at)),
          () => pair.splice(0, 2, list.filter(few), model.filter(few)),
          () => pair.splice(0, 2, other.clone(), otherModel.slice()),
          () => list.ensureCapacity(at * 2),
          () => (Block ? list.view() : list.trimToSize()),
          () => Block && (list.resize(model.length + 3), model.push(e(0), e(0), e(0))),
        ]
        calls[model.length > 1500 ? 4 : below(calls.length)]()
        if (step % 8 === 0) for (const [each, expected] of pairs) assertHolds(each, expected)
      }
    })

    if (!Block) return

    test('view and transfer hand out no slab', () => {
      for (const member of ['view', 'transfer', 'toTypedArray']) {
        const [before, list, after] = range(3, (i) => List.of(e(i), e(i)))
        const { buffer } = list[member]()
        assert.deepEqual(new Block(buffer), Block.of(e(1), e(1)))
        structuredClone(buffer, { transfer: [buffer] })
        assert.deepEqual([before.sum(), after.sum(), List.of(e(5)).sum()], [0, 4, 5].map(e))
      }
    })

    test('a traversal sees writes through a view that was taken during it', () => {
      const list = List.of(e(1), e(2), e(3))
      const seen = []
      for (const x of list) {
        seen.push(x)
        list.view()[2] = e(9)
      }
      assert.deepEqual(seen, [1, 2, 9].map(e))
    })
  })
}

import * as built from 'native-arraylist'

/** Kept alive: a forced collection would otherwise drop the classes' shapes, and the code compiled for them. */
const survivors = []

function exercise(List, element, size) {
  const list = new List()
  for (let i = 0; i < size; i++) list.add(element(i))
  for (let i = 0; i < list.size; i++) list.set(i, list.get(i))
  for (const value of list) list.at(Number(value === 0))
  for (const cursor = list.iterator(); cursor.hasNext();) cursor.next()
  for (const value of list.subList(1, 9).reversed()) list.indexOf(value)
  list.forEach(() => {})
  for (let i = 0; i < 50; i++) {
    list.add(i, list.removeLast())
    list.addLast(list.removeFirst())
    list.addFirst(list.removeAt(size >> 1))
  }
  list.clone().sortBy((_, i) => -i)
  if (typeof element(0) !== 'object') list.sort()
  list.removeAll([element(1), element(2)])
  if (List.wrap) [list.sum(), list.min(), list.max()].join()
  survivors.push(list, list.values(), list.iterator())
}

/** V8 inlines a comparator only where it has met no other, and few programs have just one. */
function useOtherComparators(api) {
  const comparators = [(a, b) => a.i - b.i, (a, b) => b.i - a.i, (a, b) => (a.i % 7) - (b.i % 7)]
  for (const compare of comparators) {
    const items = Array.from({ length: 3000 }, (_, i) => ({ i: (i * 37) % 1009 }))
    api.ArrayList.from(items).sort(compare)
    items.sort(compare)
  }
}

/** Uses every list class, as a real program might, so that code shared between them shows its cost. */
export function useEveryClass(api = built) {
  useOtherComparators(api)
  const anything = [(i) => i, (i) => i + 0.5, (i) => `${i}`, (i) => ({ i })]
  for (const [name, List] of Object.entries(api)) {
    if (!name.endsWith('List')) continue
    const typed = name.startsWith('Big')
      ? (i) => BigInt(i)
      : name.startsWith('Float')
        ? anything[1]
        : (i) => i % 100
    for (const element of List.wrap ? [typed] : anything) {
      for (const size of [60, 60, 5000, 5000]) exercise(List, element, size)
    }
  }
}

// Each everyday member beside the Array idiom that it replaces, as source text: every cell is
// compiled anew, as separate call sites in a program are.
//
//   c, twin    two containers of the same n elements       sorted   a third, in order
//   values     a plain array of them                       absent   a value that is not among them
//   List       the list's class                            x$       the number in element x

const loop = (body) => `for (let i = 0; i < n; i++) { ${body} }`
const total = (read) => `let t = 0; ${loop(`const x = ${read}; t += x$`)} return t`
const totalOf = (source, item = 'x') =>
  `let t = 0; for (const ${item} of ${source}) t += x$; return t`
const COMPARE = '(x, y) => x$ - y$'
const RARE = '(x) => x$ < 0'
const COMMON = '(x) => x$ > 2e7'

/** For code that is the same on both, but for `length` and `size`. */
const alike = (code) => [code.replaceAll('SIZE', 'length'), code.replaceAll('SIZE', 'size')]
const onCopy = (call) => `const copy = c.clone(); copy.${call}; return copy.size`

export const MEMBERS = {
  add: [
    `const made = []; ${loop('made.push(values[i])')} return made.length`,
    `const made = new List(); ${loop('made.add(values[i])')} return made.size`,
  ],
  addAll: [
    'return [values[0]].concat(c).length',
    'const made = new List(); made.add(values[0]); made.addAll(c); return made.size',
  ],
  from: ['return values.slice().length', 'return List.from(values).size'],
  clone: ['return c.slice().length', 'return c.clone().size'],
  toArray: ['return c.slice().length', 'return c.toArray().length'],
  slice: alike('return c.slice(1, -1).SIZE'),
  toReversed: alike('return c.toReversed().SIZE'),

  get: [total('c[i]'), total('c.get(i)')],
  at: alike(total('c.at(~i)')),
  getLast: [total('c[c.length - 1]'), total('c.getLast()')],
  set: [loop('c[i] = values[i]'), loop('c.set(i, values[i])')],
  swap: [
    loop('const x = c[i]; c[i] = c[n - 1 - i]; c[n - 1 - i] = x'),
    loop('c.swap(i, n - 1 - i)'),
  ],
  'add, removeLast': [loop('c.push(values[i]); c.pop()'), loop('c.add(values[i]); c.removeLast()')],

  'for…of': alike(totalOf('c')),
  entries: alike(totalOf('c.entries()', '[, x]')),
  cursor: [
    totalOf('c'),
    'let t = 0; for (const cursor = c.iterator(); cursor.hasNext();) { const x = cursor.next(); t += x$ } return t',
  ],
  'subList, get': [total('c[i]'), `const view = c.subList(0, n); ${total('view.get(i)')}`],
  'asReadonly, for…of': [totalOf('c'), totalOf('c.asReadonly()')],

  forEach: alike('let t = 0; c.forEach((x) => { if (x$ > 1e6) t++ }); return t'),
  map: alike('return c.map((x) => x$ + 1).SIZE'),
  flatMap: alike('return c.flatMap((x) => [x, x]).SIZE'),
  filter: alike(`return c.filter(${COMMON}).SIZE`),
  reduce: alike('return c.reduce((t, x) => t + x$, 0)'),
  reduceRight: alike('return c.reduceRight((t, x) => t + x$, 0)'),
  find: alike(`return c.find(${RARE})`),
  findLastIndex: alike(`return c.findLastIndex(${RARE})`),
  some: alike(`return c.some(${RARE})`),
  removeIf: ['return c.slice().filter((x) => !(x$ > 2e7)).length', onCopy(`removeIf(${COMMON})`)],

  contains: ['return c.includes(absent)', 'return c.contains(absent)'],
  lastIndexOf: alike('return c.lastIndexOf(absent)'),
  equals: [
    'return c.length === twin.length && c.every((x, i) => x === twin[i])',
    'return c.equals(twin)',
  ],
  binarySearch: [
    `let t = 0
    for (let i = 0; i < 8; i++) {
      const y = values[i]
      for (let low = 0, high = n - 1; low <= high;) {
        const middle = (low + high) >>> 1, x = sorted[middle]
        if (x$ < y$) low = middle + 1
        else if (x$ > y$) high = middle - 1
        else { t += middle; break }
      }
    }
    return t`,
    `let t = 0
    for (let i = 0; i < 8; i++) t += typeof absent === 'object' ? sorted.binarySearch(values[i], ${COMPARE}) : sorted.binarySearch(values[i])
    return t`,
  ],

  fill: alike('c.fill(values[0])'),
  reverse: alike('c.reverse(); c.reverse()'),
  'sort(compare)': [`return c.slice().sort(${COMPARE}).length`, onCopy(`sort(${COMPARE})`)],
  toSorted: alike(`return c.toSorted(${COMPARE}).SIZE`),
  sortBy: [`return c.slice().sort(${COMPARE}).length`, onCopy('sortBy((x) => x$)')],
}

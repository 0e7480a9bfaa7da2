/** A list of the class, or a view of one, that holds `values`. `pad` lies around a sublist. */
export const VIEWS = {
  root: (List, values) => List.from(values),
  subList: (List, values, pad) => List.from([pad, ...values, pad]).subList(1, 1 + values.length),
  reversed: (List, values, pad) =>
    List.from([pad, ...values.toReversed()])
      .reversed()
      .subList(0, values.length),
}

const rank = (x) => (x !== x ? 2 : Object.is(x, -0) ? 0 : 1)

/** Natural order, written apart from the package's own. */
export const natural = (a, b) => (a < b ? -1 : a > b ? 1 : rank(a) - rank(b))

/** A seeded stand-in for `Math.random`. */
export function seeded(seed) {
  let state = seed | 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

export const isMissing = (x) =>
  x === null || x === undefined || Number.isNaN(x instanceof Date ? +x : x)

/** The order of a stable sort by these keys, written apart from the package's own. */
export function modelOrder(values, keys, turned = false) {
  const compareBy = ({ by, descending, compare = natural, missing }, i, j) => {
    const [a, b] = [i, j].map((at) => (by ?? descending ?? ((x) => x))(values[at], at))
    if (missing && (isMissing(a) || isMissing(b)))
      return (isMissing(a) - isMissing(b)) * (missing === 'last' ? 1 : -1)
    return Boolean(descending) === turned ? compare(a, b) : compare(b, a)
  }
  return [...values.keys()].sort((i, j) =>
    keys.reduce((order, key) => order || compareBy(key, i, j), 0),
  )
}

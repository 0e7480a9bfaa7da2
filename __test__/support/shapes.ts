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

// What a user of typed arrays would write in place of a member.

/** The stable order of whole numbers below 65,536. */
export function countingOrder(keys) {
  const starts = new Uint32Array(2 ** 16 + 1)
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1]
  const order = new Uint32Array(keys.length)
  for (let i = 0; i < keys.length; i++) order[starts[keys[i]]++] = i
  return order
}

/** For each string, its place among the distinct ones. */
export function numbered(strings) {
  const known = new Map()
  const codes = new Uint16Array(strings.length)
  for (let i = 0; i < strings.length; i++) {
    let code = known.get(strings[i])
    if (code === undefined) known.set(strings[i], (code = known.size))
    codes[i] = code
  }
  const places = new Uint16Array(known.size)
  for (const [place, name] of [...known.keys()].sort().entries()) places[known.get(name)] = place
  for (let i = 0; i < codes.length; i++) codes[i] = places[codes[i]]
  return codes
}

/** A loop that keeps a cut-off, and the best so far in order. */
export function greatestIndices(values, count) {
  const best = []
  for (let i = 0, cut = -Infinity; i < values.length; i++) {
    if (values[i] <= cut) continue
    let at = Math.min(best.length, count - 1)
    for (; at > 0 && values[best[at - 1]] < values[i]; at--) best[at] = best[at - 1]
    best[at] = i
    if (best.length === count) cut = values[best[count - 1]]
  }
  return best
}

export function indicesWithin(values, low, high) {
  const found = []
  for (let i = 0; i < values.length; i++) if (values[i] >= low && values[i] < high) found.push(i)
  return found
}

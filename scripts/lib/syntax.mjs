/** Every node of a syntax tree, each with its parent. */
export function* walk(node, parent) {
  if (Array.isArray(node)) for (const child of node) yield* walk(child, parent)
  else if (typeof node?.type === 'string') {
    yield [node, parent]
    for (const child of Object.values(node)) yield* walk(child, node)
  }
}

/** The code with the text of each `[node, text]` put in place of that node's. None may overlap. */
export function replaceNodes(code, edits) {
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce(
      (text, [{ start, end }, insert]) => text.slice(0, start) + insert + text.slice(end),
      code,
    )
}

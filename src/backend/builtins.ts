// Node's own modules. They are fetched late, because a bundle in ES module format has no `require`
// and must still start.

function builtin<M>(id: string, required: () => M): M {
  try {
    return (process.getBuiltinModule?.(id) as M | undefined) ?? required()
  } catch (cause) {
    throw new Error('an ES module bundle needs Node 20.16, 22.3 or later to load it.', { cause })
  }
}

// Each `require` is spelled out, because bundlers warn of any other.
export const nodeFs = (): typeof import('node:fs') => builtin('fs', () => require('node:fs'))
export const nodePath = (): typeof import('node:path') =>
  builtin('path', () => require('node:path'))
export const nodeUrl = (): typeof import('node:url') => builtin('url', () => require('node:url'))

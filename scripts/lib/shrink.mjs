// A bundler plugin for the browser build. It makes savings that a user's minifier cannot,
// because it does not know that they are safe here.

import { parseAst } from 'rolldown/parseAst'
import { replaceNodes, walk } from './syntax.mjs'

/**
 * Properties that only this package's own objects have, and that no other copy of it reads. The most
 * used come first, and get the shortest names. So a name that is data must be a string, never a key.
 */
const INTERNAL = `
  data store packing modCount head range step access end seek check resized run traits type notice
  read start backend copy write Block allocate idle place window block insert top indices
  checkWritable lowest newArrayList revision scan node root adopt advance holds own resume words
  convert settle reread appendUnboxed appendReference drop order prepare readonly reserve width wrote construct
  extreme insertAll lag open plain removeMarked restart rewrite select shards Iterator compact
  hashed left mark refusal small Cursor capacityFor enlarge equatables finger full isolate match
  moved noticed offset prune setCapacity snapshot startWith View accept addOnce addPlain part appendZeros
  collect cut empty grow hasCut large pack unhashed unpack withValues allocateDefault
  replaceWith contiguous before greatestFirst assignUnboxed hasEqual moves newShard parent passing shardSize zero views
  capacity seekSlot index element removeSpan Indexed mapFirst stored newCapacity
`
  .trim()
  .split(/\s+/)

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
/** Fixed, so that every file agrees. */
const SHORT = new Map(
  INTERNAL.map((name, at) => [name, LETTERS[at % 52] + (at < 52 ? '' : Math.floor(at / 52))]),
)
// These two share their objects with the fields of a user's subclass.
SHORT.set('$$range', '$R').set('$$kind', '$K')

const usesThis = (node) =>
  [...walk(node)].some(([{ type, name }]) => type === 'ThisExpression' || name === 'arguments')

const isPlainFunction = (node) =>
  node.type === 'FunctionDeclaration' && !node.generator && !node.async && !usesThis(node)
const isNumber = ({ kind, declarations }) =>
  kind === 'const' && declarations.every(({ init }) => typeof init.value === 'number')

/** Numbers first, where a minifier inlines them. Then functions, as the shorter arrows. */
function hoisted(code) {
  const { body } = parseAst(code)
  const [numbers, functions] = [body.filter(isNumber), body.filter(isPlainFunction)]
  const textOf = ({ start, end }) => code.slice(start, end)
  const arrowOf = ({ id, body }) =>
    `var ${id.name} = ${code.slice(id.end, body.start)}=> ${textOf(body)};`
  const rest = replaceNodes(
    code,
    [...numbers, ...functions].map((node) => [node, '']),
  )
  return [...numbers.map(textOf), ...functions.map(arrowOf), rest].join('\n')
}

/** The lists' own `modCount` and `capacity`, as opposed to the fields of those names in a store. */
const isPublicTwin = ({ kind, key }) => kind === 'get' && /^(modCount|capacity)$/.test(key.name)

/** As in `Atomics.store`, whose name is not ours to change. */
const isOfGlobal = ({ object }) => /^[A-Z]/.test(object?.name ?? '') && object.name in globalThis

function withShortNames(code) {
  const edits = []
  for (const [node] of walk(parseAst(code).body)) {
    const key = node.type === 'MemberExpression' ? node.property : node.key
    const short = !node.computed && !isPublicTwin(node) && !isOfGlobal(node) && SHORT.get(key?.name)
    if (node.type === 'Literal' && node.value === '$$kind') edits.push([node, "'$K'"])
    if (short) edits.push([key, node.shorthand ? `${short}: ${key.name}` : short])
  }
  return replaceNodes(code, edits)
}

export const shrink = { name: 'shrink', renderChunk: (code) => hoisted(withShortNames(code)) }

import { countByEdges } from '../backend/count-by-edges.per-kind'
import { checkFunction } from '../checks'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import { allocate, type Block } from '../memory'
import { copyDoubles } from '../order/numbers'
import type { ElementType } from '../stores/element-type'
import { type BlockSlice, copyReferences, isUnboxed } from '../stores/slices'
import { readAll } from './iterables'
import type { ListBase } from './list-base'
import { valuesOf } from './sort-keys'

type Numeric = number | bigint

function checkNumeric(value: unknown, role: string): void {
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw wrongType(`a number or a bigint ${role}`, value)
}

function checkEdges(edges: Numeric[]): void {
  edges.forEach((edge, i) => {
    checkNumeric(edge, 'for an edge')
    if (edge !== edge) throw new IllegalArgumentError('Illegal edge: NaN')
    if (i > 0 && edge < edges[i - 1])
      throw new IllegalArgumentError(
        `Edges must rise, but ${describe(edge)} follows ${describe(edges[i - 1])}`,
      )
  })
}

/** Rounds each edge up to a float of the block's width. */
function roundUpToFloats(edges: Numeric[], block: Block<Numeric>, width: number): Block<Numeric> {
  const bits = new (width === 4 ? Int32Array : BigInt64Array)(block.buffer as ArrayBuffer)
  edges.forEach((edge, i) => {
    block[i] = Number(edge)
    // The bits of a float count its distance from zero.
    if (block[i] < edge) void (block[i] < 0 ? bits[i]-- : bits[i]++)
  })
  return block
}

/**
 * For each edge, the least element that is not below it, so that comparing within the type is exact.
 * Edges above every element are left out.
 */
function asElements(edges: Numeric[], type: ElementType<Numeric>): Block<Numeric> {
  const block = allocate(type.Block, edges.length)
  if (type.float) return roundUpToFloats(edges, block, type.width)
  const convert = typeof type.zero === 'bigint' ? BigInt : Number
  const span = 2 ** (8 * type.width)
  const least = type.holds(convert(-1)) ? -span / 2 : 0
  let count = 0
  for (const edge of edges) {
    const whole = edge < least ? least : typeof edge === 'bigint' ? edge : Math.ceil(edge)
    if (whole < least + span) block[count++] = convert(whole)
  }
  return block.subarray(0, count)
}

export function histogram<T>(
  list: ListBase<T>,
  source: Iterable<Numeric>,
  key: unknown,
): Uint32Array<ArrayBuffer> {
  const { size, modCount } = list.$$store
  if (key !== undefined) checkFunction(key)
  const edges = copyReferences(readAll(source))
  list.$$store.checkUnchanged(modCount)
  checkEdges(edges)
  const values = valuesOf(list, key).rootSlice(0, size)
  const counts = allocate(Uint32Array, edges.length + 1)
  const unboxed = (isUnboxed(values) ? values : copyDoubles(values)) as
    BlockSlice<Numeric> | undefined
  if (unboxed) {
    const { data, from, to, type } = unboxed
    const exact = asElements(edges, type)
    type.backend.histogram(data, from, to, exact, counts.subarray(0, exact.length + 1))
  } else {
    const { data, from, to } = values
    for (let i = from; i < to; i++) checkNumeric(data[i], 'to count')
    countByEdges(data, from, to, edges, counts)
  }
  return counts
}

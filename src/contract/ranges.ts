// Counting and finding the values between edges, which are compared with them exactly.

import { countByEdges, findBetween } from '../backend/edges.per-kind'
import { checkFunction } from '../checks'
import { describe, IllegalArgumentError, wrongType } from '../errors'
import { allocate, type Block, part } from '../memory'
import { copyDoubles } from '../order/numbers'
import type { ElementType } from '../stores/element-type'
import { copyReferences, isUnboxed, type Slice } from '../stores/slices'
import { readAll } from './iterables'
import type { ListBase } from './list-base'
import { readMeasure, valuesOf } from './measures'
import { isKeyObject } from './sort-keys'

type Numeric = number | bigint

function checkNumeric(value: unknown, role: string): void {
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw wrongType(`a number or a bigint ${role}`, value)
}

function checkEdge(edge: Numeric, name: string): void {
  checkNumeric(edge, `for each ${name}`)
  if (edge !== edge) throw new IllegalArgumentError(`Illegal ${name}: NaN`)
}

function checkEdges(edges: Numeric[]): void {
  edges.forEach((edge, i) => {
    checkEdge(edge, 'edge')
    if (i > 0 && edge < edges[i - 1])
      throw new IllegalArgumentError(
        `Edges must rise, but ${describe(edge)} follows ${describe(edges[i - 1])}`,
      )
  })
}

/** Rounds each edge up to a float of the block's width. */
function roundUpToFloats(edges: Numeric[], block: Block<Numeric>, width: number): Block<Numeric> {
  const Bits = { 2: Int16Array, 4: Int32Array, 8: BigInt64Array }[width]!
  const bits = new Bits(block.buffer as ArrayBuffer)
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
  const convert = type.big ? BigInt : Number
  const span = 2 ** (8 * type.width)
  const least = type.encoding === 'signed' ? -span / 2 : 0
  let count = 0
  for (const edge of edges) {
    const whole = edge < least ? least : typeof edge === 'bigint' ? edge : Math.ceil(edge)
    if (whole < least + span) block[count++] = convert(whole)
  }
  return part(block, 0, count)
}

/** Numbers in a block if they all fit one, and else a mixture with bigints that has been checked. */
function numericValues(values: Slice<unknown>): Slice<Numeric> {
  const numbers = isUnboxed(values) ? values : (copyDoubles(values) ?? values)
  if (!isUnboxed(numbers))
    for (let i = numbers.from; i < numbers.to; i++) checkNumeric(numbers.data[i], 'to compare')
  return numbers as Slice<Numeric>
}

export function histogram<T>(
  list: ListBase<T>,
  source: Iterable<Numeric>,
  key: unknown,
): Uint32Array<ArrayBuffer> {
  const { modCount } = list.$$store
  if (key !== undefined && !isKeyObject(key)) checkFunction(key)
  const edges = copyReferences(readAll(source))
  list.$$store.checkUnchanged(modCount)
  checkEdges(edges)
  const values = numericValues(valuesOf(list, readMeasure(list.$$store, key), false))
  const { from, to } = values
  const counts = allocate(Uint32Array, edges.length + 1)
  if (isUnboxed(values)) {
    const exact = asElements(edges, values.type)
    values.type.backend.histogram(
      values.data,
      from,
      to,
      exact,
      counts.subarray(0, exact.length + 1),
    )
  } else countByEdges(values.data, from, to, edges, counts)
  return counts
}

export function indicesBetween<T>(
  list: ListBase<T>,
  low: Numeric,
  high: Numeric,
  key: unknown,
): Uint32Array<ArrayBuffer> {
  checkEdge(low, 'bound')
  checkEdge(high, 'bound')
  if (key !== undefined) checkFunction(key)
  const values = numericValues(valuesOf(list, readMeasure(list.$$store, key), true))
  const { from, to } = values
  if (!isUnboxed(values)) return findBetween(values.data, from, to, [low, high])
  const edges = asElements(low < high ? [low, high] : [], values.type)
  return edges.length > 0
    ? values.type.backend.between(values.data, from, to, edges)
    : new Uint32Array(0)
}

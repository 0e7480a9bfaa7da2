// Chooses the box that each element of a collection is written in.

import {
  type Box,
  BOXES,
  CHARACTER,
  DOUBLE,
  INTEGER,
  isNumeric,
  LONG,
  naturalBox,
  NULL_CODE,
  STRING_CODE,
} from '../classes/primitives'
import { LargeMap } from '../core'
import type { Mixture } from '../objects/origins'
import { type BoxSet, has, hasSeveral, numberBoxOf } from './box-sets'

/** Gives `undefined` where the value itself decides, as a string or a bigint does. */
export type Boxing = (value: unknown, index: number) => Box | undefined

export interface Sequence {
  some(test: (value: unknown) => boolean): boolean
  forEach(visit: (value: unknown, index: number) => void): void
}

function uniform(numbers: Box, characters: boolean): Boxing {
  if (!characters) return (value) => (typeof value === 'number' ? numbers : undefined)
  return (value) =>
    typeof value === 'number' ? numbers : typeof value === 'string' ? CHARACTER : undefined
}

const hasOnlyCharacters = (read: BoxSet): boolean =>
  has(read, CHARACTER.code) && !has(read, STRING_CODE)

/**
 * Each value keeps the box that `codeOf` says it came in. A new value joins the others of its kind
 * if it fits their box. The option `numbers` comes before both.
 */
export function boxingOfEach(
  read: BoxSet,
  numbers: Box | undefined,
  codeOf?: (index: number) => number | undefined,
): Boxing {
  const common = numberBoxOf(read)
  const characters = hasOnlyCharacters(read)
  return (value, index) => {
    const code = codeOf?.(index) ?? NULL_CODE
    const own = code < BOXES.length ? BOXES[code] : undefined
    if (typeof value === 'string')
      return (characters || own === CHARACTER) && value.length === 1 ? CHARACTER : undefined
    if (typeof value !== 'number') return undefined
    if (numbers) return numbers
    if (own && isNumeric(own) && own.fits(value)) return own
    return common?.fits(value) ? common : naturalBox(value)
  }
}

/**
 * All numbers get one box: that of the option, or the one that they were read in while they all fit
 * it, or else `Integer` or `Double`. A collection that was read with several is boxed value by value.
 */
export function boxingOfAll(
  values: Sequence,
  read: BoxSet,
  numbers: Box | undefined,
  mixture?: Mixture,
): Boxing {
  if (mixture) {
    const codes = matchCodes(values, mixture)
    return boxingOfEach(read, numbers, (index) => codes[index])
  }
  if (hasSeveral(read) || has(read, LONG.code)) return boxingOfEach(read, numbers)
  const holdsAll = (box: Box): boolean =>
    box === DOUBLE || !values.some((value) => typeof value === 'number' && !box.fits(value))
  const characters =
    hasOnlyCharacters(read) &&
    !values.some((value) => typeof value === 'string' && value.length !== 1)
  const common = numberBoxOf(read)
  if (numbers) return uniform(numbers, characters)
  if (common && holdsAll(common)) return uniform(common, characters)
  return uniform(common !== INTEGER && holdsAll(INTEGER) ? INTEGER : DOUBLE, characters)
}

/** Only numbers and short strings can be in doubt. A Map would take -0 for 0. */
function matchKey(value: unknown): unknown {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : value
  return CHARACTER.fits(value) ? value : undefined
}

/**
 * The code that each element came in, in a sequence that may have changed since. An element that
 * is still in its place keeps its code, one that has moved takes it along, and a new one takes that
 * of the element that it has replaced.
 */
function matchCodes(sequence: Sequence, { values, codes }: Mixture): Uint8Array {
  let size = 0
  sequence.forEach(() => size++)
  const matched = new Uint8Array(size).fill(NULL_CODE)
  const unused = codes.slice()
  const match = (index: number, earlier: number): void => {
    matched[index] = unused[earlier]
    unused[earlier] = NULL_CODE
  }
  const isUnmatched = (index: number): boolean => matched[index] === NULL_CODE

  if (size === codes.length)
    sequence.forEach((value, index) => Object.is(value, values.at(index)) && match(index, index))

  const places = LargeMap.strong<unknown, number[]>()
  for (let earlier = codes.length - 1; earlier >= 0; earlier--) {
    const key = unused[earlier] === NULL_CODE ? undefined : matchKey(values.at(earlier))
    if (key === undefined) continue
    const others = places.get(key)
    if (others) others.push(earlier)
    else places.add(key, [earlier])
  }
  sequence.forEach((value, index) => {
    const earlier = isUnmatched(index) ? places.get(matchKey(value))?.pop() : undefined
    if (earlier !== undefined) match(index, earlier)
  })

  for (let index = 0; index < Math.min(size, codes.length); index++)
    if (isUnmatched(index)) match(index, index)
  return matched
}

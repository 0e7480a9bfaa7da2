// Chooses the box that each element of a collection is written in.

import {
  type Box,
  CHARACTER,
  DOUBLE,
  INTEGER,
  isNumeric,
  LONG,
  naturalBox,
  STRING_CODE,
} from '../classes/primitives'
import { isFloatList, type ReadonlyList } from '../core'
import type { BoxMemory } from './box-memory'
import { type BoxSet, has, hasBox, hasSeveral, numberBoxOf } from './box-sets'
import { listBoxesOf } from './list-tag'
import { type OwnBox, ownBoxesOfEntries, ownBoxesOfList, ownBoxesOfRow } from './own-boxes'

/** Gives `undefined` where the value itself decides, as a string or a bigint does. */
export type Boxing = (value: unknown, index: number) => Box | undefined

interface Sequence {
  some(test: (value: unknown) => boolean): boolean
}

function uniform(numbers: Box, characters: boolean): Boxing {
  if (!characters) return (value) => (typeof value === 'number' ? numbers : undefined)
  return (value) =>
    typeof value === 'number' ? numbers : typeof value === 'string' ? CHARACTER : undefined
}

const hasOnlyCharacters = (read: BoxSet): boolean =>
  has(read, CHARACTER.code) && !has(read, STRING_CODE)

/**
 * Each value keeps the box that `ownBox` says it came in. A new value joins the others of its kind
 * if it fits their box. The option `numbers` comes before both.
 */
function boxingOfEach(read: BoxSet, numbers: Box | undefined, ownBox?: OwnBox): Boxing {
  const common = numberBoxOf(read)
  const characters = hasOnlyCharacters(read)
  return (value, index) => {
    if (typeof value !== 'number' && typeof value !== 'string') return undefined
    const own = ownBox?.(index)
    if (typeof value === 'string')
      return (characters || own === CHARACTER) && value.length === 1 ? CHARACTER : undefined
    if (numbers) return numbers
    if (own && isNumeric(own) && own.fits(value)) return own
    return common?.fits(value) ? common : naturalBox(value)
  }
}

/**
 * All numbers get one box: that of the option, or the one that they were read in while they all fit
 * it, or else `Integer` or `Double`. A collection that was read with several is boxed value by value.
 */
function boxingOfAll(values: Sequence, read: BoxSet, numbers: Box | undefined): Boxing {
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

/** A list with no box of its own takes those of its field. A list of floats then has `Double`. */
export function boxingOfList(
  list: ReadonlyList<unknown>,
  field: BoxMemory,
  numbers: Box | undefined,
): Boxing {
  if (isFloatList(list)) {
    const common = numberBoxOf(field.values)
    return common ? boxingOfAll(list, field.values, numbers) : uniform(numbers ?? DOUBLE, false)
  }
  const { values, mixture } = listBoxesOf(list)
  if (mixture) return boxingOfEach(values, numbers, ownBoxesOfList(mixture, list))
  return boxingOfAll(list, hasBox(values) || !hasBox(field.values) ? values : field.values, numbers)
}

export function boxingOfArray(
  array: readonly unknown[],
  { values, mixture }: BoxMemory,
  numbers: Box | undefined,
): Boxing {
  if (mixture === undefined) return boxingOfAll(array, values, numbers)
  return boxingOfEach(values, numbers, ownBoxesOfRow(mixture, array, array.length))
}

/** The values of a stream have nothing to do with each other, so they share no box. */
export function boxingOfContents(
  contents: readonly unknown[],
  memory: BoxMemory,
  numbers: Box | undefined,
): Boxing {
  return memory.mixture ? boxingOfArray(contents, memory, numbers) : boxingOfEach(0, numbers)
}

/** For the keys and for the values. */
export function boxingOfEntries(
  keys: readonly unknown[],
  values: readonly unknown[],
  memory: BoxMemory,
  numbers: Box | undefined,
): [Boxing, Boxing] {
  const own = memory.entries && ownBoxesOfEntries(memory.entries, keys)
  const boxingOf = (column: readonly unknown[], read: BoxSet, ownBox?: OwnBox): Boxing =>
    read === 0 ? boxingOfAll(column, read, numbers) : boxingOfEach(read, numbers, ownBox)
  return [boxingOf(keys, memory.keys, own?.[0]), boxingOf(values, memory.values, own?.[1])]
}

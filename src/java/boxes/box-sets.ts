// The boxes that the elements of a collection came in, as a bit for each code.

import {
  BOOLEAN,
  type Box,
  BOXES,
  BYTE,
  CHARACTER,
  DOUBLE,
  FLOAT,
  INTEGER,
  LONG,
  OBJECT_CODE,
  SHORT,
  STRING_CODE,
} from '../classes/primitives'

export type BoxSet = number

const NAMES = [...BOXES.map(({ name }) => name), 'String', 'Object']
const bitsOf = (codes: number[]): BoxSet => codes.reduce((bits, code) => bits | (1 << code), 0)
/** A `Long` is not among these, since it is read as a bigint. */
const NUMBER_BITS = bitsOf([BYTE, SHORT, INTEGER, FLOAT, DOUBLE].map(({ code }) => code))
const OBVIOUS_BITS = bitsOf([INTEGER.code, BOOLEAN.code, STRING_CODE, OBJECT_CODE])

export const has = (set: BoxSet, code: number): boolean => (set & (1 << code)) !== 0
export const hasSeveral = (set: BoxSet): boolean => (set & (set - 1)) !== 0

/** Whether one value could have come in more than one of the boxes. */
export function isAmbiguous(set: BoxSet): boolean {
  return hasSeveral(set & NUMBER_BITS) || (has(set, CHARACTER.code) && has(set, STRING_CODE))
}

/** Whether the box of a number or a short string depends on the element that it is, or replaces. */
export function isMixed(set: BoxSet): boolean {
  return isAmbiguous(set) || (has(set, LONG.code) && (set & NUMBER_BITS) !== 0)
}

/** Whether any value came in a box that holds numbers or characters. */
export const hasBox = (set: BoxSet): boolean => (set & ((2 << CHARACTER.code) - 1)) !== 0

/** Whether a whole number or a short string would get another box if the set were forgotten. */
export function isWorthKeeping(set: BoxSet): boolean {
  return (set & ~OBVIOUS_BITS) !== 0
}

/** The one box that all numbers came in, or `Long` if the only numbers are bigints. */
export function numberBoxOf(set: BoxSet): Box | undefined {
  const bits = set & NUMBER_BITS
  if (bits === 0) return has(set, LONG.code) ? LONG : undefined
  return hasSeveral(bits) ? undefined : BOXES[31 - Math.clz32(bits)]
}

/** The box of a value, in a set that is not ambiguous. */
export function onlyBoxOf(set: BoxSet, value: unknown): Box | undefined {
  if (typeof value === 'bigint') return LONG
  if (typeof value === 'number') return numberBoxOf(set)
  return typeof value === 'string' && has(set, CHARACTER.code) ? CHARACTER : undefined
}

const labels: string[] = []
const sets = new Map<string, BoxSet>()

/** The names of the boxes, such as `Double` or `Integer String`. */
export function toLabel(set: BoxSet): string {
  return (labels[set] ??= NAMES.filter((_, code) => has(set, code)).join(' ') || 'none')
}

export function fromLabel(label: string | undefined): BoxSet {
  if (label === undefined) return 0
  let set = sets.get(label)
  if (set === undefined) {
    const names = label.split(' ')
    set = bitsOf(names.map((name) => NAMES.indexOf(name)).filter((code) => code >= 0))
    sets.set(label, set)
  }
  return set
}

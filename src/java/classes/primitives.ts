// Java's eight primitive types, each with the class that boxes it.

import type { Encoding } from '../bytes/protocol'
import type { JavaClass } from './java-class'
import * as jdk from './jdk'

/** The values of the option `numbers`. */
export const NUMBER_BOXES = ['Integer', 'Long', 'Double'] as const
/** A Java class that `writeObject` can be told to write numbers as. */
export type NumberBox = (typeof NUMBER_BOXES)[number]

export interface Box extends Encoding {
  readonly name: string
  readonly primitive: string
  /** The primitive type in the JVM's notation. */
  readonly letter: string
  readonly type: JavaClass
  /** The position in `BOXES`. */
  readonly code: number
  /** Whether the box gives a value back that is equal to this one. */
  fits(value: unknown): boolean
}

/** The boxes by their codes. */
export const BOXES: Box[] = []

function define(
  type: JavaClass,
  primitive: string,
  width: number,
  { fits, get, set }: Pick<Box, 'fits' | 'get' | 'set'>,
): Box {
  const name = type.name.slice('java.lang.'.length)
  const [[, letter]] = type.fields
  const box = { name, primitive, letter, type, code: BOXES.length, width, fits, get, set }
  // Reactive frameworks put no proxy in the place of what is frozen.
  BOXES.push(Object.freeze(box))
  return box
}

function fitsBits(value: unknown, bits: number): boolean {
  if (typeof value === 'number') return Object.is((value << (32 - bits)) >> (32 - bits), value)
  return typeof value === 'bigint' && BigInt.asIntN(bits, value) === value
}

function fitsDouble(value: unknown): boolean {
  if (typeof value !== 'bigint') return typeof value === 'number'
  return Number.isFinite(Number(value)) && BigInt(Number(value)) === value
}

export const BYTE = define(jdk.BYTE, 'byte', 1, {
  fits: (value) => fitsBits(value, 8),
  get: (view, at) => view.getInt8(at),
  set: (view, at, value) => view.setInt8(at, Number(value)),
})

export const SHORT = define(jdk.SHORT, 'short', 2, {
  fits: (value) => fitsBits(value, 16),
  get: (view, at) => view.getInt16(at),
  set: (view, at, value) => view.setInt16(at, Number(value)),
})

export const INTEGER = define(jdk.INTEGER, 'int', 4, {
  fits: (value) => fitsBits(value, 32),
  get: (view, at) => view.getInt32(at),
  set: (view, at, value) => view.setInt32(at, Number(value)),
})

// As in Java, every NaN is written with the same bits.
export const FLOAT = define(jdk.FLOAT, 'float', 4, {
  fits: (value) => fitsDouble(value) && Object.is(Math.fround(Number(value)), Number(value)),
  get: (view, at) => view.getFloat32(at),
  set: (view, at, value) =>
    value === value ? view.setFloat32(at, Number(value)) : view.setInt32(at, 0x7fc00000),
})

export const DOUBLE = define(jdk.DOUBLE, 'double', 8, {
  fits: fitsDouble,
  get: (view, at) => view.getFloat64(at),
  set: (view, at, value) =>
    value === value ? view.setFloat64(at, Number(value)) : view.setBigInt64(at, 0x7ff8n << 48n),
})

export const LONG = define(jdk.LONG, 'long', 8, {
  fits: (value) =>
    typeof value === 'number'
      ? Number.isInteger(value) && !Object.is(value, -0) && value >= -(2 ** 63) && value < 2 ** 63
      : typeof value === 'bigint' && BigInt.asIntN(64, value) === value,
  get: (view, at) => view.getBigInt64(at),
  set: (view, at, value) => view.setBigInt64(at, BigInt(value as number | bigint)),
})

export const CHARACTER = define(jdk.CHARACTER, 'char', 2, {
  fits: (value) => typeof value === 'string' && value.length === 1,
  get: (view, at) => String.fromCharCode(view.getUint16(at)),
  set: (view, at, value) => view.setUint16(at, (value as string).charCodeAt(0)),
})

export const BOOLEAN = define(jdk.BOOLEAN, 'boolean', 1, {
  fits: (value) => typeof value === 'boolean',
  get: (view, at) => view.getUint8(at) !== 0,
  set: (view, at, value) => view.setUint8(at, Number(value)),
})

// The codes of the values that come in no box.
export const STRING_CODE = 8
export const OBJECT_CODE = 9
export const NULL_CODE = 10

export const boxOfCode = (code: number): Box | undefined =>
  code < BOXES.length ? BOXES[code] : undefined

export const isNumeric = (box: Box): boolean => box.code <= LONG.code

const BY_NAME = new Map(BOXES.map((box) => [box.name, box]))
const BY_CLASS = new Map(BOXES.map((box) => [box.type.name, box]))
const BY_LETTER = new Map(BOXES.map((box) => [box.letter, box]))

export const boxNamed = (name: string | undefined): Box | undefined => BY_NAME.get(name!)
export const boxOfClass = (name: string): Box | undefined => BY_CLASS.get(name)
export const boxOfLetter = (letter: string): Box | undefined => BY_LETTER.get(letter)

/** The box of a number that nothing is known of. */
export function naturalBox(value: number): Box {
  return INTEGER.fits(value) ? INTEGER : DOUBLE
}

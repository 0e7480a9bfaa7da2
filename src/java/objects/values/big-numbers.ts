import * as jdk from '../../classes/jdk'
import { INTEGER } from '../../classes/primitives'
import { typedArrayName } from '../../core'
import { type Instance, shapeOf } from '../instances'
import { compareParts, type Make, type ValueClass } from './value-class'

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

interface BigInteger extends Instance {
  signum: number
  magnitude: Uint8Array
}

function isInteger(object: unknown): object is BigInteger {
  if (shapeOf(object) === undefined) return false
  const { signum, magnitude } = object as Instance
  return (
    (signum === 1 || signum === 0 || signum === -1) && typedArrayName(magnitude) === 'Uint8Array'
  )
}

function integerOf(object: unknown): bigint | undefined {
  if (!isInteger(object)) return undefined
  let hex = '0x0'
  for (const byte of object.magnitude) hex += HEX[byte]
  return BigInt(object.signum) * BigInt(hex)
}

/** Goes by the bytes, since the first few mostly settle it. */
function compareIntegers(a: unknown, b: unknown): number {
  if (!isInteger(a) || !isInteger(b)) return NaN
  if (a === b) return 0
  if (a.signum !== b.signum) return Math.sign(a.signum - b.signum)
  const [first, second] = [a.magnitude, b.magnitude]
  const byteOf = (bytes: Uint8Array, left: number): number =>
    left > bytes.length ? 0 : bytes[bytes.length - left]
  for (let left = Math.max(first.length, second.length); left > 0; left--) {
    const difference = byteOf(first, left) - byteOf(second, left)
    if (difference !== 0) return Math.sign(difference) * a.signum
  }
  return 0
}

function makeInteger(value: bigint, make: Make): Instance {
  const digits = value === 0n ? '' : (value < 0n ? -value : value).toString(16)
  const hex = digits.length % 2 ? `0${digits}` : digits
  const magnitude = new Uint8Array(hex.length / 2).map((_, at) =>
    parseInt(hex.slice(2 * at, 2 * at + 2), 16),
  )
  // The first four were caches in early JDKs, and these values say that they are empty.
  const caches = { bitCount: -1, bitLength: -1, firstNonzeroByteNum: -2, lowestSetBit: -2 }
  return make(jdk.BIG_INTEGER, { ...caches, signum: Math.sign(Number(value)), magnitude })
}

export const BIG_INTEGER: ValueClass = {
  name: jdk.BIG_INTEGER.name,
  text: (object) => integerOf(object)?.toString(),
  parse: (text, make) => (/^[+-]?\d+$/.test(text) ? makeInteger(BigInt(text), make) : undefined),
  compare: compareIntegers,
}

interface Decimal {
  sign: number
  digits: string
  scale: number
  /** The power of ten of the first digit. */
  exponent: number
}

function decimalOf({ intVal, scale }: Instance): Decimal | undefined {
  const unscaled = integerOf(intVal)
  if (unscaled === undefined || typeof scale !== 'number') return undefined
  const digits = (unscaled < 0n ? -unscaled : unscaled).toString()
  return { sign: Math.sign(Number(unscaled)), digits, scale, exponent: digits.length - 1 - scale }
}

function unsignedText({ digits, scale, exponent }: Decimal): string {
  if (scale === 0) return digits
  if (scale > 0 && exponent >= -6) {
    const padded = digits.padStart(scale + 1, '0')
    return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`
  }
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : ''
  return `${digits[0]}${fraction}E${exponent > 0 ? '+' : ''}${exponent}`
}

/** A double holds this many bytes, and these powers of ten, exactly. */
const EXACT_BYTES = 6
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`))

/** An everyday decimal's digits at a scale that is at least its own, and NaN for any other. */
function unscaledAt({ intVal, scale }: Instance, wanted: number): number {
  if (!isInteger(intVal) || intVal.magnitude.length > EXACT_BYTES) return NaN
  const size = intVal.magnitude.reduce((sum, byte) => sum * 256 + byte, 0)
  return intVal.signum * size * POWERS[wanted - Number(scale)]
}

export const BIG_DECIMAL: ValueClass = {
  name: jdk.BIG_DECIMAL.name,

  text(object) {
    const decimal = decimalOf(object)
    return decimal && (decimal.sign < 0 ? '-' : '') + unsignedText(decimal)
  },

  parse(text, make) {
    const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text)
    if (!match) return undefined
    const [, sign, whole, fraction = '', exponent = '0'] = match
    const scale = fraction.length - Number(exponent)
    if (!INTEGER.fits(scale)) return undefined
    const intVal = makeInteger(BigInt(sign + whole + fraction), make)
    return make(jdk.BIG_DECIMAL, { scale, intVal })
  },

  compare(first, second) {
    if (first.scale === second.scale) return compareIntegers(first.intVal, second.intVal)
    // The one that is scaled may be rounded, but only once it is far greater than the other.
    const scale = Math.max(Number(first.scale), Number(second.scale))
    const difference = unscaledAt(first, scale) - unscaledAt(second, scale)
    if (!Number.isNaN(difference)) return Math.sign(difference) + 0
    const [a, b] = [decimalOf(first), decimalOf(second)]
    if (a === undefined || b === undefined) return NaN
    if (a.sign !== b.sign || a.sign === 0) return Math.sign(a.sign - b.sign)
    // Scaling one to the other could take billions of digits.
    const width = Math.max(a.digits.length, b.digits.length)
    const parts = ({ exponent, digits }: Decimal): unknown[] => [
      exponent,
      digits.padEnd(width, '0'),
    ]
    return a.sign > 0 ? compareParts(parts(a), parts(b)) : compareParts(parts(b), parts(a))
  },
}

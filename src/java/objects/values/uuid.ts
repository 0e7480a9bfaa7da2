import * as jdk from '../../classes/jdk'
import { LONG } from '../../classes/primitives'
import type { Instance } from '../instances'
import { compareParts, type ValueClass } from './value-class'

const halvesOf = ({ mostSigBits, leastSigBits }: Instance): bigint[] | undefined =>
  LONG.fits(mostSigBits) && LONG.fits(leastSigBits)
    ? [BigInt(mostSigBits as bigint), BigInt(leastSigBits as bigint)]
    : undefined

export const UUID: ValueClass = {
  name: jdk.UUID.name,

  text: (object) =>
    halvesOf(object)
      ?.map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'))
      .join('')
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),

  parse(text, make) {
    if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return undefined
    const bits = BigInt(`0x${text.replaceAll('-', '')}`)
    const [leastSigBits, mostSigBits] = [bits, bits >> 64n].map((half) => BigInt.asIntN(64, half))
    return make(jdk.UUID, { leastSigBits, mostSigBits })
  },

  compare: (a, b) => compareParts(halvesOf(a), halvesOf(b)),
}

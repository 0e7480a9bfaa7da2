// The annotations let a bundler drop the types that a program does not use.

import { pairwiseSum } from '../backend/pairwise.per-kind'
import { defineType } from './define-type.per-kind'

export const INT8 = /* @__PURE__ */ defineType<number>({
  Block: Int8Array,
  encoding: 'signed',
  holds: (x) => typeof x === 'number' && (x << 24) >> 24 === x,
})
export const UINT8 = /* @__PURE__ */ defineType<number>({
  Block: Uint8Array,
  encoding: 'unsigned',
  holds: (x) => typeof x === 'number' && (x & 0xff) === x,
})
export const INT16 = /* @__PURE__ */ defineType<number>({
  Block: Int16Array,
  encoding: 'signed',
  holds: (x) => typeof x === 'number' && (x << 16) >> 16 === x,
})
export const UINT16 = /* @__PURE__ */ defineType<number>({
  Block: Uint16Array,
  encoding: 'unsigned',
  holds: (x) => typeof x === 'number' && (x & 0xffff) === x,
})
export const INT32 = /* @__PURE__ */ defineType<number>({
  Block: Int32Array,
  encoding: 'signed',
  holds: (x) => typeof x === 'number' && (x | 0) === x,
})
export const UINT32 = /* @__PURE__ */ defineType<number>({
  Block: Uint32Array,
  encoding: 'unsigned',
  holds: (x) => typeof x === 'number' && x >>> 0 === x,
})
export const FLOAT32 = /* @__PURE__ */ defineType<number>({
  Block: Float32Array,
  encoding: 'float',
  holds: (x) => typeof x === 'number',
  narrow: (x) => Math.fround(x),
  floatSum: /* @__PURE__ */ pairwiseSum(),
})
export const FLOAT64 = /* @__PURE__ */ defineType<number>({
  Block: Float64Array,
  encoding: 'float',
  holds: (x) => typeof x === 'number',
  floatSum: /* @__PURE__ */ pairwiseSum(),
})
export const BIGINT64 = /* @__PURE__ */ defineType<bigint>({
  Block: BigInt64Array,
  encoding: 'signed',
  holds: (x) => typeof x === 'bigint' && BigInt.asIntN(64, x) === x,
})
export const BIGUINT64 = /* @__PURE__ */ defineType<bigint>({
  Block: BigUint64Array,
  encoding: 'unsigned',
  holds: (x) => typeof x === 'bigint' && BigInt.asUintN(64, x) === x,
})

// The annotations let a bundler drop the types that a program does not use.

import { pairwiseSum } from '../backend/pairwise.per-kind'
import { elementType } from './define-type.per-kind'

export const INT8 = /* @__PURE__ */ elementType<number>(
  Int8Array,
  (x) => typeof x === 'number' && (x << 24) >> 24 === x,
)
export const UINT8 = /* @__PURE__ */ elementType<number>(
  Uint8Array,
  (x) => typeof x === 'number' && (x & 0xff) === x,
)
export const INT16 = /* @__PURE__ */ elementType<number>(
  Int16Array,
  (x) => typeof x === 'number' && (x << 16) >> 16 === x,
)
export const UINT16 = /* @__PURE__ */ elementType<number>(
  Uint16Array,
  (x) => typeof x === 'number' && (x & 0xffff) === x,
)
export const INT32 = /* @__PURE__ */ elementType<number>(
  Int32Array,
  (x) => typeof x === 'number' && (x | 0) === x,
)
export const UINT32 = /* @__PURE__ */ elementType<number>(
  Uint32Array,
  (x) => typeof x === 'number' && x >>> 0 === x,
)
export const FLOAT32 = /* @__PURE__ */ elementType<number>(
  Float32Array,
  (x) => typeof x === 'number',
  /* @__PURE__ */ pairwiseSum(),
)
export const FLOAT64 = /* @__PURE__ */ elementType<number>(
  Float64Array,
  (x) => typeof x === 'number',
  /* @__PURE__ */ pairwiseSum(),
)
export const BIGINT64 = /* @__PURE__ */ elementType<bigint>(
  BigInt64Array,
  (x) => typeof x === 'bigint' && BigInt.asIntN(64, x) === x,
)
export const BIGUINT64 = /* @__PURE__ */ elementType<bigint>(
  BigUint64Array,
  (x) => typeof x === 'bigint' && BigInt.asUintN(64, x) === x,
)

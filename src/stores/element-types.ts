import { elementType } from './element-type.per-class'

export const INT8 = elementType<number>(
  Int8Array,
  (x) => typeof x === 'number' && (x << 24) >> 24 === x,
)
export const UINT8 = elementType<number>(
  Uint8Array,
  (x) => typeof x === 'number' && (x & 0xff) === x,
)
export const INT16 = elementType<number>(
  Int16Array,
  (x) => typeof x === 'number' && (x << 16) >> 16 === x,
)
export const UINT16 = elementType<number>(
  Uint16Array,
  (x) => typeof x === 'number' && (x & 0xffff) === x,
)
export const INT32 = elementType<number>(Int32Array, (x) => typeof x === 'number' && (x | 0) === x)
export const UINT32 = elementType<number>(
  Uint32Array,
  (x) => typeof x === 'number' && x >>> 0 === x,
)
export const FLOAT32 = elementType<number>(Float32Array, (x) => typeof x === 'number')
export const FLOAT64 = elementType<number>(Float64Array, (x) => typeof x === 'number')
export const BIGINT64 = elementType<bigint>(
  BigInt64Array,
  (x) => typeof x === 'bigint' && BigInt.asIntN(64, x) === x,
)
export const BIGUINT64 = elementType<bigint>(
  BigUint64Array,
  (x) => typeof x === 'bigint' && BigInt.asUintN(64, x) === x,
)

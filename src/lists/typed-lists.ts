import * as types from '../stores/numeric-types'
import { typedListClass } from './typed-list-primitives.per-kind'

/** A list of integers from -128 to 127. Any other number is an `IllegalArgumentError`. */
export class Int8ArrayList
  extends /* @__PURE__ */ typedListClass<number, Int8Array<ArrayBuffer>, Int8Array>(types.INT8) {}
/** A list of integers from 0 to 255. Any other number is an `IllegalArgumentError`. */
export class Uint8ArrayList
  extends /* @__PURE__ */ typedListClass<number, Uint8Array<ArrayBuffer>, Uint8Array>(
    types.UINT8,
  ) {}
/** A list of integers from -32768 to 32767. Any other number is an `IllegalArgumentError`. */
export class Int16ArrayList
  extends /* @__PURE__ */ typedListClass<number, Int16Array<ArrayBuffer>, Int16Array>(
    types.INT16,
  ) {}
/** A list of integers from 0 to 65535. Any other number is an `IllegalArgumentError`. */
export class Uint16ArrayList
  extends /* @__PURE__ */ typedListClass<number, Uint16Array<ArrayBuffer>, Uint16Array>(
    types.UINT16,
  ) {}
/** A list of integers from -2³¹ to 2³¹ - 1. Any other number is an `IllegalArgumentError`. */
export class Int32ArrayList
  extends /* @__PURE__ */ typedListClass<number, Int32Array<ArrayBuffer>, Int32Array>(
    types.INT32,
  ) {}
/** A list of integers from 0 to 2³² - 1. Any other number is an `IllegalArgumentError`. */
export class Uint32ArrayList
  extends /* @__PURE__ */ typedListClass<number, Uint32Array<ArrayBuffer>, Uint32Array>(
    types.UINT32,
  ) {}
/** A list of numbers, which are rounded to single precision when stored and when searched for. */
export class Float32ArrayList
  extends /* @__PURE__ */ typedListClass<number, Float32Array<ArrayBuffer>, Float32Array>(
    types.FLOAT32,
  ) {}
/** A list of any numbers, in 8 bytes each. Any other value is a `TypeError`. */
export class Float64ArrayList
  extends /* @__PURE__ */ typedListClass<number, Float64Array<ArrayBuffer>, Float64Array>(
    types.FLOAT64,
  ) {}
/** A list of bigints from -2⁶³ to 2⁶³ - 1. Any other bigint is an `IllegalArgumentError`. */
export class BigInt64ArrayList
  extends /* @__PURE__ */ typedListClass<bigint, BigInt64Array<ArrayBuffer>, BigInt64Array>(
    types.BIGINT64,
  ) {}
/** A list of bigints from 0 to 2⁶⁴ - 1. Any other bigint is an `IllegalArgumentError`. */
export class BigUint64ArrayList
  extends /* @__PURE__ */ typedListClass<bigint, BigUint64Array<ArrayBuffer>, BigUint64Array>(
    types.BIGUINT64,
  ) {}

import * as types from '../stores/element-types'
import { typedList } from './typed-list.per-kind'

/** Integers from -128 to 127. */
export class Int8ArrayList
  extends /* @__PURE__ */ typedList<number, Int8Array<ArrayBuffer>, Int8Array>(types.INT8) {}
/** Integers from 0 to 255. */
export class Uint8ArrayList
  extends /* @__PURE__ */ typedList<number, Uint8Array<ArrayBuffer>, Uint8Array>(types.UINT8) {}
/** Integers from -32768 to 32767. */
export class Int16ArrayList
  extends /* @__PURE__ */ typedList<number, Int16Array<ArrayBuffer>, Int16Array>(types.INT16) {}
/** Integers from 0 to 65535. */
export class Uint16ArrayList
  extends /* @__PURE__ */ typedList<number, Uint16Array<ArrayBuffer>, Uint16Array>(types.UINT16) {}
/** Integers from -2³¹ to 2³¹ - 1. */
export class Int32ArrayList
  extends /* @__PURE__ */ typedList<number, Int32Array<ArrayBuffer>, Int32Array>(types.INT32) {}
/** Integers from 0 to 2³² - 1. */
export class Uint32ArrayList
  extends /* @__PURE__ */ typedList<number, Uint32Array<ArrayBuffer>, Uint32Array>(types.UINT32) {}
/** Numbers, rounded to single precision when stored and when searched for. */
export class Float32ArrayList
  extends /* @__PURE__ */ typedList<number, Float32Array<ArrayBuffer>, Float32Array>(
    types.FLOAT32,
  ) {}
/** Any numbers. */
export class Float64ArrayList
  extends /* @__PURE__ */ typedList<number, Float64Array<ArrayBuffer>, Float64Array>(
    types.FLOAT64,
  ) {}
/** Bigints from -2⁶³ to 2⁶³ - 1. */
export class BigInt64ArrayList
  extends /* @__PURE__ */ typedList<bigint, BigInt64Array<ArrayBuffer>, BigInt64Array>(
    types.BIGINT64,
  ) {}
/** Bigints from 0 to 2⁶⁴ - 1. */
export class BigUint64ArrayList
  extends /* @__PURE__ */ typedList<bigint, BigUint64Array<ArrayBuffer>, BigUint64Array>(
    types.BIGUINT64,
  ) {}

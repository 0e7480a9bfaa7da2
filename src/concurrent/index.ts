export { CopyOnWriteArrayList } from './copy-on-write/copy-on-write-array-list'
export { Stack } from './stack'
export { Vector } from './vector'
export type { Enumeration } from './enumeration'
export { SharedArrayList } from './shared/shared-array-list'
export type {
  ArrayType,
  SharedListHandle,
  SharedListOptions,
  TakeOptions,
  TypedArrayOf,
} from './shared/shared-types'

export { arraycopy, copyOf } from './arrays'
export { backend } from './backend'
export { isRandomAccess } from './contract/abstract-list'
export {
  ConcurrentModificationError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  OutOfMemoryError,
  SerializationError,
  UnsupportedOperationError,
} from './errors'
export { DEFAULT_CAPACITY, MAX_ARRAY_SIZE, newCapacity } from './growth'
export type { List, ReadonlyList } from './contract/list'
export { ArrayList } from './lists/array-list'
export { LinkedList } from './lists/linked-list'
export * from './lists/typed-lists'

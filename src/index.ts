export { arraycopy, copyOf, type TypedArray } from './arrays'
export { backend } from './backend/native'
export { isRandomAccess } from './contract/abstract-list'
export {
  ConcurrentModificationError,
  EmptyStackError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  OutOfMemoryError,
  SerializationError,
  UnsupportedOperationError,
} from './errors'
export { DEFAULT_CAPACITY, MAX_ARRAY_SIZE, newCapacity } from './growth'
export type {
  ArrayListOf,
  Callback,
  Comparator,
  Cursor,
  Iteration,
  List,
  ListCursor,
  ReadonlyCursor,
  ReadonlyList,
  ReadonlyListCursor,
  SortKey,
  SortKeyOptions,
  StatisticOptions,
  Sum,
} from './types'
export { ArrayDeque } from './lists/array-deque'
export { ArrayList } from './lists/array-list'
export { LinkedList } from './lists/linked-list'
export type { TypedArrayList } from './lists/abstract-typed-list'
export { PriorityQueue, type QueueOrder } from './priority-queue/priority-queue'
export * from './lists/typed-lists'

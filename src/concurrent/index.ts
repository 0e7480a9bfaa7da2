export { CopyOnWriteArrayList } from './copy-on-write-array-list'
export { Vector } from './vector'
export type { Enumeration } from './enumeration'

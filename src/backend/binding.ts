import type { Backend } from './backend'

type Fallible = 'mark' | 'order'

/** The exports of `crate/src/binding`: `Backend`, with running out of memory as a result. */
export type Binding<T> = Omit<Backend<T>, Fallible | 'newCapacity'> & {
  [Name in Fallible]: (...args: Parameters<Backend<T>[Name]>) => boolean
} & {
  readonly VERSION: string
  /** -1 past the largest capacity. */
  newCapacity(old: number | undefined, min: number): number
}

import type { JavaClass } from '../../classes/java-class'
import type { Instance } from '../instances'

/** Makes an object with those fields, and the primitive data that its class writes by itself. */
export type Make = (type: JavaClass, fields: Record<string, unknown>, data?: Uint8Array) => Instance

/** A class of the JDK whose objects have a text. An object whose data makes no sense has none. */
export interface ValueClass {
  readonly name: string
  /** What Java's `toString` gives. */
  text(object: Instance): string | undefined
  /** `undefined` if Java would refuse the text. */
  parse(text: string, make: Make): Instance | undefined
  /** The sign of Java's `compareTo`, for objects that have a text. */
  compare(a: Instance, b: Instance): number
}

/** Compares by the first part that differs. */
export function compareParts<T>(a: readonly T[], b: readonly T[]): number {
  const at = a.findIndex((part, index) => part !== b[index])
  return at < 0 ? 0 : a[at] < b[at] ? -1 : 1
}

import { SerializationError } from '../../../errors'
import { Input } from '../../bytes/input'
import { Path } from '../../bytes/path'
import type { JavaClass } from '../../classes/java-class'
import { type Instance, KEPT } from '../instances'

/** Makes an object with those fields, and the primitive data that its class writes by itself. */
export type Make = (type: JavaClass, fields: Record<string, unknown>, data?: Uint8Array) => Instance

/** A class of the JDK whose objects have a text. An object whose data makes no sense has none. */
export interface ValueClass {
  readonly name: string
  /** What Java's `toString` gives. */
  text(object: Instance): string | undefined
  /** `undefined` if Java would refuse the text. */
  parse(text: string, make: Make): Instance | undefined
  /** The sign of Java's `compareTo`, if it has one. NaN unless both objects have a text. */
  readonly compare?: (a: Instance, b: Instance) => number
}

/** Compares by the first part that differs. */
export function compareParts<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): number {
  if (a === undefined || b === undefined) return NaN
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] < b[at] ? -1 : 1
  return 0
}

/** A sort decodes values millions of times, and making an `Input` would take most of that time. */
const SCRATCH = new Uint8Array(64)
const PATH = new Path('value')
const SCRATCH_INPUT = new Input(SCRATCH, PATH)

/** Reads the primitive data that the object's topmost class wrote. `undefined` if it is too short. */
export function decodeData<T>(object: Instance, read: (input: Input) => T): T | undefined {
  const first = object[KEPT]?.custom?.[0].extras[0]
  if (first?.form !== 'block') return undefined
  const data = first.value as Uint8Array
  const input = data.length > SCRATCH.length ? new Input(data, PATH) : SCRATCH_INPUT
  if (input === SCRATCH_INPUT) SCRATCH.set(data)
  input.rewind(0)
  try {
    const value = read(input)
    return input.at <= data.length ? value : undefined
  } catch (error) {
    if (error instanceof SerializationError) return undefined
    throw error
  }
}

// What a collection remembers of the boxes that it was read in, and how the reader records that.

import { NULL_CODE, OBJECT_CODE, STRING_CODE } from '../classes/primitives'
import { isObject, LargeMap, Uint8ArrayList } from '../core'
import { type BoxSet, has, hasBox, isMixed, onlyBoxOf } from './box-sets'
import { Mixture, type Row } from './mixture'

/** The keys of a list, an array or a set are its values. */
export interface BoxMemory {
  readonly keys: BoxSet
  readonly values: BoxSet
  /** For a list or an array whose boxes are mixed. */
  readonly mixture?: Mixture
  /** For such a map or set. */
  readonly entries?: EntryCodes
}

/** The box of each key and of each value, on the sides that are mixed. */
export interface EntryCodes {
  /** The keys in the order of the codes, but for objects, which must not be kept alive. */
  readonly keys: readonly unknown[]
  readonly objectKeys: LargeMap<object, number> | undefined
  readonly keyCodes: Uint8ArrayList | undefined
  readonly valueCodes: Uint8ArrayList | undefined
}

const unmixed: BoxMemory[] = []

/** For elements that came in those boxes, without the box of each. */
export function memoryOfSet(set: BoxSet): BoxMemory {
  return (unmixed[set] ??= Object.freeze({ keys: set, values: set }))
}

/** Of a collection that JavaScript made. */
export const NO_BOXES = memoryOfSet(0)

/** Is told the code of each element as it is read. Most collections never need more than the set. */
export class BoxRecorder {
  private set: BoxSet = 1 << NULL_CODE
  /** The codes from the element on that made the set mixed, and the set before that element. */
  private laterCodes: Uint8ArrayList | undefined = undefined
  private earlierSet: BoxSet = 0

  add(code: number): void {
    if (!has(this.set, code)) this.widen(code)
    this.laterCodes?.add(code)
  }

  /** For a list or an array. */
  ofElements(values: Row, size: number): BoxMemory {
    const set = this.boxes()
    const codes = this.laterCodes && this.codesOf(values, size)
    if (codes === undefined) return memoryOfSet(set)
    return { keys: set, values: set, mixture: new Mixture(values, codes, set) }
  }

  /** This has recorded the keys, and the other recorder the values if there are any. */
  ofEntries(keyed: Map<unknown, unknown> | Set<unknown>, other?: BoxRecorder): BoxMemory {
    const [keySet, values] = [this.boxes(), (other ?? this).boxes()]
    if (!this.laterCodes && !other?.laterCodes) return { keys: keySet, values }
    const keys = [...keyed.keys()]
    const keyCodes = this.laterCodes && this.codesOf(keys, keyed.size)
    const valueCodes = other?.laterCodes && other.codesOf([...keyed.values()], keyed.size)
    const objectKeys = has(keySet, OBJECT_CODE) ? LargeMap.weak<object, number>() : undefined
    for (let place = 0; objectKeys && place < keys.length; place++) {
      if (!isObject(keys[place])) continue
      objectKeys.add(keys[place] as object, place)
      keys[place] = undefined
    }
    return { keys: keySet, values, entries: { keys, objectKeys, keyCodes, valueCodes } }
  }

  private boxes(): BoxSet {
    return this.set & ~(1 << NULL_CODE)
  }

  private widen(code: number): void {
    const set = this.set | (1 << code)
    if (this.laterCodes === undefined && isMixed(set)) {
      this.laterCodes = new Uint8ArrayList()
      this.earlierSet = this.set
    }
    this.set = set
  }

  private codesOf(values: Row, size: number): Uint8ArrayList {
    const codes = this.laterCodes!
    for (let at = size - codes.size - 1; at >= 0; at--)
      codes.addFirst(onlyBoxOf(this.earlierSet, values.at(at))?.code ?? STRING_CODE)
    return codes
  }
}

const setOfCodes = (codes: Iterable<number>): BoxSet => {
  let set = 0
  for (const code of codes) if (code !== NULL_CODE) set |= 1 << code
  return set
}

/** For a map whose keys come in no box. */
export const memoryOfValues = (codes: Iterable<number>): BoxMemory => ({
  keys: 0,
  values: setOfCodes(codes),
})

/** For values that have nothing to do with each other, and so share no box. */
export function memoryOfEach(values: readonly unknown[], codes: Uint8ArrayList): BoxMemory {
  const set = setOfCodes(codes)
  return hasBox(set) ? { ...NO_BOXES, mixture: new Mixture(values, codes, set) } : NO_BOXES
}

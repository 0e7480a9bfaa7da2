import { BOX_UP_TO, typedArrayName } from '../memory'
import { callEquals, type Equatable, hasEquals, hasHashCode, hashIfBulky, hashOf } from './equality'
import { LargeMap } from './large-map'
import { NumberSet } from './number-set'

/** V8's `Set` throws past 2²⁴ entries. */
const SET_SIZE = 2 ** 23

function isBytes(value: object): value is Uint8Array {
  return typedArrayName(value) === 'Uint8Array'
}

/** A `Buffer` has no `hashCode`, but its `equals` is known to compare bytes. */
function isBuffer(value: Equatable): value is Equatable & Uint8Array {
  return value.equals === globalThis.Buffer?.prototype.equals && isBytes(value)
}

function hashBytes(bytes: Uint8Array): number {
  let hash = 0
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193) + 1
  return hash | 0
}

function addTo(buckets: LargeMap<number, unknown[]>, hash: number, value: unknown): void {
  const bucket = buckets.get(hash)
  if (bucket === undefined) buckets.add(hash, [value])
  else bucket.push(value)
}

/** Membership by the lists' own equality, in O(1) for all but objects with `equals` and no `hashCode`. */
export class ValueSet {
  private plain = new Set<unknown>()
  private readonly full: Set<unknown>[] = []
  /** The numbers that come once the set is large. */
  private numbers: NumberSet | undefined = undefined
  /** Bulky values, and objects that have `equals` and `hashCode`, by their hash. */
  private hashed: LargeMap<number, unknown[]> | undefined = undefined
  private readonly unhashed: Equatable[] = []
  /** The objects that a `Buffer` can equal, by the hash of their bytes. */
  private bytes: LargeMap<number, unknown[]> | undefined = undefined
  private readonly equatables: Equatable[] = []

  add(value: unknown): void {
    let hash = hashIfBulky(value)
    if (hash === undefined) {
      // An object is listed below only once, however often it occurs.
      if (!this.addPlain(value) || !hasEquals(value)) return
      this.equatables.push(value)
      if (isBytes(value)) addTo((this.bytes ??= LargeMap.strong()), hashBytes(value), value)
      if (!hasHashCode(value)) return void this.unhashed.push(value)
      hash = hashOf(value)
    } else if (this.has(value)) return
    addTo((this.hashed ??= LargeMap.strong()), hash, value)
  }

  /** True if the value is new. */
  addOnce(value: unknown): boolean {
    // One lookup serves most values.
    if (this.full.length === 0 && !hasEquals(value) && hashIfBulky(value) === undefined)
      return this.addPlain(value)
    if (this.has(value)) return false
    this.add(value)
    return true
  }

  /** False if the newest set had the value already. */
  private addPlain(value: unknown): boolean {
    const { plain } = this
    const { size } = plain
    if (size >= BOX_UP_TO && typeof value === 'number')
      return !plain.has(value) && (this.numbers ??= new NumberSet()).add(value)
    if (plain.add(value).size === SET_SIZE) {
      this.full.push(plain)
      this.plain = new Set()
    }
    return plain.size > size
  }

  has(sought: unknown): boolean {
    if (hasEquals(sought)) return this.equatables.length > 0 && this.hasEqual(sought)
    const hash = hashIfBulky(sought)
    if (hash !== undefined) return this.hashed?.get(hash)?.includes(sought) === true
    if (this.plain.has(sought)) return true
    if (typeof sought === 'number' && this.numbers?.has(sought)) return true
    for (const set of this.full) if (set.has(sought)) return true
    return false
  }

  private hasEqual(sought: Equatable): boolean {
    const matches = (bucket?: unknown[]): boolean =>
      bucket?.some((x) => hasEquals(x) && callEquals(sought, x)) === true
    if (isBuffer(sought)) return matches(this.bytes?.get(hashBytes(sought)))
    if (!hasHashCode(sought)) return matches(this.equatables)
    return matches(this.hashed?.get(hashOf(sought))) || matches(this.unhashed)
  }
}

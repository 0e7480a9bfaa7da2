import { type Equatable, hasEquals, hasHashCode, hashIfBulky, hashOf } from './equality'
import { LargeMap } from './large-map'

function addToBucket<T>(buckets: LargeMap<number, T[]>, hash: number, value: T): void {
  const bucket = buckets.get(hash)
  if (bucket === undefined) buckets.add(hash, [value])
  else bucket.push(value)
}

/** Membership by the lists' own equality, in O(1) for all but objects that lack `hashCode`. */
export class ValueSet {
  private readonly plain = LargeMap.strong<unknown, true>()
  private readonly bulky = LargeMap.strong<number, unknown[]>()
  private readonly hashed = LargeMap.strong<number, Equatable[]>()
  private readonly unhashed: Equatable[] = []
  private readonly equatables: Equatable[] = []

  constructor(values: ArrayLike<unknown>, from: number, to: number) {
    for (let i = from; i < to; i++) this.add(values[i])
  }

  private add(value: unknown): void {
    const hash = hashIfBulky(value)
    if (hash !== undefined) return addToBucket(this.bulky, hash, value)
    if (!hasEquals(value)) return this.plain.add(value, true)
    this.equatables.push(value)
    if (hasHashCode(value)) addToBucket(this.hashed, hashOf(value), value)
    else this.unhashed.push(value)
  }

  has(sought: unknown): boolean {
    const hash = hashIfBulky(sought)
    if (hash !== undefined) return this.bulky.get(hash)?.includes(sought) === true
    if (!hasEquals(sought)) return this.plain.get(sought) === true
    if (this.equatables.length === 0) return false
    const matches = (bucket?: Equatable[]): boolean =>
      bucket?.some((x) => sought.equals(x)) === true
    if (!hasHashCode(sought)) return matches(this.equatables)
    return matches(this.hashed.get(hashOf(sought))) || matches(this.unhashed)
  }
}

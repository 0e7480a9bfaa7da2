import { type Equatable, hasEquals, hasHashCode, hashOf } from './equality'

/** A `Set` or `Map` throws past 2²⁴ entries, so large inputs are spread over several. */
const SHARD_SIZE = 2 ** 23

/** Membership by the lists' own equality, in O(1) for all but objects that lack `hashCode`. */
export class ValueSet {
  private readonly plain: Set<unknown>[] = []
  private readonly hashed: Map<number, Equatable[]>[] = []
  private readonly unhashed: Equatable[] = []
  private anyEquatable = false

  constructor(values: ArrayLike<unknown>) {
    const { length } = values
    for (let i = 0; i < length; i += SHARD_SIZE) {
      this.plain.push(new Set())
      this.hashed.push(new Map())
    }
    for (let i = 0; i < length; i++) this.add(values[i], Math.floor(i / SHARD_SIZE))
  }

  private add(value: unknown, shard: number): void {
    const plain = this.plain[shard]
    const { size } = plain
    if (plain.add(value).size === size || !hasEquals(value)) return
    this.anyEquatable = true
    if (!hasHashCode(value)) return void this.unhashed.push(value)
    const hash = hashOf(value)
    const bucket = this.hashed[shard].get(hash)
    if (bucket === undefined) this.hashed[shard].set(hash, [value])
    else bucket.push(value)
  }

  has(sought: unknown): boolean {
    if (this.anyEquatable && hasEquals(sought)) return this.hasEqual(sought)
    for (const plain of this.plain) if (plain.has(sought)) return true
    return false
  }

  private hasEqual(sought: Equatable): boolean {
    const matches = (bucket?: Equatable[]): boolean =>
      bucket?.some((x) => sought.equals(x)) === true
    if (matches(this.unhashed)) return true
    if (!hasHashCode(sought)) return this.hashed.some((shard) => [...shard.values()].some(matches))
    const hash = hashOf(sought)
    return this.hashed.some((shard) => matches(shard.get(hash)))
  }
}

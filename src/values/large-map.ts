interface Shard<K, V> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/**
 * Spreads entries over several maps. V8's `Map` throws past 2²⁴ entries, and its `WeakMap` slows
 * to a crawl past 2²¹ keys.
 */
export class LargeMap<K, V> {
  private readonly shards: Shard<K, V>[] = []
  private count = 0

  private constructor(
    private readonly newShard: () => Shard<K, V>,
    private readonly shardSize: number,
  ) {}

  static strong<K, V>(): LargeMap<K, V> {
    return new LargeMap(() => new Map<K, V>(), 2 ** 23)
  }

  static weak<K extends object, V>(): LargeMap<K, V> {
    return new LargeMap(() => new WeakMap<K, V>(), 2 ** 20)
  }

  get(key: K): V | undefined {
    for (let i = this.shards.length - 1; i >= 0; i--) {
      const value = this.shards[i].get(key)
      if (value !== undefined) return value
    }
    return undefined
  }

  /** Adds an entry, or hides an earlier one for the same key. */
  add(key: K, value: V): void {
    if (this.count++ % this.shardSize === 0) this.shards.push(this.newShard())
    this.shards[this.shards.length - 1].set(key, value)
  }
}

// The hooks for reactive frameworks such as Vue. They watch a list through proxies, which see every
// field of its store, but not the elements of a typed array.

export interface Watched {
  /** Gives `passing`, through whatever proxy the store is behind. */
  readonly echo: unknown
}

/** A store's `revision` is 0 except during an overwrite. */
export interface Watchable extends Watched {
  revision: number
}

/** Makes the running effect depend on the elements. Writers do not, so they never wake each other. */
export function trackRead(store: Watchable): void {
  void store.revision
}

/** Comes before an overwrite. It also throws if the store is frozen, while nothing has changed. */
export function beginWrite(store: Watchable): void {
  store.revision = 1
}

/** Comes after an overwrite, and wakes the effects that read the elements. */
export function endWrite(store: Watchable): void {
  store.revision = 0
}

const PROBE = {}
let passing: unknown = PROBE

export function echo(): unknown {
  return passing
}

/** Whether objects that are read from the store come out behind proxies. */
export function isWatched(store: Watched): boolean {
  return store.echo !== PROBE
}

/** The proxy that an element would be read as, which no search for the element itself would find. */
export function asRead<T>(store: Watched, value: T): T {
  passing = value
  const seen = store.echo as T
  passing = PROBE
  return seen
}

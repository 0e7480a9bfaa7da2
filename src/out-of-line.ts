/**
 * The function, called in a way that V8 cannot inline. V8 inlines a member into its caller, and the
 * caller's callback with it, only while the member is small, counting all that it has itself
 * inlined. So a member keeps its setting up and finishing off behind this.
 */
export function outOfLine<F extends (a: never, b: never, c: never, d: never) => unknown>(fn: F): F {
  const slot = [fn]
  return ((a, b, c, d) => slot[0](a, b, c, d)) as F
}

// V8 inlines no call whose site has seen more than one target.
for (let i = 0; i < 32; i++) outOfLine<() => unknown>(i % 2 ? Number : String)()

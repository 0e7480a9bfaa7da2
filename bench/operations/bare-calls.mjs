import { createRequire } from 'node:module'
import { hostBinary } from '../../scripts/lib/project.mjs'

/** The binary called directly at every size, which the lists do only above their thresholds. */
export function bareCalls(kind) {
  const rust = createRequire(import.meta.url)(hostBinary())
  const Block = kind === 'int32' ? Int32Array : Float64Array
  return {
    from: (values) => new Block(values),
    size: (c) => c.length,
    get: (c, i) => c[i],
    indexOf: (c, value) => rust.find(c, 0, c.length, value, false),
    sort: (c) => rust.sort(c, 0, c.length),
    sum: (c) => rust.sum(c, 0, c.length),
    min: (c) => rust.extreme(c, 0, c.length, false),
  }
}

import { ArrayList } from '../lists/array-list'

/** A stand-in. */
export class Vector<T> extends ArrayList<T> {
  constructor(
    source: number | Iterable<T> = 10,
    readonly increment: number = 0,
  ) {
    super(source)
  }
}

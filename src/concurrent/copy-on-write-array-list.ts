import { ArrayList } from '../lists/array-list'

/** A stand-in. */
export class CopyOnWriteArrayList<T> extends ArrayList<T> {}

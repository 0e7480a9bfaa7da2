import { elementMembers } from '../contract/elements.per-kind'
import { kindOf } from '../contract/kind.per-kind'
import { blockAccess } from '../stores/block-access.per-kind'
import { ArrayStore, arrayTraits } from '../stores/array-store'
import { Whole } from '../stores/range'
import type { ElementType } from '../stores/slots'
import type { Callback } from '../types'
import { newArrayList } from './array-list'
import { initialize, load } from './root-list'
import { AbstractTypedList, type TypedListClass } from './typed-array-list'

/** The base of one typed list. */
export function typedList<T, A, Source>(type: ElementType<T>): TypedListClass<T, A, Source> {
  const traits = arrayTraits(type)
  const kind = kindOf(blockAccess<T>(type), { newArrayList })
  return class extends elementMembers(AbstractTypedList<T>, kind, true) {
    constructor(source?: number | Iterable<T>) {
      super(new Whole(new ArrayStore(traits)))
      if (source !== undefined) initialize(this, source)
    }

    static of(...values: T[]): object {
      return load(new this(), values)
    }

    static from<S>(values: Iterable<S>, map?: Callback<S, T>, thisArg?: unknown): object {
      return load(new this(), values, map, thisArg)
    }
  } as unknown as TypedListClass<T, A, Source>
}

import { ArrayStore } from '../stores/array-store'
import type { ElementType } from '../stores/element-type.per-class'
import { STORE } from '../stores/store'
import { initialize } from './root-list'
import { installShortcuts } from './shortcuts.per-class'
import { TypedArrayList, type TypedListClass } from './typed-array-list'

/** The base of one typed list: the code that is worth a copy for each element type. */
export function typedList<T, A, Source>(type: ElementType<T>): TypedListClass<T, A, Source> {
  class TypedList extends TypedArrayList<T, A> {
    constructor(source?: number | Iterable<T>) {
      super()
      const store = (this[STORE] = new ArrayStore(type))
      if (source !== undefined) initialize(store, source)
    }
  }
  installShortcuts(TypedList, true, type.holds)
  return TypedList as unknown as TypedListClass<T, A, Source>
}

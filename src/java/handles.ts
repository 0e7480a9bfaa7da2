import { allocate } from '../memory'
import type { Input } from './input'
import { createList, type RememberedBox } from './lists'
import { FIRST_HANDLE } from './protocol'

/** An element, by the box that its list should remember. */
export type ElementKind = RememberedBox | 'plain'

/**
 * What a handle stands for. An `array` is one that `Arrays.asList` may wrap, and an `unbound`
 * wrapper has yet to meet its list. Nothing is kept of an `ignored` object.
 */
export type Kind = ElementKind | 'description' | 'array' | 'unbound' | 'ignored'

// prettier-ignore
const KINDS: readonly Kind[] = [
  'plain', 'Double', 'Float', 'Short', 'Byte', 'Character', 'description', 'array', 'unbound', 'ignored',
]

export function isElement(kind: Kind): kind is ElementKind {
  return kind !== 'description' && kind !== 'array' && kind !== 'unbound' && kind !== 'ignored'
}

/** All that a stream has defined so far, numbered as Java numbers it for back references. */
export class Handles {
  /** Indices into `KINDS`, since nearly every element has a handle. */
  private kinds = new Uint8Array(64)
  private readonly values = createList<unknown>('ArrayList')

  constructor(private readonly input: Input) {}

  add(kind: Kind, value: unknown = null): number {
    const handle = this.values.size
    if (handle === this.kinds.length) {
      const kinds = allocate(Uint8Array, handle * 2) as Uint8Array<ArrayBuffer>
      kinds.set(this.kinds)
      this.kinds = kinds
    }
    if (kind !== 'plain') this.kinds[handle] = KINDS.indexOf(kind)
    this.values.add(value)
    return handle
  }

  set(handle: number, kind: Kind, value: unknown): void {
    this.kinds[handle] = KINDS.indexOf(kind)
    this.values.set(handle, value)
  }

  /** The handle that follows the tag of a back reference. */
  read(): number {
    const handle = this.input.int() - FIRST_HANDLE
    if (handle < 0 || handle >= this.values.size) this.input.refuse('a back reference to nothing')
    return handle
  }

  kind(handle: number): Kind {
    return KINDS[this.kinds[handle]]
  }

  value(handle: number): unknown {
    return this.values.get(handle)
  }
}

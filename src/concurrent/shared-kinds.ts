// The code for shared lists of each element type, put together when the type is first used.

import type { Host, Kind } from '../contract/host'
import { kindOf } from '../contract/kind.per-kind'
import { newArrayList } from '../lists/array-list'
import * as lists from '../lists/typed-lists'
import { blockAccess } from '../stores/block-access.per-kind'
import { arrayTraits } from '../stores/array-store'
import * as types from '../stores/element-types'
import type { ElementType } from '../stores/slots'
import type { Traits } from '../stores/store'
import { sharedElementType } from './shared-element-type'
import { lockedList, lockWalkers, snapshot } from './shared-members'

export interface SharedKind {
  kind: Kind<unknown>
  /** Of a store with the shared element type, but private memory. */
  traits: Traits<unknown>
}

const kinds = /* @__PURE__ */ new Map<string, SharedKind>()

function typedListFor(arrayName: string): [ElementType<unknown>, new () => object] | undefined {
  const all: [ElementType<unknown>, new () => object][] = [
    [types.INT8, lists.Int8ArrayList],
    [types.UINT8, lists.Uint8ArrayList],
    [types.INT16, lists.Int16ArrayList],
    [types.UINT16, lists.Uint16ArrayList],
    [types.INT32, lists.Int32ArrayList],
    [types.UINT32, lists.Uint32ArrayList],
    [types.FLOAT32, lists.Float32ArrayList],
    [types.FLOAT64, lists.Float64ArrayList],
    [types.BIGINT64, lists.BigInt64ArrayList],
    [types.BIGUINT64, lists.BigUint64ArrayList],
  ]
  return all.find(([type]) => type.Block.name === arrayName)
}

/** `undefined` unless there is a typed list for the typed array of that name. */
export function sharedKindFor(arrayName: string): SharedKind | undefined {
  if (kinds.has(arrayName)) return kinds.get(arrayName)
  const found = typedListFor(arrayName)
  if (found === undefined) return undefined
  const [ordinary, List] = found
  const type = sharedElementType(ordinary)
  const kind = kindOf(blockAccess<unknown>(type), {
    newArrayList,
    construct: () => new List() as Host<unknown>,
    snapshot,
    views: lockedList,
  })
  lockWalkers(kind)
  const shared = { kind, traits: arrayTraits(type) }
  kinds.set(arrayName, shared)
  return shared
}

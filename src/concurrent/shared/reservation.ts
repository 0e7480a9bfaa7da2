// Taking address space for a shared list, and seeing that the engine gives it back.
//
// The engine does not count shared memory, so dropped lists would never prompt it to collect them.
// Each thread therefore keeps a ballast beside each list: an `ArrayBuffer` of the same size, which
// the engine does count. Nothing touches it, so it takes no memory.

import { spareMappings } from '../../backend/native'
import { MAX_CAPACITY } from '../../growth'
import { allocationFailed } from '../../memory'
import { CAPACITY, HEADER_BYTES, headerOf, type Memory, UNGROWN } from './layout'

type Reserving<B> = new (bytes: number, options: { maxByteLength: number }) => B

/** Even an empty list takes mappings, so it weighs this much. */
const LEAST_BALLAST = 64 << 10
/** It takes address space too, of which Chromium has enough for 800 lists of the default size. */
const BALLAST_PER_RESERVED_BYTE = 1 / 2048
/** So much at once makes the engine collect there and then. */
const URGENT_BALLAST = 2 ** 30
/** One may have been under way already, and what one finds is unmapped only by the next. */
const COLLECTIONS = 3

/** The used part of the memory, its unused part, and the ballast. */
const MAPPINGS_PER_LIST = 3
/** Counting mappings is slow, so a thread does it once for this many lists. */
const LISTS_PER_COUNT = 256

let listsUntilCount = LISTS_PER_COUNT

/** A resizable buffer has pages of its own. Another may be cut from used ones, and be cleared. */
function untouchedBuffer(bytes: number): ArrayBuffer | undefined {
  try {
    return new (ArrayBuffer as Reserving<ArrayBuffer>)(bytes, { maxByteLength: bytes })
  } catch {
    // The list works without its ballast.
    return undefined
  }
}

/** The ballast for the memory as large as it is now, which may be the `old` one. */
export function ballastFor(memory: Memory, old?: ArrayBuffer): ArrayBuffer | undefined {
  const reserved = Math.floor(memory.maxByteLength * BALLAST_PER_RESERVED_BYTE)
  const bytes = Math.max(memory.byteLength, reserved, LEAST_BALLAST)
  return old !== undefined && old.byteLength >= bytes ? old : untouchedBuffer(bytes)
}

/** Throws unless the process has the mappings for one more list. */
export function checkMappings(): void {
  if (--listsUntilCount > 0) return
  for (let tries = 0; spareMappings() < LISTS_PER_COUNT * MAPPINGS_PER_LIST; tries++) {
    if (tries === COLLECTIONS)
      throw allocationFailed('another shared list: the process is near its limit of mappings')
    untouchedBuffer(URGENT_BALLAST)
  }
  listsUntilCount = LISTS_PER_COUNT
}

/** The memory of an empty list. Only address space is taken for its elements. */
export function reserveMemory(maxSize: number, width: number): Memory {
  // The typings of ES2023 know no growable buffer.
  const Growable = SharedArrayBuffer as unknown as Reserving<Memory>
  // A queue that sits at `maxSize` needs a quarter more slots to stay amortised O(1). Close to the
  // engine's limit, it makes do without.
  const roomy = Math.min(maxSize + (maxSize >> 2), MAX_CAPACITY)
  let failure
  for (const slots of [roomy, maxSize]) {
    try {
      const memory = new Growable(HEADER_BYTES, { maxByteLength: HEADER_BYTES + slots * width })
      headerOf(memory)[CAPACITY] = UNGROWN
      return memory
    } catch (error) {
      failure = error
    }
  }
  throw allocationFailed(`${maxSize * width} bytes of shared address space; lower maxSize`, failure)
}

// Making a shared list's memory, naming it in a handle, and finding it again in any thread.

import { randomWord } from '../../backend/random'
import { checkCount } from '../../checks'
import { IllegalArgumentError, OutOfMemoryError, wrongType } from '../../errors'
import { grownCapacity, MAX_CAPACITY, UNALLOCATED } from '../../growth'
import { ArrayStore } from '../../stores/array-store'
import { opaque } from '../../stores/element-type'
import { hashOf, isObject } from '../../values/equality'
import { sharedTypeFor } from './copying-backend'
import { checkSupport, headerOf, isMemory, type Memory, SEAL, UNGROWN } from './layout'
import { type Monitor, newMonitor } from './monitor'
import { ballastFor, checkMappings, reserveMemory } from './reservation'
import { growSlots, moveSlots } from './shared-store'
import type { SharedListOptions } from './shared-types'

const DEFAULT_BYTES = 2 ** 30
const DEFAULT_LOCK_TIMEOUT = 30_000
/** Changes with the layout and the lock's rules, which other versions of this package may not share. */
const FORMAT = 2

/** The limits travel beside the memory, where no stray write can change them. */
interface Handle {
  readonly id: string
  readonly arrayName: string
  readonly maxSize: number
  readonly lockTimeout: number
  readonly memory: Memory
}

const handles = /* @__PURE__ */ new WeakMap<Monitor, Handle>()
const monitors = /* @__PURE__ */ new WeakMap<object, Monitor>()

function keyOf({ id, arrayName, maxSize, lockTimeout }: Handle): string {
  return `${FORMAT} ${id} ${arrayName} ${maxSize} ${lockTimeout}`
}

function remember(monitor: Monitor, handle: Handle): void {
  monitor.key = keyOf(handle)
  handles.set(monitor, Object.freeze(handle))
  monitors.set(handle, monitor)
}

function monitorOver({ arrayName, maxSize, lockTimeout, memory }: Omit<Handle, 'id'>): Monitor {
  const traits = opaque(sharedTypeFor(arrayName)!.traits, {
    grow(old, min) {
      if (min > maxSize)
        throw new OutOfMemoryError(`The shared list's maxSize is ${maxSize}, too few for ${min}`)
      return Math.min(grownCapacity(old === UNGROWN ? UNALLOCATED : old, min), maxSize) | 0
    },
    enlarge: (room) => growSlots(monitor, room),
    move: (from, to, count) => moveSlots(monitor, from, to, count),
  })
  const store = new ArrayStore(traits)
  const slots = { header: headerOf(memory), store, maxSize, ballast: ballastFor(memory) }
  const monitor: Monitor = newMonitor(slots, lockTimeout)
  return monitor
}

function checkLimits(maxSize: number, lockTimeout: number): void {
  checkCount(maxSize, 'maxSize')
  if (maxSize > MAX_CAPACITY)
    throw new IllegalArgumentError(`Illegal maxSize: ${maxSize} is more than ${MAX_CAPACITY}`)
  if (typeof lockTimeout !== 'number') throw wrongType('a number for lockTimeout', lockTimeout)
  if (!(lockTimeout >= 0 && lockTimeout < Infinity))
    throw new IllegalArgumentError(`Illegal lockTimeout: ${lockTimeout}`)
}

/** The monitor of a new, empty list. */
export function create(ArrayType: unknown, options: SharedListOptions = {}): Monitor {
  // By name, because each realm has its own constructors.
  const arrayName = typeof ArrayType === 'function' ? ArrayType.name : ''
  const width = sharedTypeFor(arrayName)?.traits.type!.width
  if (width === undefined || width !== (ArrayType as Int8ArrayConstructor).BYTES_PER_ELEMENT)
    throw wrongType('the array type of a typed list, such as Float64Array', ArrayType)
  if (!isObject(options as unknown)) throw wrongType('an options object', options)
  const { maxSize = DEFAULT_BYTES / width, lockTimeout = DEFAULT_LOCK_TIMEOUT } = options
  checkLimits(maxSize, lockTimeout)
  checkSupport()
  checkMappings()
  const memory = reserveMemory(maxSize, width)
  return monitorOver({ arrayName, maxSize: maxSize | 0, lockTimeout, memory })
}

export function handleOf(monitor: Monitor): object {
  if (!handles.has(monitor)) {
    const { header, store, maxSize, lockTimeout } = monitor
    const id = `${globalThis.crypto?.getRandomValues(new Uint32Array(4)) ?? [randomWord(), randomWord()]}`
    const arrayName = store.type!.Block.name
    const handle = { id, arrayName, maxSize, lockTimeout, memory: header.buffer as Memory }
    header[SEAL] = hashOf(keyOf(handle))
    remember(monitor, handle)
  }
  return handles.get(monitor)!
}

function isGenuine(handle: Handle): boolean {
  const { id, arrayName, maxSize, lockTimeout, memory } = handle
  try {
    checkLimits(maxSize, lockTimeout)
  } catch {
    return false
  }
  return (
    typeof id === 'string' &&
    typeof arrayName === 'string' &&
    sharedTypeFor(arrayName) !== undefined &&
    isMemory(memory) &&
    headerOf(memory)[SEAL] === hashOf(keyOf(handle))
  )
}

/**
 * A monitor of the list that a handle stands for. Each copy of the handle gets a new one: to find the
 * old would take a `WeakRef`, which keeps its target until the task ends, and a pool's may never end.
 */
export function attach(value: unknown): Monitor {
  checkSupport()
  // A copy, so that what is checked is what is used.
  const { id, arrayName, maxSize, lockTimeout, memory } = Object(value) as Handle
  const handle = { id, arrayName, maxSize, lockTimeout, memory }
  if (!isGenuine(handle)) throw wrongType('the intact handle of a SharedArrayList', value)
  if (monitors.has(value as object)) return monitors.get(value as object)!
  checkMappings()
  const monitor = monitorOver(handle)
  remember(monitor, handle)
  return monitor
}

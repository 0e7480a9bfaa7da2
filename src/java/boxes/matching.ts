// Finds the place that each element had when it was read, after elements have been added, removed
// or moved. A number has no identity, so it is known by its value and by its neighbours.

import { allocate, LargeMap } from '../core'
import { Mixture, type Row } from './mixture'

const NOWHERE = -1

/** A Map would take -0 for 0. */
const NEGATIVE_ZERO = Symbol('-0')
export const keyOfMark = (mark: unknown): unknown => (Object.is(mark, -0) ? NEGATIVE_ZERO : mark)

/** The places of each mark, in rising order. */
type PlaceIndex = LargeMap<unknown, number[]>

/** What is found out about a mixture of this size is kept, since each of its slices may need it. */
export const KEEP_FROM = 200
const indexes = new WeakMap<Mixture, PlaceIndex>()

function indexOf(mixture: Mixture): PlaceIndex {
  const kept = indexes.get(mixture)
  if (kept) return kept
  const index: PlaceIndex = LargeMap.strong()
  let place = 0
  for (const mark of mixture.marks) {
    const places = index.get(keyOfMark(mark))
    if (places) places.push(place++)
    else index.add(keyOfMark(mark), [place++])
  }
  if (mixture.size >= KEEP_FROM) indexes.set(mixture, index)
  return index
}

/** The position of the first of the rising places that is greater than this one. */
function firstAfter(places: readonly number[], place: number): number {
  let [low, high] = [0, places.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (places[middle] > place) high = middle
    else low = middle + 1
  }
  return low
}

/** So many places of an equal element are tried, which keeps the work in proportion to the size. */
const MAX_TRIES = 16

/** Elements that stood together. */
interface Run {
  readonly index: number
  readonly place: number
  readonly length: number
}

class Matcher {
  readonly places: Int32Array
  private readonly used: Record<number, number>

  constructor(
    private readonly mixture: Mixture,
    private readonly index: PlaceIndex,
    private readonly marks: Row,
    size: number,
    private readonly offsets: readonly number[],
    /** -1 if the elements are taken to have been reversed. */
    private readonly step: number,
  ) {
    this.places = allocate(Int32Array, size).fill(NOWHERE) as Int32Array
    this.used = this.countsByPlace()
  }

  /**
   * A filter keeps or drops all equal elements, and a sort brings them together. Neither changes their
   * order. False if the elements do not look like the result of either.
   */
  matchInOrder(): boolean {
    const { places } = this
    const taken = this.countsByPlace()
    let [isRising, isGrouped, last, missing] = [true, true, NOWHERE, 0]
    for (let index = 0; index < places.length; index++) {
      const equals = this.placesOf(index)
      if (equals === undefined) continue
      const count = taken[equals[0]] ?? 0
      isRising &&= equals[count] > last
      isGrouped &&= count === 0 || equals[count - 1] === last
      missing += count === 0 ? equals.length - 1 : -1
      if (count === equals.length || !(isRising || isGrouped)) {
        missing = Infinity
        break
      }
      taken[equals[0]] = count + 1
      places[index] = last = equals[count]
    }
    if (missing > 0) places.fill(NOWHERE)
    else for (const place of places) if (place !== NOWHERE) this.used[place] = 1
    return missing === 0
  }

  /**
   * Each element goes where the most of its neighbours go with it, and those with one place lead.
   * Returns how many runs that took.
   */
  matchRuns(): number {
    let runs = 0
    const { places, used } = this
    const passed = this.countsByPlace()
    for (const mostPlaces of [1, Infinity]) {
      for (let index = 0; index < places.length; index++) {
        const equals = places[index] === NOWHERE ? this.placesOf(index) : undefined
        if (equals === undefined || equals.length > mostPlaces) continue
        let free = passed[equals[0]] ?? 0
        while (free < equals.length && used[equals[free]]) free++
        passed[equals[0]] = free
        if (free === equals.length) continue
        const previous = places[index - 1] ?? this.offsets[0] - 1
        const next = firstAfter(equals, previous) - (this.step > 0 ? 0 : MAX_TRIES)
        const near = equals.slice(Math.max(next, 0), next + MAX_TRIES)
        const aligned = this.offsets.map((offset) => offset + index)
        this.takeLongest(index, [...near, ...aligned, equals[free]])
        runs++
      }
    }
    return runs
  }

  /** A new element has replaced one that is gone from the same side of the same neighbour. */
  matchReplacements(direction: number, start: number): void {
    const { places, used, mixture } = this
    const step = direction * this.step
    const first = direction > 0 ? 0 : places.length - 1
    for (let index = first, place = start; index in places; index += direction, place += step) {
      if (places[index] !== NOWHERE) place = places[index]
      else if (!this.isFree(place)) place = NaN
      else if (
        mixture.isInDoubt(this.marks.at(index)) &&
        mixture.isInDoubt(mixture.marks.at(place))
      )
        used[(places[index] = place)] = 1
    }
  }

  /** A few elements of a long mixture must not pay for its length. */
  private countsByPlace(): Record<number, number> {
    const { size } = this.mixture
    return size > 16 * this.places.length ? {} : allocate(Int32Array, size)
  }

  private placesOf(index: number): number[] | undefined {
    return this.index.get(keyOfMark(this.marks.at(index)))
  }

  private isFree(place: number): boolean {
    return place >= 0 && place < this.mixture.size && !this.used[place]
  }

  private canPair(index: number, place: number): boolean {
    if (this.places[index] !== NOWHERE || !this.isFree(place)) return false
    return Object.is(this.marks.at(index), this.mixture.marks.at(place))
  }

  private runThrough(index: number, place: number): Run {
    const { step } = this
    let [before, after] = [0, 0]
    while (this.canPair(index + after, place + after * step)) after++
    while (after > 0 && this.canPair(index - before - 1, place - (before + 1) * step)) before++
    return { index: index - before, place: place - before * step, length: before + after }
  }

  private takeLongest(index: number, candidates: readonly number[]): void {
    let best: Run | undefined
    for (const place of candidates) {
      const run = this.runThrough(index, place)
      if (run.length > (best?.length ?? 0)) best = run
    }
    const { index: from, place, length } = best!
    for (let at = 0; at < length; at++)
      this.used[(this.places[from + at] = place + at * this.step)] = 1
  }
}

/**
 * The marks stand at one of the two offsets in the mixture if nothing has changed before them, or
 * nothing after them.
 */
export function matchPlaces(
  mixture: Mixture,
  marks: Row,
  size: number,
  offsets: readonly [fromStart: number, fromEnd: number],
): Int32Array {
  const index = indexOf(mixture)
  let matcher = new Matcher(mixture, index, marks, size, offsets, 1)
  const runs = matcher.matchInOrder() ? 0 : matcher.matchRuns()
  if (runs > 1) {
    const backwards = new Matcher(mixture, index, marks, size, offsets, -1)
    if (backwards.matchRuns() < runs) matcher = backwards
  }
  matcher.matchReplacements(1, offsets[0])
  matcher.matchReplacements(-1, offsets[1] + size - 1)
  return matcher.places
}

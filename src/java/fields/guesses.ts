// A class's `writeObject` may leave out its fields, or write something else first, and the stream
// does not say so. Where primitive fields start with what could be a tag, the reader guesses.
//
// The first such object of a class is read with one choice after another until it makes sense. If the
// stream makes no sense further on, the reader starts again with the latest guess changed.

import { SerializationError } from '../../errors'
import type { RunEnd } from '../bytes/input'
import type { JavaClass } from '../classes/java-class'
import { NEVER } from '../objects/instances'

export interface Choice {
  /** How many extras come before the fields. */
  readonly fieldsAt: number
  /** Where primitive data before the fields ends, since their bytes may look like one more block. */
  readonly end: RunEnd
}

/** In the order of likelihood. */
const CHOICES: readonly Choice[] = [
  ...[0, NEVER, 1, 2, 3, 4, 5, 6].map((fieldsAt) => ({ fieldsAt, end: 'short block' as const })),
  { fieldsAt: 1, end: 'full block' },
  { fieldsAt: NEVER, end: 'no block' },
]

/** Wrong guesses may read the stream this many times over, and a short one more often. */
const MAX_PASSES = 8
const FREE_BYTES = 2 ** 20
/** A failure counts as this many bytes more, since making its error takes time. */
const FAILURE_BYTES = 250

export class Guess {
  /** No object has been read with the present choice. */
  isUntried = true
  /** The offset of the latest object that was. */
  usedAt = 0
  private index = 0

  get choice(): Choice {
    return CHOICES[this.index]
  }

  /** False if there is no other choice. */
  advance(): boolean {
    return ++this.index < CHOICES.length
  }
}

export class Guesses {
  private readonly byClass = new Map<string, Guess>()
  private bytesLeft: number
  private furthest: { at: number; error: Error } | undefined = undefined

  constructor(streamLength: number) {
    this.bytesLeft = FREE_BYTES + MAX_PASSES * streamLength
  }

  /** For an object whose data starts at that offset. */
  of({ name }: JavaClass, at: number): Guess {
    let guess = this.byClass.get(name)
    if (guess === undefined) this.byClass.set(name, (guess = new Guess()))
    guess.usedAt = at
    return guess
  }

  /** The first object of the class has failed. Goes to the next choice, or throws. */
  retry({ name }: JavaClass, error: unknown, from: number, at: number): void {
    this.recordFailure(error, from, at)
    if (this.byClass.get(name)!.advance()) return
    this.byClass.delete(name)
    throw error
  }

  /** The stream has failed. Changes the guess that was used last and has a choice left, or throws. */
  revise(error: unknown, at: number): void {
    this.recordFailure(error, 0, at)
    for (const [name, guess] of [...this.byClass].sort(([, a], [, b]) => b.usedAt - a.usedAt)) {
      guess.isUntried = true
      if (guess.advance()) return
      this.byClass.delete(name)
    }
    throw this.furthest!.error
  }

  private recordFailure(error: unknown, from: number, at: number): void {
    if (!(error instanceof SerializationError)) throw error
    // The guesses that got furthest are the likeliest, so their error is the true one.
    if (this.furthest === undefined || at > this.furthest.at) this.furthest = { at, error }
    this.bytesLeft -= at - from + FAILURE_BYTES
    if (this.bytesLeft < 0) throw this.furthest.error
  }
}

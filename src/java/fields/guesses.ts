import type { JavaClass } from '../classes/java-class'
import { NEVER } from '../objects/instances'

/** How many extras may come before a class's fields, in the order of likelihood. */
const CHOICES = [0, NEVER, 1, 2, 3]

/**
 * A class's `writeObject` may leave out its fields, or write something else first, and the stream
 * does not say so. Where primitive fields start with what could be a tag, the reader guesses for
 * that class. If the stream then makes no sense, it starts again with the next guess.
 */
export class Guesses {
  /** An index into `CHOICES` for each class in doubt, in the order in which they were met. */
  private readonly choices: number[] = []
  private readonly met = new Map<string, number>()

  fieldsAt({ name }: JavaClass): number {
    let position = this.met.get(name)
    if (position === undefined) this.met.set(name, (position = this.met.size))
    return CHOICES[(this.choices[position] ??= 0)]
  }

  /** Changes the latest guess that has a choice left. False if none has. */
  revise(): boolean {
    const { choices } = this
    choices.length = this.met.size
    this.met.clear()
    while (choices.at(-1) === CHOICES.length - 1) choices.pop()
    if (choices.length === 0) return false
    choices[choices.length - 1]++
    return true
  }
}

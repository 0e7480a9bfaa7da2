import { describe } from '../../errors'
import { isObject } from '../core'

/** How an object holds another. */
export type StepKind = 'field' | 'index' | 'key' | 'value' | 'extra'

/** A name that comes from a stream, as it should read in a message. */
export function shortened(name: string): string {
  return name.length > 200 ? `${name.slice(0, 200)}…` : name
}

function textOf(kind: StepKind | undefined, step: unknown): string {
  switch (kind) {
    case 'field':
      return `.${shortened(step as string)}`
    case 'index':
      return `[${step}]`
    case 'key':
      return `.keys[${step}]`
    case 'value':
      return `.get(${isObject(step) ? '…' : describe(step)})`
    case 'extra':
      return `.extras[${step}]`
    default:
      return ''
  }
}

/** Where the value that is being read or written stands, such as `list[3].total`. */
export class Path {
  /** How many objects enclose that value. */
  depth = 0
  private readonly kinds: (StepKind | undefined)[] = [undefined]
  private readonly steps: unknown[] = [undefined]

  constructor(private readonly root: string) {}

  /** Goes into an object, but not yet to any part of it. */
  enter(): void {
    this.depth++
    this.moveTo(undefined)
  }

  leave(): void {
    this.depth--
  }

  /** Goes to a part of the innermost object, or with no kind back to that object as a whole. */
  moveTo(kind: StepKind | undefined, step?: unknown): void {
    this.kinds[this.depth] = kind
    this.steps[this.depth] = step
  }

  toString(): string {
    const texts = this.kinds
      .slice(0, this.depth + 1)
      .map((kind, at) => textOf(kind, this.steps[at]))
    if (texts.length > 14) texts.splice(7, texts.length - 14, '…')
    return this.root + texts.join('')
  }
}

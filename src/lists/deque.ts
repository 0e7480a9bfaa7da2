import type { ClassOf } from '../contract/list-base'
import type { Cursor, Deque, OwnList } from '../types'
import { DescendingCursor } from './descending-cursor'

/**
 * Adds the members of Java's `Deque` to a list's class. `types.ts` documents them.
 * @internal
 */
export function withDeque<T, B extends ClassOf<OwnList<T>>>(Base: B & ClassOf<OwnList<T>>) {
  abstract class WithDeque extends Base implements Deque<T> {
    peek(): T | undefined {
      return this.at(0)
    }

    peekFirst(): T | undefined {
      return this.at(0)
    }

    peekLast(): T | undefined {
      return this.at(-1)
    }

    element(): T {
      return this.getFirst()
    }

    offer(value: T): true {
      return this.add(value)
    }

    offerFirst(value: T): true {
      this.addFirst(value)
      return true
    }

    offerLast(value: T): true {
      this.addLast(value)
      return true
    }

    push(value: T): void {
      this.addFirst(value)
    }

    poll(): T | undefined {
      return this.isEmpty() ? undefined : this.removeFirst()
    }

    pop(): T {
      return this.removeFirst()
    }

    override remove(): T
    override remove(value: T): boolean
    override remove(value?: T): T | boolean {
      return arguments.length === 0 ? this.removeFirst() : super.remove(value as T)
    }

    removeFirstOccurrence(value: T): boolean {
      return this.remove(value)
    }

    removeLastOccurrence(value: T): boolean {
      return super.reversed().remove(value)
    }

    descendingIterator(): Cursor<T> {
      return new DescendingCursor(super.listIterator(this.size))
    }
  }
  return WithDeque
}

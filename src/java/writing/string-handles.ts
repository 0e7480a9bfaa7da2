import { TextMap } from '../bytes/text-map'

/** This many distinct strings are all remembered. Remembering every later one could fill the heap. */
const FREE_STRINGS = 2 ** 20
/** After those, one is remembered for about every so many characters that are written. */
const CHARACTERS_EACH = 128

/** The handles of the strings that may be referred to. One that is long or frequent is soon here. */
export class StringHandles {
  private readonly handles = new TextMap<number>()
  private count = 0
  private characters = 0

  get(text: string): number | undefined {
    return this.handles.get(text)
  }

  offer(text: string, handle: number): void {
    if (this.count++ >= FREE_STRINGS) {
      this.characters += text.length + 1
      if (this.characters < CHARACTERS_EACH) return
      this.characters = 0
    }
    this.handles.set(text, handle)
  }
}

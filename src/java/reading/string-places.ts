import { TextMap } from '../bytes/text-map'
import { isLongString, type Sharing } from '../classes/sharing'
import { Handles } from './handles'

/** Stands for the places of a string that has been written in full more than once. */
const REPEATED: Sharing[] = []

/** Learns from one stream which places share their strings. */
export class StringPlaces {
  /** The last string, unless it was a back reference. */
  private last: string | undefined = undefined
  /** For each long string that has been written in full once, its place if it had one. */
  private longStrings: TextMap<Sharing[]> | undefined = undefined

  constructor(private readonly handles: Handles) {}

  sawReference(): void {
    this.last = undefined
  }

  sawNewString(text: string): void {
    this.last = text
    if (!isLongString(text)) return
    const places = (this.longStrings ??= new TextMap()).get(text)
    for (const place of places ?? []) place.hasRepeats = true
    if (places !== REPEATED) this.longStrings.set(text, places ? REPEATED : [])
  }

  /** The last string stood in this place. */
  add(place: Sharing): void {
    const text = this.last
    if (text === undefined) place.isShared = true
    if (text === undefined || place.isShared) return
    this.handles.placeLast(place)
    const places = isLongString(text) ? this.longStrings!.get(text) : undefined
    if (places === REPEATED) place.hasRepeats = true
    else places?.push(place)
  }
}

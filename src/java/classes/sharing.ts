// A class may read a field or an extra as unshared. Its string must then be no back reference, and
// nothing may refer to it. A stream does not say so, but any back reference proves the opposite.

/** What streams have shown of the strings in one place, which is a field or an extra. */
export interface Sharing {
  /** A string there was a back reference, or was referred to. */
  isShared?: boolean
  /** A long string there was written in full, and so was an equal one. */
  hasRepeats?: boolean
}

/** Repeating a longer string could make a stream huge, so it takes a sign that the class needs it. */
export const isLongString = (text: string): boolean => text.length > 100

export function mayBeUnshared({ isShared, hasRepeats }: Sharing, text: string): boolean {
  return !isShared && (hasRepeats === true || !isLongString(text))
}

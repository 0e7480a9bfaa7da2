// Streams from caches and databases often arrive encoded, and an error should say so.

const ENCODINGS: [start: RegExp, cure: string][] = [
  [/^[\s"']*rO0AB/, 'it is base64, so decode it first'],
  [/^[\s"']*H4sI/, 'it is base64 of gzip, so decode and decompress it first'],
  [/^[\s"']*(0x|\\x)?ac[\s:]?ed[\s:]?00/i, 'it is hex, so decode it first'],
  [/^[\s"']*(0x|\\x)?1f[\s:]?8b[\s:]?08/i, 'it is hex of gzip, so decode and decompress it first'],
  // oxlint-disable-next-line no-control-regex
  [/^\x1f\x8b/, 'it is gzip, so decompress it first'],
  // oxlint-disable-next-line no-control-regex
  [/^x[\x01\x5e\x9c\xda]/, 'it is zlib, so decompress it first'],
  [/^(\xef\xbf\xbd|\xc2\xac\xc3\xad)/, 'it was handled as UTF-8 text, which has changed its bytes'],
]

/** The end of a message on data that is no stream, if it is a known encoding of one. */
export function encodingHint(data: Uint8Array | string): string {
  const start =
    typeof data === 'string'
      ? data.slice(0, 32)
      : String.fromCharCode(...Array.from({ length: 32 }, (_, at) => data[at]))
  const found = ENCODINGS.find(([pattern]) => pattern.test(start))
  return found ? `; ${found[1]}` : ''
}

// Turns the engine's bytes into ASCII that still compresses well, which base64 does not: it spreads
// each byte over two characters in three different ways, hiding repeats from gzip.
//
// Bytes are ranked by how often they occur. The commonest take one character, and the rest take two.

const FIRST_CHAR = "(".charCodeAt(0)
const RADIX = "~".charCodeAt(0) - FIRST_CHAR + 1
const SINGLES = RADIX - 2

/** Gives what `js/engine/binary.ts` decodes. */
export function encode(bytes) {
  const counts = Array.from({length: 256}, () => 0)
  bytes.forEach(byte => counts[byte]++)
  const bytesByRank = [...counts.keys()].sort((a, b) => counts[b] - counts[a])
  const spellings = []
  bytesByRank.forEach((byte, rank) => {
    const rare = rank - SINGLES
    const digits = rare < 0 ? [rank] : [SINGLES + Math.floor(rare / RADIX), rare % RADIX]
    spellings[byte] = String.fromCharCode(...digits.map(digit => FIRST_CHAR + digit))
  })
  const text = Array.from(bytes, byte => spellings[byte]).join("")
  return {text, bytesByRank, size: bytes.length, firstChar: FIRST_CHAR, singles: SINGLES, radix: RADIX}
}

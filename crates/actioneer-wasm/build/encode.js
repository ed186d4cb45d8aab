// Turns the engine's bytes into ASCII that still compresses well, which base64 does not: it spreads
// each byte over two characters in three different ways, hiding repeats from gzip.
//
// The commonest bytes take one character. The rest take two, of which the first is a prefix.

// From the commonest in minified JavaScript down, so that one Huffman table suits script and bytes.
// It lacks "<", so that the script is safe inside an HTML page.
const ALPHABET = [..."terison.(), a=hlcud{}:pf;#?mgyvb0w&>!k[]AIjTxS1ELO|_`$PNFHC'DRUMKWB+VY2G-/qz4JQXZ35678%*9@"]
const SPELLINGS = ["", "^", "~"].flatMap(prefix => ALPHABET.map(letter => prefix + letter))

/** The spelled-out `bytes`, after a key that spells 0 to 255. `js/bridge/binary.ts` decodes it. */
export function encode(bytes) {
  const counts = Array.from({length: 256}, () => 0)
  bytes.forEach(byte => counts[byte]++)
  const key = []
  for(const [rank, byte] of [...counts.keys()].sort((a, b) => counts[b] - counts[a]).entries())
    key[byte] = SPELLINGS[rank]
  return key.join("") + Array.from(bytes, byte => key[byte]).join("")
}

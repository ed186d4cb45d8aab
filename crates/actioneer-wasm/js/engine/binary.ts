// The engine's bytes, carried inside the script so that no bundler or CDN can lose them.

/** Set by `build/bundle.js`. The encoding is described in `build/encode.js`. */
declare const ENGINE: {text: string, bytesByRank: number[], size: number, firstChar: number, singles: number, radix: number}

export function compile(): WebAssembly.Module {
  const {text, bytesByRank, size, firstChar, singles, radix} = ENGINE
  const bytes = new Uint8Array(size)
  for(let from = 0, to = 0; to < size; to++) {
    let rank = text.charCodeAt(from++) - firstChar
    if(rank >= singles)
      rank = singles + (rank - singles) * radix + text.charCodeAt(from++) - firstChar
    bytes[to] = bytesByRank[rank]!
  }
  return new WebAssembly.Module(bytes)
}

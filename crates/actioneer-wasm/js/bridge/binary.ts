// The engine's bytes, carried inside the script so that no bundler or CDN can lose them.

/** Set by `build/bundle.js`, in the encoding of `build/encode.js`. */
declare const ENGINE: string

const CARET = 94
const TILDE = 126
const KEY_LENGTH = 256

export function compile(): WebAssembly.Module {
  const text = ENGINE
  const byteOf = new Uint8Array(128 * 128)
  const bytes = new Uint8Array(text.length)
  let size = -KEY_LENGTH
  for(let at = 0; at < text.length; size++) {
    let spelling = text.charCodeAt(at++)
    if(spelling === CARET || spelling === TILDE)
      spelling = spelling * 128 + text.charCodeAt(at++)
    if(size < 0)
      byteOf[spelling] = size + KEY_LENGTH
    else
      bytes[size] = byteOf[spelling]!
  }
  return new WebAssembly.Module(bytes.subarray(0, size))
}

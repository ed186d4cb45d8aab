// Bytes as text, on any host.

/** Fewer arguments than any engine refuses. */
const PIECE = 8192

export function toBase64(bytes: Uint8Array): string {
  if(typeof Buffer === "function")
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64")
  let text = ""
  for(let at = 0; at < bytes.length; at += PIECE)
    text += String.fromCharCode(...bytes.subarray(at, at + PIECE))
  return btoa(text)
}

/** The bytes have a buffer of their own. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  if(typeof Buffer === "function")
    return new Uint8Array(Buffer.from(base64, "base64"))
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for(let at = 0; at < text.length; at++)
    bytes[at] = text.charCodeAt(at)
  return bytes
}

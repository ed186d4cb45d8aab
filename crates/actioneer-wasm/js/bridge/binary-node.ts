// Stands in for `binary.ts` on servers, where start-up counts for more than download size does.

import {Buffer} from "node:buffer"

/** Set by `build/bundle.js`. */
declare const ENGINE_BASE64: string

export const compile = (): WebAssembly.Module => new WebAssembly.Module(Buffer.from(ENGINE_BASE64, "base64"))

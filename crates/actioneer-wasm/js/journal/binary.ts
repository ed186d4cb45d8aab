// The module's bytes, carried inside the script so that no bundler or CDN can lose them.

import {fromBase64} from "./codec/base64.js"

/** Set by `build/bundle.js`. */
declare const JOURNAL_BASE64: string

let compiled: WebAssembly.Module | undefined

export const compile = (): WebAssembly.Module => compiled ??= new WebAssembly.Module(fromBase64(JOURNAL_BASE64))

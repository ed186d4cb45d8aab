// The WebAssembly instance, started inside the first run.

import {Sass} from "../errors/errors.js"
import type * as Exports from "../generated/engine_bg.wasm.js"
import {messageOf, noop} from "../values/values.js"
import {compile} from "./binary.js"
import {importsFor} from "./imports.js"

/** The engine's functions, once {@link load} has returned. */
export let core: typeof Exports

let isLoaded = false
let wakeTask: (id: number) => void

/** Says how the engine has a task polled. It is handed in because tasks depend on this module. */
export function wakeWith(wake: (id: number) => void): void {
  wakeTask = wake
}

export function load(): void {
  if(isLoaded)
    return
  try {
    // The second module is wasm-bindgen's table of JavaScript values, which this boundary leaves empty.
    const modules = {"../bridge/imports.js": importsFor(wakeTask), "./engine_bg.js": {__wbindgen_init_externref_table: noop}}
    core = new WebAssembly.Instance(compile(), modules).exports as unknown as typeof Exports
    isLoaded = true
  } catch(cause) {
    const advice = "It needs WebAssembly, and a Content-Security-Policy must have 'wasm-unsafe-eval' in its script-src."
    throw new Sass(`Actioneer's engine could not start. ${advice} The cause: ${messageOf(cause)}`, {cause, code: "ENGINE"})
  }
}

/** Has the next run start a fresh instance. */
export function unload(): void {
  isLoaded = false
}

// The engine, ready to call.

import {readFileSync} from "node:fs"
import {initSync} from "../generated/engine.js"

initSync({module: readFileSync(new URL("sassy.wasm", import.meta.url))})

export * from "../generated/engine.js"

// Shrinks wasm-pack's output with wasm-opt.

import {execFileSync} from "node:child_process"
import {join} from "node:path"
import {generated} from "./paths.js"

// Named one by one: `--all-features` would permit some that engines lack.
const FEATURES = ["bulk-memory", "multivalue", "mutable-globals", "nontrapping-float-to-int", "reference-types", "sign-ext"]

execFileSync("wasm-opt", [
  join(generated, "engine_bg.wasm"),
  ...FEATURES.map(feature => `--enable-${feature}`),
  "-Os", "--converge", "--strip-debug", "--strip-producers", "--strip-target-features",
  "-o", join(generated, "engine.wasm")
], {stdio: "inherit"})

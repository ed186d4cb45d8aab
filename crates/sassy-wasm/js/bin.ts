#!/usr/bin/env node
// The `sassy` program. All that it does is the engine's; this gives it time, keys and signals.

import {readFileSync} from "node:fs"
import {join} from "node:path"
import {setFlagsFromString} from "node:v8"
import {initSync, run, type Watcher} from "./generated/engine.js"

function keepWatching(watcher: Watcher): void {
  const {stdin} = process
  const end = () => {
    watcher.finish()
    if(stdin.isTTY)
      stdin.setRawMode(false)
    process.exit(0)
  }
  for(const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, end)
  // A watch needs no keys, so it outlives its input.
  stdin.on("error", () => {})
  stdin.on("data", (typed: Buffer) => watcher.keys(typed) || end())
  if(stdin.isTTY)
    stdin.setRawMode(true)
  setInterval(() => watcher.tick(), watcher.start())
}

// V8 would spend more on optimising the engine than a whole build takes, and finish too late to help.
// With this budget it still does so for a very large theme.
setFlagsFromString("--wasm-tiering-budget=2000000000 --wasm-lazy-validation")
initSync({module: readFileSync(join(__dirname, "sassy.wasm"))})
process.on("uncaughtException", error => {
  // The engine traps when it is refused memory.
  const isTrap = error instanceof WebAssembly.RuntimeError
  console.error(isTrap ? "error: the engine stopped, most likely for want of memory. WebAssembly has 4 GB; the native command has no such limit." : error)
  process.exit(1)
})
const outcome = run(process.argv.slice(2))
if(typeof outcome === "number")
  process.exitCode = outcome
else
  keepWatching(outcome)

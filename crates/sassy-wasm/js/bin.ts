#!/usr/bin/env node
// The `sassy` program. All that it does is the engine's; this gives it time, keys and signals.

import {readFileSync} from "node:fs"
import {join} from "node:path"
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

initSync({module: readFileSync(join(__dirname, "sassy.wasm"))})
const outcome = run(process.argv.slice(2))
if(typeof outcome === "number")
  process.exitCode = outcome
else
  keepWatching(outcome)

// What a person at a terminal sees, in place of hundreds of hashes.

import {createHash} from "node:crypto"
import {Limiter} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"
import {record} from "actioneer-wasm/trace"

const DEMO_SECONDS = 5

/** Says what is about to happen. Gives the batch's options, and a function that sums it up. */
export function introduce(runner, count, {isDemo}) {
  console.log(`Each of ${count} files goes through:  open → read chunk (a loop) → finish digest`)
  console.log("Kill it with Ctrl-C or kill -9 and run the same command: it goes on where it stopped.")
  const options = {onProgress: progress({label: "hashing"})}
  if(isDemo) {
    const limit = Math.ceil(count / DEMO_SECONDS / 10)
    console.log(`To leave you time for that, a rate limit holds it to ${limit * 10} files a second.`)
    options.limiter = new Limiter({rate: {limit, interval: 100}})
  }
  console.log()
  const recording = record(runner)
  return {options, sumUp: manifest => sumUp(recording.summary(), manifest)}
}

function sumUp(activities, manifest) {
  const row = (name, ...figures) => console.log(`  ${name.padEnd(14)}${figures.map(figure => String(figure).padStart(11)).join("")}`)
  console.log()
  row("activity", "runs", "failures", "median ms")
  for(const {path, count, failures, median} of activities)
    row(path.join(" > "), count, failures, median.toFixed(2))
  console.log(`\nThe manifest's own SHA-256 starts ${createHash("sha256").update(manifest).digest("hex").slice(0, 16)}, with or without a kill.`)
  console.log("Send the output to a file or a pipe to get the manifest itself. The code is in examples/manifest.")
}

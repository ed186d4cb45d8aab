// Streams COUNT items, and prints the most that the process held after a collection, in MB:
//   node --expose-gc benches/stream-memory.js COUNT

import assert from "node:assert/strict"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {STEPS_ADD, asyncSteps, names} from "./steps.js"

const SAMPLES = 10
const count = Number(process.argv[2])

function* source() {
  for(let n = 0; n < count; n++)
    yield {n}
}

const builder = asyncSteps.reduce((sofar, step, index) => sofar.do(names[index], step), new ActionBuilder())
let seen = 0
let peak = 0
for await(const {value} of new ActionRunner(builder).stream(source())) {
  assert.equal(value.n, seen++ + STEPS_ADD)
  if(seen % (count / SAMPLES) === 0) {
    globalThis.gc()
    // `external` includes WebAssembly's memory.
    const {heapUsed, external} = process.memoryUsage()
    peak = Math.max(peak, heapUsed + external)
  }
}
assert.equal(seen, count)
console.log(peak / 1e6)

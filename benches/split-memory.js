// Prints the MB that 300,000 async branches add to the process at their peak:
//   node --expose-gc benches/split-memory.js actioneer|hand

import assert from "node:assert/strict"
import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"
import {asyncSteps, contexts} from "./steps.js"

const COUNT = 300_000
const [branch] = asyncSteps
const runner = new ActionRunner(new ActionBuilder().do("fan", ACTIVITY.SPLIT, items => items, (_, settled) => settled, branch))
const split = {actioneer: items => runner.run(items), hand: items => Promise.allSettled(items.map(branch))}[process.argv[2]]

await split(contexts(10))
const items = contexts(COUNT)
globalThis.gc()
const before = process.memoryUsage.rss()
const settled = await split(items)
assert.equal(settled.at(-1).value.n, COUNT)
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6)

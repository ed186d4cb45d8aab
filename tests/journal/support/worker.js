// A batch as a program of its own: worker.js FOLDER SETTINGS. It notes each operation in FOLDER/calls, and prints its results.

import fs from "node:fs"
import {join} from "node:path"
import process from "node:process"
import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"

const folder = process.argv[2]
const {items = 30, padding = 0, dieAtCall, dieIn, waits, sync} = JSON.parse(process.argv[3] ?? "{}")

const die = () => process.kill(process.pid, "SIGKILL")
let calls = 0

async function call(name, key) {
  fs.appendFileSync(join(folder, "calls"), `${name} ${key}\n`)
  if(++calls === dieAtCall)
    die()
  if(waits) {
    console.log("holding")
    await new Promise(resolve => process.stdin.on("end", resolve).resume())
  }
  await (calls % 3 ? undefined : new Promise(resolve => setTimeout(resolve)))
}

for(const [moment, method] of [["writing", "fdatasync"], ["renaming", "renameSync"], ["renamed", "renameSync"]]) {
  const real = fs[method]
  if(dieIn === moment) {
    fs[method] = (...given) => {
      const isCompacting = fs.existsSync(join(folder, "run.jsonl.compacting"))
      const result = isCompacting && moment !== "renamed" ? undefined : real(...given)
      return isCompacting ? die() : result
    }
  }
}

const builder = new ActionBuilder()
  .do("start", async(id, {key}) => (await call(`start:${id}`, key), {id, total: 0n, iteration: 0, padding: "x".repeat(padding)}))
  .do("loop", ACTIVITY.WHILE, ({iteration}) => iteration < 3, async(context, {key}) => {
    await call(`iteration:${context.id}:${context.iteration}`, key)
    context.total += BigInt(++context.iteration)
  })
  .do("fan", ACTIVITY.SPLIT, ({id}) => [id * 10, id * 10 + 1], ({total}, settled) => `${total}:${settled.map(({value}) => value)}`,
    async(part, {key}) => (await call(`part:${part}`, key), -part), {concurrency: 1})

try {
  const results = await new ActionRunner(builder).pipe(Array.from({length: items}, (_, id) => id + 1), {concurrency: 4, journal: journal(join(folder, "run.jsonl"), {sync})})
  console.log(JSON.stringify(results.map(({value}) => value)))
} catch({code, message}) {
  console.log(code, message)
}

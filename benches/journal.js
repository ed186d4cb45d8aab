// What a journal costs, beside the code that one would write by hand. Each figure is a ratio within one process.

import {execFileSync} from "node:child_process"
import fs from "node:fs"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {fileURLToPath} from "node:url"
import {journal} from "../pkg/journal-node.js"
import {ActionBuilder, ActionRunner} from "../pkg/node.js"

const STEPS = 10
const CONCURRENCY = 10
const ROUNDS = 11

const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** About 200 bytes as JSON. */
const contextOf = id => ({
  id,
  n: 0,
  url: `https://api.example.com/v1/customers/${id}/invoices?expand=lines`,
  owner: {name: `customer-${id}`, region: "eu-west", active: true},
  tags: ["billing", "monthly", "retry"],
  amount: id * 1.25
})
const contexts = count => Array.from({length: count}, (_, id) => contextOf(id))

const steps = Array.from({length: STEPS}, () => async context => { context.n++ })
const runnerOf = list => new ActionRunner(list.reduce((builder, step, index) => builder.do(`step ${index}`, step), new ActionBuilder()))

async function cpuMs(work) {
  const before = process.cpuUsage()
  const result = await work()
  const {user, system} = process.cpuUsage(before)
  return {ms: (user + system) / 1000, result}
}

function check(results, count, n) {
  if(results.length !== count || results.some(({value}, id) => value?.id !== id || value.n !== n))
    throw new Error("A result is wrong.")
}

async function byHand(items, path) {
  const file = fs.openSync(path, "a")
  const results = []
  let next = 0
  await Promise.all(Array.from({length: CONCURRENCY}, async() => {
    for(let item = next++; item < items.length; item = next++) {
      for(let step = 0; step < STEPS; step++) {
        await steps[step](items[item])
        fs.writeSync(file, `${JSON.stringify({item, step, context: items[item]})}\n`)
      }
      results[item] = {status: "fulfilled", value: items[item]}
    }
  }))
  fs.closeSync(file)
  return results
}

async function saving(path) {
  const count = 10_000
  const runner = runnerOf(steps)
  const contenders = [byHand, items => runner.pipe(items, {concurrency: CONCURRENCY, journal: journal(path)})]
  const times = [[], []]
  for(let round = -1; round < ROUNDS; round++) {
    for(const index of round % 2 ? [1, 0] : [0, 1]) {
      const items = contexts(count)
      const {ms, result} = await cpuMs(() => contenders[index](items, path))
      check(result, count, STEPS)
      fs.rmSync(path)
      times[index][round] = ms * 1000 / count / STEPS
    }
  }
  const [hand, ours] = times.map(median)
  const ratio = median(times[1].map((time, round) => time / times[0][round]))
  console.log(`Saving: ${ours.toFixed(2)} µs a step, against ${hand.toFixed(2)} by hand: ${ratio.toFixed(2)} times (target 2)`)
}

/** Each is run in a process of its own, which reports its time and the memory that it added. */
const OPENERS = {
  fill: (path, items) => runnerOf(steps.slice(0, 1)).pipe(items, {journal: journal(path)}),
  resume: (path, items) => runnerOf([() => { throw new Error("It ran again.") }]).pipe(items, {journal: journal(path)}),
  status: path => journal(path).status(),
  parse: path => fs.readFileSync(path, "utf8").trimEnd().split("\n").map(line => JSON.parse(line))
}

async function openHere(name, path, count) {
  const items = name === "fill" || name === "resume" ? contexts(count) : undefined
  const before = process.memoryUsage.rss()
  const {ms, result} = await cpuMs(() => OPENERS[name](path, items))
  if(items)
    check(result, count, 1)
  else if((result.fulfilled ?? result.filter(({record}) => record === "fulfilled").length) !== count)
    throw new Error("An item is missing.")
  console.log(JSON.stringify({ms, mb: (process.resourceUsage().maxRSS * 1024 - before) / 1e6}))
}

function opening(path, count) {
  const open = name => JSON.parse(execFileSync(process.execPath, ["--max-old-space-size=4096", fileURLToPath(import.meta.url), name, path, count]))
  open("fill")
  const rounds = Array.from({length: 3}, () => ["parse", "status", "resume"].map(open))
  const [parse, status, resume] = [0, 1, 2].map(at => ({ms: median(rounds.map(round => round[at].ms)), mb: median(rounds.map(round => round[at].mb))}))
  const describe = ({ms, mb}) => `${ms.toFixed(0)} ms and ${mb.toFixed(0)} MB`
  console.log(`Opening ${count} finished items (${(fs.statSync(path).size / 1e6).toFixed(0)} MB): reading and parsing takes ${describe(parse)}`)
  console.log(`  status(): ${describe(status)}, ${(status.ms / parse.ms).toFixed(2)} times`)
  console.log(`  a pipe that gives every saved result: ${describe(resume)}, ${(resume.ms / parse.ms).toFixed(2)} times (target 3)`)
  fs.rmSync(path)
}

async function flushing(path) {
  const count = 1000
  const {fdatasync} = fs
  let flushes = 0
  fs.fdatasync = (...given) => (flushes++, fdatasync(...given))
  check(await runnerOf(steps).pipe(contexts(count), {concurrency: 100, journal: journal(path, {sync: true})}), count, STEPS)
  console.log(`With sync and concurrency 100: ${(count * STEPS / flushes).toFixed(0)} records share a flush (target 20)`)
  fs.rmSync(path)
}

if(process.argv[2]) {
  await openHere(process.argv[2], process.argv[3], Number(process.argv[4]))
} else {
  const folder = fs.mkdtempSync(join(tmpdir(), "actioneer-bench-"))
  const path = join(folder, "run.jsonl")
  try {
    await saving(path)
    await flushing(path)
    opening(path, 100_000)
    opening(path, 1_000_000)
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}

// Runs the JavaScript rows on Node 20, Node 24 and Chromium, and prints their part of docs/performance.md.

import {availableParallelism, cpus} from "node:os"
import {chromiumHost, nodeHost} from "./hosts.js"
import {rows} from "./rows.js"
import {browserSize} from "./size.js"

const ROUNDS = 15

const hosts = [nodeHost("node20"), nodeHost("node"), await chromiumHost()]
const results = []
for(const host of hosts)
  results.push(await host.measure(ROUNDS))

const print = (...cells) => console.log(`| ${cells.join(" | ")} |`)
const whole = number => Math.round(number).toLocaleString("en")
const onNode = (method, digits, unit = "") => hosts.map(host => host[method] ? host[method]().toFixed(digits) + unit : "")

console.log(`${availableParallelism()} cores of ${cpus()[0].model}; medians of ${ROUNDS} alternating rounds.\n`)
print("Work", "Target", ...hosts.map(host => host.name))
console.log(`|${"---|".repeat(hosts.length + 2)}`)
for(const [key, {title, ratio, limit = "", peers = []}] of Object.entries(rows)) {
  const onEach = figure => results.map(times => figure(times[key]).toFixed(2))
  print(title, limit, ...onEach(ratio))
  for(const peer of peers)
    print(`… the same with ${peer}`, "", ...onEach(times => times[peer] / times["by hand"]))
}
print("the memory that a SPLIT of 300,000 adds, over `Promise.allSettled`", 3, ...onNode("splitMemory", 2))
print("the memory of a stream of 10 million items, less that of 100,000", "10 MB", ...onNode("streamGrowth", 1, " MB"))
print("import and first run, less an empty process", "15 ms", ...onNode("startUp", 1, " ms"))

console.log(`\nThe browser entry, minified and gzipped: ${whole(await browserSize())} bytes.`)
for(const key of ["sync", "async"])
  console.log(`ns for an item of 10 ${key} steps: ${results.map(times => whole(times[key].actioneer)).join(", ")}.`)
await Promise.all(hosts.map(host => host.close?.()))

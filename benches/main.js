// Runs the JavaScript rows on Node 20, Node 24 and Chromium, and prints the tables of docs/performance.md.

import {availableParallelism, cpus} from "node:os"
import {chromiumHost, nodeHost} from "./hosts.js"
import {rows} from "./rows.js"
import {SIZE_LIMIT, browserSize} from "./size.js"

const ROUNDS = 15
const GROWTH_LIMIT_MB = 10
const START_UP_LIMIT_MS = 15

const hosts = [nodeHost("node20"), nodeHost("node"), await chromiumHost()]
const names = hosts.map(host => host.name)
const line = cells => `| ${cells.join(" | ")} |`
const heading = cells => `\n${line(cells)}\n|${"---|".repeat(cells.length)}`
const marked = (text, isMet) => isMet ? text : `**${text} (missed)**`
const whole = number => Math.round(number).toLocaleString("en")

console.log(`${availableParallelism()} cores of ${cpus()[0].model}; medians of ${ROUNDS} alternating rounds.`)
console.log(heading(["Work", "Target", ...names]))
const medians = [heading(["Work", "Contender", ...names])]

for(const [key, {title, ratio, limit = Infinity, mustBeat = []}] of Object.entries(rows)) {
  const results = []
  for(const host of hosts)
    results.push(await host.measure(key, ROUNDS))
  const target = limit === Infinity ? "none" : `≤ ${limit}`
  console.log(line([title, target, ...results.map(times => marked(ratio(times).toFixed(2), ratio(times) <= limit))]))
  for(const peer of mustBeat) {
    const ratios = results.map(times => times.actioneer / times[peer])
    console.log(line([`… against ${peer}`, "< 1", ...ratios.map(each => marked(each.toFixed(2), each < 1))]))
  }
  Object.keys(results[0]).forEach((contender, index) => {
    medians.push(line([index === 0 ? title : "", contender, ...results.map(times => whole(times[contender]))]))
  })
}

const onNode = (method, unit, limit) => hosts.map(host => host[method]?.())
  .map(figure => figure === undefined ? "not measured" : marked(`${figure.toFixed(1)} ${unit}`, figure <= limit))
console.log(line(["a stream of 10 million items over one of 100,000", `≤ ${GROWTH_LIMIT_MB} MB`, ...onNode("streamGrowth", "MB", GROWTH_LIMIT_MB)]))
console.log(line(["import and first run, over an empty process", `≤ ${START_UP_LIMIT_MS} ms`, ...onNode("startUp", "ms", START_UP_LIMIT_MS)]))
console.log(`\nThe browser entry, minified and gzipped: ${whole(await browserSize())} bytes (limit ${whole(SIZE_LIMIT)}).`)
console.log(`\nMedian ns for each item:\n${medians.join("\n")}`)
await Promise.all(hosts.map(host => host.close?.()))

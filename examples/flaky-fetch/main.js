// Fetches 500 pages from a flaky, rate-limiting server: node examples/flaky-fetch/main.js
// It writes flaky-fetch.results.json and flaky-fetch.trace.json in the working directory.
// Ctrl-C stops it, and keeps the pages that have finished.

import {writeFile} from "node:fs/promises"
import {ActionBuilder, ActionRunner, Limiter} from "actioneer-wasm"
import {record} from "actioneer-wasm/trace"
import {startServer} from "./server.js"

const PAGES = 500

class HttpError extends Error {
  constructor({status, headers}) {
    super(`HTTP ${status}`)
    this.isPermanent = status < 500 && status !== 429
    this.retryAfterMs = millisecondsUntil(headers.get("retry-after"))
  }
}

/** Retry-After is a count of seconds or a date. */
function millisecondsUntil(retryAfter) {
  const ms = /^\d+$/.test(retryAfter) ? retryAfter * 1000 : Date.parse(retryAfter) - Date.now()
  return Number.isNaN(ms) ? undefined : ms
}

async function download(page, {signal}) {
  const response = await fetch(page.url, {signal})
  const html = await response.text()
  if(!response.ok)
    throw new HttpError(response)
  page.html = html
}

const runner = new ActionRunner(new ActionBuilder()
  .do("download", download, {
    timeout: 4000,
    // A little over what the server allows, as a guess at another's limit often is.
    limiter: new Limiter({rate: {limit: 20, interval: 100}}),
    retry: {retries: 12, maxDelay: 2000, when: error => !error.isPermanent, delay: error => error.retryAfterMs}
  })
  .do("read title", ({number, html}) => ({number, title: html.match(/<title>(.*)<\/title>/)[1]})))

function showProgress({total, fulfilled, rejected}) {
  const line = `${fulfilled} of ${total} fetched, ${rejected} not`
  if(process.stderr.isTTY)
    process.stderr.write(`\r${line}`)
  else if((fulfilled + rejected) % 50 === 0)
    console.error(line)
}

const interrupt = new AbortController()
process.on("SIGINT", () => interrupt.abort())

const server = await startServer()
const pages = Array.from({length: PAGES}, (_, index) => ({number: index + 1, url: `${server.url}/pages/${index + 1}`}))
const recording = record(runner)
const results = await runner.pipe(pages, {concurrency: 40, signal: interrupt.signal, onProgress: showProgress})
server.close()

const fetched = results.filter(result => result.status === "fulfilled").map(result => result.value)
await writeFile("flaky-fetch.results.json", JSON.stringify(fetched))
await writeFile("flaky-fetch.trace.json", JSON.stringify(recording.toChromeTrace()))

console.log()
for(const [index, {status, reason}] of results.entries()) {
  if(status === "rejected" && reason !== interrupt.signal.reason)
    console.error(`Page ${index + 1} failed: ${reason.message}`)
}
console.table(Object.fromEntries(recording.summary().map(({path, count, failures, retries, median, p95}) =>
  [path.join(" > "), {count, failures, retries, "median ms": Math.round(median), "95% ms": Math.round(p95)}])))
const {requests, limited, tooEarly} = server.counts
console.log(`The server had ${requests} requests, told ${limited} to wait, and ${tooEarly} came back too early.`)
console.log(`${interrupt.signal.aborted ? "Stopped. " : ""}${fetched.length} pages are in flaky-fetch.results.json.`)
console.log("Open flaky-fetch.trace.json in Perfetto to see the timeline.")
process.exitCode = interrupt.signal.aborted ? 130 : fetched.length < PAGES ? 1 : 0

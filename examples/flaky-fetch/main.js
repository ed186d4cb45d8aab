// Fetches 500 pages from a flaky, rate-limiting server: node examples/flaky-fetch/main.js
// It writes flaky-fetch.results.json and flaky-fetch.trace.json in the working directory.
// Ctrl-C stops it, and keeps the pages that have finished.

import {writeFile} from "node:fs/promises"
import {ActionBuilder, ActionRunner, Limiter} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"
import {record} from "actioneer-wasm/trace"
import {LIMITS, startServer, tokensOf} from "./server.js"

const PAGES = 500

class HttpError extends Error {
  constructor({status, headers}) {
    super(`HTTP ${status}`)
    this.status = status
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

// The server counts a request when it arrives, which is a varying time after it starts. Hence the headroom.
const interval = LIMITS.ms + 150
const limiter = new Limiter({
  concurrency: 4,
  // The second rate spreads the requests out, so that few are under way when the server turns one down.
  rate: [{limit: LIMITS.requests, interval}, {limit: 2, interval: 42}],
  budget: {limit: LIMITS.tokens, interval},
  slowDown: error => error.retryAfterMs ?? (error.status === 503 ? 700 : undefined),
  // Gives up on a server that no longer answers at all.
  breaker: {failures: 20, cooldown: 5000}
})

const runner = new ActionRunner(new ActionBuilder()
  .do("download", download, {
    limiter,
    cost: page => tokensOf(page.number),
    timeout: 1500,
    retry: {retries: 8, when: ({status}) => status === undefined || status === 429 || status >= 500}
  })
  .do("read title", ({number, html}) => ({number, title: html.match(/<title>(.*)<\/title>/)[1]})))

const recording = record(runner)
const interrupt = new AbortController()
process.on("SIGINT", () => {
  // What the cancel cuts short is not to be summed up as failures.
  recording.stop()
  interrupt.abort()
})

/** In a log, `progress` would write only every ten seconds, which is most of this run. */
function logProgress({total, fulfilled, rejected}) {
  const left = total - fulfilled - rejected
  if(left % 50 === 0 && !interrupt.signal.aborted)
    console.error(left > 0 ? `${fulfilled} of ${total} fetched, ${left} to go` : `Finished: ${fulfilled} of ${total} fetched, ${rejected} not`)
}

const server = await startServer()
const pages = Array.from({length: PAGES}, (_, index) => ({number: index + 1, url: `${server.url}/pages/${index + 1}`}))
const onProgress = process.stderr.isTTY ? progress({label: "Fetching"}) : logProgress
const results = await runner.pipe(pages, {concurrency: 20, signal: interrupt.signal, onProgress})
server.close()

const fetched = results.filter(result => result.status === "fulfilled").map(result => result.value)
await writeFile("flaky-fetch.results.json", JSON.stringify(fetched))
await writeFile("flaky-fetch.trace.json", JSON.stringify(recording.toChromeTrace()))

const failed = [...results.entries()].filter(([, {status, reason}]) => status === "rejected" && reason !== interrupt.signal.reason)
for(const [index, {reason}] of failed)
  console.error(`Page ${index + 1} failed: ${reason.message}`)
console.table(Object.fromEntries(recording.summary().map(({path, count, failures, retries, median, p95}) =>
  [path.join(" > "), {count, failures, retries, "median ms": Math.round(median), "95% ms": Math.round(p95)}])))

const {requests, limited, whileDown, tooEarly} = server.counts
const percent = share => `${(share * 100).toFixed(1)}%`
console.log(`${fetched.length} fetched, ${failed.length} failed, ${PAGES - fetched.length - failed.length} cancelled.`)
console.log(`The server got ${requests} requests. It told ${limited} to wait, and ${tooEarly} came back too early.`)
console.log(`It turned away ${whileDown} requests during its outage.`)
console.log(`In all, it refused ${percent((limited + whileDown) / (requests || 1))} of our requests.`)
console.log(`While it was up, we used ${percent(server.shareUsed)} of the rate that it allows.`)
console.log(`${interrupt.signal.aborted ? "Stopped. " : ""}${fetched.length} pages are in flaky-fetch.results.json.`)
console.log("Open flaky-fetch.trace.json in Perfetto to see the timeline.")
process.exitCode = interrupt.signal.aborted ? 130 : fetched.length < PAGES ? 1 : 0

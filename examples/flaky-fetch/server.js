// A bad-tempered HTTP server on loopback. It limits requests and tokens, goes down for a while, and hangs up or stalls now and then.

import {once} from "node:events"
import {createServer} from "node:http"

/** What it allows in any span of `ms`. */
export const LIMITS = {requests: 100, tokens: 10_000, ms: 2500}

/** What a page costs. Those of one stretch are long enough for the tokens to run out before the requests. */
export const tokensOf = page => page > 300 && page <= 400 ? 105 : 50 + page % 7 * 10

const RETRY_AFTER_SECONDS = 1
const OUTAGE = {atPage: 230, ms: 2000}
/** Another client of the same account takes a few requests once, which no limiter could foresee. */
const NEIGHBOUR = {atPage: 170, requests: 10}
/** Host timers may fire this much early. */
const SLACK_MS = 5

export async function startServer() {
  const counts = {requests: 0, limited: 0, whileDown: 0, tooEarly: 0}
  const visited = new Set()
  const notBefore = new Map()
  let recent = []
  let first, last, downAt

  const server = createServer((request, response) => {
    const page = Number(request.url.split("/").pop())
    const now = last = performance.now()
    first ??= now
    counts.requests++
    if(now < notBefore.get(page) - SLACK_MS)
      counts.tooEarly++

    if(page === OUTAGE.atPage)
      downAt ??= now
    if(now < downAt + OUTAGE.ms) {
      counts.whileDown++
      return response.writeHead(503).end()
    }

    recent = recent.filter(({time}) => time > now - LIMITS.ms)
    const tokens = tokensOf(page)
    if(recent.length >= LIMITS.requests || recent.reduce((sum, use) => sum + use.tokens, tokens) > LIMITS.tokens) {
      counts.limited++
      notBefore.set(page, now + RETRY_AFTER_SECONDS * 1000)
      return response.writeHead(429, {"retry-after": RETRY_AFTER_SECONDS}).end()
    }
    recent.push({time: now, tokens})

    const isFirstVisit = !visited.has(page)
    visited.add(page)
    if(isFirstVisit && page === NEIGHBOUR.atPage)
      recent.push(...Array.from({length: NEIGHBOUR.requests}, () => ({time: now, tokens: 0})))
    if(isFirstVisit && page % 37 === 0)
      request.socket.destroy()
    else if(!isFirstVisit || page % 131 !== 0)
      response.end(`<title>Page ${page}</title>`)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    counts,
    /** The requests that it took, over those that it allows in the time that it was up. That is at least one span's worth. */
    get shareUsed() {
      const upMs = last - first - (downAt ? Math.min(OUTAGE.ms, last - downAt) : 0)
      return (counts.requests - counts.limited - counts.whileDown) / (LIMITS.requests * Math.max(1, upMs / LIMITS.ms || 0))
    },
    close() {
      server.close()
      server.closeAllConnections()
    }
  }
}

// A bad-tempered HTTP server on loopback: it limits its rate, and fails, hangs up or stalls now and then.

import {once} from "node:events"
import {createServer} from "node:http"

const REQUESTS_A_SECOND = 150
const RETRY_AFTER_SECONDS = 1
/** Host timers may fire this much early. */
const SLACK_MS = 5

export async function startServer() {
  const counts = {requests: 0, limited: 0, tooEarly: 0}
  const visits = new Map()
  const notBefore = new Map()
  let served = []

  const server = createServer((request, response) => {
    const page = Number(request.url.split("/").pop())
    const now = performance.now()
    counts.requests++
    if(now < notBefore.get(page) - SLACK_MS)
      counts.tooEarly++

    served = served.filter(time => time > now - 1000)
    if(served.length >= REQUESTS_A_SECOND) {
      counts.limited++
      notBefore.set(page, now + RETRY_AFTER_SECONDS * 1000)
      return response.writeHead(429, {"retry-after": RETRY_AFTER_SECONDS}).end()
    }
    served.push(now)

    const visit = visits.set(page, (visits.get(page) ?? 0) + 1).get(page)
    if(page % 11 === 0 && visit <= 2)
      response.writeHead(503).end()
    else if(page % 37 === 0 && visit === 1)
      request.socket.destroy()
    else if(page % 97 !== 0 || visit > 1)
      response.end(`<title>Page ${page}</title>`)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    counts,
    close() {
      server.close()
      server.closeAllConnections()
    }
  }
}

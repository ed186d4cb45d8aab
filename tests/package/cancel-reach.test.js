// A cancel reaches the work that an unfinished item began, wherever it began it, and no other.

import assert from "node:assert/strict"
import {once} from "node:events"
import {createServer} from "node:http"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {collect, failing, failure, flush, hang, noop, pipe, pipeline, range, run, runnerOf} from "./support/helpers.js"

const {IF, SPLIT, UNTIL} = ACTIVITY
const HOUR = 3_600_000

/** Pipelines that call `begin` and then end. */
const EARLIER = {
  "a step with a timeout that it met": begin => pipeline().do("begin", begin, {timeout: HOUR}),
  "a step that held a turn": begin => pipeline().do("begin", begin, {limiter: new Limiter({concurrency: 1})}),
  "an attempt that failed": begin => pipeline().do("begin", (...given) => begin(...given) ?? (given[1].attempt < 2 && failing("no")()), {retry: {retries: 1, delay: 0}}),
  "each of many iterations": begin => pipeline().do("begin", UNTIL, n => n > 600, (n, attempt) => begin(n, attempt) ?? n + 1),
  "a nested builder": begin => pipeline().do("outer", IF, () => true, pipeline().do("begin", begin), {timeout: HOUR}),
  "a returned builder": begin => pipeline().do("outer", () => pipeline().do("begin", begin)),
  "a branch that has rejoined": begin => pipeline().do("fan", SPLIT, () => range(3), noop, begin),
  "a nested branch that has rejoined": begin => pipeline().do("fan", SPLIT, () => range(3), noop, pipeline().do("begin", begin, {timeout: HOUR}))
}

/** Each runs `builder` on one item, until `ready` has settled, and then gives it up. */
const ENDINGS = {
  "a run's cancel": (builder, ready) => failure(run(builder, 0, {signal: abortedOn(ready)})),
  "a pipe's cancel": (builder, ready) => pipe(builder, [0], {signal: abortedOn(ready)}),
  "a stream's cancel": (builder, ready) => failure(collect(runnerOf(builder).stream([0], {signal: abortedOn(ready)}))),
  "a branch's cancel": (builder, ready) => failure(run(pipeline().do("fan", SPLIT, () => [0], noop, builder), 0, {signal: abortedOn(ready)})),
  "leaving a stream"(builder, ready) {
    const stream = runnerOf(builder).stream([0])
    return Promise.all([stream.next(), ready.then(() => stream.return())])
  },
  "a timeout around it"(builder, ready, t) {
    t.mock.timers.enable({apis: ["setTimeout"]})
    ready.then(() => t.mock.timers.tick(HOUR))
    return failure(run(pipeline().do("timed", builder, {timeout: HOUR}), 0)).finally(() => t.mock.timers.reset())
  }
}

function abortedOn(ready) {
  const controller = new AbortController()
  ready.then(() => controller.abort())
  return controller.signal
}

for(const [what, define] of Object.entries(EARLIER)) {
  test(`giving an item up aborts the signal of ${what}, however late it is read`, async t => {
    for(const [ending, end] of Object.entries(ENDINGS)) {
      for(const isReadLate of [false, true]) {
        const attempts = []
        const builder = define((_, attempt) => { attempts.push(isReadLate ? attempt : {signal: attempt.signal}) })
        const ready = new Promise(resolve => builder.do("wait", () => hang(flush().then(resolve))))
        await end(builder, ready, t)
        assert.deepEqual([...new Set(attempts.map(({signal}) => signal.aborted))], [true], ending)
      }
    }
  })
}

test("the work of an item that had finished is left alone, though another took its place", async() => {
  const signals = []
  const builder = pipeline().do("begin", (_, {signal}) => { signals.push(signal) }).do("wait", item => item === 2 ? hang() : undefined)
  await pipe(builder, range(4), {concurrency: 1, signal: abortedOn(flush())})
  assert.deepEqual(signals.map(signal => signal.aborted), [false, false, true])
})

test("a cancel closes the downloads that branches began for a later step", async t => {
  const closed = []
  const server = createServer((_, response) => {
    closed.push(once(response, "close"))
    response.write("the start of an endless body")
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  t.after(() => server.close().closeAllConnections())
  const controller = new AbortController()
  const builder = pipeline()
    .do("request", SPLIT, url => [url, url], (_, settled) => settled, (url, {signal}) => fetch(url, {signal}), {timeout: HOUR})
    .do("read", settled => (flush().then(() => controller.abort()), Promise.all(settled.map(({value}) => value.text()))))
  await assert.rejects(run(builder, `http://127.0.0.1:${server.address().port}/`, {signal: controller.signal}), {name: "AbortError"})
  assert.equal((await Promise.all(closed)).length, 2)
})

import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {beforeEach, test} from "node:test"
import * as api from "@opentelemetry/api"
import {AsyncLocalStorageContextManager} from "@opentelemetry/context-async-hooks"
import {BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor} from "@opentelemetry/sdk-trace-base"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {otel} from "actioneer-wasm/trace"
import {Gates, collect, each, failing, failure, flush, hang, keepSettled, noop, pipeline, runnerOf, saying, throwing, turn, values} from "./support/helpers.js"

const {ERROR, UNSET} = api.SpanStatusCode
const exporter = new InMemorySpanExporter()
const open = new Set()
const tally = {onStart: span => open.add(span), onEnd: span => open.delete(span), forceFlush: noop, shutdown: noop}
api.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
api.trace.setGlobalTracerProvider(new BasicTracerProvider({spanProcessors: [tally, new SimpleSpanProcessor(exporter)]}))
const tracer = api.trace.getTracer("application")

beforeEach(() => {
  exporter.reset()
  open.clear()
})

function traced(builder) {
  const runner = runnerOf(builder)
  otel(runner, api)
  return runner
}

const under = (name, work) => tracer.startActiveSpan(name, async span => {
  try {
    return await work()
  } finally {
    span.end()
  }
})

/** What an instrumented `fetch` does, after an await. */
async function request(context) {
  await turn()
  tracer.startSpan(`GET ${context}`).end()
}

const spanNamed = name => exporter.getFinishedSpans().find(span => span.name === name)

/** Each span with its ancestors, sorted. All must have ended. */
function tree() {
  assert.equal(open.size, 0)
  const spans = exporter.getFinishedSpans()
  const lineOf = ({name, attributes, parentSpanContext}) => {
    const own = name === "item" ? `item ${attributes["actioneer.item"]}` : name
    return parentSpanContext ? `${lineOf(spans.find(span => span.spanContext().spanId === parentSpanContext.spanId))} > ${own}` : own
  }
  return spans.map(lineOf).toSorted()
}

test("an item's span is under the caller's, and an execution's is the active one in its operation", async() => {
  const runner = traced(pipeline().do("get", request).do(Symbol("parse"), noop))
  await under("caller", () => runner.run("a"))
  assert.deepEqual(tree(), ["caller", "caller > item 0", "caller > item 0 > get", "caller > item 0 > get > GET a", "caller > item 0 > parse"])
  assert.deepEqual(exporter.getFinishedSpans().map(span => span.status.code), Array(5).fill(UNSET))
})

test("callers that share a limiter keep their own spans, in a pipe and in a stream", async() => {
  const runner = traced(pipeline().do("get", request, {limiter: new Limiter({concurrency: 1})}))
  await Promise.all([under("pipe", () => runner.pipe(["a", "b"], 1)), under("stream", () => collect(runner.stream(["c", "d"])))])
  assert.deepEqual(tree().filter(line => line.includes("GET")), [
    "pipe > item 0 > get > GET a", "pipe > item 1 > get > GET b", "stream > item 0 > get > GET c", "stream > item 1 > get > GET d"
  ])
})

test("with no span around it, each item is a trace of its own", async() => {
  await traced(pipeline().do("get", noop)).pipe([1, 2], 1)
  assert.deepEqual(tree(), ["item 0", "item 0 > get", "item 1", "item 1 > get"])
})

test("nested builders, branches, iterations and inner runs nest", async() => {
  let left = 2
  const inner = traced(pipeline().do("deep", noop))
  await traced(pipeline()
    .do("fan", ACTIVITY.SPLIT, each, keepSettled, pipeline().do("get", request))
    .do("loop", ACTIVITY.WHILE, () => left-- > 0, noop)
    .do("call", () => inner.run(0))).run(["a", "b"])
  assert.deepEqual(tree().map(line => line.replace("item 0 > ", "")), [
    "item 0", "call", "call > item 0", "call > item 0 > deep", "fan", "fan", "fan > get", "fan > get", "fan > get > GET a", "fan > get > GET b", "loop", "loop"
  ])
  assert.deepEqual(spanNamed("get").attributes, {"actioneer.item": 0, "actioneer.path": ["fan", "get"]})
})

test("retries are events of one span, which is active in each attempt", async() => {
  const get = async(_, {attempt}) => {
    await request(attempt)
    if(attempt < 3)
      throw new RangeError(`busy ${attempt}`)
  }
  await traced(pipeline().do("get", get, {retry: {retries: 2, delay: 0}})).run(0)
  assert.deepEqual(tree().slice(1), ["item 0 > get", "item 0 > get > GET 1", "item 0 > get > GET 2", "item 0 > get > GET 3"])
  const {events, status} = spanNamed("get")
  assert.deepEqual(events.map(({name, attributes}) => [name, attributes["actioneer.attempt"], attributes["exception.type"], attributes["exception.message"]]), [
    ["retry", 2, "RangeError", "busy 1"], ["retry", 3, "RangeError", "busy 2"]
  ])
  assert.equal(status.code, UNSET)
})

test("a failure sets the status of its execution and its item, and of no other", async() => {
  await traced(pipeline().do("fine", noop).do("parse", text => JSON.parse(text))).pipe(["{", "1"], 1)
  const spans = exporter.getFinishedSpans()
  assert.deepEqual(spans.map(span => [span.name, span.status.code]), [["fine", UNSET], ["parse", ERROR], ["item", ERROR], ["fine", UNSET], ["parse", UNSET], ["item", UNSET]])
  const {status, attributes, events: [event]} = spans[1]
  assert.match(status.message, /JSON/)
  assert.deepEqual([attributes["error.type"], event.name, event.attributes["exception.type"]], ["ACTIVITY_FAILED", "exception", "SyntaxError"])
  assert.match(event.attributes["exception.stacktrace"], /otel\.test\.js/)
})

test("a timeout, a cancel and a thrown value that is no error end their spans", async() => {
  const controller = new AbortController()
  await failure(traced(pipeline().do("slow", hang, {timeout: 1})).run(0))
  await failure(traced(pipeline().do("odd", throwing(undefined))).run(0))
  const cancelled = traced(pipeline().do("nest", pipeline().do("stuck", hang))).pipe([1, 2], {concurrency: 1, signal: controller.signal})
  await flush()
  controller.abort()
  await cancelled
  assert.deepEqual(["slow", "odd", "stuck"].map(name => spanNamed(name).attributes["error.type"]), ["TIMEOUT", "ACTIVITY_FAILED", "AbortError"])
  assert.equal(tree().length, 7)
})

test("an undo has a span, and the call of a micro-batch is under its first item's", async() => {
  await traced(pipeline().do("bulk", request, {batch: {size: 2}, undo: request}).do("fail", n => n && failing("no")())).pipe([0, 1])
  assert.deepEqual(tree().filter(line => line.includes("GET")), ["item 0 > bulk > GET 0,1", "item 1 > undo bulk > GET 1"])
})

test("stopping opens no more spans, and those that are open still end", async() => {
  const gates = new Gates()
  const runner = runnerOf(pipeline().do("first", gates.wait).do("second", noop))
  const stop = otel(runner, api)
  const all = runner.pipe([1, 2], 1)
  await flush()
  stop()
  await gates.openAll()
  assert.deepEqual([values(await all), tree()], [[1, 2], ["item 0", "item 0 > first"]])
})

test("a second call for one runner doubles no span", async() => {
  const runner = traced(pipeline().do("get", noop))
  otel(runner, api)
  await runner.run(0)
  assert.deepEqual(tree(), ["item 0", "item 0 > get"])
})

test("a tracer that throws is reported, and changes no result", async t => {
  const printed = t.mock.method(console, "error", noop)
  for(const method of ["onStart", "onEnd"]) {
    const broken = t.mock.method(tally, method, failing("exporter down"))
    assert.equal(await traced(pipeline().do("add", n => n + 1)).run(1), 2)
    broken.mock.restore()
  }
  assert.equal(printed.mock.callCount(), 4)
})

test("the manual's example works", async() => {
  const page = await readFile(new URL("../../docs/watching.md", import.meta.url), "utf8")
  const code = page.match(/^\/\/ traced\.js$(.*?)^```/ms)[1].replace(/from "(.*)"/g, (_, name) => `from "${import.meta.resolve(name)}"`)
  const {runner, stop} = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  await runner.run("1")
  stop()
  await runner.run("2")
  assert.deepEqual(tree(), ["item 0", "item 0 > parse"])
})

test("anything but the API is refused, by name", () => {
  for(const wrong of [undefined, api.trace, tracer])
    assert.throws(() => otel(runnerOf(pipeline()), wrong), saying("@opentelemetry/api"))
})

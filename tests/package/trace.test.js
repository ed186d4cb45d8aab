import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {record} from "actioneer-wasm/trace"
import {fakeClock} from "./support/clock.js"
import {each, failing, noop, pipeline, range, runnerOf} from "./support/helpers.js"

const {SPLIT} = ACTIVITY
const spans = recording => recording.toChromeTrace().traceEvents.filter(({ph}) => ph === "X")
const countsByPath = recording => recording.summary().map(({path, count}) => [path, count]).sort()

test("a recording of nothing is empty", () => {
  const recording = record(runnerOf(pipeline()))
  assert.deepEqual([recording.summary(), spans(recording)], [[], []])
})

test("the summary has the count, total, median and 95th percentile", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(pipeline().do("work", clock.sleep))
  const recording = record(runner)
  // Repeated values make every common definition of a percentile agree.
  await clock.finish(runner.pipe([1000, ...Array(9).fill(200), ...Array(30).fill(30), ...Array(10).fill(5)]))
  assert.deepEqual(recording.summary(), [{path: ["work"], count: 50, failures: 0, retries: 0, total: 3750, median: 30, p95: 200}])
})

test("one execution is its own median and percentile", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(pipeline().do("work", clock.sleep))
  const recording = record(runner)
  await clock.finish(runner.run(7))
  const [{total, median, p95}] = recording.summary()
  assert.deepEqual([total, median, p95], [7, 7, 7])
})

test("failures count executions, and retries count further attempts", async() => {
  const op = (good, {attempt}) => attempt < good ? failing("no")() : undefined
  const runner = runnerOf(pipeline().do("flaky", op, {retry: {retries: 2, delay: 0}}))
  const recording = record(runner)
  await runner.pipe([1, 2, 9])
  const [{count, failures, retries}] = recording.summary()
  assert.deepEqual({count, failures, retries}, {count: 3, failures: 1, retries: 3})
})

test("each path has its own row, gathered over runs", async() => {
  const inner = pipeline().do("step", noop)
  const runner = runnerOf(pipeline().do("a", inner).do("b", SPLIT, each, noop, inner))
  const recording = record(runner)
  await runner.run([1, 2])
  await runner.run([3])
  assert.deepEqual(countsByPath(recording), [[["a"], 2], [["a", "step"], 2], [["b"], 3], [["b", "step"], 3]])
})

test("paths that only look alike are kept apart", async() => {
  const builder = pipeline().do("a", pipeline().do("b", noop)).do(Symbol("same"), noop).do(Symbol("same"), noop)
  for(const name of ["a/b", "a,b", "a > b", "a.b"])
    builder.do(name, noop)
  const runner = runnerOf(builder)
  const recording = record(runner)
  await runner.run()
  assert.deepEqual(recording.summary().map(({count}) => count), Array(8).fill(1))
})

test("stop ends one recording, keeps what it has, and leaves others running", async() => {
  const runner = runnerOf(pipeline().do("step", noop))
  const [stopped, running] = [record(runner), record(runner)]
  await runner.run()
  stopped.stop()
  stopped.stop()
  await runner.run()
  assert.deepEqual([countsByPath(stopped), countsByPath(running)], [[[["step"], 1]], [[["step"], 2]]])
})

test("the Chrome trace has one complete event for each execution, in microseconds", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(pipeline().do("first", () => clock.sleep(10)).do("second", () => clock.sleep(25)))
  const recording = record(runner)
  await clock.finish(runner.run())
  const [first, second, ...rest] = spans(recording)
  assert.deepEqual([first.name, first.dur, second.name, second.dur, second.ts - first.ts, rest], ["first", 10_000, "second", 25_000, 10_000, []])
  assert.ok(Number.isInteger(first.pid) && Number.isInteger(first.tid))
})

test("the Chrome trace survives JSON, whatever the names and failures", async() => {
  const cycle = {}
  cycle.self = cycle
  const runner = runnerOf(pipeline().do(Symbol("odd \"name\""), () => { throw cycle }))
  const recording = record(runner)
  await runner.pipe([1n])
  const [span] = JSON.parse(JSON.stringify(recording.toChromeTrace())).traceEvents.filter(({ph}) => ph === "X")
  assert.match(span.name, /odd "name"/)
})

test("spans on one track nest or follow each other, as Perfetto requires", async t => {
  const clock = fakeClock(t)
  const branch = pipeline().do("a", clock.sleep).do("b", ms => clock.sleep(40 - ms))
  const runner = runnerOf(pipeline().do("split", SPLIT, each, noop, branch, {concurrency: 2}))
  const recording = record(runner)
  await clock.finish(Promise.all([runner.pipe(range(3).map(n => [5 + n, 20, 31]), 2), runner.run([13, 27])]))
  const all = spans(recording)
  assert.equal(all.length, 33)
  const straddles = (a, b) => a.pid === b.pid && a.tid === b.tid && a.ts < b.ts && b.ts < a.ts + a.dur && a.ts + a.dur < b.ts + b.dur
  assert.deepEqual(all.filter(a => all.some(b => straddles(a, b))), [])
})

/** A recording of `activity:end` events, each given as `[path, start, end]`. */
function recordingOf(t, executions) {
  let now = 0
  let hear
  performance.now = () => now
  t.after(() => delete performance.now)
  const recording = record({on: (_, listener) => { hear = listener }})
  for(const [path, start, end] of executions) {
    now = end
    hear({path, item: 0, attempt: 1, status: "fulfilled", duration: end - start})
  }
  return recording
}

test("a step is drawn inside a branch that holds it, and a free track is used again", t => {
  const tracks = spans(recordingOf(t, [
    [["split"], 0, 10], [["split"], 1, 30], [["split", "step"], 2, 25], [["split", "step"], 3, 9], [["split", "step"], 9, 10],
    [["split"], 10, 12], [["unended", "step"], 11, 13], [["split", "step"], 25, 25]
  ])).map(({tid}) => tid)
  assert.deepEqual(tracks, [1, 2, 2, 1, 1, 1, 3, 2])
})

test("exporting branches that all overlap costs about as much as ones that follow each other", t => {
  const cpuOf = timesOf => {
    const recording = recordingOf(t, range(20_000).flatMap(index => [["split"], ["split", "step"]].map(path => [path, ...timesOf(index)])))
    return Math.min(...range(2).map(() => {
      const before = process.cpuUsage()
      assert.equal(spans(recording).length, 40_000)
      assert.equal(recording.summary().length, 2)
      return process.cpuUsage(before).user
    }))
  }
  assert.ok(cpuOf(index => [index, 50_000 + index]) < 15 * cpuOf(index => [index, index + 1]))
})

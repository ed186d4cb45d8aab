import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  each, failing, failure, hang, keepSettled, logging, no, noop, pipe, pipeline, range, run, saying, throwing, turn, values
} from "./support/helpers.js"

const {WHILE, SPLIT, IF} = ACTIVITY
const atOnce = retries => ({retry: {retries, delay: 0}})

/** An operation that fails until attempt `good`. */
const flaky = (good, op = noop) => (context, {attempt}) => {
  if(attempt < good)
    throw new Error(`attempt ${attempt}`)
  return op(context)
}

/** The waits between the attempts of an operation that always fails. */
async function waits(t, retry) {
  const clock = fakeClock(t)
  const starts = []
  const op = () => {
    starts.push(clock.now)
    throw new Error("no")
  }
  await assert.rejects(clock.finish(run(pipeline().do("step", op, {retry}))), {message: "no"})
  assert.equal(clock.now, starts.at(-1), "there is no wait after the last attempt")
  return starts.slice(1).map((start, index) => start - starts[index])
}

test("a count is the number of further attempts, and the last error is reported", async t => {
  const clock = fakeClock(t)
  for(const retry of [0, 1, 3]) {
    const error = await failure(clock.finish(run(pipeline().do("step", flaky(Infinity), {retry}))))
    assert.deepEqual([error.message, error.code, error.path], [`attempt ${retry + 1}`, "ACTIVITY_FAILED", ["step"]])
  }
})

test("attempts count from 1 and stop at the first success", async() => {
  const attempts = []
  const op = async(_, {attempt}) => {
    attempts.push(attempt)
    return attempt < 3 ? Promise.reject(new Error("no")) : "worked"
  }
  assert.equal(await run(pipeline().do("step", op, atOnce(9)).do("next", (text, {attempt}) => `${text} ${attempt}`)), "worked 1")
  assert.deepEqual(attempts, [1, 2, 3])
})

test("by default the wait starts at 100 ms and doubles up to 30 s", async t => {
  assert.deepEqual(await waits(t, {retries: 11, jitter: false}), [100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000, 30_000])
})

test("delay, factor and maxDelay shape the backoff", async t => {
  assert.deepEqual(await waits(t, {retries: 4, delay: 10, factor: 3, maxDelay: 200, jitter: false}), [10, 30, 90, 200])
})

test("jitter is on by default, and waits between half and all of the nominal delay", async t => {
  const measured = await waits(t, {retries: 60, delay: 1000, factor: 1})
  assert.deepEqual(measured.filter(wait => wait < 500 || wait > 1000), [])
  assert.ok(new Set(measured).size > 10)
})

test("a bare count uses the default backoff", async t => {
  const measured = await waits(t, 3)
  assert.deepEqual(measured.map((wait, index) => wait >= 50 * 2 ** index && wait <= 100 * 2 ** index), [true, true, true])
})

test("items that fail together do not retry together", async t => {
  const clock = fakeClock(t)
  const builder = pipeline().do("step", flaky(2, () => clock.now), {retry: {retries: 1, delay: 10_000}})
  assert.ok(new Set(values(await clock.finish(pipe(builder, range(10))))).size > 5)
})

test("the backoff does not overflow after many attempts", async t => {
  const measured = await waits(t, {retries: 400, delay: 1, factor: 10, maxDelay: 1000, jitter: false})
  assert.deepEqual(measured, [1, 10, 100, ...Array(397).fill(1000)])
})

test("a zero delay stays zero however large the factor grows", async t => {
  assert.deepEqual(await waits(t, {retries: 5, delay: 0, factor: 1e300}), [0, 0, 0, 0, 0])
})

test("a delay beyond the host's 32-bit limit does not fire at once", async t => {
  assert.deepEqual(await waits(t, {retries: 1, delay: 2 ** 32, maxDelay: Infinity, jitter: false}), [2 ** 32])
})

test("a delay function's result is used as given, without jitter, factor or cap", async t => {
  const given = [70, 50_000, 0, 2 ** 32]
  assert.deepEqual(await waits(t, {retries: 4, delay: (_, attempt) => given[attempt - 1]}), given)
})

test("a delay function may be async", async t => {
  assert.deepEqual(await waits(t, {retries: 2, delay: async(_, attempt) => attempt * 7}), [7, 14])
})

test("a delay function that returns undefined falls back to the backoff", async t => {
  assert.deepEqual(await waits(t, {retries: 3, jitter: false, delay: (_, attempt) => attempt === 2 ? 5 : undefined}), [100, 5, 400])
})

for(const key of ["delay", "when"]) {
  test(`a ${key} function that throws fails the activity with its error`, async t => {
    const thrown = new Error(`in ${key}`)
    for(const callback of [throwing(thrown), () => Promise.reject(thrown)]) {
      const op = t.mock.fn(failing("no"))
      const error = await failure(run(pipeline().do("step", op, {retry: {retries: 3, [key]: callback}})))
      assert.equal(error.cause, thrown)
      assert.deepEqual([error.path, op.mock.callCount()], [["step"], 1])
    }
  })
}

for(const [form, wrap] of [["an operation", op => op], ["a nested builder", op => pipeline().do("inner", op)]]) {
  test(`when and delay get what ${form} threw, and the attempt that failed`, async() => {
    const thrown = ["first", {status: 503}, "last"]
    const log = []
    const retry = {
      retries: 2,
      when: (...args) => log.push(["when", ...args]),
      delay: (...args) => { log.push(["delay", ...args]); return 0 }
    }
    await failure(run(pipeline().do("step", wrap(() => { throw thrown.shift() }), {retry})))
    assert.deepEqual(log, [["when", "first", 1], ["delay", "first", 1], ["when", {status: 503}, 2], ["delay", {status: 503}, 2]])
  })
}

test("when may veto, sync or async, and no wait follows", async t => {
  const clock = fakeClock(t)
  for(const when of [no, async() => false, noop])
    await assert.rejects(clock.finish(run(pipeline().do("step", flaky(2), {retry: {retries: 5, when}}))), {message: "attempt 1"})
  assert.equal(clock.now, 0)
})

test("a timed-out attempt is retried, and when sees the TIMEOUT", async t => {
  const clock = fakeClock(t)
  const codes = []
  const retry = {retries: 2, delay: 10, factor: 1, jitter: false, when: error => codes.push(error.code)}
  await assert.rejects(clock.finish(run(pipeline().do("step", hang, {timeout: 100, retry}))), {code: "TIMEOUT"})
  assert.deepEqual([codes, clock.now], [["TIMEOUT", "TIMEOUT"], 320])
})

test("the next attempt gets the context as the failed one left it", async() => {
  const op = (ctx, {attempt}) => {
    ctx.push(attempt)
    if(attempt < 3)
      throw new Error("no")
  }
  assert.deepEqual(await run(pipeline().do("step", op, atOnce(2)), []), [1, 2, 3])
})

test("a nested builder is retried from its start, on the context it had reached", async() => {
  const nested = pipeline().do("add", n => n + 1).do("fail", IF, n => n < 3, failing("no"))
  assert.equal(await run(pipeline().do("nested", nested, atOnce(2)), 0), 3)
})

test("hooks run once, around all attempts", async() => {
  const log = []
  const hooks = {before$step: logging(log, "before"), after$step: logging(log, "after")}
  const op = (_, control) => {
    log.push(control.attempt)
    flaky(3)(_, control)
  }
  await run(pipeline().withHooks(hooks).do("step", op, atOnce(2)))
  assert.deepEqual(log, ["before", 1, 2, 3, "after"])
})

test("the activity's own failing hook or predicate is not retried", async t => {
  const fail = t.mock.fn(failing("no"))
  await failure(run(pipeline().withHooks({before$step: fail}).do("step", noop, atOnce(3))))
  await failure(run(pipeline().do("step", IF, fail, noop, atOnce(3))))
  assert.equal(fail.mock.callCount(), 2)
})

test("each loop turn has the whole allowance", async() => {
  assert.equal(await run(pipeline().do("loop", WHILE, n => n < 4, flaky(2, n => n + 1), atOnce(1)), 0), 4)
})

test("each branch is retried alone", async() => {
  const calls = [0, 0, 0]
  const op = async(n, control) => {
    calls[n]++
    await turn()
    flaky(n + 1)(n, control)
  }
  const results = await run(pipeline().do("split", SPLIT, each, keepSettled, op, atOnce(1)), range(3))
  assert.deepEqual(results.map(({value, reason}) => value ?? reason.message), [0, 1, "attempt 2"])
  assert.deepEqual(calls, [1, 2, 2])
})

test("a retried branch runs its done once", async t => {
  const done = t.mock.fn()
  const branch = pipeline().do("add", n => n + 1).do("fail", IF, n => n < 3, failing("no")).done(done)
  assert.deepEqual(values(await run(pipeline().do("split", SPLIT, each, keepSettled, branch, atOnce(2)), [0])), [3])
  assert.equal(done.mock.callCount(), 1)
})

test("bad retry settings are refused by name", () => {
  const refused = (retry, name) => assert.throws(() => pipeline().do("step", noop, {retry}), saying(name))
  for(const retry of [-1, 1.5, NaN, "3", true])
    refused(retry, "retry")
  for(const [key, value] of [
    ["retries", -1], ["retries", undefined], ["delay", -1], ["delay", "100"], ["factor", -1], ["factor", NaN],
    ["factor", 0], ["factor", Infinity], ["maxDelay", -1], ["jitter", "yes"], ["when", true], ["backoff", 2]
  ])
    refused({retries: 1, [key]: value}, key)
})

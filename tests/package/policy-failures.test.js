// A callback that is asked about a failure, and fails itself, does not hide that failure.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {failure, hang, keepSettled, pipe, pipeline, run, runnerOf, saying, throwing} from "./support/helpers.js"

class AppError extends Error {
  addTrace() {}
}

const OPTIONS = {
  when: when => ({retry: {retries: 2, delay: 0, when}}),
  delay: delay => ({retry: {retries: 2, delay}}),
  slowDown: slowDown => ({limiter: new Limiter({slowDown})})
}

const FAULTS = {
  "throws": error => error.response.status,
  "rejects": async error => error.response.status,
  "throws text": throwing("no status"),
  "throws an application's error": throwing(new AppError("no status"))
}

/** Each gives the failure of an activity with that operation and those options. */
const PLACES = {
  "an operation": (op, options) => failure(run(pipeline().do("call", op, options))),
  "a nested builder": (op, options) => failure(run(pipeline().do("call", pipeline().do("inner", op), options))),
  "a branch": async(op, options) => (await run(pipeline().do("call", ACTIVITY.SPLIT, () => [0], keepSettled, op, options)))[0].reason,
  "a micro-batch": async(op, options) => (await pipe(pipeline().do("call", op, {...options, batch: {size: 2}}), [0, 1]))[1].reason
}

for(const [name, optionsWith] of Object.entries(OPTIONS)) {
  for(const [fault, callback] of Object.entries(FAULTS)) {
    test(`a ${name} that ${fault} keeps the step's own error`, async() => {
      for(const [place, failureOf] of Object.entries(PLACES)) {
        const own = new Error("connection refused")
        const error = await failureOf(throwing(own), optionsWith(callback))
        saying("status", "connection refused")(error)
        assert.deepEqual([error.path, error.errors.length, error.errors[0] === own], [["call"], 1, true], place)
      }
    })
  }

  test(`a ${name} that throws what it was given fails with that, said once`, async() => {
    const own = new Error("connection refused")
    const {message, cause} = await PLACES["an operation"](throwing(own), optionsWith(error => { throw error }))
    assert.deepEqual([message, cause], [own.message, own])
  })
}

test("a delay that gives no number keeps the step's own error", async() => {
  for(const delay of [() => "5", () => NaN, () => new Date()]) {
    const own = new Error("connection refused")
    assert.deepEqual((await PLACES["an operation"](throwing(own), OPTIONS.delay(delay))).errors, [own])
  }
})

test("a when that fails on a timeout keeps the timeout", async() => {
  const {errors} = await PLACES["an operation"](hang, {timeout: 1, ...OPTIONS.when(FAULTS.throws)})
  assert.deepEqual(errors.map(error => error.code), ["TIMEOUT"])
})

test("a when that fails on a later attempt keeps that attempt's error", async() => {
  const op = (_, {attempt}) => Promise.reject(attempt < 2 ? {response: {status: 503}} : "reset")
  assert.deepEqual((await PLACES["an operation"](op, OPTIONS.when(FAULTS.throws))).errors, ["reset"])
})

test("each retry's event has what the attempt before it threw, as when gets it", async() => {
  const thrown = [new Error("busy"), "reset", undefined]
  const op = (_, {attempt}) => attempt > thrown.length || throwing(thrown[attempt - 1])()
  const [asked, told] = [[], []]
  const runner = runnerOf(pipeline().do("call", op, {retry: {retries: 3, delay: 0, when: error => asked.push(error)}}))
  runner.on("activity:retry", ({reason}) => told.push(reason))
  await runner.run()
  assert.deepEqual([asked, told], [thrown, thrown])
})

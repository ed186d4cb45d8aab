// What a likely mistake is told.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"
import {collect, each, keepSettled, noop, pipe, pipeline, range, runnerOf, saying, values} from "./support/helpers.js"

test("`progress` that was not called says to call it, once in each batch", async t => {
  const {mock} = t.mock.method(console, "error", noop)
  const builder = pipeline().do("step", noop)
  assert.deepEqual(values(await pipe(builder, range(5), {onProgress: progress})), range(5))
  assert.equal(mock.callCount(), 1)
  await collect(runnerOf(builder).stream(range(5), {onProgress: progress}))
  assert.equal(mock.callCount(), 2)
  for(const call of mock.calls)
    assert.match(call.arguments.at(-1).message, /write onProgress: progress\(\)/)
})

test("`concurrency` on a plain step is told where it belongs", () => {
  assert.throws(() => pipeline().do("step", noop, {concurrency: 3}), saying("Unknown option 'concurrency'", "SPLIT only", "pipe", "a Limiter"))
  assert.throws(() => pipeline().do("fan", ACTIVITY.SPLIT, each, keepSettled, noop, {concurrency: 3, tries: 1}), {message: /'tries'.*concurrency\.$/})
})

test("a number in place of an object is shown the shape", () => {
  assert.throws(() => new Limiter({rate: 50}), saying("'rate'", "got 50", "{limit, interval}"))
  assert.throws(() => new Limiter({budget: 50}), saying("'budget'", "{limit, interval}"))
  assert.throws(() => new Limiter({breaker: 5}), saying("'breaker'", "{failures, cooldown}"))
  assert.throws(() => pipeline().do("step", noop, {batch: 10}), saying("'batch'", "{size, wait}"))
})

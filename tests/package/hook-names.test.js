import assert from "node:assert/strict"
import {readFileSync} from "node:fs"
import {test} from "node:test"
import {logging, noop, pipeline, run} from "./support/helpers.js"

// `actioneer-node` is tested against the same list, so one hooks file serves both.
const SHARED = JSON.parse(readFileSync(new URL("../fixtures/hook-names.json", import.meta.url), "utf8"))

for(const {activity: name, hook} of [...SHARED, {activity: Symbol("do work"), hook: "doWork"}]) {
  test(`the activity "${String(name)}" finds before$${hook} and after$${hook}`, async() => {
    const log = []
    const hooks = {[`before$${hook}`]: logging(log, "before"), [`after$${hook}`]: logging(log, "after")}
    await run(pipeline().withHooks(hooks).do(name, noop))
    assert.deepEqual(log, ["before", "after"])
  })
}

test("the lower-cased spelling wins when both exist", async() => {
  const log = []
  const hooks = {before$countup: logging(log, "lower"), before$countUp: logging(log, "kept")}
  await run(pipeline().withHooks(hooks).do("countUp", noop))
  assert.deepEqual(log, ["lower"])
})

test("names that give no hook name still run", async() => {
  const add = n => n + 1
  assert.equal(await run(pipeline().withHooks({}).do(Symbol(), add).do("!!!", add), 0), 2)
})

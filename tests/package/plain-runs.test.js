// Runs of plain activities, which must do the same whether or not anything listens to them.

import assert from "node:assert/strict"
import {test} from "node:test"
import {promiseHooks} from "node:v8"
import {ACTIVITY} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {failure, flush, hang, noop, pipeline, range, run, runnerOf, watch} from "./support/helpers.js"

const NAMES = ["a", "b", "c"]
const PLACES = NAMES.flatMap(name => [`before$${name}`, name, `after$${name}`])

const incidents = {
  "throws": () => { throw new Error("no") },
  "rejects": () => Promise.reject(new Error("no")),
  "hangs": hang,
  "returns a builder": ({note}) => pipeline().do("x", note("x")).do("y", note("y")),
  "cancels": ({controller}) => controller.abort("stop"),
  "cancels, then rejects": async({controller}) => { throw controller.abort("stop") },
  "cancels, then hangs": ({controller}) => hang(controller.abort("stop")),
  "is slow": ({clock}) => clock.sleep(20)
}

/** What a pipeline does when `incident` happens at `place`. */
async function story(clock, {place, incident, isAsync, hasHooks, isWatched}) {
  const log = []
  const controller = new AbortController()
  const note = name => n => {
    log.push([name, n])
    if(name === place)
      return incident({note, controller, clock})
    return isAsync ? Promise.resolve(n + 1) : n + 1
  }
  const body = NAMES.reduce((builder, name) => builder.do(name, note(name)), pipeline())
  if(hasHooks)
    body.withHooks(Object.fromEntries(PLACES.map(name => [name, note(name)])), {hookTimeout: 50})
  const runner = runnerOf(pipeline().do("body", body, {timeout: 100}).done(n => { log.push(["done", n]) }))
  if(isWatched)
    runner.on("activity:end", noop)
  const ending = await clock.finish(runner.run(0, {signal: controller.signal})).catch(error => [error.message ?? error, error.path])
  return {log, ending, timers: clock.timers}
}

for(const [name, incident] of Object.entries(incidents)) {
  test(`a callback that ${name} has the same effect with and without a listener, wherever it is`, async t => {
    const clock = fakeClock(t)
    for(const place of PLACES) {
      for(const [isAsync, hasHooks] of [[false, false], [false, true], [true, false], [true, true]]) {
        const setting = {place, incident, isAsync, hasHooks}
        assert.deepEqual(await story(clock, setting), await story(clock, {...setting, isWatched: true}), JSON.stringify(setting))
      }
    }
  })
}

test("a hook among plain activities times out at its deadline", async t => {
  const clock = fakeClock(t)
  const builder = pipeline().withHooks({after$b: hang}, {hookTimeout: 50}).do("a", async() => {}).do("b", noop).do("c", noop)
  const {message, path} = await failure(clock.finish(run(builder)))
  assert.deepEqual([message, path, clock.now], ["Hook after$b execution exceeded timeout of 50ms", ["b"], 50])
})

test("a listener that a step adds hears every later activity", async() => {
  const heard = []
  const listen = () => { runner.on("activity:start", ({path}) => heard.push(...path)) }
  const runner = runnerOf(pipeline().do("a", listen).do("b", noop).do("c", async() => {}).do("d", noop))
  await runner.run()
  assert.deepEqual(heard, ["b", "c", "d"])
})

test("a wide SPLIT of slow branches lets the event loop turn, so it can be cancelled", async t => {
  const clock = fakeClock(t)
  const controller = new AbortController()
  let started = 0
  setImmediate(() => controller.abort("stop"))
  const builder = pipeline().do("fan", ACTIVITY.SPLIT, () => range(1000), noop, () => clock.block(Math.sign(++started)))
  assert.equal(await failure(run(builder, 0, {signal: controller.signal})), "stop")
  assert.ok(started < 100, `${started} branches started`)
})

test("the branches of a wide SPLIT do not all wake and wait again at each turn of the event loop", async t => {
  const clock = fakeClock(t)
  let promises = 0
  t.after(promiseHooks.onInit(() => promises++))
  await run(pipeline().do("fan", ACTIVITY.SPLIT, () => range(2000), noop, () => clock.block(1)))
  assert.ok(promises < 20 * 2000, `${promises} promises`)
})

test("an endless run does not starve another", async t => {
  const clock = fakeClock(t)
  const controller = new AbortController()
  const loop = pred => pipeline().do("loop", ACTIVITY.WHILE, pred, n => n + (clock.block(1) ?? 1))
  const endless = watch(run(loop(() => true), 0, {signal: controller.signal}))
  assert.equal(await run(loop(n => n < 100), 0), 100)
  controller.abort("stop")
  await flush()
  assert.equal(endless.reason, "stop")
})

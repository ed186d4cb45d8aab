import assert from "node:assert/strict"
import {test} from "node:test"
import {ActionHooks} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {failing, flush, hang, noop, pipeline, run, turn} from "./support/helpers.js"

test("ActionHooks has a getter for each setting", () => {
  const hooks = {setup() {}, cleanup() {}}
  const subject = new ActionHooks({actionKind: "Kind", hooks, hooksFile: "hooks.js", hookTimeout: 25, debug: noop})
  assert.deepEqual([subject.actionKind, subject.hooksFile, subject.timeout], ["Kind", "hooks.js", 25])
  assert.equal(subject.hooks, hooks)
  assert.equal(subject.setup, hooks.setup)
  assert.equal(subject.cleanup, hooks.cleanup)
})

test("every ActionHooks setting is optional or null", async() => {
  for(const config of [{}, {actionKind: null, hooks: null, hooksFile: null, hookTimeout: null, debug: null}]) {
    const subject = new ActionHooks(config)
    assert.deepEqual([subject.timeout, subject.setup, subject.cleanup], [1000, null, null])
    await subject.callHook("before", "step", {})
    assert.equal(await run(pipeline().withHooks(subject).do("step", () => 1)), 1)
  }
})

test("callHook takes the result before the context, and the hook gets them the other way round", async() => {
  const log = []
  const hooks = {
    async before$doWork(...args) { await turn(); log.push([this === hooks, ...args]) },
    after$doWork(...args) { log.push([this === hooks, ...args]) }
  }
  const subject = new ActionHooks({hooks})
  await subject.callHook("before", "do work", "context")
  await subject.callHook("after", Symbol("do work"), "result", "context")
  await subject.callHook("before", "no such hook", "context")
  assert.deepEqual(log, [[true, "context"], [true, "context", "result"]])
})

test("callHook rejects when the hook fails", async() => {
  const subject = new ActionHooks({hooks: {before$step: failing("in hook")}})
  await assert.rejects(subject.callHook("before", "step", {}), {message: "in hook", code: "HOOK_FAILED"})
})

test("callHook applies the timeout, and leaves no timer", async t => {
  const clock = fakeClock(t)
  const subject = new ActionHooks({hooks: {before$slow: hang, before$quick: async() => {}}, hookTimeout: 30})
  await subject.callHook("before", "quick", {})
  await flush()
  assert.equal(clock.timers, 0)
  await assert.rejects(clock.finish(subject.callHook("before", "slow", {})), {
    message: "Hook before$slow execution exceeded timeout of 30ms", code: "HOOK_TIMEOUT"
  })
  assert.equal(clock.now, 30)
})

test("ActionHooks.new wraps the hooks given, and gives null when there are none", async() => {
  const hooks = {}
  const subject = await ActionHooks.new({hooks}, noop)
  assert.ok(subject instanceof ActionHooks)
  assert.equal(subject.hooks, hooks)
  assert.equal(await ActionHooks.new({}, noop), null)
  assert.equal(await ActionHooks.new({actionKind: "Kind", hooks: null}, noop), null)
})

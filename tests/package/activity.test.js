import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, ActionHooks, ActionWrapper, Activity} from "actioneer-wasm"
import {each, failing, keepSettled, noop, pipeline, saying, turn, yes} from "./support/helpers.js"

const {WHILE, SPLIT} = ACTIVITY
const definitions = (...names) => new Map(names.map(name => [name, {name, op: noop}]))

test("Activity has a getter for each part of its definition", () => {
  const definition = {
    action: {}, name: "step", op: noop, kind: SPLIT, pred: yes, hooks: {}, splitter: each, rejoiner: keepSettled, wrapper: {}
  }
  const activity = new Activity(definition)
  for(const [key, value] of Object.entries(definition))
    assert.equal(activity[key], value, key)
})

test("parts not given are undefined, and wrapper is null", () => {
  const activity = new Activity({name: "step", op: noop})
  for(const key of ["action", "kind", "pred", "hooks", "splitter", "rejoiner"])
    assert.equal(activity[key], undefined, key)
  assert.equal(activity.wrapper, null)
})

test("each Activity and ActionWrapper has a symbol of its own as id", () => {
  for(const make of [() => new Activity({name: "step", op: noop}), () => new ActionWrapper({activities: new Map(), debug: noop})]) {
    const subject = make()
    const {id} = subject
    assert.equal(typeof id, "symbol")
    assert.equal(subject.id, id)
    assert.notEqual(make().id, id)
  }
})

test("opKind tells a function from a builder", () => {
  const kinds = [noop, async() => {}, pipeline(), new (class extends ActionBuilder {})()].map(op => new Activity({name: "step", op}).opKind)
  assert.deepEqual(kinds, ["Function", "Function", "ActionBuilder", "ActionBuilder"])
})

test("setActionHooks sets the hooks, ignores a falsy value, and returns the activity", () => {
  const activity = new Activity({name: "step", op: noop})
  const hooks = {}
  for(const value of [hooks, null, undefined, false]) {
    assert.equal(activity.setActionHooks(value), activity)
    assert.equal(activity.hooks, hooks)
  }
})

test("run calls the operation with this the action, and gives its result", async() => {
  const action = {amount: 2}
  assert.equal(await new Activity({action, name: "add", async op(n) { return n + this.amount }}).run(1), 3)
  assert.equal(await new Activity({name: "nothing", op: noop}).run(1), undefined)
})

test("run awaits callHook before and after the operation", async() => {
  const log = []
  const hooks = {async callHook(...args) { await turn(); log.push(args) }}
  await new Activity({name: "step", hooks, op: () => { log.push("op"); return "result" }}).run("context")
  assert.deepEqual(log, [["before", "step", "context"], "op", ["after", "step", "result", "context"]])
})

test("run reaches the hooks of an ActionHooks", async() => {
  const log = []
  const hooks = new ActionHooks({hooks: {before$doWork: (...args) => log.push(args), after$doWork: (...args) => log.push(args)}})
  await new Activity({name: "do work", op: n => n + 1}).setActionHooks(hooks).run(1)
  assert.deepEqual(log, [[1], [1, 2]])
})

test("run rejects when the operation fails, and skips the after hook", async() => {
  const log = []
  const activity = new Activity({name: "step", op: failing("no"), hooks: {callHook: kind => log.push(kind)}})
  await assert.rejects(activity.run(), saying("no"))
  assert.deepEqual(log, ["before"])
})

test("ActionWrapper has getters for hooks, done and action", () => {
  const parts = {hooks: {}, done: () => {}, action: {}}
  const wrapper = new ActionWrapper({activities: new Map(), debug: noop, ...parts})
  for(const [key, value] of Object.entries(parts))
    assert.equal(wrapper[key], value, key)
})

test("ActionWrapper logs one debug line", t => {
  const debug = t.mock.fn()
  const wrapper = new ActionWrapper({activities: definitions("a", "b"), debug})
  assert.equal([...wrapper.activities].length, 2)
  assert.equal(debug.mock.callCount(), 1)
  assert.equal(typeof debug.mock.calls[0].arguments[0], "string")
})

test("activities is a fresh iterator each time, in order", () => {
  const wrapper = new ActionWrapper({activities: definitions("b", "a", "c"), debug: noop})
  assert.equal(wrapper.activities.next().value.name, "b")
  assert.deepEqual([...wrapper.activities].map(({name}) => name), ["b", "a", "c"])
  assert.deepEqual([...wrapper.activities].map(({name}) => name), ["b", "a", "c"])
})

test("each of the activities is an Activity with the wrapper's hooks", () => {
  const hooks = {}
  const activities = [...new ActionWrapper({activities: definitions("a", "b"), hooks, debug: noop}).activities]
  assert.deepEqual(activities.map(activity => activity instanceof Activity && activity.hooks === hooks), [true, true])
})

test("a built wrapper describes its builder", async() => {
  const nested = pipeline()
  const done = () => {}
  const action = {
    setup: builder => builder.do("once", noop).do("loop", WHILE, yes, nested).do("split", SPLIT, each, keepSettled, noop).done(done)
  }
  const wrapper = await new ActionBuilder(action).build()
  const [once, loop, split] = wrapper.activities
  assert.equal(wrapper.action, action)
  assert.equal(wrapper.done, done)
  assert.equal(once.action, action)
  assert.equal(loop.op, nested)
  assert.deepEqual([once.name, once.kind, once.op], ["once", undefined, noop])
  assert.deepEqual([loop.kind, loop.pred, loop.opKind], [WHILE, yes, "ActionBuilder"])
  assert.deepEqual([split.kind, split.splitter, split.rejoiner], [SPLIT, each, keepSettled])
})

test("a built wrapper's activities run with the builder's hooks", async() => {
  const wrapper = await pipeline().withHooks({before$step: log => log.push("before")}).do("step", log => [...log, "step"]).build()
  const [activity] = wrapper.activities
  assert.deepEqual(await activity.run([]), ["before", "step"])
})

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, ActionWrapper, Sass} from "actioneer-wasm"
import {
  deferred, each, failure, flush, fulfilled, keepSettled, logging, no, noop, pipeline, run, runnerOf, saying, turn, watch, yes
} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF, BREAK, CONTINUE} = ACTIVITY
const CONSUMED = {message: "Action has already been consumed by a builder and cannot be reused."}

class Counted {
  setups = 0

  setup(builder) {
    this.setups++
    builder.do("add", n => n + 1)
  }
}

test("ACTIVITY is frozen and keeps its numbers", () => {
  assert.deepEqual({...ACTIVITY}, {WHILE: 1, UNTIL: 2, SPLIT: 3, IF: 4, BREAK: 5, CONTINUE: 6})
  assert.ok(Object.isFrozen(ACTIVITY))
})

test("tag defaults to a fresh symbol", () => {
  assert.equal(typeof pipeline().tag, "symbol")
  assert.notEqual(pipeline().tag, pipeline().tag)
})

test("tag is a getter for the tag given", () => {
  const tag = Symbol("mine")
  const builder = new ActionBuilder(null, {tag})
  assert.throws(() => { builder.tag = Symbol("other") }, TypeError)
  assert.equal(builder.tag, tag)
})

test("debug is called with a message and a level", async() => {
  const calls = []
  await new ActionBuilder(null, {debug: (...args) => calls.push(args)}).do("step", noop).build()
  assert.ok(calls.length > 0)
  for(const [message, level] of calls)
    assert.deepEqual([typeof message, typeof level], ["string", "number"])
})

test("the action may be absent or null", async() => {
  for(const action of [undefined, null])
    assert.equal(await run(new ActionBuilder(action).do("add", n => n + 1), 1), 2)
})

test("an action needs a setup function", () => {
  for(const action of [{}, {setup: "text"}, {setup: null}])
    assert.throws(() => new ActionBuilder(action), {message: "Setup must be a function."})
})

test("setup does not run in a constructor", async() => {
  const action = new Counted()
  runnerOf(new ActionBuilder(action))
  await flush()
  assert.equal(action.setups, 0)
  assert.equal(action.tag, undefined)
})

for(const [name, start] of Object.entries({
  build: builder => builder.build(),
  run: builder => runnerOf(builder).run(0),
  pipe: builder => runnerOf(builder).pipe([0, 1])
})) {
  test(`the first ${name}() runs setup once and tags the action`, async() => {
    const action = new Counted()
    const builder = new ActionBuilder(action)
    await start(builder)
    assert.equal(action.setups, 1)
    assert.equal(action.tag, builder.tag)
    await start(builder)
    assert.equal(action.setups, 1)
  })
}

test("setup gets the builder, with this the action", async t => {
  const action = {setup: t.mock.fn()}
  const builder = new ActionBuilder(action)
  await builder.build()
  const [call] = action.setup.mock.calls
  assert.equal(call.this, action)
  assert.equal(call.arguments[0], builder)
})

test("concurrent first runs all wait for an async setup", async() => {
  const ready = deferred()
  let setups = 0
  const builder = new ActionBuilder({
    async setup(builder) {
      setups++
      await ready.promise
      builder.do("add", n => n + 1)
    }
  })
  const runner = runnerOf(builder)
  const runs = [runner.run(1), runner.pipe([2]), runnerOf(builder).run(3)]
  const views = runs.map(watch)
  await flush()
  assert.deepEqual(views.map(view => view.status), ["pending", "pending", "pending"])
  ready.resolve()
  assert.deepEqual(await Promise.all(runs), [2, [fulfilled(3)], 4])
  assert.equal(setups, 1)
})

for(const [name, fail] of Object.entries({
  throws: error => { throw error },
  rejects: error => turn().then(() => { throw error })
})) {
  test(`a setup that ${name} rejects every run with the same failure`, async t => {
    const thrown = new Error("no setup")
    const action = {setup: t.mock.fn(() => fail(thrown))}
    const builder = new ActionBuilder(action)
    const runner = runnerOf(builder)
    const [first, ...rest] = await Promise.all([runner.run(), runner.run(), runner.pipe([1])].map(failure))
    rest.push(await failure(runner.run()), await failure(builder.build()))
    assert.ok(first instanceof Sass)
    assert.equal(first.cause, thrown)
    for(const error of rest)
      assert.equal(error, first)
    assert.equal(action.setup.mock.callCount(), 1)
  })
}

test("an action that has a tag is refused", () => {
  assert.throws(() => new ActionBuilder({tag: Symbol("used"), setup: noop}), CONSUMED)
})

test("an action is refused once a builder has set it up", async() => {
  const action = new Counted()
  await new ActionBuilder(action).build()
  assert.throws(() => new ActionBuilder(action), CONSUMED)
})

test("of two builders made for one action, only the first to build gets it", async() => {
  const action = new Counted()
  const [late, early] = [new ActionBuilder(action), new ActionBuilder(action)]
  assert.equal(await run(early, 0), 1)
  await assert.rejects(run(late, 0), CONSUMED)
  assert.equal(action.setups, 1)
})

for(const [name, pause] of [["before", false], ["after", true]]) {
  test(`setup may bind a nested builder to its own action, ${name} an await`, async() => {
    const action = {
      setups: 0,
      async setup(builder) {
        this.setups++
        if(pause)
          await turn()
        builder.do("nested", new ActionBuilder(this).do("who", function() { return this }))
      }
    }
    assert.equal(await run(new ActionBuilder(action)), action)
    assert.equal(action.setups, 1)
  })
}

test("a nested builder's own action is set up once", async() => {
  const action = new Counted()
  const nested = new ActionBuilder(action)
  const runner = runnerOf(pipeline().do("first", nested).do("second", nested))
  assert.deepEqual(await runner.pipe([0, 10]), [fulfilled(2), fulfilled(12)])
  assert.equal(action.setups, 1)
})

test("the action has emit, on and off by the time setup runs", async() => {
  let types
  await run(new ActionBuilder({setup() { types = [typeof this.emit, typeof this.on, typeof this.off] }}))
  assert.deepEqual(types, ["function", "function", "function"])
})

test("an action keeps the emit, on or off that it already has", async() => {
  const emit = () => "mine"
  const action = {emit, on: null, setup: noop}
  await run(new ActionBuilder(action))
  assert.equal(action.emit, emit)
  assert.equal(action.on, null)
  assert.equal(typeof action.off, "function")
})

test("an action's on and off reach the runner", async() => {
  const heard = []
  const listener = payload => heard.push(payload)
  const action = {setup() { this.on("ping", listener) }}
  const runner = runnerOf(new ActionBuilder(action))
  await runner.run()
  runner.emit("ping", 1)
  action.off("ping", listener)
  runner.emit("ping", 2)
  assert.deepEqual(heard, [1])
})

test("emit reaches the outermost runner from every kind of nested action", async() => {
  const announcing = name => new ActionBuilder({
    setup(builder) { builder.do("announce", function() { this.emit("news", name) }) }
  })
  const runner = runnerOf(new ActionBuilder({
    setup(builder) {
      builder
        .do("own", function() { this.emit("news", "own") })
        .do("nested", pipeline().do("deeper", announcing("nested")))
        .do("returned", () => announcing("returned"))
        .do("split", SPLIT, () => [1], noop, announcing("branch"))
    }
  }))
  const heard = []
  runner.on("news", name => heard.push(name))
  await runner.run()
  assert.deepEqual(heard, ["own", "nested", "returned", "branch"])
})

test("an action built before it had a runner still reaches that runner", async() => {
  const builder = new ActionBuilder({setup(builder) { builder.do("tell", function() { this.emit("news", 1) }) }})
  await builder.build()
  const runner = runnerOf(builder)
  const heard = []
  runner.on("news", payload => heard.push(payload))
  await runner.run()
  assert.deepEqual(heard, [1])
})

test("every configuring method returns the builder", () => {
  const builder = pipeline()
  assert.equal(builder.do("step", noop), builder)
  assert.equal(builder.done(noop), builder)
  assert.equal(builder.withHooks({}), builder)
  assert.equal(builder.withAction({setup: noop}), builder)
  const other = pipeline()
  assert.equal(other.withHooksFile("hooks.js", "Hooks"), other)
})

test("withAction sets the action only if there is none", async() => {
  const [first, second] = [{setup: noop}, {setup: noop}]
  const builder = pipeline().withAction(first).withAction(second).do("who", function() { return this })
  assert.equal(await run(builder), first)
})

test("withAction binds a consumed action without running its setup again", async() => {
  const action = new Counted()
  await run(new ActionBuilder(action), 0)
  assert.equal(await run(pipeline().withAction(action).do("who", function() { return this })), action)
  assert.equal(action.setups, 1)
})

test("the hooks getter gives what withHooks was given, or null", async() => {
  assert.equal(pipeline().hooks, null)
  for(const hooks of [{}, class {}]) {
    const builder = pipeline().withHooks(hooks)
    assert.equal(builder.hooks, hooks)
    await builder.build()
    assert.equal(builder.hooks, hooks)
  }
})

test("build gives an ActionWrapper, and may be repeated", async() => {
  const builder = new ActionBuilder(new Counted())
  for(const wrapper of [await builder.build(), await builder.build()]) {
    assert.ok(wrapper instanceof ActionWrapper)
    assert.deepEqual([...wrapper.activities].map(activity => activity.name), ["add"])
  }
})

test("activities run in the order registered, under string or symbol names", async() => {
  const log = []
  const builder = pipeline()
  for(const [index, name] of ["b", "2", Symbol("same"), "1", Symbol("same"), "__proto__", "constructor"].entries())
    builder.do(name, logging(log, index))
  await run(builder)
  assert.deepEqual(log, [0, 1, 2, 3, 4, 5, 6])
})

test("a name cannot be registered twice", () => {
  const builder = pipeline().do("step", noop)
  assert.throws(() => builder.do("step", IF, yes, noop), {message: "Activity 'step' has already been registered."})
})

test("a symbol cannot be registered twice", () => {
  const name = Symbol("step")
  assert.throws(() => pipeline().do(name, noop).do(name, noop), saying("step", "has already been registered."))
})

test("do refuses too few or too many arguments", () => {
  for(const args of [[], [SPLIT, each, keepSettled, noop, {}, {}], [noop, noop, noop, noop, noop, noop, noop]])
    assert.throws(() => pipeline().do("step", ...args), {message: "Invalid number of arguments passed to 'do'"})
})

test("only SPLIT takes a splitter and a rejoiner", () => {
  for(const kind of [WHILE, UNTIL, IF, BREAK, CONTINUE]) {
    assert.throws(
      () => pipeline().do("step", kind, each, keepSettled, noop),
      {message: "4-argument form of 'do' is only valid for ACTIVITY.SPLIT"}
    )
  }
})

for(const [what, args] of Object.entries({
  "name": [42, noop],
  "operation": ["step", "text"],
  "null operation": ["step", null],
  "object that is no builder": ["step", {}],
  "kind": ["step", "WHILE", yes, noop],
  "loop predicate": ["step", WHILE, true, noop],
  "loop operation": ["step", WHILE, yes, 42],
  "BREAK predicate": ["step", BREAK, "text"],
  "splitter": ["step", SPLIT, [], keepSettled, noop],
  "rejoiner": ["step", SPLIT, each, null, noop],
  "SPLIT operation": ["step", SPLIT, each, keepSettled, "text"]
})) {
  test(`do refuses a wrong type: ${what}`, () => {
    assert.throws(() => pipeline().do(...args), {message: /^Invalid type/, code: "INVALID_ARGUMENT"})
  })
}

test("done refuses anything but a function", () => {
  for(const callback of [undefined, null, "text", {}, pipeline()])
    assert.throws(() => pipeline().done(callback), {message: /^Invalid type/})
})

test("an unknown kind is refused", () => {
  for(const kind of [0, 7, -1, 1.5, NaN]) {
    assert.throws(() => pipeline().do("step", kind, yes, noop), {code: "INVALID_ARGUMENT"})
    assert.throws(() => pipeline().do("step", kind, yes), {code: "INVALID_ARGUMENT"})
  }
})

test("a kind that does not fit the form is refused", () => {
  const forms = [[WHILE, yes], [UNTIL, yes], [IF, yes], [SPLIT, each], [SPLIT, each, noop], [BREAK, yes, noop], [CONTINUE, yes, noop]]
  for(const form of forms)
    assert.throws(() => pipeline().do("step", ...form), {code: "INVALID_ARGUMENT"})
})

test("a refused activity leaves its name free", async() => {
  const builder = pipeline()
  assert.throws(() => builder.do("step", WHILE, no, "text"), {message: /^Invalid type/})
  assert.equal(await run(builder.do("step", () => "ran")), "ran")
})

test("every form with an operation takes a last options object", async() => {
  const options = {timeout: 60_000, retry: 1}
  const add = n => n + 1
  const builder = pipeline()
    .do("once", add, options)
    .do("nested", pipeline().do("add", add, {}), options)
    .do("if", IF, yes, add, options)
    .do("while", WHILE, n => n < 5, add, options)
    .do("until", UNTIL, yes, add, options)
    .do("split", SPLIT, n => [n], keepSettled, add, options)
  assert.deepEqual(await run(builder, 0), [fulfilled(7)])
})

test("BREAK and CONTINUE take no options", () => {
  for(const kind of [BREAK, CONTINUE])
    assert.throws(() => pipeline().do("step", kind, yes, {timeout: 1}), {code: "INVALID_ARGUMENT"})
})

test("an unknown option is refused by name", () => {
  assert.throws(() => pipeline().do("step", noop, {timeOut: 1}), saying("timeOut"))
})

test("the concurrency option is for SPLIT only", () => {
  assert.throws(() => pipeline().do("step", noop, {concurrency: 2}), saying("concurrency"))
  assert.throws(() => pipeline().do("step", WHILE, no, noop, {concurrency: 2}), saying("concurrency"))
})

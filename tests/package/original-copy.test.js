// A plug-in may bring `@gesslar/actioneer` itself. The classes here have the shape of its own.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionHooks} from "actioneer-wasm"
import {each, failure, hang, logging, noop, pipe, pipeline, run, runnerOf, yes} from "./support/helpers.js"

const NAMES_IT = {code: "INVALID_ARGUMENT", message: /@gesslar\/actioneer/}

class MinifiedBuilder {
  do() { return this }
  withHooksFile() { return this }
  async build() {}
}

class TheirHooks {
  constructor(hooks, timeout) { Object.assign(this, {hooks, timeout, actionKind: null}) }
  async callHook() {}
}

test("its builder is refused at once by a runner and by every form of do, naming the package", () => {
  const builder = new MinifiedBuilder()
  assert.throws(() => runnerOf(builder), {message: /^ActionRunner takes an instance of an ActionBuilder.*@gesslar\/actioneer/})
  for(const form of [[], [ACTIVITY.IF, yes], [ACTIVITY.WHILE, yes], [ACTIVITY.SPLIT, each, noop]]) {
    assert.throws(() => pipeline().do("step", ...form, builder), NAMES_IT)
    assert.throws(() => pipeline().do("step", ...form, builder, {retry: 1}), {message: /^Invalid type/})
  }
})

test("its builder fails the activity that returns it, and never becomes the context", async() => {
  for(const op of [() => new MinifiedBuilder(), async() => new MinifiedBuilder()]) {
    await assert.rejects(run(pipeline().do("plug-in", op)), {...NAMES_IT, path: ["plug-in"]})
    const [branch] = await run(pipeline().do("split", ACTIVITY.SPLIT, each, (_, settled) => settled, op), [1])
    assert.match(branch.reason.message, NAMES_IT.message)
  }
})

test("contexts that only resemble a builder pass", async() => {
  const strict = new Proxy({}, {get: (_, key) => key === "then" || typeof key === "symbol" ? undefined : assert.fail(`no ${key}`)})
  const answersAll = new Proxy({}, {get: (_, key) => key === "then" ? undefined : noop})
  for(const context of [{do: noop, build: noop}, {withHooksFile: "audit.js"}, strict, answersAll])
    assert.ok(await run(pipeline().do("give", () => context)) === context)
})

test("the hooks inside its ActionHooks run, under its timeout", async() => {
  const log = []
  const hooks = new TheirHooks({setup: logging(log, "setup"), before$step: logging(log, "before")}, 1000)
  await pipe(pipeline().withHooks(hooks).withHooks(hooks).do("step", noop), [1])
  assert.deepEqual(log, ["setup", "before"])
  const error = await failure(run(pipeline().withHooks(new TheirHooks({after$step: hang}, 1)).do("step", noop)))
  assert.match(error.message, /timeout of 1ms/)
})

test("its ActionHooks is refused where it cannot be run", () => {
  assert.throws(() => pipeline().withHooks(new TheirHooks(null)), NAMES_IT)
  assert.throws(() => new ActionHooks({hooks: new TheirHooks({})}), NAMES_IT)
})

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionHooks} from "actioneer-wasm"
import {each, failing, noop, pipe, pipeline, range, run, values} from "./support/helpers.js"

/** What is printed as `builder` runs several times. */
async function warningsOf(t, builder) {
  const {mock} = t.mock.method(console, "warn", noop)
  values(await pipe(builder, [[1, 2], [3]]))
  await run(builder, [4])
  mock.restore()
  return mock.calls.map(call => call.arguments.join(" ").replace("Actioneer: ", ""))
}

const hooked = (hooks, ...names) => names.reduce((builder, name) => builder.do(name, noop), pipeline().withHooks(hooks))

test("a hook in the wrong case is reported once, as a method, an inherited one or a field", async t => {
  class Base { after$sendmail() {} }
  class Hooks extends Base {
    Before$sendMail = noop
    before$packbox() {}
  }
  assert.deepEqual(await warningsOf(t, hooked(Hooks, "send mail", Symbol("pack box"))), [
    "the hook Before$sendMail never runs: the activity 'send mail' calls before$sendMail.",
    "the hook before$packbox never runs: the activity 'pack box' calls before$packBox.",
    "the hook after$sendmail never runs: the activity 'send mail' calls after$sendMail."
  ])
})

test("a static hook is reported, inherited or misspelt too, and so are setup and cleanup", async t => {
  class Base { static before$weigh() {} }
  class Hooks extends Base {
    static after$WEIGH() {}
    static setup() {}
    cleanUp() {}
  }
  assert.deepEqual(await warningsOf(t, hooked(new ActionHooks({hooks: new Hooks()}), "weigh")), [
    "the hook cleanUp never runs: a batch calls cleanup.",
    "the static hook after$WEIGH never runs: the activity 'weigh' calls after$weigh on an instance.",
    "the static hook setup never runs: a batch calls setup on an instance.",
    "the static hook before$weigh never runs: the activity 'weigh' calls before$weigh on an instance."
  ])
})

test("a second spelling that the first one hides is reported", async t => {
  assert.deepEqual(await warningsOf(t, hooked({before$countup() {}, before$countUp() {}}, "countUp")), [
    "the hook before$countUp never runs: the activity 'countUp' calls before$countup."
  ])
})

test("activities of nested and returned builders and of branches count", async t => {
  const builder = pipeline().withHooks({before$innested() {}, before$inreturned() {}, before$inbranch() {}})
    .do("nested", pipeline().do("in nested", noop))
    .do("returned", () => pipeline().do("in returned", noop))
    .do("split", ACTIVITY.SPLIT, each, noop, pipeline().do("in branch", noop))
  const warnings = await warningsOf(t, builder)
  assert.deepEqual(warnings.map(line => line.split(" ").at(-1)), ["before$inNested.", "before$inReturned.", "before$inBranch."])
})

test("hooks that are made afresh for each item are still reported once", async t => {
  const builder = range(3).reduce((outer, index) => outer.do(`step ${index}`, () => hooked({after$madeafresh() {}}, "made afresh")), pipeline())
  assert.equal((await warningsOf(t, builder)).length, 1)
})

test("an activity added after a run is checked at the next", async t => {
  const builder = hooked({before$addedlater() {}}, "first")
  assert.deepEqual(await warningsOf(t, builder), [])
  assert.equal((await warningsOf(t, builder.do("added later", noop))).length, 1)
})

test("hooks that run, are for other pipelines, or are helpers are not reported", async t => {
  class Hooks {
    static before$elsewhere() {}
    static before$parseURL() {}
    before$parseURL() {}
    before$lookup() {}
    after$absent() {}
    setUp() {}
    setup() {}
    get before$Other() { return failing("a getter was called")() }
  }
  assert.deepEqual(await warningsOf(t, hooked(Hooks, "Parse URL", "look up").do("nested", pipeline().do("lookup", noop))), [])
})

test("control characters in an activity's name stay text", async t => {
  assert.match((await warningsOf(t, hooked({before$RING() {}}, "ring\x07")))[0], /'ring\\u0007'/)
})

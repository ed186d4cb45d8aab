import assert from "node:assert/strict"
import {test} from "node:test"
import {setFlagsFromString} from "node:v8"
import {runInNewContext} from "node:vm"
import {ACTIVITY, ActionBuilder, Limiter} from "actioneer-wasm"
import {collect, failing, flush, hang, inChild, noop, pipeline, runnerOf, turn} from "./support/helpers.js"

setFlagsFromString("--expose-gc")
const gc = runInNewContext("gc")

const {SPLIT} = ACTIVITY
const MEGABYTE = 2 ** 20

// These outlive every run, as an application's would.
const shutdown = new AbortController()
const sharedLimiter = new Limiter({concurrency: 2})
const sharedBuilder = pipeline().do("shared", noop)

/** The names of the weakly held objects that survive garbage collection. */
async function survivors(refs) {
  for(let pass = 0; pass < 3; pass++) {
    await flush()
    gc()
  }
  return Object.keys(refs).filter(name => refs[name].deref())
}

const weakly = objects => Object.fromEntries(Object.entries(objects).map(([name, object]) => [name, new WeakRef(object)]))

/** Uses a runner, an action, hooks and a context that all refer to each other, then lets go of them. */
async function useAndDrop(define, use) {
  const action = {setup: define}
  const hooks = {action, before$step: turn}
  const runner = runnerOf(new ActionBuilder(action).withHooks(hooks))
  const context = {runner, action}
  Object.assign(action, {runner, context})
  runner.on("activity:end", () => context)
  await use(runner, context).catch(noop)
  return weakly({runner, action, hooks, context})
}

const plainRun = (runner, context) => runner.run(context)

for(const [what, define, use] of [
  ["a run", builder => builder.do("step", turn).done(noop), plainRun],
  ["a failed run", builder => builder.do("step", failing("no"), {retry: {retries: 1, delay: 1}}), plainRun],
  ["a timed-out run", builder => builder.do("step", hang, {timeout: 1}), plainRun],
  ["a batch with a SPLIT", builder => builder.do("step", SPLIT, ctx => [ctx, ctx], noop, pipeline().do("inner", turn)), (runner, context) => runner.pipe([context])],
  ["a run of a long-lived nested builder", builder => builder.do("step", sharedBuilder).do("returned", () => sharedBuilder), plainRun],
  ["a run under a long-lived limiter", builder => builder.do("step", turn, {limiter: sharedLimiter}), (runner, context) => runner.pipe(Array(5).fill(context))],
  ["a run on a long-lived signal", builder => builder.do("step", (_, {signal}) => { signal.throwIfAborted() }), (runner, context) => runner.run(context, {signal: shutdown.signal})],
  ["a cancelled run", builder => builder.do("step", hang), (runner, context) => {
    const controller = new AbortController()
    flush().then(() => controller.abort("cancelled"))
    return runner.run(context, {signal: controller.signal})
  }],
  ["a stream", builder => builder.do("step", turn), (runner, context) => collect(runner.stream([context]))],
  ["a stream that was left", builder => builder.do("step", turn), async(runner, context) => {
    for await (const _ of runner.stream(Array(50).fill(context)))
      break
  }]
]) {
  test(`after ${what}, the runner, action, hooks and context can be collected`, async() => {
    assert.deepEqual(await survivors(await useAndDrop(define, use)), [])
  })
}

test("a runner that lives on keeps no context, result or returned builder", async() => {
  const runner = runnerOf(pipeline().do("wrap", async input => ({input})).do("choose", ({input}) => input.builder))
  const use = async() => {
    const [ran, piped] = [{builder: pipeline().do("step", noop)}, {builder: pipeline()}]
    return weakly({ran, piped, builder: ran.builder, result: await runner.run(ran), results: await runner.pipe([piped])})
  }
  assert.deepEqual(await survivors(await use()), [])
  assert.equal((await runner.pipe([{}])).length, 1)
})

test("a builder that lives on keeps no runner", async() => {
  const use = async() => {
    const runner = runnerOf(sharedBuilder)
    await runner.run()
    return weakly({runner})
  }
  assert.deepEqual(await survivors(await use()), [])
})

/** Runs in a child: how much the heap and WebAssembly memory grow between a tenth of `count` rounds and the last. */
async function growth(scenario, count) {
  const {ActionBuilder, ActionRunner, ACTIVITY, Limiter} = await import("actioneer-wasm")
  const marks = []
  let rounds = 0
  const round = () => {
    if(++rounds === count / 10 || rounds === count) {
      globalThis.gc()
      const {heapUsed, external} = process.memoryUsage()
      marks.push(heapUsed + external)
    }
    return rounds < count
  }
  const {signal} = new AbortController()
  await {
    async runners() {
      while(round()) {
        const action = {setup: builder => builder.do("step", n => n + 1)}
        action.runner = new ActionRunner(new ActionBuilder(action))
        await action.runner.run(0)
      }
    },
    async stream() {
      const endless = (function*() { for(;;) yield {} })()
      for await (const _ of new ActionRunner(new ActionBuilder().do("step", async() => {})).stream(endless, {signal})) {
        if(!round())
          break
      }
    },
    loop() {
      const options = {timeout: 3_600_000, limiter: new Limiter({concurrency: 1})}
      const op = async() => new ActionBuilder().do("inner", async() => {})
      return new ActionRunner(new ActionBuilder().do("loop", ACTIVITY.WHILE, round, op, options)).run(0, {signal})
    }
  }[scenario]()
  return marks[1] - marks[0]
}

for(const [what, scenario, count] of [
  ["a million short-lived runners, in a loop that never waits on a timer", "runners", 1_000_000],
  ["an endless stream", "stream", 200_000],
  ["a long loop with a signal, a timeout, a limiter and returned builders", "loop", 100_000]
]) {
  test(`memory stays flat over ${what}`, async() => {
    const bytes = await inChild(growth, {flags: ["--expose-gc"], args: [scenario, count]})
    assert.ok(typeof bytes === "number" && bytes < 2 * MEGABYTE, `grew by ${bytes} bytes`)
  })
}

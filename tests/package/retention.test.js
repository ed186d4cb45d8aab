// What outlives a batch, such as a kept error or a callback that hangs, holds nothing else of it.

import assert from "node:assert/strict"
import {test} from "node:test"
import {setTimeout as sleep} from "node:timers/promises"
import {setFlagsFromString} from "node:v8"
import {runInNewContext} from "node:vm"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {collect, each, flush, inChild, keepSettled, noop, pipeline, range, runnerOf, turn} from "./support/helpers.js"

setFlagsFromString("--expose-gc")
const gc = runInNewContext("gc")

const {IF, SPLIT} = ACTIVITY
const ODD_ONE = 7

/** What the application holds on to. */
const kept = []

function keepError() {
  throw kept[kept.push(new Error("kept")) - 1]
}

const hangKeeping = (...given) => new Promise(resolve => kept.push(resolve, given))
const onOddOne = act => (item, ...rest) => item.id === ODD_ONE ? act(item, ...rest) : undefined
const listenToSignal = (item, {signal}) => signal.addEventListener("abort", () => item)

/** Each gives a pipeline in which one item leaves something behind. `cancel` is called once the others have ended. */
const REMAINS = {
  "a step's error": () => pipeline().do("step", onOddOne(keepError)),
  "an async step's error": () => pipeline().do("step", onOddOne(() => turn().then(keepError))),
  "a later step's error": () => pipeline().do("wait", turn).do("step", onOddOne(keepError)),
  "a retried step's error": () => pipeline().do("step", onOddOne(keepError), {retry: {retries: 1, delay: 1}, limiter: new Limiter({concurrency: 2})}),
  "a predicate's error": () => pipeline().do("step", IF, onOddOne(keepError), noop),
  "a hook's error": () => pipeline().withHooks({after$step: onOddOne(keepError)}).do("step", noop),
  "a retry policy's error": () => pipeline().do("step", onOddOne(keepError), {retry: {retries: 1, when: keepError}}),
  "an undo's error": () => pipeline().do("first", noop, {undo: keepError}).do("step", onOddOne(keepError)),
  "a rejoiner's error": () => pipeline().do("step", SPLIT, item => [item], onOddOne(keepError), noop),
  "a branch's error": () => pipeline().do("step", SPLIT, item => [item], noop, onOddOne(keepError)),
  "the error of a SPLIT's setup": () => pipeline().do("step", SPLIT, item => [item], noop, pipeline().withHooks({setup: ([item]) => onOddOne(keepError)(item)})),
  "a step that hangs": () => pipeline().do("listen", listenToSignal).do("step", onOddOne(hangKeeping), {timeout: 5}),
  "a step that hangs in a nested builder": () => pipeline().withHooks({before$outer: noop}).do("outer", pipeline().do("step", onOddOne(hangKeeping)), {timeout: 50}),
  "a thenable that hangs": () => pipeline().do("step", onOddOne(() => ({then: (...callbacks) => kept.push(callbacks)})), {timeout: 5}),
  "a hook that hangs": () => pipeline().withHooks({before$step: onOddOne(hangKeeping)}, {hookTimeout: 5}).do("step", noop),
  "a step that hangs until a cancel": cancel => pipeline().do("step", onOddOne((...given) => (flush().then(cancel), hangKeeping(...given)))),
  "a cancel's reason": cancel => pipeline().do("step", onOddOne(cancel)),
  "a step's signal": () => pipeline().do("listen", listenToSignal).do("step", onOddOne((_, {signal}) => { kept.push(signal) })),
  "a timer that a step left running": () => pipeline().do("step", onOddOne(() => { kept.push(setTimeout(noop, 3_600_000).unref()) }))
}

const WAYS = {
  "a pipe": (builder, items, signal) => runnerOf(builder).pipe(items, {signal}),
  "an unbounded pipe": (builder, items, signal) => runnerOf(builder).pipe(items, {signal, concurrency: Infinity}),
  "a stream": (builder, items, signal) => collect(runnerOf(builder).stream(items, {signal, ordered: false})),
  "a SPLIT": (builder, items, signal) => runnerOf(pipeline().do("fan", SPLIT, each, keepSettled, builder)).run(items, {signal}),
  "a SPLIT in a nested builder with a hook and a timeout"(builder, items, signal) {
    const inner = pipeline().do("fan", SPLIT, each, keepSettled, builder)
    return runnerOf(pipeline().withHooks({after$outer: noop}).do("outer", inner, {timeout: 3_600_000})).run(items, {signal})
  }
}

/** The ids of the items that cannot be collected after `use`, whose failures are all kept too. The id `spared` is not waited for. */
async function survivorsOf(use, spared) {
  kept.length = 0
  const refs = []
  await use(range(40).map(id => refs[refs.push(new WeakRef({id})) - 1].deref())).then(keepReasons, keep)
  assert.ok(kept.length > 0)
  // V8 holds a closure while it optimises it in the background. A leak lasts, as `kept` does.
  for(let tries = 1; ; tries++) {
    await flush()
    gc()
    const survivors = refs.flatMap(ref => ref.deref()?.id ?? [])
    if(survivors.every(id => id === spared) || tries === 40)
      return survivors
    await sleep(25)
  }
}

function keep(error) {
  // They are what the user asked for.
  delete error.results
  kept.push(error)
}

const keepReasons = results => results.forEach(({reason}) => reason && keep(reason))

const runOn = (start, builder, signal) => items => start(builder, items, signal)

const cancellerOf = controller => () => {
  controller.abort()
  kept.push(controller.signal)
}

for(const [what, define] of Object.entries(REMAINS)) {
  test(`${what} holds no other item`, async() => {
    const held = {}
    for(const [way, start] of Object.entries(WAYS)) {
      const controller = new AbortController()
      const others = (await survivorsOf(runOn(start, define(cancellerOf(controller)), controller.signal), ODD_ONE)).filter(id => id !== ODD_ONE)
      if(others.length > 0)
        held[way] = others.length
    }
    assert.deepEqual(held, {})
  })
}

const plain = () => runnerOf(pipeline().do("step", noop))
const keepNewError = () => { kept.push(new Error("kept")) }

function* thenFailing(items) {
  yield* items.splice(0)
  keepError()
}

for(const [what, use] of Object.entries({
  "a setup's error": items => plain().addSetup(keepError).pipe(items),
  "a cleanup's error": items => plain().addCleanup(keepError).pipe(items),
  "a stream's setup's error": items => collect(plain().addSetup(keepError).stream(items)),
  "a stream's cleanup's error": items => collect(plain().addCleanup(keepError).stream(items)),
  "an action's setup's error": items => collect(runnerOf(pipeline().withAction({setup: keepError})).stream(items)),
  "a source's error": items => collect(plain().stream(thenFailing(items))),
  "an error made in onProgress": items => plain().pipe(items, {onProgress: keepNewError}),
  "an error made in a stream's onProgress": items => collect(plain().stream(items, {onProgress: keepNewError})),
  "the error of a SPLIT's cleanup": items => runnerOf(pipeline().do("fan", SPLIT, each, noop, pipeline().withHooks({cleanup: keepError}))).run(items),
  "the error of a run's rejoiner": items => runnerOf(pipeline().do("fan", SPLIT, each, keepError, noop)).run(items),
  "the error of a run's splitter": items => runnerOf(pipeline().do("fan", SPLIT, keepError, noop, noop)).run(items),
  "the error of a micro-batch": items => runnerOf(pipeline().do("step", keepError, {batch: {size: 40}})).pipe(items, 40),
  "the error that stopped a batch": items => runnerOf(pipeline().do("step", keepError)).pipe(items, {stopOnError: true})
})) {
  test(`${what} holds no item`, async() => assert.equal((await survivorsOf(use)).length, 0))
}

/** Runs in a child: the heap that failures hold, over what they hold in a hand-written loop that also wraps each error. */
async function heapOfFailures() {
  const {ACTIVITY, ActionBuilder, ActionRunner} = await import("actioneer-wasm")
  const items = Array(10_000).fill(0)
  const call = async() => { throw new Error("service unavailable") }
  const runner = (...activity) => new ActionRunner(new ActionBuilder().do("call", ...activity))
  const results = []
  const sizes = []
  for(const start of [
    async() => {
      const settled = []
      for(const item of items)
        await call(item).catch(cause => settled.push({status: "rejected", reason: new Error(cause.message, {cause})}))
      return settled
    },
    () => runner(call).pipe(items),
    () => runner(call, {timeout: 60_000}).pipe(items, Infinity),
    () => runner(new ActionBuilder().do("inner", call), {retry: {retries: 1, delay: 0}}).pipe(items),
    () => runner(ACTIVITY.SPLIT, all => all, (_, settled) => settled, call).run(items)
  ]) {
    globalThis.gc()
    const before = process.memoryUsage().heapUsed
    results.push(await start())
    globalThis.gc()
    sizes.push(process.memoryUsage().heapUsed - before)
  }
  return sizes.slice(1).map((size, index) => results[index + 1].every(({reason}) => reason.cause) ? size / sizes[0] : null)
}

test("many failures hold about what they would in hand-written code", async() => {
  const ratios = await inChild(heapOfFailures, {flags: ["--expose-gc"]})
  assert.ok(ratios.every(ratio => ratio > 0 && ratio <= 1.5), String(ratios))
})

/** Runs in a child: how far 200,000 quick calls raise the peak memory. */
async function peakOfFanOut(isSplit) {
  const {ACTIVITY, ActionBuilder, ActionRunner} = await import("actioneer-wasm")
  const double = async n => n * 2
  const runner = new ActionRunner(new ActionBuilder().do("double", ACTIVITY.SPLIT, all => all, (_, settled) => settled, double))
  const items = Array.from({length: 200_000}, (_, n) => n)
  await runner.run([1])
  const before = process.resourceUsage().maxRSS
  await (isSplit ? runner.run(items) : Promise.allSettled(items.map(double)))
  return process.resourceUsage().maxRSS - before
}

test("a wide SPLIT takes at most three times the memory of Promise.allSettled", async() => {
  const [byHand, split] = [await inChild(peakOfFanOut, {args: [false]}), await inChild(peakOfFanOut, {args: [true]})]
  assert.ok(split <= 3 * byHand, `${split} kB, against ${byHand}`)
})

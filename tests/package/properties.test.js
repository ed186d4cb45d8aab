// ACTIONEER_SEEDS sets how many random pipelines each property is tried on.

import assert from "node:assert/strict"
import {getEventListeners} from "node:events"
import {test} from "node:test"
import {Limiter} from "actioneer-wasm"
import {collect, flush, range, runnerOf} from "./support/helpers.js"
import {build, freshContext, generator, outcome, predict, randomPlan} from "./support/random-pipeline.js"

const SEEDS = Number(process.env.ACTIONEER_SEEDS ?? 150)
const ITEMS = 8
const items = () => range(ITEMS).map(freshContext)

/** The outcome of each item, with the trail that it left, which outlasts a failure. */
const histories = (results, contexts) => results.map((result, index) => ({...outcome(result), trail: contexts[index].trail}))

function predicted(plan) {
  const contexts = items()
  return histories(contexts.map(context => predict(plan, context)), contexts)
}

function property(name, check) {
  test(name, async() => {
    for(const seed of range(SEEDS)) {
      const random = generator(seed)
      try {
        await check(randomPlan(random), random)
      } catch(error) {
        throw new Error(`failed for seed ${seed}`, {cause: error})
      }
    }
  })
}

test("the random pipelines reach every mode and every kind of outcome", () => {
  const plans = range(150).map(seed => randomPlan(generator(seed)))
  for(const feature of ["ONCE", "IF", "WHILE", "UNTIL", "SPLIT", "BREAK", "CONTINUE", "\"returned\":true", "\"hooked\":true"])
    assert.ok(JSON.stringify(plans).includes(feature), feature)
  const codes = plans.flatMap(predicted).map(({code}) => code)
  assert.deepEqual([...new Set(codes)].sort(), ["ACTIVITY_FAILED", "CONTROL_FLOW", undefined])
  assert.ok(codes.filter(code => !code).length > codes.length / 2)
})

property("an item in a concurrent batch equals the same item run alone, and the model", async(plan, random) => {
  const runner = runnerOf(build(plan, random))
  const [lone, batched] = [items(), items()]
  const alone = []
  for(const context of lone)
    alone.push(...await Promise.allSettled([runner.run(context)]))
  const together = await runner.pipe(batched, 2 + random(ITEMS))
  assert.deepEqual(histories(together, batched), histories(alone, lone))
  assert.deepEqual(histories(together, batched), predicted(plan))
})

property("a stream, ordered or not, gives each item once, as the model does", async(plan, random) => {
  const contexts = items()
  const ordered = random(2) === 0
  const results = await collect(runnerOf(build(plan, random)).stream(contexts.values(), {ordered, concurrency: 1 + random(4)}))
  if(!ordered)
    results.sort((a, b) => a.index - b.index)
  assert.deepEqual(results.map(({index}) => index), range(ITEMS))
  assert.deepEqual(histories(results, contexts), predicted(plan))
})

property("limiters, distant timeouts, a quiet signal and listeners change no outcome", async(plan, random) => {
  const limiter = new Limiter({concurrency: 1 + random(3)})
  const runner = runnerOf(build(plan, random, node => node.body ? {timeout: 600_000} : {timeout: 600_000, limiter}))
  let open = 0
  runner.on("activity:start", () => open++)
  runner.on("activity:end", () => open--)
  const contexts = items()
  const results = await runner.pipe(contexts, {signal: new AbortController().signal, limiter: new Limiter({concurrency: 4})})
  assert.deepEqual(histories(results, contexts), predicted(plan))
  assert.deepEqual([open, limiter.active, limiter.waiting], [0, 0, 0])
})

property("a cancel at any moment settles every item, finishes each started one, and leaves nothing", async(plan, random) => {
  const limiter = new Limiter({concurrency: 1 + random(3)})
  const controller = new AbortController()
  const {signal} = controller
  const [started, finished] = [[], []]
  const builder = build({...plan, done: false}, random, node => node.body ? {} : {limiter})
  const runner = runnerOf(build({nodes: []}, random)
    .do("begin", context => { started.push(context.trail) })
    .do("body", builder)
    .done(context => { finished.push(context.trail) }))
  const counts = {open: 0, cleanups: 0, lateStarts: 0}
  let fuse = 1 + random(60)
  runner.addCleanup(() => counts.cleanups++)
  runner.on("activity:start", () => {
    counts.open++
    counts.lateStarts += signal.aborted ? 1 : 0
  })
  runner.on("activity:end", () => {
    counts.open--
    if(--fuse === 0)
      [abort => abort(), queueMicrotask, setImmediate][random(3)](() => controller.abort("cancelled"))
  })

  const contexts = items()
  const results = await runner.pipe(contexts, {signal, concurrency: 1 + random(4)})
  const indexes = trails => trails.map(trail => contexts.findIndex(context => context.trail === trail)).sort()
  const expected = predicted({...plan, done: false})
  assert.equal(results.length, ITEMS)
  results.forEach((result, index) => {
    if(result.reason !== "cancelled")
      assert.deepEqual([result.status, result.value?.value], [expected[index].code ? "rejected" : "fulfilled", expected[index].value])
  })
  await flush()
  assert.deepEqual(indexes(finished), indexes(started))
  assert.deepEqual(counts, {open: 0, cleanups: 1, lateStarts: 0})
  assert.deepEqual([limiter.active, limiter.waiting, getEventListeners(signal, "abort").length], [0, 0, 0])
})

// The timed rows. They run in Node and in a browser alike.
//
// A contender is `{count, run}`: `run` gets `count` fresh contexts, and gives settled results or
// final contexts. Times are compared for each context, or for each of its `units`. `ratio` gives the
// figure that `limit` bounds, and `peers` are shown against the same hand-written code.

import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"
import {chain, hookedPool, pool, withAsync, withEffect, withPMap, withPRetry} from "./rivals.js"
import {HOOKS_ADD, STEPS_ADD, asyncSteps, hooks, names, syncSteps} from "./steps.js"

const CONCURRENCY = 10
const ITERATIONS = 200_000
const CONTROLS = {retry: 3, timeout: 10_000}

function builderOf(steps, options) {
  const builder = new ActionBuilder()
  for(let index = 0; index < steps.length; index++)
    builder.do(names[index], steps[index], options)
  return builder
}

function piping(builder, concurrency = CONCURRENCY) {
  const runner = new ActionRunner(builder)
  return items => runner.pipe(items, concurrency)
}

const oneAtATime = run => async items => {
  for(let index = 0; index < items.length; index++)
    items[index] = await run(items[index])
  return items
}

const each = (count, runs) => Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, {count, run}]))

const overHand = times => times.actioneer / times["by hand"]
const spread = times => Math.max(...Object.values(times)) / Math.min(...Object.values(times))

const pipeRow = (title, steps, limit) => ({
  title,
  adds: STEPS_ADD,
  ratio: overHand,
  limit,
  peers: ["p-map", "async", "Effect"],
  contenders: () => each(50_000, {
    "actioneer": piping(builderOf(steps)),
    "by hand": items => pool(steps, items, CONCURRENCY),
    "p-map": items => withPMap(steps, items, CONCURRENCY),
    "async": items => withAsync(steps, items, CONCURRENCY),
    "Effect": items => withEffect(steps, items, CONCURRENCY, steps === asyncSteps)
  })
})

export const rows = {
  sync: pipeRow("`pipe`, sync steps", syncSteps, 0.4),
  async: pipeRow("`pipe`, async steps", asyncSteps, 1.3),
  run: {
    title: "`run`, one context at a time",
    adds: STEPS_ADD,
    ratio: overHand,
    limit: 1.7,
    contenders() {
      const runner = new ActionRunner(builderOf(asyncSteps))
      return each(50_000, {
        "actioneer": oneAtATime(context => runner.run(context)),
        "by hand": oneAtATime(context => chain(asyncSteps, context))
      })
    }
  },
  hooks: {
    title: "async `before$` and `after$` on every step",
    adds: STEPS_ADD + HOOKS_ADD,
    ratio: overHand,
    limit: 1.5,
    contenders: () => each(20_000, {
      "actioneer": piping(builderOf(asyncSteps).withHooks(hooks)),
      "by hand": items => hookedPool(asyncSteps, items, CONCURRENCY)
    })
  },
  controls: {
    title: "`retry` and `timeout` on every step, over p-map with p-retry and p-timeout",
    adds: STEPS_ADD,
    ratio: times => times.actioneer / times["p-map, p-retry, p-timeout"],
    limit: 0.2,
    contenders: () => each(5_000, {
      "actioneer": piping(builderOf(asyncSteps, CONTROLS)),
      "p-map, p-retry, p-timeout": items => withPRetry(asyncSteps, items, CONCURRENCY, CONTROLS)
    })
  },
  fresh: {
    title: "a new builder and runner for each context",
    adds: STEPS_ADD,
    ratio: overHand,
    limit: 10,
    contenders: () => each(20_000, {
      "actioneer": oneAtATime(context => new ActionRunner(builderOf(asyncSteps)).run(context)),
      "by hand": oneAtATime(context => chain(asyncSteps, context))
    })
  },
  while: {
    title: "an async WHILE of 200,000 iterations",
    adds: ITERATIONS,
    units: ITERATIONS,
    ratio: overHand,
    limit: 2.3,
    contenders() {
      const goesOn = context => context.n < ITERATIONS
      const [step] = asyncSteps
      const runner = new ActionRunner(new ActionBuilder().do("loop", ACTIVITY.WHILE, goesOn, step))
      return each(1, {
        "actioneer": oneAtATime(context => runner.run(context)),
        "by hand": oneAtATime(async context => {
          while(goesOn(context))
            context = await step(context)
          return context
        })
      })
    }
  },
  split: {
    title: "a SPLIT of 50,000 async branches, over `Promise.allSettled`",
    adds: 1,
    ratio: overHand,
    limit: 3,
    contenders() {
      const [branch] = asyncSteps
      const runner = new ActionRunner(new ActionBuilder().do("fan", ACTIVITY.SPLIT, items => items, (_, settled) => settled, branch))
      return each(50_000, {"actioneer": items => runner.run(items), "by hand": items => Promise.allSettled(items.map(branch))})
    }
  },
  items: {
    title: "100,000 items against 1,000,000",
    adds: STEPS_ADD,
    ratio: spread,
    limit: 1.5,
    contenders() {
      const run = piping(builderOf(asyncSteps))
      return {"100,000": {count: 100_000, run}, "1,000,000": {count: 1_000_000, run}}
    }
  },
  width: {
    title: "concurrency 10 against 10,000",
    adds: STEPS_ADD,
    ratio: spread,
    limit: 1.5,
    contenders: () => each(100_000, {"10": piping(builderOf(asyncSteps)), "10,000": piping(builderOf(asyncSteps), 10_000)})
  },
  handWidth: {
    title: "… the same for the pool written by hand",
    adds: STEPS_ADD,
    ratio: spread,
    contenders: () => each(100_000, {"10": items => pool(asyncSteps, items, 10), "10,000": items => pool(asyncSteps, items, 10_000)})
  }
}

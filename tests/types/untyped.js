// Compiled with `checkJs`, never run: plain JavaScript needs no annotation.

import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"

const builder = new ActionBuilder()
  .withHooks({before$start() {}})
  .do("start", ctx => { ctx.count = 0 })
  .do("reshape", ctx => ({...ctx, parts: [1, 2]}))
  .do("count", ACTIVITY.WHILE, ctx => ctx.count < ctx.to, ctx => { ctx.count++ })
  .do("fan", ACTIVITY.SPLIT, ctx => ctx.parts, (ctx, settled) => ({...ctx, settled}), new ActionBuilder().do("double", n => n * 2))
  .do("fan again", ACTIVITY.SPLIT, ctx => ctx.parts, ctx => ctx, part => part.anything)
  .done((ctx, error) => error ? error.message : ctx.count)

const runner = new ActionRunner(builder)
runner.on("mine", payload => payload.anything)
console.log((await runner.run({to: 3})).anything)
for(const result of await runner.pipe([{to: 1}], "4"))
  console.log(result.status === "fulfilled" ? result.value.anything : result.reason.path)

// Compiled, never run: programs in the style of the original's types, which have `unknown` and plain numbers.

import {ACTIVITY, ActionBuilder, ActionHooks, ActionRunner, Piper} from "actioneer-wasm"

declare const kind: ACTIVITY
declare const either: typeof ACTIVITY.IF | typeof ACTIVITY.WHILE
declare const anything: (context: unknown) => unknown
declare const later: (context: unknown) => Promise<unknown>
declare const rejoin: (original: unknown, settled: unknown) => unknown

class Task {
  tag?: symbol
  setup(_: ActionBuilder): unknown { return 1 }
}

const builder: ActionBuilder = new ActionBuilder(new Task(), {tag: Symbol(), debug: (_: string, _level?: number, ..._args: unknown[]) => {}})
  .do("once", anything)
  .do("leave", kind, ctx => ctx.isDone)
  .do("guarded", kind, ctx => ctx.isDue, ctx => ctx.next, {retry: 1})
  .do("either", either, ctx => ctx.isDue, new ActionBuilder())
  .do("loop", ACTIVITY.UNTIL, later, anything)
  .do("fan", kind, ctx => ctx.parts, (_, settled) => settled.map(({value}) => value), part => part.id)
  .do("fan later", ACTIVITY.SPLIT, later, rejoin, new ActionBuilder())
  .do("fan inline", ACTIVITY.SPLIT, anything, (ctx, settled) => settled.map(({reason}) => reason ?? ctx), part => part.id, {concurrency: 2})
  .done(later)
new ActionBuilder<number>().do("guarded", kind, n => n > 0, n => n + 1).do("next", n => n.toFixed())

const runner = new ActionRunner(builder)
export const parts: [symbol | null, ActionHooks | null, string | null] = [builder.tag, builder.hooks, new ActionHooks().hooksFile]
await builder.build(runner)
await runner.run(undefined, null)
for await(const {index, value, reason} of runner.stream([]))
  console.log(index, value, reason)
for(const {status, value} of await new Piper().addStep(anything).pipe([]))
  console.log(status, value)

const listener = (_: unknown) => undefined
runner.on("tick", listener, undefined, {once: true})()
runner.on("tick", listener, new EventTarget())
runner.off("tick", listener, new Piper())
runner.fire("tick", 1, (_: Error) => {}, new AbortController().signal)
await runner.asyncEmit("tick")
export const answers: [unknown, number] = [runner.request("ask").answer, runner.request("ask", {answer: 0}).answer]

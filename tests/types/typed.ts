// Compiled, never run. Each `@ts-expect-error` fails the test if its line is accepted.

import {ACTIVITY, ActionBuilder, ActionRunner, Limiter, Piper, Sass, type Settled, type Streamed} from "actioneer-wasm"
import {journal, type Journal, type JournalStatus} from "actioneer-wasm/journal"
import {record} from "actioneer-wasm/trace"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false
const is = <Expected>() => <Actual>(_: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {}

interface Page {
  url: string
  tries: number
}

const length = new ActionBuilder<Page>()
  .do("keep", page => { is<Page>()(page) })
  .do("fetch", async(page, {signal, attempt}) => {
    is<AbortSignal>()(signal)
    is<number>()(attempt)
    return page.url
  }, {timeout: 10, retry: {retries: 2, delay: (_, attempt) => attempt}, limiter: new Limiter({concurrency: 1})})
  .do("measure", text => text.length)

const runner = new ActionRunner(length)
is<number>()(await runner.run({url: "", tries: 0}))
is<Settled<number>[]>()(await runner.pipe([{url: "", tries: 0}], {concurrency: 2}))
for await(const result of runner.stream([{url: "", tries: 0}], {ordered: false}))
  is<Streamed<number>>()(result)

is<string>()(await new ActionRunner(length.done(count => `${count}`)).run())
is<number>()(await new ActionRunner(new ActionBuilder<number>().done(() => {})).run())
is<number>()(await new ActionRunner(new ActionBuilder<Page>().do("nested", length)).run())
is<number>()(await new ActionRunner(new ActionBuilder<Page>().do("returned", () => length)).run())
is<number | string>()(await new ActionRunner(new ActionBuilder<number>().do("maybe", ACTIVITY.IF, n => n > 0, n => `${n}`)).run())

const total = new ActionBuilder<Page[]>()
  .do("each", ACTIVITY.SPLIT, pages => pages, (_, settled) => {
    is<Settled<number>[]>()(settled)
    return settled.length
  }, length, {concurrency: 2})
  .do("loop", ACTIVITY.WHILE, n => n < 3, n => n + 1)
  .do("stop", ACTIVITY.BREAK, n => n > 1)
is<number>()(await new ActionRunner(total).run([]))

class Measure {
  setup(builder: ActionBuilder<string>) {
    return builder.do("measure", text => text.length)
  }
}
is<number>()(await new ActionRunner(new ActionBuilder(new Measure())).run("text"))

runner.on("activity:end", event => is<number>()(event.duration))
is<number | undefined>()(record(runner).summary().at(0)?.p95)
is<"TIMEOUT" | undefined>()([new Sass().code].find(code => code === "TIMEOUT"))
new Piper<number, string>().addSetup(items => is<number[]>()(items))

// @ts-expect-error The context is a number by now.
length.do("late", page => page.url)
// @ts-expect-error The input is a Page.
await runner.run(1)
// @ts-expect-error The nested builder takes a Page.
new ActionBuilder<number>().do("nested", length)
// @ts-expect-error A turn must leave what the next one takes.
new ActionBuilder<number>().do("loop", ACTIVITY.WHILE, n => n < 3, n => `${n}`)
// @ts-expect-error BREAK has no operation.
new ActionBuilder<number>().do("stop", ACTIVITY.BREAK, n => n > 0, n => n)
// @ts-expect-error The option is misspelt.
new ActionBuilder<number>().do("step", n => n, {timout: 1})
// @ts-expect-error Only a SPLIT has a concurrency.
new ActionBuilder<number>().do("step", n => n, {concurrency: 1})
// @ts-expect-error Only a stream can be unordered.
await runner.pipe([], {ordered: false})
// @ts-expect-error An activity's start has no duration.
runner.on("activity:start", event => event.duration)

const service = new Limiter({
  rate: [{limit: 10, interval: 1000}, {limit: 500, interval: 60_000}],
  budget: {limit: 9000, interval: 60_000},
  slowDown: error => error.retryAfter,
  breaker: {failures: 5, cooldown: 1000}
})
const booked = new ActionBuilder<Page>().do("book", (page, {key}) => ({key, url: page.url}), {
  limiter: [service, new Limiter({concurrency: 1})],
  cost: page => page.url.length,
  priority: page => page.tries,
  group: page => page.url,
  undo: (booking, {error, key}) => [is<{key: string, url: string}>()(booking), is<string>()(key), error.message],
  save: false
})
is<string>()((await new ActionRunner(booked).run()).url)

const saved: Journal = journal<Page>("run.jsonl", {key: page => page.url, sync: true, changed: "keep", encode: String, decode: Number})
is<number>()(await runner.run({url: "", tries: 0}, {journal: saved}))
await runner.pipe([], {journal: saved})
runner.stream([], {journal: journal(new URL("file:///run.jsonl"))})
is<JournalStatus>()(await saved.status())
// @ts-expect-error A journal is not its name.
await runner.pipe([], {journal: "run.jsonl"})
// @ts-expect-error The only choice is "keep".
journal("run.jsonl", {changed: true})

const bulk = new ActionBuilder<Page>()
  .do("keep", pages => { is<Page[]>()(pages) }, {batch: {size: 5}, cost: page => page.tries})
  .do("urls", async pages => pages.map(page => page.tries ? new Error() : page.url), {batch: {size: 5, wait: 1}})
  .do("again", ACTIVITY.WHILE, url => url.length < 3, urls => urls.map(url => `${url}/`), {batch: {size: 5}})
  .do("some", ACTIVITY.IF, url => url !== "", urls => urls.map(url => url.length), {batch: {size: 5}})
is<string | number>()(await new ActionRunner(bulk).run())

runner.on("activity:retry", event => event.reason)
runner.on("activity:undo", event => is<number>()(event.duration))
await runner.pipe([], {onProgress: ({resumed}) => is<number | undefined>()(resumed)})
// @ts-expect-error With `batch`, the operation takes an array.
new ActionBuilder<Page>().do("urls", (page: Page) => page.url, {batch: {size: 5}})

// Compiled, never run: the context's type through `any`, optional fields, `done`, subclasses, hooks and streams.

import {ACTIVITY, ActionBuilder, ActionHooks, ActionRunner, type Action, type Settled, type Streamed} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false
const is = <Expected>() => <Actual>(_: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {}
const text = () => new ActionBuilder<string>()

interface Row { id: number }
interface NotedRow extends Row { note?: string }
declare const parse: (text: string) => any
declare const annotate: (row: Row) => NotedRow
declare const forget: (row: NotedRow) => Row

// `any` comes through every way of making a context, and the next declared type ends it.
is<any>()(await new ActionRunner(text().do("parse", parse)).run())
is<any>()(await new ActionRunner(text().do("parse", ACTIVITY.IF, Boolean, parse)).run())
is<any>()(await new ActionRunner(text().do("nested", text().do("parse", parse))).run())
is<any>()(await new ActionRunner(text().done(parse)).run())
is<any>()(await new ActionRunner(text().do("each", ACTIVITY.SPLIT, all => [all], parse, line => line)).run())
is<any[]>()(await new ActionRunner(new ActionBuilder<string[]>().do("parse", lines => lines.map(parse))).run())
is<{body: any}>()(await new ActionRunner(new ActionBuilder<{body: string}>().do("parse", ({body}) => ({body: parse(body)}))).run())
is<Row>()(await new ActionRunner(text().do("parse", parse).do("log", () => {}).do("check", (row): Row => row)).run())
is<number>()(await new ActionRunner(text().do("parse", parse).done(row => Number(row.id))).run())
is<string>()(await new ActionRunner(text().do("refuse", () => { throw new Error() })).run())
text().do("each", ACTIVITY.SPLIT, all => [all], (_, [first]) => first?.value.id, parse)

// Optional fields come and go.
is<NotedRow>()(await new ActionRunner(new ActionBuilder<Row>().do("annotate", annotate)).run())
is<Row>()(await new ActionRunner(new ActionBuilder<NotedRow>().do("forget", forget)).run())
is<NotedRow>()(await new ActionRunner(new ActionBuilder<Row>().do("nested", new ActionBuilder<Row>().do("annotate", annotate))).run())
is<NotedRow>()(await new ActionRunner(new ActionBuilder<Row>().done(annotate)).run())
new ActionBuilder<Row>().do("each", ACTIVITY.SPLIT, row => [row], annotate, () => {}).do("read", row => row.note)
new ActionBuilder<Row>().do("maybe", ACTIVITY.IF, Boolean, annotate).do("read", row => "note" in row ? row.note?.length : 0)

class Audited extends ActionBuilder<Row> {
  #count = 0

  audit() {
    return this.do(`audit ${++this.#count}`, () => {}).do("again", row => row).do("annotate", annotate).do("read", row => row.note)
  }
}
export const audited: Audited = new Audited().do("keep", row => ({...row})).do("annotate", annotate)
new Audited().do("annotate", annotate).do("read", row => { is<string | undefined>()(row.note) }).audit()

// A type that does not name the result of `done` fits any that leaves the context's type alone.
const length = text().do("measure", all => all.length)
export const kept: ActionBuilder<string, number>[] = [length.done(async() => {}), length.done(n => n), length.done(async n => n || undefined)]
export const named: [ActionBuilder<string, number, number>, ActionBuilder<string, number, void>] = [length.done(n => n), length.done(() => {})]
export const runners: ActionRunner<string, number>[] = [new ActionRunner(length.done(async() => {})), new ActionRunner(length.done(n => n))]
export const plain: [ActionBuilder, ActionRunner] = [length.done(String), new ActionRunner(length.done(String))]
export const action: Action = {setup: builder => builder.done(() => "finished")}
is<number>()(await new ActionRunner(length.done(async n => n)).run())
is<string>()(await new ActionRunner(length.done(async n => `${n}`)).run())
// @ts-expect-error Its result is no number.
export const changed: ActionBuilder<string, number> = length.done(n => `${n}`)

export function logged<Value>(builder: ActionBuilder<Value>): Promise<Settled<unknown>[]> {
  return new ActionRunner(builder.withHooks({})).pipe([])
}

// Inline hooks and actions need no annotations, and have their own `this`.
text().withHooks({
  count: 0,
  setup(items) { this.count = items.length },
  before$save: row => row.id,
  async after$save(row, result) { this.note(row, result) },
  note(..._: unknown[]) {},
  cleanup: items => items.length
})
text().withHooks(class { before$save(_: Row) {} }).withHooks({before$save(_: Row) {}})
export const hooks = new ActionHooks({hooks: {after$save: (row, result) => row.id + result}})
new ActionBuilder({seen: 0, setup(builder) { this.emit("ready", builder.do("see", () => { this.seen++ })) }})
is<number>()(await new ActionRunner(new ActionBuilder({setup: (builder: ActionBuilder<string>) => builder.do("measure", all => all.length)})).run())
// @ts-expect-error Hooks are an object or a class.
text().withHooks("audit")

const stream = new ActionRunner(length).stream(["a", Promise.resolve("b")], {onProgress: progress({label: "Measuring"})})
const first = await stream.next()
if(!first.done)
  is<Streamed<number>>()(first.value)
await stream.return()
await stream[Symbol.asyncIterator]().throw(new Error())
export const iterator: AsyncIterableIterator<Streamed<number>> = stream
// @ts-expect-error A typed result must be narrowed first.
export const unchecked = (await new ActionRunner(length).pipe([])).map(result => result.value)
// @ts-expect-error A typed splitter must give an array.
text().do("each", ACTIVITY.SPLIT, all => all.length, () => {}, () => {})
// @ts-expect-error IF has an operation.
text().do("maybe", ACTIVITY.IF, Boolean)

export function traced<Value extends Row>(builder: ActionBuilder<Value>): ActionBuilder<Value> {
  return builder.do("log", row => { console.log(row.id) }).do("count", async row => { row.id++ })
}

import * as api from "@opentelemetry/api"
import {ACTIVITY, ActionBuilder, ActionRunner, Limiter, type LimiterOptions, type Rate} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"
import {otel} from "actioneer-wasm/trace"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false
const gives = <Expected>() => <Actual>(_: Promise<Actual>, ..._same: Same<Actual, Expected> extends true ? [] : [never]) => {}

interface Job {host: string, tokens: number}
class HttpError extends Error {retryAfter?: number}
declare const job: Job

const second: Rate = {limit: 10, interval: 1000}
const options: LimiterOptions = {rate: [second, {limit: 500, interval: 60_000}] as const, budget: second, breaker: {failures: 5, cooldown: 1}}
const limiter = new Limiter(options)
export const others = [
  new Limiter({slowDown: error => error.retryAfter}),
  new Limiter({slowDown: (error: HttpError) => error.retryAfter}),
  new Limiter({slowDown: error => error instanceof HttpError ? error.retryAfter ?? null : undefined}),
  // @ts-expect-error: a breaker needs its cooldown
  new Limiter({breaker: {failures: 5}}),
  // @ts-expect-error: a pause is a number of ms
  new Limiter({slowDown: () => "5"})
] as const

const jobs = () => new ActionBuilder<Job>()
const run = <Context>(builder: ActionBuilder<Job, Context>) => new ActionRunner(builder).run(job)

gives<string>()(run(jobs().do("call", it => it.host, {limiter: others, cost: it => it.tokens, priority: 1, group: it => it.host})))
jobs().do("call", ACTIVITY.IF, it => it.tokens, () => {}, {limiter: [limiter], priority: it => it.tokens})
jobs().do("fan", ACTIVITY.SPLIT, it => [it.host], it => it, host => host.length, {limiter, group: host => host.toLowerCase()})
new ActionBuilder().do("untyped", it => it.a, {limiter, cost: it => it.b, group: it => it.c})
// @ts-expect-error: a cost is a number
jobs().do("call", () => {}, {cost: it => it.host})
// @ts-expect-error: a cost is not awaited
jobs().do("call", () => {}, {cost: async it => it.tokens})
// @ts-expect-error: a group is a function
jobs().do("call", () => {}, {group: "host"})

gives<number>()(run(jobs().do("bulk", all => all.map(it => it.tokens), {batch: {size: 9}, limiter, cost: it => it.tokens})))
gives<number>()(run(jobs().do("bulk", async(all, {signal}) => all.map(it => signal.aborted ? new HttpError() : it.tokens), {batch: {size: 9, wait: 0}})))
gives<Job>()(run(jobs().do("bulk", async all => { all.forEach(it => it.tokens++) }, {batch: {size: 9}})))
gives<Job | string>()(run(jobs().do("bulk", ACTIVITY.IF, it => it.tokens, all => all.map(it => it.host), {batch: {size: 9}})))
gives<Job>()(run(jobs().do("bulk", ACTIVITY.WHILE, it => it.tokens, all => all.map(it => it.tokens ? it : new Error()), {batch: {size: 9}})))
gives<string>()(run(jobs().do("plain", it => it.tokens, {retry: 1}).do("bulk", all => all.map(n => n.toFixed()), {batch: {size: 9}})))
// @ts-expect-error: the operation gets an array
jobs().do("bulk", (it: Job) => [it], {batch: {size: 9}})
// @ts-expect-error: it gives an array
jobs().do("bulk", all => all.length, {batch: {size: 9}})
// @ts-expect-error: a nested builder takes no micro-batch
jobs().do("bulk", jobs(), {batch: {size: 9}})

const runner = new ActionRunner(jobs())
export const stop: () => void = otel(runner, api)
void runner.pipe([job], {limiter, onProgress: progress({label: "Jobs"})})
// @ts-expect-error: it takes the whole API
otel(runner, api.trace)

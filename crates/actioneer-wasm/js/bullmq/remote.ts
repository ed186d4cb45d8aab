// A client's batches are local ones whose only activity waits for a job, so the engine does their
// order, backpressure, progress and cancelling.

import type {PipeOptions, RunOptions, StreamOptions} from "../api/option-types.js"
import {ActionBuilder, ActionRunner} from "../browser.js"
import {readBatchSettings, readRunSettings} from "../definition/options.js"
import {misuse, readOptions, rule} from "../errors/validate.js"
import {PROGRESS_CANCEL, PROGRESS_END} from "../values/brand.js"
import type {Awaitable, Progress} from "../values/types.js"
import {noop, safely} from "../values/values.js"
import {ADDRESS_OPTIONS, readAddress} from "./address.js"
import {Batch} from "./batch.js"
import {Link} from "./link.js"
import type {Remote, RemoteOptions} from "./types.js"

/** Enough to keep many workers busy. */
const DEFAULT_CONCURRENCY = 1000

const OPTIONS = {...ADDRESS_OPTIONS, attempts: rule<number>("a whole number, 1 or more", value => Number.isSafeInteger(value) && value >= 1)}

type GivenOptions = number | string | StreamOptions | undefined

/** Calls `onSaved` for each item that has just settled, which it does only when the journal has its outcome. */
function countingSaves(onSaved: () => void, onProgress: PipeOptions["onProgress"]): PipeOptions["onProgress"] {
  let resumed = 0
  return Object.assign((progress: Progress) => {
    if(progress.resumed === resumed)
      onSaved()
    resumed = progress.resumed!
    return onProgress?.(progress)
  }, {[PROGRESS_END]: Object(onProgress)[PROGRESS_END], [PROGRESS_CANCEL]: Object(onProgress)[PROGRESS_CANCEL]})
}

/** The runner of one call, and the options to give it. */
function prepareCall(queueName: string, connect: () => Promise<Link>, method: "pipe" | "stream", given: GivenOptions) {
  // Bad options are passed on as they are, for the runner to refuse in its own way.
  const settings = safely(() => readBatchSettings(given, method), undefined)
  let batch: Batch | undefined
  let options = given
  if(settings && !(settings.concurrency ?? settings.limiter?.concurrency))
    options = {...options as StreamOptions, concurrency: DEFAULT_CONCURRENCY}
  if(settings?.journal)
    options = {...options as StreamOptions, onProgress: countingSaves(() => batch?.onSaved(), settings.onProgress)}

  // A journal stores the name, and so refuses another queue. It saves only the outcome, so that a failed item is sent again.
  async function setup(builder: ActionBuilder): Promise<void> {
    const jobs = batch = new Batch(await connect())
    if(settings?.journal)
      builder.do(`send to ${queueName}`, (context, {key}) => jobs.send(context, key), {save: false})
    else
      builder.do("send", context => jobs.send(context))
  }

  return {runner: new ActionRunner(new ActionBuilder({setup})).addCleanup(() => batch?.end()), options}
}

/**
 * Makes a client that runs items on the workers that `serve` the queue. It connects on first use, and then
 * keeps the process alive until `close()`. Contexts and results must be values that JSON leaves as they are.
 */
export function remote<Input = any, Output = any>(queueName: string, options: RemoteOptions): Remote<Input, Output> {
  const given = readOptions(options, OPTIONS, "the options of 'remote'")
  const address = readAddress(queueName, given)
  const batches = new Set<Promise<unknown>>()
  const streams = new Set<ActionRunner>()
  let link: Promise<Link> | undefined
  let closing: Promise<void> | undefined

  const connect = () => link ??= Link.open(address, given.attempts).catch(error => {
    link = undefined
    throw error
  })

  function refuseIfClosed(): void {
    if(closing)
      throw misuse(`The client of the queue '${queueName}' is closed.`)
  }

  function track<T>(batch: Promise<T>): Promise<T> {
    const forget = () => batches.delete(batch)
    batches.add(batch)
    batch.then(forget, forget)
    return batch
  }

  async function pipe(items: unknown, given?: GivenOptions) {
    refuseIfClosed()
    const {runner, options} = prepareCall(queueName, connect, "pipe", given)
    return track(runner.pipe(items, options))
  }

  async function run(context?: Input, options?: RunOptions): Promise<Output> {
    const result = (await pipe([context], {...options, signal: readRunSettings(options).signal}))[0]!
    if(result.status === "rejected")
      throw result.reason
    return result.value
  }

  // A stream may never be iterated, or be dropped halfway, so only the time from its setup to its cleanup is waited for.
  function stream(source: Iterable<Awaitable<Input>> | AsyncIterable<Input>, given?: GivenOptions) {
    let end = noop
    const {runner, options} = prepareCall(queueName, async() => {
      refuseIfClosed()
      return connect()
    }, "stream", given)
    runner.addSetup(() => {
      refuseIfClosed()
      streams.add(runner)
      track(new Promise<void>(resolve => { end = resolve }))
    }).addCleanup(() => {
      streams.delete(runner)
      end()
    })
    return runner.stream(source, options)
  }

  async function close(): Promise<void> {
    streams.forEach(runner => runner.emit("abort", misuse(`The client of the queue '${queueName}' is closed.`)))
    await Promise.allSettled(batches)
    await link?.then(open => open.close(), noop)
  }

  return {run, pipe, stream, close: () => closing ??= close()}
}

// A client's batches are local ones whose only activity waits for a job, so the engine does their
// order, backpressure, progress and cancelling.

import type {PipeOptions, StreamOptions} from "../api/option-types.js"
import {ActionBuilder, ActionRunner} from "../browser.js"
import {readBatchSettings, readRunSettings} from "../definition/options.js"
import {misuse, readOptions, rule} from "../errors/validate.js"
import {noop} from "../values/values.js"
import {ADDRESS_OPTIONS, readAddress} from "./address.js"
import {Link} from "./link.js"
import {jobIdOf, writeJob} from "./payload.js"
import {Ticket} from "./ticket.js"
import type {Remote, RemoteOptions} from "./types.js"

/** Enough to keep many workers busy. */
const DEFAULT_CONCURRENCY = 1000

const OPTIONS = {...ADDRESS_OPTIONS, attempts: rule<number>("a whole number, 1 or more", value => Number.isSafeInteger(value) && value >= 1)}

/** A runner for one batch. */
function batchRunner(connect: () => Promise<Link>): ActionRunner {
  const unfinished = new Set<Ticket>()
  let link: Link
  let batch: string
  let count = 0

  // An error is returned, which rejects the item without adding this activity to its trace.
  function send(context: unknown): unknown {
    try {
      const ticket = new Ticket(jobIdOf(batch, count++), writeJob(context), unfinished)
      link.submit(ticket)
      return ticket.outcome
    } catch(error) {
      return error
    }
  }

  async function setup(builder: ActionBuilder): Promise<void> {
    link = await connect()
    batch = link.newBatch()
    builder.do("send", send)
  }

  return new ActionRunner(new ActionBuilder({setup})).addCleanup(() => count > 0 && link.endBatch([...unfinished]))
}

/** Adds the default concurrency. Bad options are passed on as they are, for the runner to refuse in its own way. */
function withDefault<Options extends PipeOptions>(options: number | string | Options | undefined, method: "pipe" | "stream") {
  try {
    const {concurrency, limiter} = readBatchSettings(options, method)
    return concurrency ?? limiter?.concurrency ? options : {...options as Options, concurrency: DEFAULT_CONCURRENCY}
  } catch {
    return options
  }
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

  async function pipe(items: unknown, options?: number | string | PipeOptions) {
    refuseIfClosed()
    return track(batchRunner(connect).pipe(items, withDefault(options, "pipe")))
  }

  async function run(context?: Input, options?: unknown): Promise<Output> {
    const result = (await pipe([context], {signal: readRunSettings(options).signal}))[0]!
    if(result.status === "rejected")
      throw result.reason
    return result.value
  }

  // A stream may never be iterated, or be dropped halfway, so only the time from its setup to its cleanup is waited for.
  function stream(source: Iterable<Input> | AsyncIterable<Input>, options?: number | string | StreamOptions) {
    let end = noop
    const runner = batchRunner(async() => {
      refuseIfClosed()
      return connect()
    }).addSetup(() => {
      refuseIfClosed()
      streams.add(runner)
      track(new Promise<void>(resolve => { end = resolve }))
    }).addCleanup(() => {
      streams.delete(runner)
      end()
    })
    return runner.stream(source, withDefault(options, "stream"))
  }

  async function close(): Promise<void> {
    streams.forEach(runner => runner.emit("abort", misuse(`The client of the queue '${queueName}' is closed.`)))
    await Promise.allSettled(batches)
    await link?.then(open => open.close(), noop)
  }

  return {run, pipe, stream, close: () => closing ??= close()}
}

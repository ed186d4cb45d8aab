import type {Worker as BullWorker} from "bullmq"
import {Piper} from "../browser.js"
import {badOption, concurrency, readOptions, rule, wrongType, type Rule} from "../errors/validate.js"
import {noop} from "../values/values.js"
import {ADDRESS_OPTIONS, readAddress} from "./address.js"
import {Connections} from "./connections.js"
import {catchUp, follow, type Follower} from "./event-log.js"
import {QueueEvents, Worker} from "./library.js"
import {setUp} from "./lifecycle.js"
import {CANCEL, cancelsOf} from "./payload.js"
import {Processor} from "./processor.js"
import {reclaimLostJobs} from "./reclaim.js"
import {Store} from "./store.js"
import {RETRY_DELAY, inTime, repeat} from "./time.js"
import type {ServeOptions, Service} from "./types.js"
import {adaptBackend} from "./worker-backend.js"

/** BullMQ's default of 1 would fail an item that was merely near two crashes. No limit would let one item kill every worker. */
const MAX_REDELIVERIES = 5
/** The ms between looks for outcomes that no client has taken. It also keeps an idle worker's link in use, and so watched. */
const SWEEP_INTERVAL = 2000

const finiteConcurrency: Rule<number> = (value, name) => {
  if(concurrency(value, name) === Infinity)
    throw badOption(name, "a finite number", value)
  return concurrency(value, name)
}

const lockDuration = rule<number>("a whole number of ms, from 1 to 2147483647", value => Number.isInteger(value) && value > 0 && value < 2 ** 31)

const OPTIONS = {...ADDRESS_OPTIONS, concurrency: finiteConcurrency, lockDuration}

/** Closes `worker`. Its items get all the time they need, and Redis only so long to take their results. */
async function drain(worker: BullWorker, processor: Processor): Promise<void> {
  const closed = worker.close().catch(noop)
  do {
    await Promise.allSettled(Array.from(processor.running, running => running.results))
    if(await inTime(closed))
      return
  } while(processor.running.size > 0)
  // BullMQ would otherwise answer a forced close with the graceful one that is stuck.
  worker.closing = undefined
  await worker.close(true)
}

/**
 * Starts a worker that takes each item of the queue through `runner`, as `pipe` would. The hooks' `setup`
 * runs now, and `cleanup` at `close()`. It rejects if Redis cannot be reached or setup fails.
 */
export async function serve(runner: Piper, queueName: string, options: ServeOptions): Promise<Service> {
  if(!(runner instanceof Piper))
    throw wrongType("the runner", "an ActionRunner or a Piper", runner)
  const given = readOptions(options, OPTIONS, "the options of 'serve'")
  const {concurrency = 10, lockDuration = 30_000} = given

  const processor = new Processor(runner)
  const connections = new Connections(readAddress(queueName, given))
  const {worker, store} = await connections.open(async common => {
    const worker = connections.add(new Worker(queueName, job => processor.process(job), {
      ...common, autorun: false, concurrency, lockDuration, stalledInterval: lockDuration, maxStalledCount: MAX_REDELIVERIES, runRetryDelay: RETRY_DELAY
    }))
    const cancels = connections.add(new QueueEvents(cancelsOf(queueName), {...common, autorun: false}))
    const store = await Store.open(worker)
    processor.sizeLimit = store.sizeLimit
    await adaptBackend(worker.getBackend(), store, concurrency, connections.report)
    await reclaimLostJobs(worker, store, connections.report)
    const follower: Follower = {onEvent: ({event, batch}) => event === CANCEL && processor.cancel(batch!), onError: connections.report}
    // Earlier cancels count too: a batch may have left jobs with a worker that has died since.
    void follow(cancels, await catchUp(cancels, follower), follower)
    return {worker, store}
  })
  const cleanUp = await setUp(runner).catch(async error => {
    await connections.close()
    throw error
  })

  worker.on("lockRenewalFailed", ids => processor.abort(id => ids.includes(id)))
  worker.run().catch(connections.report)
  const stopSweeping = repeat(() => SWEEP_INTERVAL, () => store.sweep(Date.now() - SWEEP_INTERVAL), connections.report)

  async function close(): Promise<void> {
    await drain(worker, processor)
    stopSweeping()
    await connections.close()
    await cleanUp()
  }

  let closing: Promise<void> | undefined
  return {close: () => closing ??= close()}
}

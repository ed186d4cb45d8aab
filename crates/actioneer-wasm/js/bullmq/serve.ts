import {QueueEvents, Worker} from "bullmq"
import {Piper} from "../browser.js"
import {badOption, concurrency, readOptions, rule, wrongType, type Rule} from "../errors/validate.js"
import {noop} from "../values/values.js"
import {Connections, checkQueueName, connection, inTime} from "./connections.js"
import {catchUp, follow, type Follower} from "./event-log.js"
import {setUp} from "./lifecycle.js"
import {CANCEL, cancelsOf} from "./payload.js"
import {Processor} from "./processor.js"
import type {ServeOptions, Service} from "./types.js"

/** BullMQ's default of 1 would fail an item that was merely near two crashes. No limit would let one item kill every worker. */
const MAX_REDELIVERIES = 5

/** Redis drops a job as it finishes, so a client that dies leaves no results behind. */
const KEEP_NOTHING = {removeOnComplete: {count: 0}, removeOnFail: {count: 0}}

const finiteConcurrency: Rule<number> = (value, name) => {
  if(concurrency(value, name) === Infinity)
    throw badOption(name, "a finite number", value)
  return concurrency(value, name)
}

const lockDuration = rule<number>("a whole number of ms, from 1 to 2147483647", value => Number.isInteger(value) && value > 0 && value < 2 ** 31)

const OPTIONS = {connection, concurrency: finiteConcurrency, lockDuration}

/** Closes `worker`. Its items get all the time they need, and Redis only so long to take their results. */
async function drain(worker: Worker, processor: Processor): Promise<void> {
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
  checkQueueName(queueName)
  const given = readOptions(options, OPTIONS, "the options of 'serve'")
  const common = {connection: connection(given.connection, "connection"), autorun: false}
  const {concurrency = 10, lockDuration = 30_000} = given

  const processor = new Processor(runner)
  const connections = new Connections(queueName)
  const worker = await connections.open(async() => {
    const worker = connections.add(new Worker(queueName, job => processor.process(job), {
      ...common, concurrency, lockDuration, stalledInterval: lockDuration, maxStalledCount: MAX_REDELIVERIES, ...KEEP_NOTHING
    }))
    const cancels = connections.add(new QueueEvents(cancelsOf(queueName), common))
    const follower: Follower = {onEvent: ({event, batch}) => event === CANCEL && processor.cancel(batch!), onError: connections.report}
    // Earlier cancels count too: a batch may have left jobs with a worker that has died since.
    void follow(cancels, await catchUp(cancels, follower), follower)
    return worker
  })
  const cleanUp = await setUp(runner).catch(async error => {
    await connections.close()
    throw error
  })

  worker.on("lockRenewalFailed", ids => processor.abort(id => ids.includes(id)))
  worker.run().catch(connections.report)

  async function close(): Promise<void> {
    await drain(worker, processor)
    await connections.close()
    await cleanUp()
  }

  let closing: Promise<void> | undefined
  return {close: () => closing ??= close()}
}

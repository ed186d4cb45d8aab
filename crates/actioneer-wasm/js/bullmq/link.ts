// A client's end of a queue: jobs go in by chunks, and all results come from one reader of its event log.

import {Queue, QueueEvents, type ConnectionOptions} from "bullmq"
import {messageOf, noop} from "../values/values.js"
import {Connections, inTime} from "./connections.js"
import {READER_SUFFIX, follow, sleep} from "./event-log.js"
import {CANCEL, CANCELS_KEPT, JOB_NAME, cancelsOf, queueFailure, readFailure, readResult} from "./payload.js"

const CHUNK_SIZE = 250
/** The ms between reads of results in a big batch. */
const LINGER = 20
/** The ms between looks for a lost job. */
const CHECK_INTERVAL = 2000
/** An event that marks a place in the log. */
const MARK = "actioneer-mark"
/** Adding a mark trims the log, which is BullMQ's business, so this is far above its own limit. */
const NO_TRIM = 2 ** 31 - 1
/** Replies that sending again would not change, unlike those of a Redis that is restarting or failing over. */
const REFUSAL = /^(ERR|OOM|NOPERM|NOAUTH|MISCONF|WRONGTYPE)\b/

interface Pending {
  id: string
  data: object
  /** Takes the result, or an error. */
  settle(outcome: unknown): void
  /** The number of checks there had been when it was last sent; Infinity until then. */
  sentAt: number
}

interface Parts {
  queue: Queue
  cancels: Queue
  events: QueueEvents
  /** The id of the last event before this client's. */
  start: string
}

function inChunks<T>(items: T[]): T[][] {
  return Array.from({length: Math.ceil(items.length / CHUNK_SIZE)}, (_, index) => items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE))
}

const mark = (queue: Queue, token: string) => queue.getBackend().publishEvent({event: MARK, token}, NO_TRIM)

export class Link {
  readonly #connections: Connections
  readonly #queue: Queue
  readonly #cancels: Queue
  readonly #events: QueueEvents
  readonly #pending = new Map<string, Pending>()
  readonly #outbox: Pending[] = []
  #isSending = false
  #checks = 0
  #timer: NodeJS.Timeout | undefined
  /** Jobs that were gone from Redis before the mark `token`. */
  #gone: {token: string, jobs: Pending[]} | undefined

  static open(queueName: string, connection: ConnectionOptions, attempts: number | undefined): Promise<Link> {
    const connections = new Connections(queueName)
    return connections.open(async() => {
      const queue = connections.add(new Queue(queueName, {connection, defaultJobOptions: attempts ? {attempts} : {}, skipMetasUpdate: true}))
      const cancels = connections.add(new Queue(cancelsOf(queueName), {connection, skipMetasUpdate: true}))
      const events = connections.add(new QueueEvents(queueName, {connection, autorun: false}))
      // Reading "from now" would miss a job that finishes before the first read arrives.
      return {queue, cancels, events, start: await mark(queue, "start")}
    }).then(parts => new Link(connections, parts))
  }

  private constructor(connections: Connections, {queue, cancels, events, start}: Parts) {
    this.#connections = connections
    this.#queue = queue
    this.#cancels = cancels
    this.#events = events
    void follow(events, start, {onEvent: event => this.#hear(event), onError: connections.report, pace: () => this.#linger()})
    this.#checkLater()
  }

  /** Queues a job, and gives its result or its error. */
  submit(id: string, data: object): Promise<unknown> {
    return new Promise(settle => {
      const job = {id, data, settle, sentAt: Infinity}
      this.#pending.set(id, job)
      this.#post(job)
    })
  }

  /** Forgets the unfinished jobs `ids` of `batch`, and has Redis and the workers drop them. */
  async withdraw(batch: string, ids: string[]): Promise<void> {
    ids.forEach(id => this.#pending.delete(id))
    await inTime(this.#remove(batch, ids).catch(this.#connections.report))
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    await inTime(this.#emptyLogs().catch(noop))
    await this.#connections.close()
  }

  /** Fewer, larger exchanges with Redis are much cheaper, and no worker waits while so many jobs are out. */
  #linger(): Promise<void> | undefined {
    return this.#pending.size > 2 * CHUNK_SIZE ? sleep(LINGER) : undefined
  }

  #hear({event, jobId, returnvalue, failedReason, token}: Record<string, string>): void {
    if(event === "completed")
      this.#settle(jobId!, () => readResult(JSON.parse(returnvalue!)))
    else if(event === "failed")
      this.#settle(jobId!, () => readFailure(failedReason!))
    else if(event === MARK)
      this.#resendLost(token!)
  }

  #settle(id: string, read: () => unknown): void {
    const job = this.#pending.get(id)
    this.#pending.delete(id)
    try {
      job?.settle(read())
    } catch(error) {
      job?.settle(error)
    }
  }

  #post(job: Pending): void {
    job.sentAt = Infinity
    this.#outbox.push(job)
    if(!this.#isSending)
      void this.#send()
  }

  async #send(): Promise<void> {
    this.#isSending = true
    do {
      // Lets the jobs that are started together leave together.
      await new Promise(resolve => setImmediate(resolve))
      for(const chunk of inChunks(this.#outbox.splice(0)))
        await this.#add(chunk.filter(job => this.#pending.has(job.id)))
    } while(this.#outbox.length > 0)
    this.#isSending = false
  }

  async #add(jobs: Pending[]): Promise<void> {
    try {
      if(jobs.length > 0)
        await this.#queue.addBulk(jobs.map(({id, data}) => ({name: JOB_NAME, data, opts: {jobId: id}})))
    } catch(cause) {
      // After any other error, the check finds the jobs that did not arrive.
      if(REFUSAL.test(messageOf(cause)))
        jobs.forEach(({id}) => this.#settle(id, () => queueFailure(`Redis refused the item: ${messageOf(cause)}`, {cause})))
      else
        this.#connections.report(cause)
    }
    for(const job of jobs)
      job.sentAt = this.#checks
  }

  /** Commands on one connection keep their order, so a chunk on its way arrives before its removal. */
  async #remove(batch: string, ids: string[]): Promise<void> {
    await this.#cancels.getBackend().publishEvent({event: CANCEL, batch}, CANCELS_KEPT)
    // Newest first, which is the end that Redis searches from.
    for(const chunk of inChunks(ids.reverse()))
      await Promise.all(chunk.map(id => this.#queue.remove(id)))
  }

  #checkLater(): void {
    this.#timer = setTimeout(async() => {
      await this.#check().catch(this.#connections.report)
      if(this.#timer)
        this.#checkLater()
    }, CHECK_INTERVAL)
  }

  /**
   * A crash of Redis can lose a job, and the log can be trimmed past a result before it is read. Two
   * jobs are sampled: the oldest, and one at random in case the oldest is merely slow.
   */
  async #check(): Promise<void> {
    const previous = this.#checks++
    const old = [...this.#pending.values()].filter(job => job.sentAt < previous)
    if(old.length === 0 || (await this.#goneOf([old[0]!, old[Math.floor(Math.random() * old.length)]!])).length === 0)
      return
    const jobs = []
    for(const chunk of inChunks(old))
      jobs.push(...await this.#goneOf(chunk))
    this.#gone = {token: crypto.randomUUID(), jobs}
    await mark(this.#queue, this.#gone.token)
  }

  async #goneOf(jobs: Pending[]): Promise<Pending[]> {
    const found = await Promise.all(jobs.map(({id}) => this.#queue.getJob(id)))
    return jobs.filter((job, index) => !found[index] && this.#pending.has(job.id))
  }

  /** A job that had simply finished has its result before the mark. Any that is still pending was lost. */
  #resendLost(token: string): void {
    if(this.#gone?.token === token)
      this.#gone.jobs.splice(0).filter(job => this.#pending.has(job.id)).forEach(job => this.#post(job))
  }

  /** The logs hold recent results, which nobody needs once the queue has no job and no other reader. */
  async #emptyLogs(): Promise<void> {
    await this.#events.close()
    const clients = await this.#queue.getBackend().getClientList()
    const reader = ` name=${this.#queue.getBackend().clientName(READER_SUFFIX)} `
    if(clients.some(list => list.includes(reader)) || await this.#queue.getJobCountByTypes("active", "waiting", "delayed") > 0)
      return
    for(const queue of [this.#queue, this.#cancels]) {
      // Redis limits what one call trims.
      while(await queue.trimEvents(0) > 0);
    }
  }
}

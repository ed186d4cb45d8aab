// A client's end of a queue. A job stays in Redis, with its outcome, until the client has taken it. The event log
// only hints at which jobs to ask about: a regular check asks about them all, and decides what a missing one means.

import {randomBytes} from "node:crypto"
import type {Queue as BullQueue, QueueEvents as BullQueueEvents} from "bullmq"
import {messageOf, noop} from "../values/values.js"
import type {Address} from "./address.js"
import {Connections} from "./connections.js"
import {READER_SUFFIX, follow} from "./event-log.js"
import {gatherAdding} from "./gather.js"
import {Inbox} from "./inbox.js"
import {Queue, QueueEvents} from "./library.js"
import {closeOldLinks} from "./old-links.js"
import {Outbox} from "./outbox.js"
import {PLACEHOLDER, queueFailure, readFailure, readResult} from "./payload.js"
import {CHUNK_SIZE, Finding, Store, inChunks} from "./store.js"
import type {Ticket} from "./ticket.js"
import {inTime, repeat, sleep} from "./time.js"
import {Withdrawals} from "./withdrawals.js"

/** The ms between reads of the log in a big batch. */
const LINGER = 20
/** The ms between checks, and the ms more for each job that is out. */
const CHECK_INTERVAL = 1000
const CHECK_INTERVAL_PER_JOB = 0.5
/** Replies that keep a client from its outcomes until somebody steps in. */
const BARRED = /^(NOPERM|NOAUTH|WRONGPASS|MISCONF|WRONGTYPE)\b/
const FULL = /^OOM\b/

const REMOVED = "The item's job was removed from the queue, or its result expired unread."
const EVICTED = "The item's job is gone, and Redis has been evicting keys. Set its maxmemory-policy to noeviction."

const refusal = (cause: unknown): Error => queueFailure(`Redis refused the item: ${messageOf(cause)}`, {cause})

interface Parts {
  name: string
  queue: BullQueue
  events: BullQueueEvents
  store: Store
}

export class Link {
  readonly #connections: Connections
  /** The start of each of its jobs' ids. */
  readonly #name: string
  readonly #queue: BullQueue
  readonly #store: Store
  readonly #outbox: Outbox
  readonly #inbox: Inbox
  readonly #withdrawals: Withdrawals
  readonly #stopChecking: () => void
  /** By id, oldest first. */
  readonly #pending = new Map<string, Ticket>()
  #batches = 0

  static async open(address: Address, attempts: number | undefined): Promise<Link> {
    const connections = new Connections(address)
    // A job's own options come before those of any worker.
    const defaultJobOptions = {removeOnComplete: false, removeOnFail: false, ...attempts && {attempts}}
    return new Link(connections, await connections.open(async common => {
      const name = randomBytes(9).toString("base64url")
      const queue = connections.add(new Queue(address.queueName, {...common, defaultJobOptions, skipMetasUpdate: true}))
      const events = connections.add(new QueueEvents(address.queueName, {...common, autorun: false}))
      const client = await queue.getBackend().client
      gatherAdding(queue.getBackend(), client)
      if(common.connection !== address.connection)
        closeOldLinks(client)
      const store = await Store.open(queue, name)
      return {name, queue, events, store}
    }))
  }

  private constructor(connections: Connections, {name, queue, events, store}: Parts) {
    const onError = connections.report
    const isWanted = (ticket: Ticket) => this.#pending.get(ticket.id) === ticket
    this.#connections = connections
    this.#name = name
    this.#queue = queue
    this.#store = store
    this.#outbox = new Outbox(queue, store, {isWanted, onSent: (...sent) => this.#onSent(...sent), onError})
    this.#inbox = new Inbox(store, {isWanted, onFinding: (...found) => this.#onFinding(...found), onError: (...failed) => this.#onUnanswered(...failed)})
    this.#withdrawals = new Withdrawals(queue, store, onError)
    void follow(events, store.start, {onEvent: (event, entryId) => this.#hear(event, entryId), onError, beforeRead: () => this.#linger()})
    this.#stopChecking = repeat(() => CHECK_INTERVAL + this.#pending.size * CHECK_INTERVAL_PER_JOB, () => this.#check(), onError)
  }

  /** The bytes of JSON that Redis takes for one job. */
  get sizeLimit(): number {
    return this.#store.sizeLimit
  }

  newBatch(): string {
    return this.#name + (this.#batches++).toString(36)
  }

  submit(ticket: Ticket): void {
    this.#pending.set(ticket.id, ticket)
    this.#outbox.post(ticket)
  }

  /** Deletes the job of a ticket that is answered. */
  forget(ticket: Ticket): void {
    this.#inbox.forget(ticket)
  }

  /** Cancels a batch's `unfinished` items, and waits until Redis holds nothing of the batch that can be removed. */
  async endBatch(unfinished: Ticket[]): Promise<void> {
    for(const ticket of unfinished) {
      this.#pending.delete(ticket.id)
      this.#withdrawals.cancel(ticket)
    }
    await inTime(this.flush())
  }

  async close(): Promise<void> {
    this.#stopChecking()
    await inTime(this.flush().then(() => this.#emptyLogs()).catch(noop))
    await this.#connections.close()
  }

  /** Waits for one try at the deletions and withdrawals that are due. */
  flush(): Promise<unknown> {
    return Promise.all([this.#withdrawals.flush(), this.#inbox.flush()])
  }

  /** Fewer, larger exchanges with Redis are much cheaper, and no worker waits while so many jobs are out. */
  #linger(): Promise<void> | undefined {
    return this.#pending.size > 2 * CHUNK_SIZE ? sleep(LINGER) : undefined
  }

  #hear({event, jobId = "", returnvalue, failedReason}: Record<string, string>, entryId: string): void {
    if(event !== "completed" && event !== "failed" && event !== "removed")
      return
    const ticket = this.#pending.get(jobId)
    if(ticket && event === "removed")
      this.#giveUp(ticket, queueFailure(REMOVED))
    else if(ticket?.isSending)
      ticket.isHinted = true
    else if(ticket)
      this.#inbox.ask(ticket)
    // A worker of 0.1 leaves a second copy of the outcome here.
    const isCopy = event !== "removed" && returnvalue !== PLACEHOLDER.returnvalue && failedReason !== PLACEHOLDER.failedReason
    if(isCopy && jobId.startsWith(this.#name))
      this.#inbox.unlog(entryId)
  }

  #onSent(ticket: Ticket, jobId: string | undefined, evictions: number): void {
    if(jobId === ticket.id) {
      ticket.evictions = evictions
    } else if(jobId !== undefined && !this.#pending.has(jobId)) {
      // An earlier run of the same journal left this item's job, so that one is waited for.
      if(this.#pending.delete(ticket.id))
        this.#pending.set(jobId, ticket)
      ticket.id = jobId
      ticket.isHinted = true
    }
    if(ticket.isHinted || ticket.refusal)
      this.#inbox.ask(ticket)
  }

  #onFinding(ticket: Ticket, finding: string, outcome: string): void {
    if(finding === Finding.RESULT || finding === Finding.FAILURE) {
      this.#pending.delete(ticket.id)
      ticket.isAnswered = true
      try {
        ticket.settle(finding === Finding.RESULT ? readResult(outcome) : readFailure(outcome))
      } catch(error) {
        ticket.settle(error)
      }
    } else if(finding === Finding.UNFINISHED && !ticket.isStray) {
      ticket.refusal = undefined
      ticket.evictions = Math.min(ticket.evictions, this.#store.evictions)
    } else if(this.#store.evictions > ticket.evictions) {
      this.#giveUp(ticket, queueFailure(EVICTED))
    } else if(finding !== Finding.LOST) {
      this.#giveUp(ticket, queueFailure(REMOVED))
    } else {
      this.#onAbsent(ticket)
    }
  }

  /** Redis has lost the job, or never took it. */
  #onAbsent(ticket: Ticket): void {
    const cause = ticket.refusal
    this.#pending.delete(ticket.id)
    ticket.reset()
    if(!cause)
      this.submit(ticket)
    else if(!FULL.test(messageOf(cause)) || !ticket.owner.waitForRoom(ticket))
      this.#giveUp(ticket, refusal(cause))
  }

  /** After any other error, the next check asks again. */
  #onUnanswered(error: unknown, tickets: Ticket[]): void {
    if(tickets.length > 0 && BARRED.test(messageOf(error)))
      tickets.forEach(ticket => this.#giveUp(ticket, refusal(error)))
    else
      this.#connections.report(error)
  }

  #giveUp(ticket: Ticket, error: Error): void {
    this.#pending.delete(ticket.id)
    this.#withdrawals.add(ticket)
    ticket.settle(error)
  }

  async #check(): Promise<void> {
    void this.flush()
    const tickets = [...this.#pending.values()].filter(ticket => !ticket.isSending)
    if(tickets.length === 0)
      return
    try {
      await Promise.all([this.#store.countEvictions(), this.#findStrays(tickets)])
    } finally {
      tickets.forEach(ticket => this.#inbox.ask(ticket))
    }
  }

  /** Finds jobs whose list was evicted, which no worker will ever get. Searching lists is slow, so the oldest job stands for all. */
  async #findStrays(tickets: Ticket[]): Promise<void> {
    const isStray = async(ticket: Ticket) => {
      const {sendings} = ticket
      const state = ticket.isSending ? "waiting" : await this.#queue.getJobState(ticket.id)
      return ticket.isStray = state === "unknown" && ticket.sendings === sendings && !ticket.isSending
    }
    if(!await isStray(tickets[0]!) || (await this.#store.look([tickets[0]!.id]))[0] !== Finding.UNFINISHED)
      return
    for(const chunk of inChunks(tickets))
      await Promise.all(chunk.map(isStray))
  }

  /** Nobody needs the logs' hints once the queue has no job and no other reader. */
  async #emptyLogs(): Promise<void> {
    const backend = this.#queue.getBackend()
    const reader = ` name=${backend.clientName(READER_SUFFIX)} `
    if((await backend.getClientList()).join().split(reader).length <= 2)
      await this.#store.emptyLogs()
  }
}

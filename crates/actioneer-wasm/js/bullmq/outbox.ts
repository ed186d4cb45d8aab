// Sends a client's jobs, in chunks.

import {createHash} from "node:crypto"
import type {JobsOptions, Queue} from "bullmq"
import {messageOf} from "../values/values.js"
import {CLAIM_LIFE, KEPT_JOB} from "./payload.js"
import {inChunks, type Store} from "./store.js"
import type {Ticket} from "./ticket.js"
import {oneAtATime} from "./time.js"

/** Replies that sending again would not change, unlike those of a Redis that is restarting or failing over. */
const REFUSAL = /^(ERR|OOM|NOPERM|NOAUTH|MISCONF|WRONGTYPE|CROSSSLOT)\b/
/** Those among them that pass: a cluster is moving the queue to another node, or Redis has no connection to spare. */
const PASSING = /non local key|max number of clients/

export interface Sender {
  isWanted(ticket: Ticket): boolean
  /**
   * `jobId` is undefined if the job may not have arrived, and another id than the ticket's if an earlier job has its key.
   * `evictions` is Redis's count from before the sending.
   */
  onSent(ticket: Ticket, jobId: string | undefined, evictions: number): void
  onError(error: unknown): void
}

const digestOf = (key: string): string => createHash("sha256").update(key).digest("base64url")

/** While a job is in Redis, adding its id again does nothing. Nor does adding its key, as a restarted client would. */
const optionsOf = ({id, data: {key}}: Ticket): JobsOptions =>
  key === undefined ? {jobId: id} : {jobId: id, deduplication: {id: digestOf(key), ttl: CLAIM_LIFE}}

export class Outbox {
  readonly #queue: Queue
  readonly #store: Store
  readonly #sender: Sender
  readonly #tickets: Ticket[] = []

  constructor(queue: Queue, store: Store, sender: Sender) {
    this.#queue = queue
    this.#store = store
    this.#sender = sender
  }

  post(ticket: Ticket): void {
    ticket.isSending = true
    if(this.#tickets.push(ticket) === 1)
      void this.#send()
  }

  readonly #send = oneAtATime(async() => {
    for(const chunk of inChunks(this.#tickets.splice(0))) {
      const wanted = chunk.filter(this.#sender.isWanted)
      const {evictions} = this.#store
      const ids = wanted.length > 0 ? await this.#add(wanted) : []
      chunk.forEach(ticket => { ticket.isSending = false })
      wanted.forEach((ticket, index) => this.#sender.onSent(ticket, ids[index], evictions))
    }
  })

  async #add(tickets: Ticket[]): Promise<(string | undefined)[]> {
    tickets.forEach(ticket => ticket.sendings++)
    // A key can outlast its job, and would keep the new one out.
    const stale = tickets.flatMap(({data: {key}, lostId}) => key && lostId ? [digestOf(key), lostId] : [])
    if(stale.length > 0)
      this.#store.freeKeys(stale).catch(this.#sender.onError)
    const added = this.#queue.addBulk(tickets.map(ticket => ({name: KEPT_JOB, data: ticket.data, opts: optionsOf(ticket)})))
    // BullMQ writes within this tick, so the receipts follow right behind the jobs.
    process.nextTick(() => this.#store.confirm(tickets.map(({id}) => id)).catch(this.#sender.onError))
    try {
      return (await added).map(job => job.id)
    } catch(error) {
      // Some of the jobs may have arrived all the same.
      if(REFUSAL.test(messageOf(error)) && !PASSING.test(messageOf(error)))
        tickets.forEach(ticket => { ticket.refusal = error })
      else
        this.#sender.onError(error)
      return []
    }
  }
}

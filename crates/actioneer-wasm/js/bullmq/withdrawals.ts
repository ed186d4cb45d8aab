// Takes back the jobs whose outcome nobody waits for, and keeps at it until Redis is rid of them.

import type {Queue} from "bullmq"
import {batchOf} from "./payload.js"
import {inChunks, type Store} from "./store.js"
import type {Ticket} from "./ticket.js"
import {oneAtATime} from "./time.js"

export class Withdrawals {
  readonly #queue: Queue
  readonly #store: Store
  readonly #onError: (error: unknown) => void
  readonly #tickets = new Set<Ticket>()
  /** Those that the workers have not been told of. */
  readonly #batches = new Set<string>()

  constructor(queue: Queue, store: Store, onError: (error: unknown) => void) {
    this.#queue = queue
    this.#store = store
    this.#onError = onError
  }

  add(ticket: Ticket): void {
    if(ticket.sendings > 0)
      this.#tickets.add(ticket)
  }

  /** Also has the workers abort what they are running of the ticket's batch. */
  cancel(ticket: Ticket): void {
    this.add(ticket)
    this.#batches.add(batchOf(ticket.id))
  }

  /** Tries once. A job that a worker holds, or that is still on its way, is left for the next time. */
  readonly flush = oneAtATime(() => this.#withdraw().catch(this.#onError))

  async #withdraw(): Promise<void> {
    // Newest first, which is the end that Redis searches from.
    const chunks = inChunks([...this.#tickets].reverse())
    // All at once, so that the cancel holds without waiting for a reply.
    await Promise.all([
      ...chunks.map(chunk => this.#store.condemn(chunk.map(({id}) => id))),
      ...Array.from(this.#batches, batch => this.#store.cancel(batch).then(() => this.#batches.delete(batch)))
    ])
    for(const chunk of chunks)
      await Promise.all(chunk.map(ticket => this.#remove(ticket)))
  }

  async #remove(ticket: Ticket): Promise<void> {
    const {isSending} = ticket
    if(await this.#queue.remove(ticket.id) && !isSending)
      this.#tickets.delete(ticket)
  }
}

// Asks Redis what has become of jobs, and deletes those that are done with. Reading and deleting are
// separate steps, so a reply that goes missing loses nothing.

import {CHUNK_SIZE, Finding, inChunks, type Store} from "./store.js"
import type {Ticket} from "./ticket.js"
import {oneAtATime} from "./time.js"

export interface Receiver {
  isWanted(ticket: Ticket): boolean
  onFinding(ticket: Ticket, finding: string, outcome: string): void
  /** `tickets` are those that Redis did not answer for. */
  onError(error: unknown, tickets: Ticket[]): void
}

export class Inbox {
  readonly #store: Store
  readonly #receiver: Receiver
  readonly #due = new Set<Ticket>()
  readonly #taken: Ticket[] = []
  readonly #entries: string[] = []

  constructor(store: Store, receiver: Receiver) {
    this.#store = store
    this.#receiver = receiver
  }

  ask(ticket: Ticket): void {
    this.#due.add(ticket)
    void this.flush()
  }

  /** Deletes a finished job. */
  forget(ticket: Ticket): void {
    this.#taken.push(ticket)
    void this.flush()
  }

  /** Deletes an entry from the event log. */
  unlog(entryId: string): void {
    this.#entries.push(entryId)
    void this.flush()
  }

  /** Deletes what has been taken, and asks about one chunk. */
  readonly flush = oneAtATime(async() => {
    await Promise.all([this.#delete(), this.#look()])
  })

  async #delete(): Promise<void> {
    const taken = this.#taken.splice(0)
    try {
      await Promise.all([
        ...inChunks(taken).map(chunk => this.#store.forget(chunk.map(({id}) => id), chunk.some(({data}) => data.key !== undefined))),
        ...inChunks(this.#entries.splice(0)).map(chunk => this.#store.unlog(chunk))
      ])
    } catch(error) {
      this.#taken.push(...taken)
      this.#receiver.onError(error, [])
    }
  }

  async #look(): Promise<void> {
    const tickets: Ticket[] = []
    for(const ticket of this.#due) {
      if(ticket.isSending || !this.#receiver.isWanted(ticket))
        this.#due.delete(ticket)
      else if(tickets.push(ticket) === CHUNK_SIZE)
        break
    }
    if(tickets.length === 0)
      return
    // Before the question, so that news which comes meanwhile is asked about again.
    tickets.forEach(ticket => this.#due.delete(ticket))
    try {
      const findings = await this.#store.look(tickets.map(({id}) => id))
      if(findings.some(finding => finding === Finding.REMOVED || finding === Finding.LOST))
        await this.#store.countEvictions()
      tickets.forEach((ticket, index) => this.#receive(ticket, findings[index]))
    } catch(error) {
      this.#receiver.onError(error, tickets)
      return
    }
    if(this.#due.size > 0)
      void this.flush()
  }

  #receive(ticket: Ticket, reply: string | undefined): void {
    if(reply === undefined)
      this.#due.add(ticket)
    else if(this.#receiver.isWanted(ticket))
      this.#receiver.onFinding(ticket, reply[0]!, reply.slice(1))
  }
}

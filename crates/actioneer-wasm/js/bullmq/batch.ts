// The jobs of one call of a client, from the first sending to the last deletion.

import {noop} from "../values/values.js"
import type {Link} from "./link.js"
import {Overflow} from "./overflow.js"
import {jobIdOf, writeJob} from "./payload.js"
import {Saves} from "./saves.js"
import {Ticket, type Owner} from "./ticket.js"

export class Batch implements Owner {
  readonly #link: Link
  readonly #name: string
  readonly #overflow: Overflow
  readonly #unfinished = new Set<Ticket>()
  readonly #saves = new Saves()
  #count = 0

  constructor(link: Link) {
    this.#link = link
    this.#name = link.newBatch()
    this.#overflow = new Overflow({hasJobs: () => this.#hasJobs(), flush: () => link.flush(), send: ticket => link.submit(ticket)})
  }

  /**
   * Gives the item's result, or an error: one that is returned rejects the item without adding an activity to its trace.
   * `key` is given with a journal, and is the same in each of its runs.
   */
  send(context: unknown, key?: string): unknown {
    try {
      const ticket = new Ticket(jobIdOf(this.#name, this.#count++), writeJob(context, key, this.#link.sizeLimit), this)
      this.#unfinished.add(ticket)
      this.#overflow.offer(ticket)
      return ticket.outcome
    } catch(error) {
      return key === undefined ? error : new Promise(resolve => this.#saves.add({deliver: () => resolve(error), release: noop}))
    }
  }

  waitForRoom(ticket: Ticket): boolean {
    return this.#overflow.hold(ticket)
  }

  onSettled(ticket: Ticket, deliver: () => void): void {
    this.#unfinished.delete(ticket)
    if(ticket.data.key !== undefined)
      return this.#saves.add({deliver, release: () => this.#release(ticket)})
    this.#release(ticket)
    deliver()
  }

  /** The journal has saved one more outcome. */
  onSaved(): void {
    this.#saves.count()
  }

  /** Cancels the unfinished items, and waits until Redis holds nothing of the batch that can be removed. */
  async end(): Promise<void> {
    this.#overflow.close()
    this.#saves.close()
    if(this.#count > 0)
      await this.#link.endBatch([...this.#unfinished])
  }

  #release(ticket: Ticket): void {
    if(ticket.isAnswered) {
      this.#link.forget(ticket)
      this.#overflow.makeRoom()
    }
  }

  #hasJobs(): boolean {
    for(const ticket of this.#unfinished) {
      if(ticket.isInRedis)
        return true
    }
    return !this.#saves.isEmpty
  }
}

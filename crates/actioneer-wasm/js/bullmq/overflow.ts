// The items of a batch that a full Redis has refused. While the batch has others there, those will make room, so these wait.

import type {Ticket} from "./ticket.js"

/** The ms between tries while no item of the batch ends. */
const RETRY_INTERVAL = 1000
/** More than one is sent for each that ends, so that the batch grows again when there is room. */
const GROWTH = 2

export interface Outlet {
  /** Whether Redis is known to have a job of the batch. */
  hasJobs(): boolean
  /** Waits until Redis has deleted the jobs that have ended. */
  flush(): Promise<unknown>
  send(ticket: Ticket): void
}

export class Overflow {
  readonly #outlet: Outlet
  /** Oldest first. */
  readonly #held = new Set<Ticket>()
  /** How many items had ended when each was last refused. */
  readonly #endedAtRefusal = new WeakMap<Ticket, number>()
  #ended = 0
  #nextTry = 1
  #timer: NodeJS.Timeout | undefined

  constructor(outlet: Outlet) {
    this.#outlet = outlet
  }

  /** Sends a new item, unless earlier ones are waiting. */
  offer(ticket: Ticket): void {
    if(this.#held.size > 0)
      this.#held.add(ticket)
    else
      this.#outlet.send(ticket)
  }

  /** Takes a refused item, unless nothing has made room since its last try, and nothing will. */
  hold(ticket: Ticket): boolean {
    const hasJobs = this.#outlet.hasJobs()
    if(!hasJobs && (this.#endedAtRefusal.get(ticket) ?? 0) === this.#ended)
      return false
    this.#endedAtRefusal.set(ticket, this.#ended)
    this.#held.add(ticket)
    this.#nextTry = 1
    this.#timer ??= setInterval(() => this.#send(this.#nextTry *= GROWTH), RETRY_INTERVAL)
    if(!hasJobs)
      this.#send(0)
    return true
  }

  /** An item has ended, and its job is about to be deleted. */
  makeRoom(): void {
    this.#ended++
    if(this.#held.size > 0)
      this.#send(GROWTH)
  }

  /** Sends no more. */
  close(): void {
    this.#held.clear()
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  /** With no job of the batch left to wait for, all are sent. */
  #send(count: number): void {
    void this.#outlet.flush().then(() => {
      let left = this.#outlet.hasJobs() ? count : Infinity
      for(const ticket of this.#held) {
        if(left-- === 0)
          return
        this.#held.delete(ticket)
        this.#outlet.send(ticket)
      }
      this.close()
    })
  }
}

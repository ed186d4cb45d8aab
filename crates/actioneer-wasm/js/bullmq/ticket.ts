/** An item that a client has sent, or is about to, and that has no outcome yet. */
export class Ticket {
  /** Its job's id. */
  id: string
  readonly data: {key?: string}
  /** Gives the result, or an error. */
  readonly outcome: Promise<unknown>
  /** It is on its way to Redis, so it may not be there yet, or may arrive again. */
  isSending = false
  /** An event about it came while it was on its way. */
  isHinted = false
  /** It has been seen in none of BullMQ's lists. */
  isStray = false
  /** Redis's count of evicted keys before it took the job; Infinity if it is not known to have. */
  evictions = Infinity
  /** Why Redis refused one of the jobs that were sent with it. */
  refusal: unknown
  /** How often it has been sent. */
  sendings = 0
  #resolve!: (outcome: unknown) => void
  readonly #unfinished: Set<Ticket>

  /** It is in `unfinished`, its batch's set, until it settles. */
  constructor(id: string, data: object, unfinished: Set<Ticket>) {
    this.id = id
    this.data = data
    this.outcome = new Promise(resolve => { this.#resolve = resolve })
    this.#unfinished = unfinished.add(this)
  }

  settle(outcome: unknown): void {
    this.#unfinished.delete(this)
    this.#resolve(outcome)
  }
}

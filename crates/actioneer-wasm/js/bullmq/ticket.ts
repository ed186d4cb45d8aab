/** A ticket's batch. */
export interface Owner {
  /** Redis is too full for the job. Gives true if the ticket will be submitted again. */
  waitForRoom(ticket: Ticket): boolean
  /** `deliver` resolves the ticket's `outcome`. */
  onSettled(ticket: Ticket, deliver: () => void): void
}

/** An item that a client has sent, or is about to. */
export class Ticket {
  /** Its job's id: `ownId`, or that of the job which an earlier run of its journal left. */
  id: string
  readonly ownId: string
  readonly data: {key?: string}
  readonly owner: Owner
  /** Gives the result, or an error. */
  readonly outcome: Promise<unknown>
  /** It is on its way to Redis, so it may not be there yet, or may arrive again. */
  isSending = false
  /** An event about it came while it was on its way. */
  isHinted = false
  /** It has been seen in none of BullMQ's lists. */
  isStray = false
  /** Its outcome was read from its job, which is still to be deleted. */
  isAnswered = false
  /** Redis's count of evicted keys before it took the job; Infinity if it is not known to have. */
  evictions = Infinity
  /** Why Redis refused one of the jobs that were sent with it. */
  refusal: unknown
  /** The id under which its job was last found missing. */
  lostId: string | undefined
  /** How often it has been sent. */
  sendings = 0
  #resolve!: (outcome: unknown) => void

  constructor(id: string, data: object, owner: Owner) {
    this.id = this.ownId = id
    this.data = data
    this.owner = owner
    this.outcome = new Promise(resolve => { this.#resolve = resolve })
  }

  get isInRedis(): boolean {
    return this.evictions !== Infinity
  }

  /** Gets it ready to be sent again, as Redis does not have its job. */
  reset(): void {
    this.lostId = this.id
    this.id = this.ownId
    this.isHinted = this.isStray = false
    this.evictions = Infinity
    this.refusal = undefined
  }

  settle(outcome: unknown): void {
    this.owner.onSettled(this, () => this.#resolve(outcome))
  }
}

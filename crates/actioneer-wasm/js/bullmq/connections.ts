// Opening and closing BullMQ's connections, which by themselves wait for Redis for ever.

import {QueueEvents, type ConnectionOptions, type QueueBase, type RedisQueueBackend} from "bullmq"
import {misuse, rule, wrongType} from "../errors/validate.js"
import {messageOf, noop} from "../values/values.js"
import {queueFailure} from "./payload.js"

type Part = QueueBase<RedisQueueBackend>

/** The ms that starting, cancelling and closing wait for Redis. */
const PATIENCE = 5000
/** The ms for which an error is not printed again. An outage raises one at every try to reconnect. */
const QUIET_TIME = 60_000

export const connection = rule<ConnectionOptions>("an object such as {host, port} or {url}, or a Redis client", value => {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof URL)
})

export function checkQueueName(name: unknown): void {
  if(typeof name !== "string")
    throw wrongType("the queue's name", "a string", name)
  if(name === "" || name.includes(":"))
    throw misuse(`Invalid queue name ${JSON.stringify(name)}: it must not be empty or hold a colon.`)
}

/** Waits for `work`, which needs Redis, and gives false if that takes too long. */
export function inTime(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE, false)
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer))
  })
}

async function whenReady(part: Part): Promise<void> {
  await part.waitUntilReady()
  // BullMQ revives a blocking connection that is closed during an outage, which would keep the process alive.
  const blocking = await (part instanceof QueueEvents ? part.getBackend().client : part.getBackend().blockingClient)
  blocking?.on("error", noop).on("connecting", () => part.closing && blocking.disconnect())
}

/** Disconnects at once. A plain `close()` waits for replies, which never come while Redis is away. */
function disconnect(part: Part): Promise<void> {
  const closed = part.getBackend().close(true).catch(noop)
  part.closing ??= closed
  return closed
}

/** Refusal by every address of a host is an AggregateError with no message. */
const describe = (error: unknown): string =>
  error instanceof AggregateError && !error.message ? error.errors.map(messageOf).join("; ") : messageOf(error)

/** The BullMQ objects of one worker or client. */
export class Connections {
  readonly #queueName: string
  readonly #parts: Part[] = []
  readonly #printed = new Set<string>()
  #quietUntil = 0
  #onError: (error: unknown) => void = noop

  constructor(queueName: string) {
    this.#queueName = queueName
  }

  add<Added extends Part>(part: Added): Added {
    this.#parts.push(part.on("error", this.report))
    return part
  }

  /** Runs `open`, which adds the parts, and waits until all are ready. The first error closes them all. */
  async open<Opened>(open: () => Opened | Promise<Opened>): Promise<Opened> {
    const ready = new Promise<Opened>((resolve, reject) => {
      this.#onError = reject
      Promise.resolve(open()).then(async opened => {
        await Promise.all(this.#parts.map(whenReady))
        return opened
      }).then(resolve, reject)
    })
    try {
      if(!await inTime(ready))
        throw new Error(`no answer in ${PATIENCE}ms`)
    } catch(cause) {
      await this.close()
      throw queueFailure(`Cannot connect to Redis for the queue '${this.#queueName}': ${describe(cause)}`, {cause})
    }
    this.#onError = error => this.#print(error)
    return ready
  }

  /** For errors that no caller waits on. BullMQ reconnects by itself. */
  readonly report = (error: unknown): void => this.#onError(error)

  async close(): Promise<void> {
    this.#onError = noop
    await Promise.all(this.#parts.map(disconnect))
  }

  #print(error: unknown): void {
    if(Date.now() > this.#quietUntil) {
      this.#printed.clear()
      this.#quietUntil = Date.now() + QUIET_TIME
    }
    const message = describe(error)
    if(!this.#printed.has(message))
      console.error("Actioneer: queue '%s': %s", this.#queueName, message)
    this.#printed.add(message)
  }
}

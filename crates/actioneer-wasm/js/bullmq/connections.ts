// Opening, watching and closing BullMQ's connections, which by themselves wait for Redis for ever.

import type {ConnectionOptions, QueueBase, RedisClient, RedisQueueBackend} from "bullmq"
import {noop} from "../values/values.js"
import type {Address} from "./address.js"
import {describe, explain} from "./causes.js"
import {queueFailure} from "./payload.js"
import {SilenceWatch, muffle, steadied} from "./sockets.js"
import {PATIENCE, inTime} from "./time.js"

type Part = QueueBase<RedisQueueBackend>

/** The ms for which an error is not printed again. An outage raises one at every try to reconnect. */
const QUIET_TIME = 60_000

/** Disconnects at once. A plain `close()` waits for replies, which never come while Redis is away. */
function disconnect(part: Part): Promise<void> {
  const closed = part.getBackend().close(true).catch(noop)
  part.closing ??= closed
  return closed
}

/** The BullMQ objects of one worker or client. */
export class Connections {
  readonly #address: Address
  readonly #parts: Part[] = []
  /** Those that are ours to close: not a client of the caller's. */
  readonly #clients: RedisClient[] = []
  readonly #printed = new Set<string>()
  /** One of a cluster's nodes. */
  #node: unknown
  #quietUntil = 0
  #watching: NodeJS.Timeout | undefined
  #onError: (error: unknown) => void = noop

  constructor(address: Address) {
    this.#address = address
  }

  add<Added extends Part>(part: Added): Added {
    this.#parts.push(part.on("error", this.report))
    // The public way to a client waits until it has connected, which may be never.
    const {connection, blockingConnection} = part.getBackend()
    const blocking = blockingConnection?.["_client"]
    // BullMQ revives a blocking connection that is closed during an outage, which would keep the process alive.
    blocking?.on("connecting", () => part.closing && blocking.disconnect())
    for(const client of [connection["_client"], blocking]) {
      if(client && part.opts.connection !== this.#address.connection)
        this.#clients.push(client.on("error", noop).once("+node", node => { this.#node = node }))
    }
    return part
  }

  /** Runs `open`, which adds the parts, and waits until all are ready. The first error closes them all. */
  async open<Opened>(open: (common: {connection: ConnectionOptions, prefix: string}) => Promise<Opened>): Promise<Opened> {
    const {queueName, prefix, connection} = this.#address
    const ready = new Promise<Opened>((resolve, reject) => {
      this.#onError = reject
      open({prefix, connection: steadied(connection, error => this.#leaveReplica(error))}).then(async opened => {
        await Promise.all(this.#parts.map(part => part.waitUntilReady()))
        return opened
      }).then(resolve, reject)
    })
    try {
      if(!await inTime(ready))
        throw new Error(`no answer in ${PATIENCE}ms`)
    } catch(cause) {
      await this.close()
      throw queueFailure(`Cannot connect to Redis for the queue '${queueName}': ${await explain(cause, this.#address, this.#node)}`, {cause})
    }
    this.#onError = error => this.#print(error)
    const silence = new SilenceWatch()
    this.#watching = setInterval(() => this.#clients.forEach(client => silence.check(client)), 1000)
    return ready
  }

  /** For errors that no caller waits on. The connections come back by themselves. */
  readonly report = (error: unknown): void => this.#onError(error)

  async close(): Promise<void> {
    this.#onError = noop
    clearInterval(this.#watching)
    const clients = this.#clients.splice(0)
    clients.forEach(muffle)
    await Promise.all(this.#parts.map(disconnect))
    // BullMQ leaves open a client that it was given.
    clients.filter(client => client.status !== "end").forEach(client => client.disconnect())
  }

  /** All go, because one that only reads would never learn of the failover. */
  #leaveReplica(error: Error): void {
    this.report(error)
    for(const client of this.#clients) {
      if(client.status === "ready")
        client.disconnect(true)
    }
  }

  #print(error: unknown): void {
    if(Date.now() > this.#quietUntil) {
      this.#printed.clear()
      this.#quietUntil = Date.now() + QUIET_TIME
    }
    const message = describe(error)
    if(!this.#printed.has(message))
      console.error("Actioneer: queue '%s': %s", this.#address.queueName, message)
    this.#printed.add(message)
  }
}

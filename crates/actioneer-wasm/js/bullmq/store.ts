// One queue's keys, as the scripts see them.

import type {QueueBase, RedisClient, RedisQueueBackend} from "bullmq"
import {cancelsOf} from "./payload.js"
import {SCRIPTS, type ScriptName} from "./scripts.js"

/** The jobs of one command. */
export const CHUNK_SIZE = 250
/** Redis's default, for where `CONFIG` is forbidden. */
const USUAL_SIZE_LIMIT = 2 ** 29

/** What has become of a job: the first letter of what `look` gives for it. */
export const Finding = {UNFINISHED: "w", RESULT: "v", FAILURE: "f", REMOVED: "r", LOST: "l"}

export function inChunks<T>(items: T[]): T[][] {
  return Array.from({length: Math.ceil(items.length / CHUNK_SIZE)}, (_, index) => items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE))
}

/** The bytes of one value that Redis takes. A command holds more than that value, and so needs room to spare. */
async function askSizeLimit(client: RedisClient): Promise<number> {
  const ask = async(name: string) => Number(Object.values(await (client as any).call("CONFIG", "GET", name)).at(-1))
  const limits = await Promise.all([ask("proto-max-bulk-len"), ask("client-query-buffer-limit")]).catch(() => undefined)
  return limits && Math.min(limits[0], limits[1] / 2) || USUAL_SIZE_LIMIT
}

export class Store {
  sizeLimit = USUAL_SIZE_LIMIT
  /** The id of the log's last entry when this was opened. */
  start = "0"
  /** The number of keys that Redis had evicted when last asked. */
  evictions = 0
  readonly #client: RedisClient
  readonly #common: string[]
  readonly #cancels: string
  readonly #cursors = {completed: "0", failed: "0"}

  /** Its first script fails on a replica, on a cluster with no hash tag, and for a user who may not run scripts. */
  static async open(queue: QueueBase<RedisQueueBackend>, clientName = "none"): Promise<Store> {
    const store = new Store(queue, await queue.getBackend().client, clientName)
    const [start, sizeLimit] = await Promise.all([store.#run("start"), askSizeLimit(store.#client), store.countEvictions()])
    store.start = start
    store.sizeLimit = sizeLimit
    return store
  }

  private constructor(queue: QueueBase<RedisQueueBackend>, client: RedisClient, clientName: string) {
    this.#client = client
    this.#common = [queue.toKey("events"), queue.toKey(`receipts:${clientName}`), queue.toKey("")]
    this.#cancels = `${cancelsOf(queue.qualifiedName)}:events`
    for(const {name, lua} of SCRIPTS)
      client.defineCommand(`actioneer:${name}`, {numberOfKeys: 2, lua})
  }

  async countEvictions(): Promise<void> {
    this.evictions = Number(await this.#run("evictions"))
  }

  confirm(ids: string[]): Promise<void> {
    return this.#run("confirm", ...ids)
  }

  /** Gives findings for as many of `ids` as fit in one reply. */
  look(ids: string[]): Promise<string[]> {
    return this.#run("look", ...ids)
  }

  forget(ids: string[], haveKeys: boolean): Promise<void> {
    return this.#run("forget", String(haveKeys), ...ids)
  }

  freeKeys(digestsAndIds: string[]): Promise<void> {
    return this.#run("freeKeys", ...digestsAndIds)
  }

  unlog(entryIds: string[]): Promise<void> {
    return this.#run("unlog", ...entryIds)
  }

  cancel(batch: string): Promise<void> {
    return this.#run("cancel", this.#cancels, batch)
  }

  condemn(ids: string[]): Promise<void> {
    return this.#run("condemn", ...ids)
  }

  locksOf(workerId: string): Promise<[id: string, token: string][]> {
    return this.#run("locksOf", workerId)
  }

  /** Has the outcomes from before the time `before` expire. Among very many finished jobs, it goes on where it last stopped. */
  async sweep(before: number): Promise<void> {
    for(const set of ["completed", "failed"] as const) {
      let pages = 0
      do
        this.#cursors[set] = await this.#run("sweep", set, this.#cursors[set], String(before))
      while(this.#cursors[set] !== "0" && ++pages < 10)
    }
  }

  emptyLogs(): Promise<void> {
    return this.#run("emptyLogs", this.#cancels)
  }

  #run(name: ScriptName, ...args: string[]): Promise<any> {
    return this.#client.runCommand(`actioneer:${name}`, [...this.#common, ...args])
  }
}

// A link that a client has given up may still deliver what was written to it, when the network heals. By then the client
// may have sent those jobs again, taken their results and deleted them, and they would run a second time.

import type {RedisClient} from "bullmq"
import {noop} from "../values/values.js"
import {serversOf} from "./sockets.js"

/** An ioredis connection to one server. */
interface Caller {
  status: string
  options: {host?: string, port?: number}
  call(...command: string[]): Promise<unknown>
  on(event: "ready", listener: () => void): unknown
}

/** After each reconnection, has Redis close its end of the link before. Where `CLIENT` is forbidden, it does nothing. */
export function closeOldLinks(client: RedisClient): void {
  /** By server. An id alone could be somebody else's after a restart or a failover. */
  const filters = new Map<string, string[]>()

  async function succeed(caller: Caller): Promise<void> {
    const server = `${caller.options.host}:${caller.options.port}`
    const old = filters.get(server)
    if(old)
      caller.call("CLIENT", "KILL", ...old).catch(noop)
    const [, id, address] = /\bid=(\d+) addr=(\S+)/.exec(String(await caller.call("CLIENT", "INFO")))!
    filters.set(server, ["ID", id!, "ADDR", address!])
  }

  function watch(server: unknown): void {
    const caller = server as Caller
    const onReady = () => void succeed(caller).catch(noop)
    caller.on("ready", onReady)
    if(caller.status === "ready")
      onReady()
  }

  serversOf(client).forEach(watch)
  if(client.isCluster)
    client.on("+node", watch)
}
